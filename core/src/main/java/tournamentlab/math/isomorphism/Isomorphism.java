package tournamentlab.math.isomorphism;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Validator;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;

/**
 * Whether a relabelling carries one member to another. It must carry mirror pairs to mirror pairs.
 */
public final class Isomorphism {
  public static final int LARGEST_ORDER = 200;

  private Isomorphism() {}

  static void checkOrder(int order) {
    if (order > LARGEST_ORDER) {
      throw new IllegalArgumentException("The limit for isomorphism is 200 players.");
    }
  }

  /**
   * Finds a relabelling that turns {@code from} into {@code to}. Entry i is the player of {@code
   * to} that player i of {@code from} becomes. The list is empty if the two are not isomorphic.
   */
  public static Job<List<Integer>> between(Family family, Matrix from, Matrix to) {
    checkOrder(Math.max(from.order(), to.order()));
    Validator.require(family, from);
    Validator.require(family, to);
    Symmetry symmetry = family.symmetry();
    Places places = new Places(symmetry, from.scores());
    Places others = new Places(symmetry, to.scores());
    if (!places.matches(others)) {
      return Job.of(Ints::asList);
    }
    return Job.each(
            2,
            i ->
                new CanonicalForm(
                    new Board(symmetry, i == 0 ? from : to), i == 0 ? places : others, places))
        .map(
            forms ->
                forms.get(0).matrix().equals(forms.get(1).matrix())
                    ? Ints.asList(forms.get(0).relabellingTo(forms.get(1)))
                    : List.of());
  }

  /** The member that stands for this one's isomorphism class. */
  public static Matrix representative(Family family, Matrix member) {
    Places places = new Places(family.symmetry(), member.scores());
    return new CanonicalForm(new Board(family.symmetry(), member), places, places)
        .finish()
        .matrix();
  }
}
