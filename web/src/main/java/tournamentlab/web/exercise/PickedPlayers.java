package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.toggle;

import tournamentlab.page.exercise.ExerciseAction.ChooseGap;
import tournamentlab.page.exercise.ExerciseAction.PickInTournament;
import tournamentlab.page.exercise.ExerciseAction.SubmitPicks;
import tournamentlab.page.exercise.model.Checking;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.HamiltonianPath;
import tournamentlab.page.exercise.model.King;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.web.dom.Ui;

/** The work on a King or Path exercise, written out beside its picture. */
final class PickedPlayers {
  private PickedPlayers() {}

  static Ui draw(GivenTournament task, Names names, boolean open) {
    Ui players = div("row players").group("Players to pick");
    for (int player = 0; player < task.tournament().order(); player++) {
      boolean picked =
          task instanceof King
              ? Ints.indexOf(task.picks(), player) == 0
              : Ints.contains(task.picks(), player);
      players.add(
          toggle(names.label(player), picked, new PickInTournament(player))
              .label(names.opening(player)));
    }
    return div(
        "stack picks",
        task instanceof King king
            ? proof(king, names, open)
            : line((HamiltonianPath) task, names, open),
        open ? players : null,
        open && task.checking() != Checking.AT_ONCE
            ? button("primary", "Submit this answer", new SubmitPicks())
                .enabled(task.canBeSubmitted())
            : null);
  }

  private static Ui proof(King task, Names names, boolean open) {
    if (task.picks().length == 0) {
      return div("written", p("muted", "No king is picked yet."));
    }
    int king = task.picks()[0];
    Ui steps = div("row two-steps");
    for (int index = 0; index < task.toReach().length; index++) {
      steps.add(
          index < task.named()
              ? span(
                  task.checking() == Checking.AWAITED ? "" : "proved",
                  names.chain(task.twoSteps(index), false))
              : span(
                  index == task.named() ? "asked" : "muted",
                  names.isolated(king) + "→?→" + names.isolated(task.toReach()[index])));
    }
    return div(
        "written",
        div(
            "row spread",
            p("", "King: ", el("b", "", names.inSentence(king))),
            open ? button("link", "Try another king", new PickInTournament(king)) : null),
        steps);
  }

  /**
   * The players that have been lined up so far, in order. Before, between and after them are gaps,
   * and the student chooses the gap where the next player goes.
   */
  private static Ui line(HamiltonianPath task, Names names, boolean open) {
    int[] line = task.picks();
    boolean room = open && line.length < task.tournament().order();
    Ui row = div("row line-up").group("The line");
    for (int place = 0; place <= line.length; place++) {
      boolean inner = place > 0 && place < line.length;
      boolean broken = inner && task.shownBroken(place);
      String sign = broken ? "✗" : inner ? "→" : room ? "+" : "";
      String look = broken ? "gap broken" : "gap";
      row.add(
          !room
              ? span(look, sign)
              : button(look, place == task.gap() ? "?" : sign, new ChooseGap(place))
                  .flag("aria-pressed", place == task.gap())
                  .label(
                      place == line.length
                          ? "Put the next player last"
                          : "Put the next player before " + names.inSentence(line[place])));
      row.add(place == line.length ? null : el("b", "", names.isolated(line[place])));
    }
    return div(
        "written",
        row,
        !room
            ? null
            : p(
                "muted",
                line.length == 0
                    ? "Pick a player to start the line."
                    : "The next player goes at “?”. Or choose another gap first."));
  }
}
