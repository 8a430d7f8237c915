package tournamentlab.result;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.support.CopyOnWriteList;
import tournamentlab.support.FixedList;

/**
 * Random members of a class.
 *
 * @param matrices the members, drawn independently
 * @param exact true if they are exactly uniform, false if they come from a switch walk
 */
public record Sample(List<Matrix> matrices, boolean exact) {
  /** Copies the list, so that later changes to it do not affect the sample. */
  public Sample {
    matrices = FixedList.of(matrices);
  }

  /** The members, as the caller's own copy. */
  @Override
  public List<Matrix> matrices() {
    return CopyOnWriteList.of(matrices);
  }
}
