package tournamentlab.operation;

import tournamentlab.math.counting.ClassCache;
import tournamentlab.support.Job;

/**
 * A question for the library. It is a value: equal operations have equal answers. It is sealed so
 * that CodecTest can insist on a sample of each kind.
 */
public sealed interface Operation<T>
    permits Construct,
        Count,
        DrawSample,
        EstimateSize,
        FindFacts,
        FindIsomorphism,
        FindPath,
        IndexOf,
        LayOutGraph,
        ListClasses,
        ListMembers,
        ListVectors,
        MemberAt,
        OuterOperation,
        Rank,
        ReadMatrix,
        Shuffle,
        WriteMatrix,
        WriteMembers,
        WritePath,
        WritePicture {
  /** The work. This call or the job throws, naming the cause, if the input is bad. */
  Job<T> job(ClassCache cache);

  /** This operation as a message, which {@link OperationKind#read} turns back. */
  Packet request();

  /** How the answer travels. */
  Codec<T> answers();

  default T run(ClassCache cache) {
    return job(cache).finish();
  }
}
