package tournamentlab.math.counting;

import java.util.Arrays;
import tournamentlab.support.SeededRandom;

/**
 * Sequential importance sampling of a block: it follows the counting recurrence down one random
 * branch, and weighs the branch by 1 ÷ its chance, so that the mean weight is the count. The last
 * few entrants, where the odds fit worst, are counted exactly.
 */
final class WeightedDraw {
  private static final int FIRST_FIT = 200;
  private static final int REFIT = 2;

  /**
   * The least chance that either result of a game is given, unless the scores force the game. A
   * member that could never be drawn would bias the mean.
   */
  private static final double LEAST_CHANCE = 1e-12;

  /**
   * The work that is charged for drawing one meeting, on top of filling its row of {@link
   * #endsWell}. The unit is the work of filling one cell of that table.
   */
  private static final int MEETING_WORK = 40;

  private final Block block;
  private final Rule rule;
  private final Tables tables;
  private final SeededRandom random;
  private final double[] fitted;

  /**
   * For each meeting of a turn, the odds of its four results. A result is 1 if the pivot wins the
   * first game, plus 2 if it wins the second, where there is one.
   */
  private final double[] odds;

  /** For each meeting, the fewest wins that the pivot may have after it. */
  private final int[] leastWins;

  /**
   * A table with a row for each meeting, and a column for each number of wins that the pivot has
   * before it. An entry is the total odds of all the ways to play the rest of the turn that give
   * the pivot exactly the wins that it needs, and keep to {@link #leastWins}.
   */
  private double[] endsWell = new double[0];

  private int[] needs;
  private double[] strengths;

  /** The steps that all draws have taken. */
  double work;

  WeightedDraw(Block block, Tables tables, SeededRandom random) {
    this.block = block;
    this.rule = block.rule();
    this.tables = tables;
    this.random = random;
    this.needs = block.scores();
    int m = needs.length;
    this.fitted = new double[m];
    this.strengths = fitted;
    this.odds = new double[4 * (m + 2)];
    this.leastWins = new int[m + 2];
    Arrays.fill(fitted, 1);
    if (m > 1) {
      BradleyTerry.fit(
          rule,
          needs,
          fitted,
          block.centreWins() < 0 ? 0 : 1 - (double) block.centreWins() / m,
          FIRST_FIT);
    }
  }

  /** Whether the block is small enough to count, so that every draw gives the count. */
  boolean isExact() {
    return fitted.length <= exactlyCounted();
  }

  /** The logarithm of a new draw's weight; −∞ if its branch has no member. */
  double next() {
    needs = block.scores();
    strengths = fitted.clone();
    if (isExact()) {
      return block.count(tables).log();
    }
    double logWeight =
        block.centreWins() < 0 ? 0 : turn(block.centreWins(), centreStrength(), 1, fitted);
    while (needs.length > exactlyCounted() && logWeight >= 0) {
      double[] variances = BradleyTerry.fit(rule, needs, strengths, 0, REFIT);
      int need = needs[0];
      double strength = strengths[0];
      needs = Arrays.copyOfRange(needs, 1, needs.length);
      double[] others = new double[strengths.length - 1];
      System.arraycopy(strengths, 1, others, 0, others.length);
      strengths = others;
      logWeight += turn(need, strength, rule.meetings, variances);
    }
    return logWeight < 0
        ? logWeight
        : logWeight + tables.level(rule, needs.length).size(needs).log();
  }

  private int exactlyCounted() {
    return rule.meetings == 1 ? 10 : 6;
  }

  /**
   * A strength for the skew-Hankel centre. The number of its wins is fixed, so its strength does
   * not affect the chances. It only has to keep the numbers in {@link #endsWell} from overflowing
   * or underflowing.
   */
  private double centreStrength() {
    return strengths[block.centreWins()];
  }

