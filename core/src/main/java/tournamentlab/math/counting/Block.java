package tournamentlab.math.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.ScoreOrder;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;

/**
 * A strong block of a class. Where an inequality is tight, all games across it are forced, so a
 * class is the product of its blocks.
 *
 * @param players one per entrant, lowest score first
 * @param scores their wins inside the block
 * @param centreWins how many of this block's pairs a skew-Hankel centre beats; −1 if no centre
 *     belongs to this block
 */
record Block(Rule rule, int[] players, int[] scores, int centreWins) {
  private static final int MOST_PLAYERS = 250;

  /**
   * The most slack (see {@link #hopeless}) that a wide block may have. The regular scores of 23
   * players have a little more than this, and a wide block with that much is far harder to count
   * than they are.
   */
  private static final int MOST_SLACK = 60;

  /** The blocks that have a game in them, weakest first, for feasible scores without loops. */
  static List<Block> split(Symmetry symmetry, int[] scores) {
    int n = scores.length;
    int[] ranking =
        symmetry == Symmetry.NONE
            ? Ints.sortedBy(Ints.range(n), scores)
            : ScoreOrder.pairs(symmetry, Ints.range(n), scores);
    boolean skew = symmetry == Symmetry.SKEW_HANKEL;
    Rule rule = skew ? Rule.DOUBLE_ROUND_ROBIN : Rule.ROUND_ROBIN;
    int spare = skew && n % 2 == 1 ? scores[n / 2] / 2 : ranking.length;
    List<Block> blocks = new ArrayList<>();
    int start = 0;
    double sum = 0;
    for (int k = 1; k <= ranking.length; k++) {
      sum += scores[ranking[k - 1]];
      boolean tight = sum == rule.meetings * (k * (k - 1.0) / 2) + Math.max(0, k - spare);
      if (tight || k == ranking.length) {
        // In a Hankel block that ends at a tight inequality, only the games among the pairs' lower
        // players are open, so it is an ordinary round robin. Only the last block, at the middle of
        // the ranking, can also have open games with the mirrors and need a Hankel rule.
        Rule blockRule = tight ? rule : n % 2 == 0 ? Rule.HANKEL_EVEN : Rule.HANKEL_ODD;
        int[] players = Arrays.copyOfRange(ranking, start, k);
        int forced = rule.meetings * start + (start >= spare ? 1 : 0);
        int centreWins = start < spare && spare < k ? spare - start : -1;

        if (blockRule.games(players.length) > 0) {
          blocks.add(
              new Block(
                  blockRule, players, Ints.map(players, p -> scores[p] - forced), centreWins));
        }
        start = k;
      }
    }
    return blocks;
  }

  boolean wide() {
    return players.length > rule.narrow;
  }

  /**
   * Whether this is a wide block with so many players or so much slack that counting is not worth
   * trying. The slack is the most by which the k lowest scores exceed Landau's bound, over all k.
   * It predicts the work, because the states that a count visits are the ways to share out the
   * slack.
   */
  boolean hopeless() {
    double slack = 0;
    double most = 0;
    for (int k = 0; k < scores.length; k++) {
      slack += scores[k] - rule.rounds() * k;
      most = Math.max(most, slack);
    }
    return wide() && (most > MOST_SLACK || rule.meetings * players.length > MOST_PLAYERS);
  }

  /** The number of ways to play the block. */
  Natural count(Tables tables) {
    tables.start(this);
    if (centreWins >= 0) {
      return tables.level(rule, players.length).turn.ways(scores, 0, centreWins, 1, 0);
    }
    return tables.level(rule, players.length).size(scores);
  }
}
