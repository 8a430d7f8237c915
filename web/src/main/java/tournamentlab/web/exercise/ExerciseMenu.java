package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import tournamentlab.page.exercise.ExerciseAction.ChooseOrder;
import tournamentlab.page.exercise.ExerciseAction.StartExercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/** The menu of the kinds of exercise, from which the user starts an exercise for practice. */
public final class ExerciseMenu {
  private ExerciseMenu() {}

  public static Ui draw(Session session) {
    PageState state = session.state();
    boolean ownScores = state.practice() == null && state.scores() != null;
    Ui cards = div("columns kinds");
    for (ExerciseKind kind : ExerciseKind.values()) {
      boolean suits = kind.familyFor(state.family()) == state.family();
      String own =
          kind.basis() == ExerciseKind.Basis.TOURNAMENT ? "With my tournament" : "With my scores";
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
                    4, 12, session.dialogs().exerciseOrder(state.family()), ChooseOrder::new))),
        cards);
  }
}
