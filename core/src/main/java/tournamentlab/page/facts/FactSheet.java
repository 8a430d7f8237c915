package tournamentlab.page.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.facts.FactFinder;
import tournamentlab.math.facts.Standings;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.stage.GameWords;
import tournamentlab.result.Facts;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** The facts of a tournament in words, and how each shows in the pictures. */
public final class FactSheet {

  /** One line of the sheet. */
  public record Line(String term, String value) {}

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
          new Line(
              standings.fewest() ? "Order with the fewest upsets" : "An order with few upsets",
              names.listed(standings.order())));
      lines.add(new Line("Upsets", upsets(standings)));
    }
    lines.add(line(Fact.COMPONENTS, components(facts.components(), names)));
    lines.add(
        line(
            Fact.KINGS,
            (kings.length > 3 ? names.listed(facts.kings()) : names.inSentence(kings))
                + (kings.length == 0
                    ? " reaches"
                    : kings.length == 1 ? ", who reaches" : ", who reach")
                + " all others in at most two steps"));
    lines.add(walk(Fact.PATH, facts.hamiltonianPath()));
    lines.add(walk(Fact.CYCLE, facts.hamiltonianCycle()));
    lines.add(
        line(
            Fact.THREE_CYCLE,
            Words.number(facts.threeCycles())
                + (most == null ? "" : " of at most " + Words.number(most))
                + (triangle.length == 0 ? "" : ", such as " + names.chain(triangle, true))));
    if (names.given()) {
      lines.add(new Line("Players", names.listed(Ints.asList(Ints.range(matrix.order())))));
    }
    lines.add(
        new Line(
            "Families that it belongs to",
            Words.list(facts.families().stream().map(Family::adjective).toList())));
    lines.add(new Line("Scores", numbers(facts.scores())));
    lines.add(
        new Line(
            countsMissingLoops() ? "Losses, and missing loops" : "Losses",
            numbers(facts.losses())));
    lines.add(new Line("Column sums", numbers(facts.columnSums())));
    addCoefficient(
        lines,
        "Kendall's consistence",
        facts.consistence(),
        "1 means no 3-cycles, and 0 means as many as there can be");
    addCoefficient(
        lines,
        "Landau's hierarchy",
        facts.hierarchy(),
        "1 means a strict ranking, and 0 means that all scores are equal");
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
      case KINGS -> highlights.players(Highlight.MAIN, Ints.toArray(facts.kings()));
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

  private static Line line(Fact fact, String value) {
    return new Line(fact.title(), value);
  }

  private Line walk(Fact fact, @Nullable List<Integer> players) {
    if (players == null) {
      return line(
          fact,
          facts.hamiltonianDecided()
              ? "none"
              : "none was found, but the search is not complete, because mirror players do not meet");
    }
    return line(fact, names.chain(Ints.toArray(players), fact == Fact.CYCLE));
  }

  private static void addCoefficient(
      List<Line> lines, String term, @Nullable Double value, String scale) {
    if (value != null) {
      lines.add(new Line(term, Words.decimal(value, 3) + " (" + scale + ")"));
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
   * Highlights the games inside each strong component. Those between components all run one way,
   * and stay grey.
   */
  private static void highlightComponents(
      Highlights.Builder highlights, List<List<Integer>> components, int order) {
    for (List<Integer> component : components) {
      int[] players = Ints.toArray(component);
      if (players.length > 1) {
        highlights.players(Highlight.MAIN, players);
      }
      if (order <= Picture.LARGEST_DRAWN) {
        highlights.gamesAmong(players, Highlight.MAIN);
      }
    }
  }

  /** What is said under the picture while a fact is lit. */
  public Sentence sentence(Fact fact) {
    return switch (fact) {
      case NONE -> Sentence.NONE;
      case KINGS -> {
        int[] kings = Ints.toArray(facts.kings());
        yield (kings.length == 0
                ? Sentence.of("Nobody is a king.")
                : Sentence.NONE
                    .plus(names.opening(kings), Highlight.MAIN)
                    .plus(kings.length == 1 ? " is the only king." : " are kings."))
            .because("A king beats each of the others, or beats someone who does.");
      }
      case COMPONENTS ->
          Sentence.of(
                  facts.components().size() == 1
                      ? "Every player can reach every other along the arrows."
                      : "The players fall into "
                          + Words.number(facts.components().size())
                          + " strong components.")
              .because(
                  "Inside a strong component, arrows lead from each player to every other. No arrows lead back from a weaker component to a stronger one.");
      case PATH ->
          named(facts.hamiltonianPath(), false, "Hamiltonian path")
              .because("A Hamiltonian path lines up all the players, so that each beats the next.");
      case CYCLE ->
          named(facts.hamiltonianCycle(), true, "Hamiltonian cycle")
              .because(
                  "A Hamiltonian cycle follows the arrows through all the players, and returns to its start.");
      case THREE_CYCLE ->
          (triangle.length == 0
                  ? Sentence.of("There is no 3-cycle.")
                  : Sentence.NONE
                      .plus(GameWords.cycle(names, triangle), Highlight.MAIN)
                      .plus(
                          facts.threeCycles() == 1
                              ? " is the only 3-cycle."
                              : " is one of "
                                  + Words.number(facts.threeCycles())
                                  + " such cycles."))
              .because(
                  "In a 3-cycle each player beats one of the other two, so none of them is best.");
    };
  }

  private Sentence named(@Nullable List<Integer> walk, boolean closed, String noun) {
    if (walk == null) {
      return Sentence.of(
          facts.hamiltonianDecided()
              ? "There is no " + noun + "."
              : "No " + noun + " was found, but the search was not complete.");
    }
    int[] players = Ints.toArray(walk);
    return players.length > DigraphDrawing.LARGEST_SPARSE
        ? Sentence.of("There is a " + noun + ". The facts list its players.")
        : Sentence.NONE
            .plus(
                closed ? GameWords.cycle(names, players) : GameWords.chain(names, players),
                Highlight.MAIN)
            .plus(" is a " + noun + ".");
  }

  private static String upsets(Standings standings) {
    return standings.upsets() == 0
        ? "none: nobody beat a player who is ranked higher"
        : Words.count(standings.upsets(), "game")
            + " won by the lower-ranked player. "
            + (standings.fewest()
                ? "No order has fewer, though others may do as well."
                : "Another order may have fewer, since the search is not complete for a strong component of over 20 players.");
  }
}
