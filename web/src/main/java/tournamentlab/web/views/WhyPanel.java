package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.library.existence.Existence;
import tournamentlab.library.existence.NearlySorted;
import tournamentlab.library.existence.PartialSums;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.PartialSumsChart;
import tournamentlab.library.game.Loops;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.page.state.Query;
import tournamentlab.web.dom.Ui;

/** The conditions on a vector, in words and as a chart. */
final class WhyPanel {
  private WhyPanel() {}

  static Ui draw(Query query) {
    int[] scores = Objects.requireNonNull(query.scores());
    Family family = query.family();
    Existence.Fault broken = new Existence(family, scores, Names.NONE).symmetryFault();
    Ui words = div("words");
    if (family.symmetry() != Symmetry.NONE) {
      words.add(
          p(
              "",
              broken == null
                  ? "✓ The scores of every mirror pair fit the symmetry."
                  : "✗ " + broken.reason()));
    }
    // Until the mirror scores agree, the loops and the centre's games are unknown, and so are the
    // bounds.
    if (broken != null && family != Family.HANKEL) {
      return div(
          "why",
          words.add(
              p(
                  "muted",
                  "Once the mirror scores fit, the sums of the lowest scores are charted here.")));
    }
    PartialSums sums = new PartialSums(family, scores);
    String failing = places(sums, sums::fails);
    String tight = places(sums, k -> k < sums.size() && sums.sum(k) == sums.bound(k));
    words.add(
        p(
            "",
            (Loops.isVariant(family) ? "First take the loops off the scores. " : "")
                + condition(family, scores.length, sums.spare())));
    words.add(
        p(
            "",
            failing.isEmpty()
                ? "✓ Every sum reaches its bound, and the last one equals it."
                : "✗ The condition fails at k = " + failing + "."));
    if (!tight.isEmpty() && failing.isEmpty()) {
      words.add(
          p(
              "",
              "= It is tight at k = "
                  + tight
                  + ": those players win no game that they could lose."));
    }
    int drop = NearlySorted.largestDrop(family, scores);
    if (drop > 0) {
      words.add(
          p(
              "muted",
              "These scores are "
                  + drop
                  + "-nearly nondecreasing, "
                  + (drop <= NearlySorted.tolerance(family, scores.length)
                      ? "so the test would give the same answer without sorting."
                      : "so the test sorts them first.")));
    }
    Node chart =
        PartialSumsChart.draw(sums)
            .set("role", "img")
            .set(
                "aria-label",
                "Bars of the sums of the k lowest scores, each with a rule at its bound");
    return div("why", sums.size() == 0 ? null : chart, words);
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

  private static String places(PartialSums sums, IntPredicate test) {
    int[] places = Ints.filter(Ints.range(sums.size() + 1), k -> k > 0 && test.test(k));
    return Words.shorten(Words.join(Arrays.copyOf(places, Math.min(places.length, 30)), ", "), 60);
  }
}
