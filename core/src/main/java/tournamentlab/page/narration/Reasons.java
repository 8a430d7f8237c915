package tournamentlab.page.narration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.library.existence.Existence;
import tournamentlab.library.existence.NearlySorted;
import tournamentlab.library.existence.PartialSums;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.game.Loops;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;

/**
 * The answer to "Why?".
 *
 * @param theorem the result that decides
 * @param sums what to chart; null until the mirror scores fit, since the bounds depend on them
 * @param blocks the groups that tight sums force, weakest first; empty if there is only one
 */
public record Reasons(
    String theorem, List<String> paragraphs, @Nullable PartialSums sums, List<int[]> blocks) {
  private static final int MOST_PLACES = 30;

  public static Reasons of(Family family, int[] scores) {
    int n = scores.length;
    Existence.Fault broken = new Existence(family, scores, Names.NONE).symmetryFault();
    List<String> words = new ArrayList<>();
    List<int[]> blocks = new ArrayList<>();
    if (family.symmetry() != Symmetry.NONE) {
      words.add(
          broken == null
              ? "✓ The scores of every mirror pair fit the symmetry."
              : "✗ " + broken.reason());
    }
    if (broken != null && family != Family.HANKEL) {
      words.add("Once the mirror scores fit, the sums of the lowest scores are charted here.");
      return new Reasons(theorem(family, n), words, null, blocks);
    }
    PartialSums sums = new PartialSums(family, scores);
    int[] failing = Ints.filter(Ints.range(sums.size() + 1), k -> k > 0 && sums.fails(k));
    int[] tight = Ints.filter(Ints.range(sums.size()), k -> k > 0 && sums.sum(k) == sums.bound(k));
    words.add(condition(family, sums, n));
    words.add(
        failing.length == 0
            ? "✓ Every sum reaches its bound, and the last one equals it."
                + (broken == null ? " The theorem says that this is enough." : "")
            : "✗ The condition fails at k = " + places(failing) + ".");
    int drop = NearlySorted.largestDrop(family, scores);
    if (drop > 0 && drop <= NearlySorted.tolerance(family, n)) {
      words.add(
          "No score is more than "
              + drop
              + " below an earlier one, so the test would give the same answer without sorting.");
    }
    if (tight.length > 0 && failing.length == 0 && broken == null) {
      words.add(
          "= It is tight at k = "
              + places(tight)
              + ": those players win no game that they could lose. So the players fall into blocks, and each block beats all weaker ones.");
      int[] before = new int[0];
      for (int k : n <= Picture.LARGEST_DRAWN ? Ints.concat(tight, sums.size()) : new int[0]) {
        int[] weaker = before;
        before = sums.players(k);
        blocks.add(Ints.filter(before, player -> !Ints.contains(weaker, player)));
      }
    }
    return new Reasons(theorem(family, n), words, sums.size() == 0 ? null : sums, blocks);
  }

  private static String theorem(Family family, int n) {
    return family == Family.ORDINARY
        ? "Landau's theorem (1953)"
        : "Theorem "
            + (family == Family.LOOPY ? 6 : family.symmetry() == Symmetry.HANKEL ? 11 : 23 + n % 2)
            + " of Brualdi and Fritscher";
  }

  /** What the theorem asks of the sums. */
  static String condition(Family family, PartialSums sums, int n) {
    return (Loops.isVariant(family) ? "First take the loops off the scores. " : "")
        + condition(family, n, sums.spare());
  }

  private static String condition(Family family, int n, int spare) {
    if (family.symmetry() == Symmetry.SKEW_HANKEL) {
      return "Take one score from each mirror pair. Two pairs share two such wins, so the k lowest must add up to at least k(k − 1)"
          + (n % 2 == 0
              ? "."
              : ", plus one for each pair beyond the " + spare + " that the centre beats.");
    }
    return "Any k players play k(k − 1)/2 games among themselves, so the k lowest scores must add up to at least that"
        + (family == Family.LOOPY
            ? ", plus one for each player beyond the " + spare + " that can go without a loop."
            : ".");
  }

  private static String places(int[] places) {
    return Words.join(Arrays.copyOf(places, Math.min(places.length, MOST_PLACES)), ", ")
        + (places.length > MOST_PLACES
            ? " and " + Words.number(places.length - MOST_PLACES) + " more"
            : "");
  }
}
