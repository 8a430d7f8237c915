package tournamentlab.page.exercise.model;

import java.util.function.IntFunction;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.counting.Partner;
import tournamentlab.math.existence.Existence;
import tournamentlab.support.Ints;
import tournamentlab.support.SeededRandom;

/** Sets exercises, from given scores or from a seed and an order. */
public final class Exercises {
  private static final int LARGEST_ORDER = 20;

  private static final int MOST_TRIES = 100;

  private Exercises() {}

  /** An order at which the family has interesting classes that can still be handled by hand. */
  public static int usualOrder(Family family) {
    return family.symmetry() == Symmetry.NONE ? 5 : 6;
  }

  /** The exercise of this kind on the given scores. The seed picks B, or the tournament. */
  public static Exercise on(ExerciseKind kind, Family family, int[] scores, int seed) {
    return kind.set(Givens.of(family, scores, seed));
  }

  /** An exercise that depends only on its kind, family, order and seed. */
  public static Exercise generate(ExerciseKind kind, Family family, int order, int seed) {
    checkOrder(order, 4);
    SeededRandom random = new SeededRandom(seed);
    Matrix member;
    do {
      member = Variants.toss(family, order, random);
    } while (Partner.of(family, member, seed).finish().equals(member));
    int[] scores = member.scores();
    if (kind.basis() == ExerciseKind.Basis.ANY_SCORES && random.below(5) < 3) {
      spoil(family, scores, random);
    }
    return on(kind, family, scores, seed);
  }

  /**
   * The first seed, counting up from {@code seed}, whose exercise is not trivial. Some orders and
   * scores allow only trivial exercises, so after a limited number of tries this returns {@code
   * seed} itself.
   */
  public static int worthwhileSeed(int seed, IntFunction<Exercise> exercises) {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      if (!exercises.apply(seed + tries).trivial()) {
        return seed + tries;
      }
    }
    return seed;
  }

  /** Makes scores infeasible, mostly in a way that keeps their total and their symmetry. */
  private static void spoil(Family family, int[] scores, SeededRandom random) {
    int n = scores.length;
    int subtleTries = random.below(4) == 0 ? 0 : 300;
    for (int tries = 0; Existence.holds(family, scores); tries++) {
      int poor = random.below(n);
      int rich = random.below(n);
      boolean mirrored = family.symmetry() != Symmetry.NONE;
      if (tries >= subtleTries) {
        scores[rich]++;
      } else if (scores[poor] <= scores[rich]
          && poor != rich
          && !(mirrored && (2 * poor == n - 1 || 2 * rich == n - 1))) {
        int[] moved = Variants.passed(family, scores, poor, rich);
        if (Ints.sorted(moved)[0] >= 0) {
          System.arraycopy(moved, 0, scores, 0, n);
        }
      }
    }
  }

  /** The task with the work in a code. Throws unless that work could have been done on it. */
  public static Exercise withWork(Exercise task, String code) {
    Exercise work = task.withWorkCode(code);
    if (!work.workCode().equals(code)) {
      throw misfit();
    }
    return work;
  }

  public static IllegalArgumentException misfit() {
    return new IllegalArgumentException("Its work does not fit the tasks.");
  }

  /** Throws unless the order is one that an exercise can have. */
  static void checkOrder(int order, int least) {
    if (order < least || order > LARGEST_ORDER) {
      throw new IllegalArgumentException(
          "This exercise needs from "
              + least
              + " to "
              + LARGEST_ORDER
              + " players, not "
              + order
              + ".");
    }
  }
}
