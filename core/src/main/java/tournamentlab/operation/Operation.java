package tournamentlab.operation;

import tournamentlab.math.counting.ClassCache;
import tournamentlab.support.Job;

/**
 * A question for the library, such as how many tournaments have certain scores. An operation is a
 * value, and equal operations have equal answers. The interface is sealed so that {@code CodecTest}
 * can check that it tests an example of every kind.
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
  /**
   * The job that works out the answer. If the input is bad, either this call or the job throws,
   * naming the cause.
   */
  Job<T> job(ClassCache cache);

  /**
   * This operation as a message for a worker. {@link OperationKind#read} turns the message back
   * into the operation.
   */
  Packet request();

  /** The codec with which a worker sends the answer back. */
  Codec<T> answers();

  default T run(ClassCache cache) {
    return job(cache).finish();
  }
}
