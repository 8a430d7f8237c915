package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;

/**
 * The member at an index, counted from 0. The index is given in decimal digits, and the job fails
 * with a message if it is out of range.
 */
public record MemberAt(Family family, List<Integer> scores, String index)
    implements Operation<Matrix> {

  @Override
  public Job<Matrix> job(ClassCache cache) {
    return cache.count(family, Ints.toArray(scores)).then(counted -> counted.member(index));
  }

  @Override
  public Packet request() {
    return OperationKind.MEMBER_AT.request().put(family).put(scores).put(index);
  }

  static MemberAt read(Packet in) {
    return new MemberAt(in.family(), in.numbers(), in.text());
  }

  @Override
  public Codec<Matrix> answers() {
    return Codec.MATRIX;
  }
}
