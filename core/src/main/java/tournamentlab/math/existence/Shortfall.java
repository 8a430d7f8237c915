package tournamentlab.math.existence;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.math.game.Loops;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * A group of players whose scores add up to less than they must.
 *
 * @param games how many games they play among themselves
 * @param forced the further wins that the other scores force on them: loops in the loopy family,
 *     and otherwise wins against the centre
 * @param loops the points that they have on the diagonals, in a loop variant
 */
public record Shortfall(
    Family family, int[] scores, int[] players, double games, double forced, double loops) {
  /** The k lowest scorers, or the k lowest mirror pairs of a skew-Hankel family. */
  static Shortfall of(Family family, int[] scores, PartialSums sums, int k) {
    int[] players = sums.players(k);
    int[] points = Loops.points(family, scores);
    int copies = players.length / k;
    return new Shortfall(
        family,
        scores,
        players,
        copies * copies * (k * (k - 1.0) / 2),
        copies * Math.max(0, k - sums.spare()),
        Ints.sum(Ints.map(players, player -> points[player])));
  }

  public double owed() {
    return games + forced + loops;
  }

  public double held() {
    return Ints.sum(Ints.map(players, player -> scores[player]));
  }

  /** How many loops the total of the scores leaves, in the loopy family. */
  public double loopsInAll() {
    return Ints.sum(scores) - scores.length * (scores.length - 1.0) / 2;
  }

  /**
   * The reason in one sentence, as the library gives it. Its wording is part of the released
   * interface.
   */
  String inOneSentence(Names names) {
    List<String> duties = new ArrayList<>();
    if (games > 0) {
      duties.add("play " + Words.count(games, "game") + " among themselves");
    }
    if (forced > 0 && family == Family.LOOPY) {
      duties.add(
          "must have at least "
              + Words.count(forced, "loop")
              + " (the total puts "
              + Words.count(loopsInAll(), "loop")
              + " on "
              + Words.count(scores.length, "player")
              + ")");
    } else if (forced > 0) {
      duties.add(
          "must win at least "
              + Words.count(forced, "game")
              + " against the centre (whose score is "
              + scores[scores.length / 2]
              + ")");
    }
    if (loops > 0) {
      duties.add(
          "must have " + Words.count(loops, Loops.noun(family)) + " (as the mirror scores show)");
    }
    return names.opening(players)
        + " "
        + Words.list(duties)
        + (owed() == games ? "" : ", which makes " + Words.count(owed(), "win") + ",")
        + (players.length == 1 ? " but has only " : " but have only ")
        + Words.count(held(), "win")
        + (players.length == 1 ? "." : " in all.");
  }
}
