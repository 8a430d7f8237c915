package tournamentlab.library.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.counting.ClassCache;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Job;

/** The member at an index from 0, which is in decimal digits and may be out of range. */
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
