package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.numbers;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.library.support.Text;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.exercise.Exercises;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.state.PageState;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.session.Lab;

/** The dialogs that are just lists: examples, exercises and help. */
final class Menus {
  private final Lab lab;
  private String order = "";

  Menus(Lab lab) {
    this.lab = lab;
  }

  Ui examples() {
    Ui paper = div("stack tight", p("title", "From the paper by Brualdi and Fritscher"));
    for (Examples.Example example : Examples.fromThePaper()) {
      paper.add(button("link", example.title(), () -> show(example.state())));
    }
    Ui vectors =
        div(
            "vectors",
            span("title", "By family"),
            span("muted", "feasible"),
            span("muted", "infeasible"));
    for (Family family : Family.values()) {
      vectors.add(span("", family.adjective()));
      for (boolean feasible : new boolean[] {true, false}) {
        String scores = Examples.vector(family, feasible);
        vectors.add(
            button(
                    "link",
                    scores,
                    () -> show(lab.state().withExercise(null).withInput(family, scores)))
                .label(
                    scores
                        + ", "
                        + family.adjective()
                        + (feasible ? ", feasible" : ", infeasible")));
      }
    }
    return div("columns", paper, vectors);
  }

  private void show(PageState state) {
    lab.edit(state);
    lab.dialog = "";
  }

  Ui exercises() {
    Exercise current = lab.state().exercise();
    Family family = current == null ? lab.state().query().family() : current.family();
    String size = order.isEmpty() ? Integer.toString(Exercises.usualOrder(family)) : order;
    List<String> kinds =
        choices(
            "decide|Decide|Are the scores possible? If not, prove it.|build|Build|Set the games until the scores match.|switch|Switch|Reach B in as few moves as you can.");
    int[] typed = current == null ? lab.state().query().scores() : null;
    Ui cards = div("columns");
    for (int i = 0; i < kinds.size(); i += 3) {
      String kind = kinds.get(i);
      int seed = lab.state().seed() + 1;
      cards.add(
          div(
              "stack",
              p("", el("b", "", kinds.get(i + 1) + ". "), kinds.get(i + 2)),
              div(
                  "row",
                  button(
                          "primary",
                          "Start",
                          () ->
                              lab.start(
                                  Exercises.generate(kind, family, (int) Text.number(size), seed),
                                  seed))
                      .label("Start " + kinds.get(i + 1)),
                  typed == null
                      ? null
                      : button(
                              "With my scores",
                              () -> lab.start(Exercises.on(kind, family, typed, seed), seed))
                          .label("With my scores: " + kinds.get(i + 1)))));
    }
    return div(
        "stack",
        div(
            "row",
            span("", "On " + family.adjective() + " tournaments."),
            select("Players", numbers(4, 12), size, chosen -> order = chosen)),
        cards);
  }

  static Ui help() {
    Ui families = div("stack tight", p("title", "The families"));
    for (Family family : Family.values()) {
      families.add(p("", el("b", "", family.adjective() + ". "), Definitions.of(family)));
    }
    return div(
        "columns",
        div(
            "stack tight",
            p("title", "Reading the pictures"),
            p(
                "",
                "A 1 in row i and column j, or an arrow from i to j, means that i beats j. A score is a row sum. A switch reverses a cycle, so it changes no score. Its mirror half is dashed."),
            p("title", "Keys"),
            p(
                "",
                "Space plays and pauses. ← and → step; Home and End jump. Inside a picture or a list the arrows move and Enter acts. Ctrl+Z undoes, and Ctrl+Shift+Z redoes. Escape closes a dialog."),
            p("title", "Source"),
            p(
                "",
                "R. A. Brualdi and E. Fritscher, Loopy, Hankel, and Combinatorially Skew-Hankel Tournaments, arXiv:1406.1988. Nothing that you enter leaves this browser.")),
        families);
  }
}
