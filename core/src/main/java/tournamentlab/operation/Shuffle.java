package tournamentlab.operation;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.Partner;
import tournamentlab.support.Job;

/** A second member of the class, to serve as B. */
public record Shuffle(Family family, Matrix member, int seed) implements Operation<Matrix> {

  @Override
  public Job<Matrix> job(ClassCache cache) {
    return Partner.of(family, member, seed);
  }

  @Override
  public Packet request() {
    return OperationKind.SHUFFLE.request().put(family).put(member).put(seed);
  }

  static Shuffle read(Packet in) {
    return new Shuffle(in.family(), in.matrix(), in.number());
  }

  @Override
  public Codec<Matrix> answers() {
    return Codec.MATRIX;
  }
}
