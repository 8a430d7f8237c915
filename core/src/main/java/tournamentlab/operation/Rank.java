package tournamentlab.operation;

import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.facts.FewestUpsets;
import tournamentlab.math.facts.Standings;
import tournamentlab.support.Job;

/** The players of a member in an order with few upsets. */
public record Rank(Matrix member) implements Operation<Standings> {

  @Override
  public Job<Standings> job(ClassCache cache) {
    return FewestUpsets.of(member);
  }

  @Override
  public Packet request() {
    return OperationKind.RANK.request().put(member);
  }

  static Rank read(Packet in) {
    return new Rank(in.matrix());
  }

  @Override
  public Codec<Standings> answers() {
    return Codec.STANDINGS;
  }
}
