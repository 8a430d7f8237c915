package tournamentlab.page.scores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Picture;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.existence.NearlySorted;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.page.scores.model.ConditionWords;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * The answer to "Why?".
 *
 * @param theorem the name of the theorem that decides whether the scores are feasible
 * @param sums the sums to chart, or null. In a skew-Hankel or Hankel loopy family they are null
 *     until the scores fit the symmetry, because the bounds depend on that
 * @param blocks the groups into which the players are forced to fall, where each group beats all
 *     weaker groups. The weakest comes first. The list is empty if there is only one group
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
      words.add(
          "Once the scores fit the symmetry, the sums of the lowest scores are charted here.");
      return new Reasons(theorem(family, n), words, null, blocks);
    }
    PartialSums sums = new PartialSums(family, scores);
    int[] failing = Ints.filter(Ints.range(sums.size() + 1), k -> k > 0 && sums.fails(k));
    int[] tight = Ints.filter(Ints.range(sums.size()), k -> k > 0 && sums.sum(k) == sums.bound(k));
    words.add(ConditionWords.condition(family, sums, n));
    words.add(
        failing.length == 0
            ? "✓ Every sum reaches its bound, and the last one equals it."
                + (broken == null ? " The theorem says that this is enough." : "")
            : "✗ " + failure(sums, failing));
    int drop = NearlySorted.largestDrop(family, scores);
    if (drop > 0 && drop <= NearlySorted.tolerance(family, n)) {
      words.add(
          (family.symmetry() == Symmetry.SKEW_HANKEL ? "In the first half, none" : "None")
              + " of those scores is more than "
              + drop
              + " below an earlier one, so the test would give the same answer without sorting.");
    }
    if (failing.length == 0 && broken == null) {
      blocks = n <= Picture.LARGEST_DRAWN ? blocks(family, n, sums) : blocks;
      if (tight.length > 0) {
        words.add(
            "= The sum equals its bound at k = "
                + places(tight)
                + ": "
                + (family.symmetry() == Symmetry.SKEW_HANKEL
                    ? "those k pairs beat no other pair."
                    : "those k players beat nobody outside their group.")
                + " So the players fall into blocks, and each block wins all its games against weaker blocks.");
      } else if (!blocks.isEmpty()) {
        words.add(
            "The centre "
                + (sums.spare() == 0 ? "loses" : "wins")
                + " all of its games, so it is a block of its own.");
      }
    }
    return new Reasons(theorem(family, n), words, sums.size() == 0 ? null : sums, blocks);
  }

  /** Which sums fall short, and whether the total is too high. */
  private static String failure(PartialSums sums, int[] failing) {
    int last = sums.size();
    int[] tooLow = Ints.filter(failing, k -> sums.sum(k) < sums.bound(k));
    List<String> faults = new ArrayList<>();
    if (tooLow.length > 0) {
      int k = tooLow[0];
      faults.add(
          "At k = "
              + Words.number(k)
              + " the sum is "
              + Words.number(sums.sum(k))
              + ", below its bound of "
              + Words.number(sums.bound(k))
              + "."
              + (tooLow.length == 1
                  ? ""
                  : " It falls short at k = "
                      + places(Arrays.copyOfRange(tooLow, 1, tooLow.length))
                      + " too."));
    }
    if (sums.sum(last) > sums.bound(last)) {
      faults.add(
          "The last sum is "
              + Words.number(sums.sum(last))
              + ", but it must be exactly "
              + Words.number(sums.bound(last))
              + ".");
    }
    return String.join(" ", faults);
  }

  /**
   * The blocks of players, weakest first; empty if there is only one block. A block ends wherever a
   * sum is tight, that is, equal to its bound.
   */
  private static List<int[]> blocks(Family family, int n, PartialSums sums) {
    boolean centred = family.symmetry() == Symmetry.SKEW_HANKEL && n % 2 == 1;
    List<int[]> groups = new ArrayList<>();
    for (int k :
        Ints.filter(Ints.range(sums.size() + 1), place -> sums.sum(place) == sums.bound(place))) {
      // The centre player beats exactly spare() pairs. So if a tight group has at most that many
      // pairs, the centre beats them all and ranks above the group. If the group has at least that
      // many, the centre loses to every pair outside it, and ranks below those pairs.
      if (!centred || k <= sums.spare()) {
        groups.add(sums.players(k));
      }
      if (centred && k >= sums.spare()) {
        groups.add(Ints.sorted(Ints.concat(sums.players(k), n / 2)));
      }
    }
    return groups.size() <= 2
        ? List.of()
        : IntStream.range(1, groups.size())
            .mapToObj(
                at ->
                    Ints.filter(
                        groups.get(at), player -> !Ints.contains(groups.get(at - 1), player)))
            .toList();
  }

  private static String theorem(Family family, int n) {
    return family == Family.ORDINARY
        ? "Landau's theorem (1953)"
        : "Theorem "
            + (family == Family.LOOPY ? 6 : family.symmetry() == Symmetry.HANKEL ? 11 : 23 + n % 2)
            + " of Brualdi and Fritscher";
  }

  private static String places(int[] places) {
    return Words.join(Arrays.copyOf(places, Math.min(places.length, MOST_PLACES)), ", ")
        + (places.length > MOST_PLACES
            ? " and " + Words.number(places.length - MOST_PLACES) + " more"
            : "");
  }
}
