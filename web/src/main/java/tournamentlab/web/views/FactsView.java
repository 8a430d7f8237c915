package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.target;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.library.facts.FactFinder;
import tournamentlab.library.figure.Marks;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.state.Scene;
import tournamentlab.result.Facts;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.session.Lab;

/** The facts of the tournament on screen. Those that can be shown light up in the pictures. */
final class FactsView {
  private static final int LONGEST_VALUE = 150;

  private final Lab lab;
  private String pinned = "";
  private String hovered = "";

  FactsView(Lab lab) {
    this.lab = lab;
  }

  Stage draw() {
    Scene scene = lab.scene();
    Matrix matrix = scene.onScreen();
    Picture picture = Picture.of(scene.family(), matrix, scene.names());
    Answer<Facts> answer =
        lab.jobs.ask(
            "facts",
            scene.order() <= Picture.LARGEST_DRAWN,
            () -> Tasks.facts(scene.family(), matrix),
            matrix,
            scene.family());
    Facts facts = answer.value();
    Ui content =
        facts == null
            ? p("muted", answer.running() ? "Working out the facts…" : answer.error())
            : list(facts, picture);
    return new Stage(picture, div("panel", content), null, null);
  }

  private Ui list(Facts facts, Picture picture) {
    Names names = picture.names();
    Marks marks = picture.marks();
    List<String> families = new ArrayList<>();
    facts.families().forEach(family -> families.add(family.adjective()));
    int[] kings = Ints.toArray(facts.kings());
    int[] triangle =
        facts.threeCycles() == 0
            ? new int[0]
            : FactFinder.aThreeCycle(picture.matrix(), facts.components());
    Integer most = facts.maxThreeCycles();
    String none =
        facts.hamiltonianDecided()
            ? "none"
            : "none found; without the mirror games the search is not complete";
    return div(
            "fact-list",
            fact("Families", Words.list(families), null),
            fact("Scores", numbers(facts.scores()), null),
            fact("Losses", numbers(facts.losses()), null),
            fact("Column sums", numbers(facts.columnSums()), null),
            fact(
                "Strong components",
                components(facts.components(), names),
                () -> markComponents(marks, facts.components(), picture.order())),
            fact(
                "Kings",
                names.inSentence(kings)
                    + (kings.length == 0
                        ? " reaches"
                        : kings.length == 1 ? ", who reaches" : ", who reach")
                    + " all others in two steps",
                kings.length == 0 ? null : () -> marks.players(kings, Marks.PICKED)),
            walk("Hamiltonian path", facts.hamiltonianPath(), false, none, picture),
            walk("Hamiltonian cycle", facts.hamiltonianCycle(), true, none, picture),
            fact(
                "3-cycles",
                Words.number(facts.threeCycles())
                    + (most == null ? "" : " of at most " + Words.number(most))
                    + (triangle.length == 0 ? "" : ", such as " + names.chain(triangle, true)),
                triangle.length == 0 ? null : () -> marks.chain(triangle, true, Marks.MAIN)),
            coefficient(
                "Kendall's consistence", facts.consistence(), "1 has no 3-cycle; 0 has the most"),
            coefficient(
                "Landau's hierarchy", facts.hierarchy(), "1 is a strict ranking; 0 is all equal"),
            most == null
                ? p(
                    "muted",
                    "Mirror players do not meet, so Kendall's and Landau's measures do not apply.")
                : null)
        .group("Facts");
  }

  private static String numbers(List<Integer> values) {
    return Words.join(Ints.toArray(values.subList(0, Math.min(values.size(), LONGEST_VALUE))), " ");
  }

  private static String components(List<List<Integer>> components, Names names) {
    if (components.size() == 1) {
      return "one: every player reaches every other";
    }
    StringBuilder text = new StringBuilder(components.size() + ", strongest first: ");
    for (int i = 0; i < components.size() && text.length() <= LONGEST_VALUE; i++) {
      List<String> labels = new ArrayList<>();
      components.get(i).forEach(player -> labels.add(names.label(player)));
      text.append(i == 0 ? "{" : " {").append(String.join(", ", labels)).append('}');
    }
    return text.toString();
  }

  /** Neighbouring components take turns with the two highlights. */
  private static void markComponents(Marks marks, List<List<Integer>> components, int order) {
    for (int i = 0; i < components.size(); i++) {
      int[] players = Ints.toArray(components.get(i));
      String mark = i % 2 == 0 ? Marks.MAIN : Marks.MIRROR;
      marks.players(players, mark);
      for (int pair = 0;
          pair < players.length * players.length && order <= Picture.LARGEST_DRAWN;
          pair++) {
        if (pair / players.length < pair % players.length) {
          marks.pair(players[pair / players.length], players[pair % players.length], mark);
        }
      }
    }
  }

  private Ui walk(
      String name, @Nullable List<Integer> players, boolean closed, String none, Picture picture) {
    if (players == null) {
      return fact(name, none, null);
    }
    int[] chain = Ints.toArray(players);
    boolean drawn = picture.order() <= Picture.LARGEST_DRAWN;
    return fact(
        name,
        picture.names().chain(chain, closed),
        drawn ? () -> picture.marks().chain(chain, closed, Marks.MAIN) : null);
  }

  private @Nullable Ui coefficient(String name, @Nullable Double value, String scale) {
    return value == null ? null : fact(name, Words.decimal(value, 3) + " (" + scale + ")", null);
  }

  private Ui fact(String name, String value, @Nullable Runnable light) {
    Ui term = span("term", name);
    Ui shown = span("value", Html.breakable(Words.shorten(value, LONGEST_VALUE)));
    if (light == null) {
      return div("fact", term, shown);
    }
    if (name.equals(hovered.isEmpty() ? pinned : hovered)) {
      light.run();
    }
    return button("fact", term, () -> pinned = pinned.equals(name) ? "" : name)
        .flag("aria-pressed", name.equals(pinned))
        .on("pointerenter", unused -> hovered = name)
        .on("pointerleave", unused -> hovered = "")
        .on("focus", event -> hovered = target(event).matches(":focus-visible") ? name : hovered)
        .on("blur", unused -> hovered = "")
        .add(shown);
  }
}
