package tournamentlab.math.facts;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.support.Ints;

/**
 * Ranks the players as school courses rank a dominance matrix M, by the row sums of M + M². A row
 * sum of M counts a player's one-step wins. A row sum of M² counts its two-step wins, which are the
 * wins of the players whom it beat. Loops count for nothing. O(n²).
 */
public final class Dominance {
  /**
   * One player's line.
   *
   * @param place counted from 1; players with equal totals share one
   * @param level whether the place is shared
   */
  public record Row(int place, boolean level, int player, int oneStep, int twoStep) {
    public int total() {
      return oneStep + twoStep;
    }
  }

  private Dominance() {}

  /** The row sums of M. */
  private static int[] oneStepWins(Matrix matrix) {
    int[] scores = matrix.scores();
    return Ints.map(Ints.range(scores.length), i -> scores[i] - (matrix.get(i, i) ? 1 : 0));
  }

  /** The row sums of M². */
  public static int[] twoStepWins(Matrix matrix) {
    int[] wins = oneStepWins(matrix);
    return Ints.map(Ints.range(wins.length), player -> winsOfThoseBeaten(matrix, player, wins));
  }

  /** One row sum of M². */
  public static int twoStepWins(Matrix matrix, int player) {
    return winsOfThoseBeaten(matrix, player, oneStepWins(matrix));
  }

  private static int winsOfThoseBeaten(Matrix matrix, int player, int[] wins) {
    int sum = 0;
    for (int other = 0; other < wins.length; other++) {
      sum += other != player && matrix.get(player, other) ? wins[other] : 0;
    }
    return sum;
  }

  /** The players whom this player beats. */
  public static int[] beatenBy(Matrix matrix, int player) {
    return Ints.filter(
        Ints.range(matrix.order()), other -> other != player && matrix.get(player, other));
  }

  /** The rows, best first. */
  public static List<Row> table(Matrix matrix) {
    int[] oneStep = oneStepWins(matrix);
    int[] twoStep = twoStepWins(matrix);
    int[] players = Ints.range(oneStep.length);
    int[] totals = Ints.map(players, player -> oneStep[player] + twoStep[player]);
    int[] order = Ints.reversed(Ints.sortedBy(Ints.reversed(players), totals));
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < order.length; at++) {
      int player = order[at];
      boolean levelAbove = at > 0 && totals[order[at - 1]] == totals[player];
      boolean levelBelow = at + 1 < order.length && totals[order[at + 1]] == totals[player];
      int place = levelAbove ? rows.get(at - 1).place() : at + 1;
      rows.add(new Row(place, levelAbove || levelBelow, player, oneStep[player], twoStep[player]));
    }
    return rows;
  }
}
