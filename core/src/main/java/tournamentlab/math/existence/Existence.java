package tournamentlab.math.existence;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.result.Verdict;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * Decides whether a family has a member with given scores: Landau's theorem, and Theorems 6, 11, 23
 * and 24 of Brualdi and Fritscher. Scores may come in any order. O(n log n).
 */
public final class Existence {
  /**
   * A broken condition.
   *
   * @param reason the reason as the library gives it
   * @param owed the wins that these players must have in all; NaN if the fault is one of symmetry
   * @param group the sums behind it, if the fault is that some of the players have too few wins
   */
  public record Fault(int[] players, String reason, double owed, @Nullable Shortfall group) {
    Fault(int[] players, String reason, double owed) {
      this(players, reason, owed, null);
    }

    Fault(int[] players, String reason) {
      this(players, reason, Double.NaN);
    }
  }

  private final Family family;
  private final int[] scores;
  private final Names names;
  private final int n;

  /** The conditions of a family on these scores, which must be within the limits. */
  public Existence(Family family, int[] scores, Names names) {
    Limits.checkScores(scores);
    this.family = family;
    this.scores = scores;
    this.names = names;
    this.n = scores.length;
  }

  /** The verdict that the library gives. */
  public static Verdict check(Family family, int[] scores, Names names) {
    Existence existence = new Existence(family, scores, names);
    return existence.verdict(existence.fault(), Fault::reason, true);
  }

  /**
   * Turns the result of {@link #fault} into a verdict. A refusal includes the nearest feasible
   * scores only if {@code withNearest} is true.
   */
  public Verdict verdict(
      @Nullable Fault fault, Function<Fault, String> wording, boolean withNearest) {
    if (fault == null) {
      String message = "There is " + Games.noun(family) + " with these scores.";
      return new Verdict(true, message, List.of(), Ints.asList(scores.clone()));
    }
    return new Verdict(
        false,
        "No " + family.adjective() + " tournament has these scores. " + wording.apply(fault),
        Ints.asList(fault.players()),
        withNearest ? Ints.asList(NearestVector.of(family, scores)) : List.of());
  }

  public static boolean holds(Family family, int[] scores) {
    return new Existence(family, scores, Names.NONE).fault() == null;
  }

  /** Throws, with the reason, unless the scores are feasible. */
  public static void require(Family family, int[] scores) {
    require(family, scores, Fault::reason);
  }

  /** The same, with the reason in other words. */
  public static void require(Family family, int[] scores, Function<Fault, String> wording) {
    Existence existence = new Existence(family, scores, Names.NONE);
    Fault fault = existence.fault();
    if (fault != null) {
      throw new IllegalArgumentException(existence.verdict(fault, wording, false).message());
    }
  }

  /** The first broken condition, or null if the scores are feasible. */
  public @Nullable Fault fault() {
    Fault fault = symmetryFault();
    if (fault != null) {
      return fault;
    }
    PartialSums sums = new PartialSums(family, scores);
    if (sums.fails(sums.size())) {
      return wrongTotal();
    }
    for (int k = 1; k < sums.size(); k++) {
      if (sums.fails(k)) {
        return tooFewWins(sums, k);
      }
    }
    return null;
  }

  /**
   * The fault of the first mirror pair or centre whose scores break the family's rule, or null if
   * there is none. This is tested before the inequalities, because sorting the scores could hide
   * such a fault.
   */
  public @Nullable Fault symmetryFault() {
    for (int i = 0; 2 * i < n; i++) {
      Fault fault = mirrorFault(i);
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }

  /** What is wrong with the scores of player i, from the first half, and its mirror; or null. */
  public @Nullable Fault mirrorFault(int i) {
    int mirror = n - 1 - i;
    if (family.symmetry() == Symmetry.NONE) {
      return null;
    }
    if (i == mirror) {
      return centreFault(i);
    }
    int sum = scores[i] + scores[mirror];
    int gap = Math.abs(scores[i] - scores[mirror]);
    String rule;
    if (family.symmetry() == Symmetry.HANKEL) {
      if (sum == n - 1 || (family.hasLoops() && sum == n + 1)) {
        return null;
      }
      rule =
          "add up to " + (n - 1) + (family.hasLoops() ? ", or to " + (n + 1) + " with loops" : "");
    } else {
      int diagonals = (family.hasLoops() ? 1 : 0) + (family.hasHankelLoops() ? 1 : 0);
      if (gap <= diagonals && gap % 2 == diagonals % 2) {
        return null;
      }
      rule =
          switch (diagonals) {
            case 0 -> "be equal";
            case 1 -> "differ by exactly 1";
            default -> "be equal or differ by 2";
          };
    }
    return new Fault(
        new int[] {i, mirror},
        names.opening(i, mirror)
            + " are a mirror pair, so their scores must "
            + rule
            + ", but they are "
            + scores[i]
            + " and "
            + scores[mirror]
            + ".");
  }

  private @Nullable Fault centreFault(int centre) {
    int score = scores[centre];
    String rule;
    if (family.symmetry() == Symmetry.HANKEL) {
      if (score == centre || (family.hasLoops() && score == centre + 1)) {
        return null;
      }
      rule =
          "exactly one player of each mirror pair, so its score must be "
              + centre
              + (family.hasLoops() ? ", or " + (centre + 1) + " with a loop" : "");
    } else {
      if (score % 2 == 0 && score < n) {
        return null;
      }
      rule =
          "both players of a mirror pair or neither, so its score must be even and at most "
              + (n - 1);
    }
    return new Fault(
        new int[] {centre},
        names.opening(centre) + " is the centre and beats " + rule + ", but it is " + score + ".");
  }

  private Fault wrongTotal() {
    double games = n * (n - 1.0) / 2;
    if (family.symmetry() == Symmetry.SKEW_HANKEL) {
      games -= n >> 1;
    }
    double loops = family == Family.LOOPY ? n : Ints.sum(Loops.points(family, scores));
    String need =
        family == Family.LOOPY
            ? "between " + Words.number(games) + " and " + Words.number(games + loops)
            : Words.number(games + loops);
    String extra =
        loops == 0
            ? ""
            : " and "
                + (family == Family.LOOPY ? "up to " : "")
                + Words.count(loops, Loops.noun(family));
    return new Fault(
        Ints.range(n),
        "With "
            + Words.count(n, "player")
            + (games == 1 ? " there is " : " there are ")
            + Words.count(games, "game")
            + extra
            + ", so the total of the scores must be "
            + need
            + ", but it is "
            + Words.number(Ints.sum(scores))
            + ".",
        family == Family.LOOPY && Ints.sum(scores) < games ? games : games + loops);
  }

  private Fault tooFewWins(PartialSums sums, int k) {
    Shortfall group = Shortfall.of(family, scores, sums, k);
    return new Fault(group.players(), group.inOneSentence(names), group.owed(), group);
  }
}
