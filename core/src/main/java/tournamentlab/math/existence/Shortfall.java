package tournamentlab.math.existence;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.math.game.Loops;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * A group of players whose scores add up to less than they must, and the words that say so.
 *
 * @param games how many games they play among themselves
 * @param forced the further wins that the other scores force on them: loops in the loopy family,
 *     and otherwise wins against the centre
 * @param loops the points that they have on the diagonals, in a loop variant
 */
record Shortfall(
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

  double owed() {
    return games + forced + loops;
  }

  private double held() {
    return Ints.sum(Ints.map(players, player -> scores[player]));
  }

  /** How many loops the total of the scores leaves, in the loopy family. */
  private double loopsInAll() {
    return Ints.sum(scores) - scores.length * (scores.length - 1.0) / 2;
  }

  /** The reason as the page gives it, one step at a time. */
  String explained(Names names) {
    String they = players.length == 1 ? "it" : "they";
    String claim =
        " must have at least "
            + Words.count(owed(), "win")
            + ", but "
            + they
            + (players.length == 1 ? " has " : " have ")
            + (held() == 0 ? "none." : "only " + Words.number(held()) + ".");
    if (owed() == games) {
      return names.opening(players) + " " + playEachOther() + ", so they" + claim;
    }
    List<String> steps = new ArrayList<>(List.of(names.opening(players) + claim));
    if (games > 0) {
      steps.add("They " + playEachOther() + ".");
    }
    if (forced > 0 && family == Family.LOOPY) {
      double without = scores.length - loopsInAll();
      steps.add(
          "The total of the scores shows that "
              + (without == 0
                  ? "everyone has a loop, which counts as a win."
                  : "only "
                      + Words.count(without, "player")
                      + (without == 1 ? " lacks" : " lack")
                      + " a loop, so at least "
                      + Words.number(forced)
                      + " of these "
                      + (forced == 1 ? "has" : "have")
                      + " one."));
    } else if (forced > 0) {
      int centre = scores[scores.length / 2];
      steps.add(
          "The centre has "
              + (centre == 0 ? "no wins" : "only " + Words.count(centre, "win"))
              + ", so at least "
              + Words.number(forced)
              + " of them beat it.");
    }
    if (loops > 0) {
      steps.add(
          "The mirror scores show that they "
              + (steps.size() > 1 ? "also " : "")
              + "have "
              + Words.count(loops, Loops.noun(family))
              + ".");
    }
    return String.join(" ", steps);
  }

  /**
   * The reason in one sentence, as the library gives it. Its wording is part of the released
   * interface.
   */
  String inOneSentence(Names names) {
    List<String> duties = new ArrayList<>();
    if (games > 0) {
      duties.add(playEachOther());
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

  private String playEachOther() {
    return "play " + Words.count(games, "game") + " among themselves";
  }
}
