package tournamentlab.page.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.math.facts.FactFinder;
import tournamentlab.math.facts.Standings;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.result.Facts;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** The facts of a tournament in words, and how each shows in the pictures. */
public final class FactSheet {

  /**
   * One line of the sheet. {@code fact} is NONE if the line has nothing to highlight in the
   * pictures.
   */
  public record Line(String term, String value, Fact fact) {}

  private final Facts facts;
  private final Matrix matrix;
  private final Names names;
  private final int[] triangle;

  public FactSheet(Facts facts, Matrix matrix, Names names) {
    this.facts = facts;
    this.matrix = matrix;
    this.names = names;
    this.triangle =
        facts.threeCycles() == 0 ? new int[0] : FactFinder.aThreeCycle(matrix, facts.components());
  }

  /**
   * The lines of the sheet. The lines about the ranking are left out while {@code standings} is
   * null.
   */
  public List<Line> lines(@Nullable Standings standings) {
    int[] kings = Ints.toArray(facts.kings());
    Integer most = facts.maxThreeCycles();
    List<Line> lines = new ArrayList<>();

    if (standings != null) {
      lines.add(
          plain(
              standings.fewest() ? "Order with the fewest upsets" : "An order with few upsets",
              names.listed(standings.order())));
      lines.add(plain("Upsets", upsets(standings)));
    }
    lines.add(line(Fact.COMPONENTS, components(facts.components(), names), true));
    lines.add(
        line(
            Fact.KINGS,
            (kings.length > 3 ? names.listed(facts.kings()) : names.inSentence(kings))
                + (kings.length == 0
                    ? " reaches"
                    : kings.length == 1 ? ", who reaches" : ", who reach")
                + " all others in at most two steps",
            kings.length > 0));
    lines.add(walk(Fact.PATH, facts.hamiltonianPath()));
    lines.add(walk(Fact.CYCLE, facts.hamiltonianCycle()));
    lines.add(
        line(
            Fact.THREE_CYCLE,
            Words.number(facts.threeCycles())
                + (most == null ? "" : " of at most " + Words.number(most))
                + (triangle.length == 0 ? "" : ", such as " + names.chain(triangle, true)),
            triangle.length > 0));
    if (names.given()) {
      lines.add(plain("Players", names.listed(Ints.asList(Ints.range(matrix.order())))));
    }
    lines.add(
        plain("Families", Words.list(facts.families().stream().map(Family::adjective).toList())));
    lines.add(plain("Scores", numbers(facts.scores())));
    lines.add(
        plain(
            countsMissingLoops() ? "Losses, and missing loops" : "Losses",
            numbers(facts.losses())));
    lines.add(plain("Column sums", numbers(facts.columnSums())));
    addCoefficient(
        lines, "Kendall's consistence", facts.consistence(), "1 has no 3-cycle; 0 has the most");
    addCoefficient(
        lines, "Landau's hierarchy", facts.hierarchy(), "1 is a strict ranking; 0 is all equal");
    return lines;
  }

  /**
   * Whether the losses include any missing loops. The paper counts a missing loop as a loss, but
   * the standings beside these lines do not, so the label has to say when that makes a difference.
   */
  private boolean countsMissingLoops() {
    return IntStream.range(0, matrix.order())
        .anyMatch(
            player ->
                facts.losses().get(player) + (matrix.get(player, player) ? 1 : 0)
                    != facts.columnSums().get(player));
  }

  /** Why some lines are missing, or empty. */
  public String remark() {
    return facts.maxThreeCycles() == null
        ? "Mirror players do not meet, so Kendall's and Landau's measures do not apply."
        : "";
  }

  /** The picture with a fact highlighted. */
  public Picture lit(Picture picture, Fact fact) {
    return picture.highlighting(highlights -> light(fact, highlights));
  }

  private void light(Fact fact, Highlights.Builder highlights) {
    switch (fact) {
      case COMPONENTS -> highlightComponents(highlights, facts.components(), matrix.order());
      case KINGS -> highlights.players(Highlight.PICKED, Ints.toArray(facts.kings()));
      case PATH, CYCLE -> {
        List<Integer> players =
            fact == Fact.PATH ? facts.hamiltonianPath() : facts.hamiltonianCycle();
        if (players != null && matrix.order() <= Picture.LARGEST_DRAWN) {
          highlights.chain(Ints.toArray(players), fact == Fact.CYCLE, Highlight.MAIN);
        }
      }
      case THREE_CYCLE -> highlights.chain(triangle, true, Highlight.MAIN);
      case NONE -> {}
    }
  }

  private static Line plain(String term, String value) {
    return new Line(term, value, Fact.NONE);
  }

  private static Line line(Fact fact, String value, boolean visible) {
    return new Line(fact.title(), value, visible ? fact : Fact.NONE);
  }

  private Line walk(Fact fact, @Nullable List<Integer> players) {
    if (players == null) {
      return line(
          fact,
          facts.hamiltonianDecided()
              ? "none"
              : "none found; without the mirror games the search is not complete",
          false);
    }
    return line(
        fact,
        names.chain(Ints.toArray(players), fact == Fact.CYCLE),
        matrix.order() <= Picture.LARGEST_DRAWN);
  }

  private static void addCoefficient(
      List<Line> lines, String term, @Nullable Double value, String scale) {
    if (value != null) {
      lines.add(plain(term, Words.decimal(value, 3) + " (" + scale + ")"));
    }
  }

  private static String numbers(List<Integer> values) {
    return Words.join(Ints.toArray(values), " ");
  }

  private static String components(List<List<Integer>> components, Names names) {
    if (components.size() == 1) {
      return "one: every player reaches every other";
    }
    return components.size()
        + ", strongest first: "
        + String.join(
            " ", components.stream().map(players -> "{" + names.listed(players) + "}").toList());
  }

  /**
   * Highlights the strong components, alternating between two highlights so that neighbouring
   * components can be told apart.
   */
  private static void highlightComponents(
      Highlights.Builder highlights, List<List<Integer>> components, int order) {
    for (int i = 0; i < components.size(); i++) {
      int[] players = Ints.toArray(components.get(i));
      Highlight highlight = i % 2 == 0 ? Highlight.MAIN : Highlight.MIRROR;
      highlights.players(highlight, players);
      for (int a = 0; a < players.length && order <= Picture.LARGEST_DRAWN; a++) {
        for (int b = 0; b < a; b++) {
          highlights.pair(players[a], players[b], highlight);
        }
      }
    }
  }

  private static String upsets(Standings standings) {
    return standings.upsets() == 0
        ? "none: nobody beat a player who is ranked higher"
        : Words.count(standings.upsets(), "game")
            + " won by the lower-ranked player. "
            + (standings.fewest()
                ? "No order has fewer, though others may do as well."
                : "Not proven fewest: with over 20 players in a strong component, another order may do better.");
  }
}
