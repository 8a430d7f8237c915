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
 * needs are interchangeable, so outcomes are tried one such group at a time, and the number of
 * results that give an outcome is a product of binomials.
 *
 * <p>Outcomes are described by how they differ from the <em>plain</em> outcome, in which every
 * entrant wins one game of the turn. An entrant who wins none ends one score <em>up</em> from that,
 * since it still needs one win more. An entrant who wins two ends one score <em>down</em>. The
 * <em>net</em> is the number of ups minus the number of downs.
 */
final class Turn {
  private static final int ROW = Binomials.ROW;

  /**
   * The table of binomials is held in an instance field, because under TeaVM every read of a static
   * field tests whether its class is initialised.
   */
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

  /**
   * For each group, the least and the most that the net may be once that group has played, if the
   * turn is still to be finished.
   */
  private final int[] leastNet;

  private final int[] mostNet;

  /**
   * For each group, the least that the net must be before that group plays, for it and all later
   * groups to be left as in the plain outcome.
   */
  private final int[] plainNet;

  private int groups;
  private int games;
  private int ownGames;

  /**
   * The net at which the pivot gets exactly the wins that it needs. For Hankel pairs it means
   * something else: the number of entrants yet to play the pivot, minus the wins that the pivot
   * needs.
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
   * @param needs the wins that each entrant still needs, in the last entries of the array. The
   *     entrants that have yet to play the pivot must be in ascending order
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
    // Count the results that give the plain outcome: each entrant wins one game, which can be any
    // one of its games with the pivot.
    double plainResults = 1;
    for (int i = 0; i < waiting && !hankel; i++) {
      plainResults *= games;
    }
    vary(0, 0, hankel || games == 1 ? need : entrants, plainResults);
    return sum.total();
  }

  /**
   * Adds to the sum the current outcome, and every outcome that differs from it only in the groups
   * from {@code from} on. Outcomes that cannot finish the turn are left out.
   *
   * @param spare how many more entrants may go up or down
   * @param results how many results give the current outcome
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
      // A Hankel pair is represented by its lower score. If that score would pass the middle, the
      // pair's other score becomes the lower one and represents the pair instead.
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
            // With two meetings, each plain entrant was counted twice, once for each game that it
            // could win. An entrant that wins both or neither has no such choice, so its factor of
            // 2 is divided out.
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
   * The number of ways in which a Hankel pivot can get the wins that it still needs. They come from
   * its own games (with its mirror and the centre), and from the pairs that were left plain,
   * against each of which it wins either both games or neither.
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
   * Turns Landau's inequalities for the waiting entrants into bounds on the net after each group.
   * The inequalities are tested on the first k entrants in their present order, without sorting
   * again. That is enough, because a set of entrants that breaks its inequality still breaks it
   * when any entrant from lower in the order is added.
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
