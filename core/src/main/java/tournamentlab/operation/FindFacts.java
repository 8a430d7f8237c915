package tournamentlab.operation;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.facts.FactFinder;
import tournamentlab.result.Facts;
import tournamentlab.support.Job;

/**
 * Finds the facts of a tournament as a member of this family. If the family is null, the first
 * family that the matrix belongs to is used.
 */
public record FindFacts(@Nullable Family family, Matrix member) implements Operation<Facts> {

  @Override
  public Job<Facts> job(ClassCache cache) {
    return Job.of(() -> FactFinder.of(member, family));
  }

  @Override
  public Packet request() {
    return OperationKind.FIND_FACTS.request().putNullable(Codec.FAMILY, family).put(member);
  }

  static FindFacts read(Packet in) {
    return new FindFacts(in.nullable(Codec.FAMILY), in.matrix());
  }

  @Override
  public Codec<Facts> answers() {
    return new Codec<>(FindFacts::writeFacts, FindFacts::readFacts);
  }

  private static void writeFacts(Packet out, Facts facts) {
    out.put(Codec.FAMILY.list(), facts.families())
        .put(facts.scores())
        .put(facts.losses())
        .put(facts.columnSums())
        .put(Codec.NUMBERS.list(), facts.components())
        .put(facts.kings())
        .putNullable(Codec.NUMBERS, facts.hamiltonianPath())
        .putNullable(Codec.NUMBERS, facts.hamiltonianCycle())
        .put(facts.hamiltonianDecided())
        .put(facts.threeCycles())
        .putNullable(Codec.WHOLE, facts.maxThreeCycles())
        .putNullable(Codec.REAL, facts.consistence())
        .putNullable(Codec.REAL, facts.hierarchy())
        .put(facts.twoStepWins());
  }

  private static Facts readFacts(Packet in) {
    return new Facts(
        in.get(Codec.FAMILY.list()),
        in.numbers(),
        in.numbers(),
        in.numbers(),
        in.get(Codec.NUMBERS.list()),
        in.numbers(),
        in.nullable(Codec.NUMBERS),
        in.nullable(Codec.NUMBERS),
        in.flag(),
        in.number(),
        in.nullable(Codec.WHOLE),
        in.nullable(Codec.REAL),
        in.nullable(Codec.REAL),
        in.numbers());
  }
}
