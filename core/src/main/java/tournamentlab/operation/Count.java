package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.CountedClass;
import tournamentlab.math.existence.Existence;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;

/** The size of a class; zero for infeasible scores. */
public record Count(Family family, List<Integer> scores) implements Operation<Natural> {

  @Override
  public Job<Natural> job(ClassCache cache) {
    int[] array = Ints.toArray(scores);
    return Existence.holds(family, array)
        ? cache.count(family, array).map(CountedClass::size)
        : Job.of(() -> Natural.ZERO);
  }

  @Override
  public Packet request() {
    return OperationKind.COUNT.request().put(family).put(scores);
  }

  static Count read(Packet in) {
    return new Count(in.family(), in.numbers());
  }

  @Override
  public Codec<Natural> answers() {
    return Codec.NATURAL;
  }
}
