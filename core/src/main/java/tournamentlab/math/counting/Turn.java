package tournamentlab.math.counting;

import tournamentlab.support.Natural;

/**
 * One step of the counting recurrence: a pivot plays all of a level's entrants and leaves.
 *
 * <pre>
 * ways(pivot and entrants) = Σ over outcomes: (results that give the outcome) · ways(outcome)
 * </pre>
 *
 * An {@link Outcome} is the multiset of the wins that the entrants still need. Entrants with equal
 * needs are alike, so outcomes are tried group by group, and the results that give one are a
 * product of binomials.
 *
 * <p>In the <em>plain</em> outcome every entrant wins one game. Any other differs from it by
 * entrants who end one score <em>up</em>, having won none, or one <em>down</em>, having won two.
 * The <em>net</em> is the ups less the downs.
 */
final class Turn {
  private static final int ROW = Binomials.ROW;

  /** Under TeaVM, every read of a static table would test whether its class is initialised. */
  private final double[] choose = Binomials.CHOOSE;

  private final Rule rule;
  private final boolean hankel;
  private final int entrants;
  private final Outcome outcome;
  private final OutcomeSum sum;

  /** What each entrant needs in the plain outcome. */
  private final int[] plain;

  /** The groups of entrants that have yet to play the pivot: their scores and their sizes. */
  private final int[] scores;

  private final int[] sizes;

  /** By group, the bounds on the net so far within which the turn can be finished. */
  private final int[] leastNet;

  private final int[] mostNet;

  /** By group, the least net at which it and all later ones can be left plain. */
  private final int[] plainNet;

  private int groups;
  private int games;
  private int ownGames;

  /**
   * The net that gives the pivot its wins; for Hankel pairs, the waiting entrants less those wins.
   */
  private int target;

  Turn(Level level) {
    this.rule = level.rule;
    this.hankel = rule.hankel();
    this.entrants = level.entrants;
    this.outcome = new Outcome(entrants, rule.rounds() * entrants);
    this.sum = new OutcomeSum(level);
    this.plain = new int[entrants];
    this.scores = new int[entrants];
    this.sizes = new int[entrants];
    this.leastNet = new int[entrants];
    this.mostNet = new int[entrants];
    this.plainNet = new int[entrants + 1];
  }

  /** How many outcomes the last call of {@link #ways} added up. */
  int steps() {
    return sum.terms();
  }

  /**
   * The ways to finish a block from the middle of a pivot's turn.
   *
   * @param needs at its end, what each entrant still needs; ascending, for those yet to play
   * @param played how many of them, from the first on, have played the pivot already
   * @param need the wins that the pivot still needs
   * @param meetings the pivot's games with each entrant
   * @param ownGamesLeft the pivot's open games that involve no entrant
   */
  Natural ways(int[] needs, int played, int need, int meetings, int ownGamesLeft) {
    int waiting = entrants - played;
    games = meetings;
    ownGames = ownGamesLeft;
    target = hankel ? waiting - need : need - (games - 1) * waiting;
    sum.clear();
    if (need < 0 || !groupEntrants(needs, played)) {
      return Natural.ZERO;
    }
    boundNets();
    outcome.reset(plain);
    // An entrant can win its one game at any of its meetings with the pivot.
    double plainResults = 1;
    for (int i = 0; i < waiting && !hankel; i++) {
      plainResults *= games;
    }
    vary(0, 0, hankel || games == 1 ? need : entrants, plainResults);
    return sum.total();
  }

  /**
   * Adds the outcome in hand, and all that differ from it in the groups from {@code from} on.
   *
   * @param spare how many more entrants may go up or down
   * @param results how many results give the outcome in hand
   */
  private void vary(int from, int net, int spare, double results) {
    if (net >= plainNet[from] && (hankel || net == target)) {
      sum.add(outcome, hankel ? results * lastWins(spare, target + spare) : results);
    }
    for (int group = from; group < groups && spare > 0; group++) {
      int size = sizes[group];
      int plainScore = scores[group] - 1;
      int below = outcome.atMost(plainScore - 1);
      int upTo = outcome.atMost(plainScore);
      // A Hankel pair whose lower score passes the middle is now given by its other score.
      int reflected = hankel ? 2 * scores[group] - rule.pairSum(entrants) : 0;
      for (int changed = Math.min(size, spare); changed > 0; changed--) {
        for (int twos = games == 1 ? 0 : changed; twos >= 0; twos--) {
          int ups = reflected > 0 ? 0 : changed - twos;
          int downs = reflected == 2 ? changed : twos;
          int after = net + ups - downs;
          if (after >= leastNet[group] && after <= mostNet[group]) {
            outcome.setAtMost(plainScore - 1, below + downs);
            outcome.setAtMost(plainScore, upTo - ups);
            double choices = choose[ROW * size + changed] * choose[ROW * changed + twos];
            // An entrant that is no longer plain has no choice of which meeting it wins.
            vary(
                group + 1,
                after,
                spare - changed,
                hankel || games == 1 ? results * choices : results * choices / (1 << changed));
          }
        }
      }
      outcome.setAtMost(plainScore - 1, below);
      outcome.setAtMost(plainScore, upTo);
      if (net < leastNet[group] || net > mostNet[group]) {
        return;
      }
    }
  }

  /**
   * The ways for a Hankel pivot to get its last wins: from its own games, and 0 or 2 from each
   * plain pair.
   */
  private double lastWins(int need, int plainPairs) {
    return (need & 1) == 1
        ? ownGames * choose[ROW * plainPairs + (need >> 1)]
        : choose[ROW * (plainPairs + (ownGames >> 1)) + (need >> 1)];
  }

  /**
   * Finds the groups and the plain outcome. Returns false if an entrant that has played has too
   * many wins.
   */
  private boolean groupEntrants(int[] needs, int played) {
    groups = 0;
    for (int i = 0; i < entrants; i++) {
      int score = needs[needs.length - entrants + i];
      if (i < played) {
        plain[i] = hankel ? Math.min(score, rule.pairSum(entrants) - score) : score;
        if (plain[i] < 0) {
          return false;
        }
      } else {
        if (groups == 0 || scores[groups - 1] != score) {
          scores[groups] = score;
          sizes[groups++] = 0;
        }
        sizes[groups - 1]++;
        plain[i] = score - 1;
      }
    }
    return true;
  }

  /**
   * Landau's inequalities for the waiting entrants. It is enough to test them in the present order:
   * a set that breaks one still does with any lower entrant added.
   */
  private void boundNets() {
    int rounds = rule.rounds();
    for (int group = 0, k = 0, lack = 0; group < groups; group++) {
      int size = sizes[group];
      lack += rounds * (size * k + size * (size - 1) / 2) - size * (scores[group] - 1);
      k += size;
      leastNet[group] = lack;
    }
    int least = hankel ? -entrants : target;
    int most = hankel ? entrants : target;
    plainNet[groups] = least;
    for (int group = groups - 1; group >= 0; group--) {
      plainNet[group] = Math.max(plainNet[group + 1], leastNet[group]);
      leastNet[group] = Math.max(least, leastNet[group]);
      mostNet[group] = most;
      least = leastNet[group] - sizes[group];
      most += (games - 1) * sizes[group];
    }
  }
}
