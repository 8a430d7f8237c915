package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.toggle;

import java.util.Arrays;
import java.util.Set;
import tournamentlab.figure.FigureKind;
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
import tournamentlab.web.pictures.Pictures;

/** Draws King and Path: the tournament, and under it the players that have been picked. */
final class PickedPlayers {
  private PickedPlayers() {}

  static DrawnTask king(King task, TaskFrame frame, Pictures pictures) {
    int[] king = Arrays.copyOf(task.picks(), Math.min(1, task.picks().length));
    return draw(task, frame, pictures, proof(task, frame.names(), frame.open()), king);
  }

  static DrawnTask path(HamiltonianPath task, TaskFrame frame, Pictures pictures) {
    return draw(task, frame, pictures, line(task, frame.names(), frame.open()), task.picks());
  }

  private static DrawnTask draw(
      GivenTournament task, TaskFrame frame, Pictures pictures, Ui written, int[] pressed) {
    Names names = frame.names();
    boolean open = frame.open();
    Ui players = div("row players").group("Players to pick");
    for (int player = 0; player < task.tournament().order(); player++) {
      players.add(
          toggle(names.label(player), Ints.contains(pressed, player), new PickInTournament(player))
              .label(names.opening(player)));
    }
    Ui picks =
        div(
            "stack picks",
            written,
            open ? players : null,
            open && task.checking() != Checking.AT_ONCE
                ? button("primary", "Submit this answer", new SubmitPicks())
                    .enabled(task.canBeSubmitted())
                : null);
    Set<FigureKind> ways = frame.ways();
    Ui picture =
        pictures.draw(task.picture(names), ways, null, open ? PickInTournament::new : null);
    return DrawnTask.of(
        TaskFrame.stage(div("subject", picture), picks),
        ways,
        "Arrows point from winner to loser." + TaskFrame.key(ways));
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
      String sign = sign(inner, broken, room);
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

  private static String sign(boolean inner, boolean broken, boolean room) {
    if (inner) {
      return broken ? "✗" : "→";
    }
    return room ? "+" : "";
  }
}
