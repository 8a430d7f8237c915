package tournamentlab.math.switching;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Validator;
import tournamentlab.result.Validation;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** The two members that a path joins. */
public final class Ends {
  private Ends() {}

  /** Throws unless both matrices are in the family and have the same scores. */
  public static void requireOneClass(Family family, Matrix from, Matrix to, Names names) {
    if (from.order() != to.order()) {
      throw new IllegalArgumentException(
          "A has "
              + Words.count(from.order(), "player")
              + " and B has "
              + to.order()
              + ", so no switches join them.");
    }
    for (int end = 0; end < 2; end++) {
      Validation validation = Validator.validate(family, end == 0 ? from : to, names);
      if (!validation.valid()) {
        throw new IllegalArgumentException(
            (end == 0 ? "Matrix A: " : "Matrix B: ") + validation.message());
      }
    }
    int[] a = from.scores();
    int[] b = to.scores();
    for (int i = 0; i < a.length; i++) {
      if (a[i] != b[i]) {
        throw new IllegalArgumentException(
            names.opening(i)
                + " has score "
                + a[i]
                + " in A but "
                + b[i]
                + " in B. Switches never change a score.");
      }
    }
  }
}
