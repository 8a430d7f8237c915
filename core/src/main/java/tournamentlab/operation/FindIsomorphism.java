package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.isomorphism.Isomorphism;
import tournamentlab.support.Job;

/**
 * The player of one member that each player of another becomes; empty if they are not isomorphic.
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
