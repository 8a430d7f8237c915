package tournamentlab.page.exercise.model;

import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.SeededRandom;

/**
 * The variants of version 2. They are drawn by {@link Variants}, and then evened out, so that no
 * student gets a much easier task than another. As there, a seed must give the same variant in
 * every release.
 */
final class EvenVariants {
  /** How many numberings of the players are tried, to find one of middling difficulty. */
  private static final int NUMBERINGS = 11;

  private static final int WALKS = 8;
  private static final int PASSES_PER_PLAYER = 30;

  /** A group of one or two players with too few wins is seen at a glance. */
  private static final int SMALLEST_HIDDEN_GROUP = 3;

  /** Scores that some tournament has, and scores close to them that none has. */
  private record Border(int[] feasible, int[] infeasible) {}

  private final Family family;
  private final int n;
  private final SeededRandom random;

  EvenVariants(Exercise task, int seed) {
    this.family = task.family();
    this.n = task.scores().length;
    this.random = new SeededRandom(seed);
  }

  /** The seed of the variant that is to be evened out. */
  int seed() {
    return random.bits();
  }

  /** Scores that only just have a tournament, or only just fail to. */
  int[] borderScores(boolean feasible) {
    Border border = border();
    return feasible ? border.feasible() : border.infeasible();
  }

  /**
   * Scores on either side of the border of what is feasible. Where the order allows it, the
   * infeasible ones have the right total and symmetry, and the group at fault is not tiny.
   */
  private Border border() {
    Border found = null;
    for (int walks = 0; walks < WALKS; walks++) {
      Border next = walkToBorder();
      if (next != null && hidesItsFault(next.infeasible())) {
        return next;
      }
      found = found == null ? next : found;
    }
    if (found != null) {
      return found;
    }
    // With so few players, only a score that is too high can spoil the scores.
    int[] feasible = Variants.toss(family, n, random).scores();
    int[] raised = feasible.clone();
    while (Existence.holds(family, raised)) {
      raised[random.below(n)]++;
    }
    return new Border(feasible, raised);
  }

  /**
   * Starts from the scores of a random tournament, and passes wins from poorer players to richer
   * ones until some group has too few. Null if that does not happen.
   */
  private @Nullable Border walkToBorder() {
    int[] scores = Variants.toss(family, n, random).scores();
    int highest = Math.max(Ints.sorted(scores)[n - 1], family.hasLoops() ? n : n - 1);
    for (int pass = 0; pass < PASSES_PER_PLAYER * n; pass++) {
      int giver = random.below(n);
      int taker = random.below(n);
      int[] passed = Variants.passed(family, scores, giver, taker);
      int[] sorted = Ints.sorted(passed);
      if (scores[giver] <= scores[taker] && sorted[0] >= 0 && sorted[n - 1] <= highest) {
        int character = Variants.character(family, passed, false);
        if (character == Variants.GROUP_FAULT) {
          return new Border(scores, passed);
        }
        scores = character == 0 ? passed : scores;
      }
    }
    return null;
  }

  private boolean hidesItsFault(int[] scores) {
    PartialSums sums = new PartialSums(family, scores);
    return IntStream.rangeClosed(1, sums.size())
        .filter(sums::fails)
        .allMatch(k -> sums.players(k).length >= SMALLEST_HIDDEN_GROUP);
  }

  /** The scores with their players numbered afresh, so that building takes a middling effort. */
  int[] middling(int[] scores) {
    int[] start = Games.member(family, n, (i, j) -> false).scores();
    return Ints.map(
        medianNumbering(models -> winsToMove(start, scores, models)), player -> scores[player]);
  }

  /**
   * The tournament with its players numbered afresh, so that lining them up takes a middling
   * effort.
   */
  Matrix middling(Matrix tournament) {
    return Variants.relabelled(
        family, tournament, medianNumbering(models -> disorder(tournament, models)));
  }

  /** Of several numberings of the players, the one that takes the median effort. */
  private int[] medianNumbering(ToIntFunction<int[]> effort) {
    int[][] numberings = new int[NUMBERINGS][];
    int[] efforts = new int[NUMBERINGS];
    for (int at = 0; at < NUMBERINGS; at++) {
      numberings[at] = Variants.relabelling(family, n, random);
      efforts[at] = effort.applyAsInt(numberings[at]);
    }
    return numberings[Ints.sortedBy(Ints.range(NUMBERINGS), efforts)[NUMBERINGS / 2]];
  }

  /** How far the scores are from those of the tournament that building starts with. */
  private int winsToMove(int[] start, int[] scores, int[] models) {
    return IntStream.range(0, n)
        .map(player -> Math.abs(scores[models[player]] - start[player]))
        .sum();
  }

  /** How many links break if the players are simply lined up by their numbers. */
  private int disorder(Matrix tournament, int[] models) {
    return (int)
        IntStream.range(1, n)
            .filter(place -> !tournament.get(models[place - 1], models[place]))
            .count();
  }
}
