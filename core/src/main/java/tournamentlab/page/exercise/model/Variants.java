package tournamentlab.page.exercise.model;

import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.SeededRandom;

/**
 * The random choices from which each kind makes a student's own version of a task. A receipt holds
 * only the work, and for marking, the tasks are made again from the student's name or id. So a seed
 * must give the same variant in every release. That is why this class uses no search or generator
 * that might be improved later.
 */
final class Variants {
  private static final int PASSES_PER_PLAYER = 4;
  private static final int MOST_TOSSES = 30;

  /** The values of {@link #character} for scores that no tournament has. */
  private static final int SYMMETRY_FAULT = -1;

  private static final int TOTAL_FAULT = -2;
  static final int GROUP_FAULT = -3;

  private final Family family;
  private final int n;
  private final SeededRandom random;
  private final int[] models;

  Variants(Exercise task, int seed) {
    this.family = task.family();
    this.n = task.scores().length;
    this.random = new SeededRandom(seed);
    this.models = relabelling(family, n, random);
  }

  /**
   * A random relabelling that keeps mirror players together: player i of the variant takes the part
   * of player {@code models[i]} of the original task.
   */
  static int[] relabelling(Family family, int n, SeededRandom random) {
    int[] models = Ints.range(n);
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    for (int last = (mirrored ? n / 2 : n) - 1; last >= 0; last--) {
      int other = random.below(last + 1);
      swap(models, last, other);
      if (mirrored) {
        swap(models, n - 1 - last, n - 1 - other);
        if (random.below(2) == 1) {
          swap(models, last, n - 1 - last);
        }
      }
    }
    return models;
  }

  private static void swap(int[] models, int i, int j) {
    int kept = models[i];
    models[i] = models[j];
    models[j] = kept;
  }

  static Matrix relabelled(Family family, Matrix member, int[] models) {
    return Games.member(family, models.length, (i, j) -> member.get(models[i], models[j]));
  }

  /** The member with its players in this variant's order. */
  Matrix relabelled(Matrix member) {
    return relabelled(family, member, models);
  }

  Matrix toss() {
    return toss(family, n, random);
  }

  /**
   * Scores that are like the given ones. Wins are passed between players at random, but only where
   * that changes neither the verdict nor the kind of reason for it. With {@code byBlocks} the
   * number of blocks is kept too. Build asks for that, because scores with many blocks leave little
   * to build.
   */
  int[] scoresLike(int[] given, boolean byBlocks) {
    int[] scores = Ints.map(models, player -> given[player]);
    int kept = character(family, scores, byBlocks);
    int highest = Math.max(n - 1, Ints.sorted(scores)[n - 1]);

    for (int pass = 0; pass < PASSES_PER_PLAYER * n; pass++) {
      int giver = random.below(n);
      int taker = random.below(n);
      int[] passed = passed(family, scores, giver, taker);
      int[] sorted = Ints.sorted(passed);
      if (sorted[0] >= 0
          && sorted[n - 1] <= highest
          && character(family, passed, byBlocks) == kept) {
        scores = passed;
      }
    }
    return scores;
  }

  /** The scores after one player gives a win to another, and their mirror players follow. */
  static int[] passed(Family family, int[] scores, int giver, int taker) {
    int last = scores.length - 1;
    int mirrorSign =
        switch (family.symmetry()) {
          case NONE -> 0;
          case HANKEL -> -1;
          case SKEW_HANKEL -> 1;
        };
    int[] passed = scores.clone();
    passed[giver]--;
    passed[taker]++;
    passed[last - giver] -= mirrorSign;
    passed[last - taker] += mirrorSign;
    return passed;
  }

  /**
   * A number for what a variant must have in common with the original scores. For infeasible scores
   * it names the kind of fault. For feasible scores it is the number of tight sums if {@code
   * byBlocks}, and otherwise 0.
   */
  static int character(Family family, int[] scores, boolean byBlocks) {
    if (new Existence(family, scores, Names.NONE).symmetryFault() != null) {
      return SYMMETRY_FAULT;
    }
    PartialSums sums = new PartialSums(family, scores);
    if (sums.fails(sums.size())) {
      return TOTAL_FAULT;
    }
    int[] places = Ints.range(sums.size() + 1);
    if (Ints.filter(places, sums::fails).length > 0) {
      return GROUP_FAULT;
    }
    return byBlocks ? Ints.filter(places, k -> sums.sum(k) == sums.bound(k)).length : 0;
  }

  /**
   * A random tournament whose best player loses as many games as the best player of the given one.
   * That keeps a King task as hard, since each loss needs a two-step win. If no such tournament
   * turns up, the given one is relabelled.
   */
  Matrix tournamentLike(Matrix given) {
    for (int tosses = 0; tosses < MOST_TOSSES; tosses++) {
      Matrix tossed = toss();
      if (fewestLosses(tossed) == fewestLosses(given) && !isLinedUp(tossed)) {
        return tossed;
      }
    }
    return relabelled(given);
  }

  private int fewestLosses(Matrix member) {
    int[] all = Ints.range(n);
    return Ints.sorted(
        Ints.map(
            all,
            player ->
                Ints.filter(all, other -> other != player && member.get(other, player)).length))[0];
  }

  /** Whether the players already form a path in order of their numbers, forwards or backwards. */
  private boolean isLinedUp(Matrix member) {
    return IntStream.range(1, n)
        .allMatch(player -> member.get(player - 1, player) == member.get(0, 1));
  }

  static Matrix toss(Family family, int n, SeededRandom random) {
    return Games.member(family, n, (i, j) -> random.below(2) == 1);
  }
}
