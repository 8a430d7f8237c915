package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;

/** Up to {@code count} members in order, from an index on. */
public record ListMembers(Family family, List<Integer> scores, Natural first, int count)
    implements Operation<List<Matrix>> {

  @Override
  public Job<List<Matrix>> job(ClassCache cache) {
    return cache.count(family, Ints.toArray(scores)).then(counted -> counted.members(first, count));
  }

  @Override
  public Packet request() {
    return OperationKind.LIST_MEMBERS
        .request()
        .put(family)
        .put(scores)
        .put(Codec.NATURAL, first)
        .put(count);
  }

  static ListMembers read(Packet in) {
    return new ListMembers(in.family(), in.numbers(), in.get(Codec.NATURAL), in.number());
  }

  @Override
  public Codec<List<Matrix>> answers() {
    return Codec.MATRIX.list();
  }
}
