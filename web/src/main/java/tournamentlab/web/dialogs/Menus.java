package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import tournamentlab.family.Family;
import tournamentlab.page.action.DialogAction.ChooseAndClose;
import tournamentlab.page.action.DialogAction.ChooseOrders;
import tournamentlab.page.action.DialogAction.OpenExample;
import tournamentlab.page.action.DialogAction.OpenShape;
import tournamentlab.page.action.ExerciseAction.StartExercise;
import tournamentlab.page.action.FormAction.UseScores;
import tournamentlab.page.exercise.ExerciseKind;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Shape;
import tournamentlab.page.session.Dialogs;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.views.Links;

/** The dialogs that are just lists: examples, exercises and help. */
final class Menus {
  private Menus() {}

  static Ui examples(Session session) {
    Dialogs dialogs = session.dialogs();
    Ui shapes =
        div(
            "row",
            el(
                "label",
                "",
                "Players",
                input(
                        "input",
                        "short",
                        dialogs.exampleOrder(),
                        typed -> new ChooseOrders(dialogs.exerciseOrder(), typed))
                    .with("inputmode", "numeric")));
    for (Shape shape : Shape.values()) {
      shapes.add(button(shape.title(), new OpenShape(shape)));
    }
    Ui anyOrder =
        div(
            "stack",
            p("title", "Any size, " + session.state().family().adjective()),
            shapes,
            p(
                "muted",
                "Regular scores are as level as can be. Transitive ones come from a ranking with no upset. Random ones come from tossing a coin for each game."),
            p(
                "",
                "For long lists, ",
                button(
                    "link", "15^31", new ChooseAndClose(new UseScores(Family.ORDINARY, "15^31"))),
                " is short for 31 players with 15 wins each."));
    Ui paper = div("stack tight", p("title", "From the paper by Brualdi and Fritscher"));
    for (Examples.Example example : Examples.fromThePaper()) {
      paper.add(button("link", example.title(), new OpenExample(example)));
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
            button("link", scores, new ChooseAndClose(new UseScores(family, scores)))
                .label(
                    scores
                        + ", "
                        + family.adjective()
                        + (feasible ? ", feasible" : ", infeasible")));
      }
    }
    return div("columns", anyOrder, paper, vectors);
  }

  static Ui exercises(Session session) {
    PageState state = session.state();
    boolean ownScores = state.practice() == null && state.scores() != null;
    Ui cards = div("columns kinds");
    for (ExerciseKind kind : ExerciseKind.values()) {
      boolean suits = kind.familyFor(state.family()) == state.family();
      String own = kind.givesTournament() ? "With my tournament" : "With my scores";
      cards.add(
          div(
              "stack",
              p(
                  "",
                  el("b", "", kind.title() + ". "),
                  kind.summary(),
                  suits ? null : " It is set on an ordinary tournament, where all players meet."),
              div(
                  "row",
                  button("primary", "Start", new StartExercise(kind, false))
                      .label("Start " + kind.title()),
                  ownScores && suits
                      ? button(own, new StartExercise(kind, true)).label(own + ": " + kind.title())
                      : null)));
    }
    return div(
        "stack",
        div(
            "row",
            span("", "On " + state.family().adjective() + " tournaments."),
            select(
                "Players",
                Option.numbers(
                    4,
                    12,
                    session.dialogs().exerciseOrder(state.family()),
                    order -> new ChooseOrders(order, session.dialogs().exampleOrder())))),
        cards);
  }

  static Ui help(Session session) {
    Ui families = div("stack tight", p("title", "The families"));
    for (Family family : Family.values()) {
      families.add(
          p(
              "",
              el("b", "", family.adjective() + ". "),
              Definitions.of(family) + " ",
              Links.toGuide(session, "In the guide", Links.section(family))));
    }
    return div(
        "columns",
        div(
            "stack tight",
            p("title", "Reading the pictures"),
            p(
                "",
                "A 1 in row i and column j, or an arrow from i to j, means that i beats j. A score is a row sum. A switch reverses a cycle, so it changes no score. Its mirror half is dashed. Switch leads from a start, A, to a goal, B. ",
                Links.toGuide(session, "Switches in the guide", "switches")),
            p("title", "Keys"),
            p(
                "",
                "Space plays and pauses. ← and → step; Home and End jump. Inside a picture or a list the arrows move and Enter acts. Ctrl+Z undoes, and Ctrl+Shift+Z redoes. Escape closes a dialog. While presenting, Page Down and Page Up step too."),
            p("title", "Source"),
            p(
                "",
                "R. A. Brualdi and E. Fritscher, Loopy, Hankel, and Combinatorially Skew-Hankel Tournaments, arXiv:1406.1988. Nothing that you enter leaves this browser, unless you hand it out.")),
        families);
  }
}
