package tournamentlab.page.switching.model;

import tournamentlab.family.Matrix;
import tournamentlab.support.Words;

/** How far apart two tournaments are, in words. */
public final class DifferenceWords {
  private DifferenceWords() {}

  /**
   * Says how much two matrices differ, such as "6 games differ" or "2 games and 1 loop differ". It
   * counts as a reader of the page does: a game and its mirror game are two games here, although
   * {@code Games.distance} counts them as one.
   *
   * @param adverb a word to put before the verb, with its trailing space, such as "still "; or the
   *     empty string
   */
  public static String differences(Matrix first, Matrix second, String adverb) {
    int loops = 0;
    for (int i = 0; i < first.order(); i++) {
      loops += first.get(i, i) == second.get(i, i) ? 0 : 1;
    }
    int games = (first.cellsDifferingFrom(second) - loops) / 2;
    String what =
        loops == 0
            ? Words.count(games, "game")
            : (games == 0 ? "" : Words.count(games, "game") + " and ") + Words.count(loops, "loop");
    return what + " " + adverb + (games + loops == 1 ? "differs" : "differ");
  }

  /** "6 games still differ from B". */
  public static String stillDiffering(Matrix shown, Matrix goal) {
    return differences(shown, goal, "still ") + " from B";
  }
}
