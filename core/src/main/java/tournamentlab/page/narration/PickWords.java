package tournamentlab.page.narration;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** Why the players that have been picked make no move. */
public final class PickWords {
  private PickWords() {}

  /** The reason, for players whom no available move has. */
  public static String whyNoMove(Family family, Matrix matrix, int[] picked, Names names) {
    String who = names.opening(Ints.sorted(picked));
    if (picked.length != 3) {
      return who
          + (picked.length == 1 ? " is" : " are together")
          + " in no cycle that a move reverses.";
    }
    for (int player : picked) {
      int[] others = Ints.filter(picked, other -> other != player);
      if (matrix.get(player, others[0]) && matrix.get(player, others[1])) {
        return who
            + " are no cycle: "
            + names.inSentence(player)
            + " beats both of the others, so reversing their games would change the scores.";
      }
    }
    return who
        + " include a mirror pair, and no move of "
        + Games.noun(family)
        + " has all three here.";
  }
}
