package tournamentlab.page.exercise.model;

import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.math.game.Transforms;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** Judges whether a set of players proves that a vector is infeasible. Any valid proof counts. */
final class Proof {
  /** Whether the set is a proof, and the sums that say so. */
  record Judgement(boolean valid, String reason) {}

  private Proof() {}

  static Judgement judge(Family family, int[] scores, int[] players, Names names) {
    int n = scores.length;
    Existence existence = new Existence(family, scores, names);
    Existence.Fault mirror = existence.mirrorFault(Math.min(players[0], n - 1 - players[0]));
    if (mirror != null && Arrays.equals(mirror.players(), players)) {
      return new Judgement(true, mirror.reason());
    }
    int[] range = range(family, scores, players, existence.symmetryFault() == null);
    double have = Ints.sum(Ints.map(players, player -> scores[player]));
    String opening =
        names.opening(players)
            + (players.length == 1 ? " has " : " have ")
            + (have == 0
                ? "no wins"
                : Words.count(have, "win") + (players.length == 1 ? "" : " together"));
    String they = players.length == 1 ? "it" : "they";
    if (have < range[0] || have > range[1]) {
      return new Judgement(
          true,
          opening
              + (have < range[0]
                  ? ", but " + they + " must have at least " + range[0]
                  : ", but " + they + " can have at most " + range[1])
              + ".");
    }
    String possible =
        range[0] == range[1]
            ? "That is exactly what " + they + " must have."
            : "That is possible, since "
                + they
                + " could have anything from "
                + range[0]
                + " to "
                + range[1]
                + ".";
    return new Judgement(false, opening + ". " + possible);
  }

  /** The fewest and most wins that the players can have, given what the other scores reveal. */
  private static int[] range(Family family, int[] scores, int[] players, boolean symmetric) {
    int n = scores.length;
    int k = players.length;
    boolean knownLoops = symmetric && Loops.isVariant(family);
    boolean knownCentre =
        symmetric
            && family.symmetry() == Symmetry.SKEW_HANKEL
            && n % 2 == 1
            && !Ints.contains(players, n / 2);
    int loopless = family == Family.LOOPY ? Transforms.expandScores(scores)[0] : -1;
    boolean knownLoopCount = loopless >= 0 && loopless <= n;
    int[] range = new int[2];
    Matrix allLost = Games.member(family, n, (i, j) -> false);
    for (int cell = 0; cell < n * n; cell++) {
      int i = cell / n;
      int j = cell % n;
      boolean diagonal = i == j || (family.hasHankelLoops() && i + j == n - 1);
      boolean known = diagonal ? knownLoops || knownLoopCount : knownCentre && j == n / 2;
      if (Games.leads(family, n, i, j) && !known) {
        int[] wins = new int[2];
        for (int tied : Games.cells(family, n, i, j)) {
          wins[allLost.get(tied / n, tied % n) ? 0 : 1] += Ints.contains(players, tied / n) ? 1 : 0;
        }
        range[0] += Math.min(wins[0], wins[1]);
        range[1] += Math.max(wins[0], wins[1]);
      }
    }
    if (knownCentre || knownLoopCount) {
      int losers = knownCentre ? scores[n / 2] : loopless;
      range[0] += Math.max(0, k - losers);
      range[1] += Math.min(k, (knownCentre ? n - 1 : n) - losers);
    }
    int[] points = Loops.points(family, scores);
    int loops = knownLoops ? (int) Ints.sum(Ints.map(players, player -> points[player])) : 0;
    return Ints.map(range, bound -> bound + loops);
  }
}
