package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;

/** One member with these scores. */
public record Construct(Family family, List<Integer> scores) implements Operation<Matrix> {

  @Override
  public Job<Matrix> job(ClassCache cache) {
    return Job.of(() -> Construction.member(family, Ints.toArray(scores)));
  }

  @Override
  public Packet request() {
    return OperationKind.CONSTRUCT.request().put(family).put(scores);
  }

  static Construct read(Packet in) {
    return new Construct(in.family(), in.numbers());
  }

  @Override
  public Codec<Matrix> answers() {
    return Codec.MATRIX;
  }
}