  /**
   * Draws the results of a pivot's games, such that the pivot gets its wins and the remaining
   * entrants satisfy Landau's inequalities. Returns the logarithm of 1 ÷ the chance of those
   * results.
   *
   * <p>The inequalities are tested on the first k entrants in their present order, without sorting
   * again. That is enough, because a set of entrants that breaks its inequality still breaks it
   * when any entrant from lower in the order is added. For a Hankel pivot the test is necessary but
   * not sufficient, so the draw can reach scores that no member has; the result is then −∞.
   *
   * @param games the pivot's games with each entrant
   * @param variances the variance of the pivot's wins, followed by that of each entrant's wins;
   *     unused if {@code games} is 1
   */
  private double turn(int need, double strength, int games, double[] variances) {
    int m = needs.length;
    int meetings = m + rule.ownGames;
    boolean hankel = rule.hankel();
    int slack = 0;
    for (int i = 0; i < meetings; i++) {
      double first = chance(strength, i < m ? strengths[i] : 1);
      boolean twice = i < m && games == 2;
      double second = !twice ? 0 : hankel ? chance(strength, 1 / strengths[i]) : first;
      // An entrant that wins both games or neither is left further from what it expects, and so
      // with fewer ways to go on. Allowing for that cuts the weights' variance severalfold.
      double extreme = twice ? 1 - 0.5 / (variances[i + 1] + 1) : 1;
      odds[4 * i] = (1 - first) * (1 - second) * (hankel ? 1 : extreme);
      odds[4 * i + 1] = first * (1 - second) * (hankel ? extreme : 1);
      odds[4 * i + 2] = (1 - first) * second * (hankel ? extreme : 1);
      odds[4 * i + 3] = first * second * (hankel ? 1 : extreme);
      slack += i < m ? needs[i] - rule.rounds() * i : 0;
      leastWins[i] = i < m ? (hankel ? 1 : games) * (i + 1) - slack : 0;
    }
    int width = need + 3;
    fillTable(meetings, games, need, width);
    double[] table = endsWell;
    double chance = 1;
    int[] left = needs.clone();
    for (int i = 0, wins = 0; i < meetings && table[0] > 0; i++) {
      double rest = (random.bits() + 0.5) / 4294967296.0 + 0.5;
      int drawn = 0;
      double share = 0;
      for (int result = 0; result < 4 && rest > 0; result++) {
        double part =
            odds[4 * i + result]
                * table[(i + 1) * width + wins + (result + 1) / 2]
                / table[i * width + wins];
        rest -= part;
        drawn = part > 0 ? result : drawn;
        share = part > 0 ? part : share;
      }
      chance *= Math.min(1, share);
      wins += (drawn + 1) / 2;
      if (i < m) {
        // Under Hankel symmetry the pivot beats j′ exactly when j beats the pivot's mirror.
        left[i] -= hankel ? 1 - drawn % 2 + drawn / 2 : games - (drawn + 1) / 2;
      }
    }
    return table[0] > 0 && sort(left) ? -StrictMath.log(chance) : Double.NEGATIVE_INFINITY;
  }

  private static double chance(double strength, double opponent) {
    return Math.max(LEAST_CHANCE, Math.min(1 - LEAST_CHANCE, strength / (strength + opponent)));
  }

  private void fillTable(int meetings, int games, int need, int width) {
    if (endsWell.length < (meetings + 1) * width) {
      endsWell = new double[2 * (meetings + 1) * width];
    }
    double[] table = endsWell;
    Arrays.fill(table, 0, (meetings + 1) * width, 0);
    table[meetings * width + need] = need >= leastWins[meetings - 1] ? 1 : 0;
    for (int i = meetings - 1; i >= 0; i--) {
      int row = i * width;
      int least =
          Math.max(i == 0 ? 0 : Math.max(0, leastWins[i - 1]), need - games * (meetings - i));
      int most = Math.min(games * i, need);
      double none = odds[4 * i];
      double one = odds[4 * i + 1] + odds[4 * i + 2];
      double two = odds[4 * i + 3];
      for (int at = row + least; at <= row + most; at++) {
        table[at] =
            none * table[at + width] + one * table[at + width + 1] + two * table[at + width + 2];
      }
      work += Math.max(0, most - least) + MEETING_WORK;
    }
  }

  /** Takes these as the needs, in ascending order. Returns whether they can be met. */
  private boolean sort(int[] left) {
    needs = left;
    for (int i = 0; i < left.length; i++) {
      boolean reflected = rule.hankel() && 2 * left[i] > rule.pairSum(left.length);
      int need = reflected ? rule.pairSum(left.length) - left[i] : left[i];
      double strength = reflected ? 1 / strengths[i] : strengths[i];
      int at = i;
      for (; at > 0 && left[at - 1] > need; at--) {
        left[at] = left[at - 1];
        strengths[at] = strengths[at - 1];
      }
      left[at] = need;
      strengths[at] = strength;
    }
    int slack = 0;
    int different = 1;
    for (int k = 0; k < left.length && slack >= 0; k++) {
      slack += left[k] - k;
      different += k > 0 && left[k] > left[k - 1] ? 1 : 0;
    }
    work += 2 * REFIT * different * different;
    return slack >= 0;
  }
}
