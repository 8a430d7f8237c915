package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.isomorphism.Isomorphism;
import tournamentlab.support.Job;

/**
 * Finds a relabelling that turns {@code from} into {@code to}. Entry i of the answer is the player
 * of {@code to} that player i of {@code from} becomes. The answer is empty if the two are not
 * isomorphic.
 */
public record FindIsomorphism(Family family, Matrix from, Matrix to)
    implements Operation<List<Integer>> {

  @Override
  public Job<List<Integer>> job(ClassCache cache) {
    return Isomorphism.between(family, from, to);
  }

  @Override
  public Packet request() {
    return OperationKind.FIND_ISOMORPHISM.request().put(family).put(from).put(to);
  }

  static FindIsomorphism read(Packet in) {
    return new FindIsomorphism(in.family(), in.matrix(), in.matrix());
  }

  @Override
  public Codec<List<Integer>> answers() {
    return Codec.NUMBERS;
  }
}
