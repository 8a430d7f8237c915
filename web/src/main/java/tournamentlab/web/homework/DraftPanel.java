package tournamentlab.web.homework;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.dropDown;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.page.exercise.ExerciseAction.ChooseOrder;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.homework.DeskAction.AddTask;
import tournamentlab.page.homework.DeskAction.EditDraft;
import tournamentlab.page.homework.DeskAction.EditTaskForm;
import tournamentlab.page.homework.DeskAction.ReplaceDraft;
import tournamentlab.page.homework.DeskAction.ShowTab;
import tournamentlab.page.homework.DeskAction.TryDraft;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.TaskForm;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Text;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/**
 * The page on which a teacher writes an assignment: its title, its tasks in order, and the controls
 * for adding a task.
 */
public final class DraftPanel {
  private DraftPanel() {}

  public static Ui draw(Session session, Ui sources) {
    Desk desk = session.desk();
    Assignment draft = desk.draft();
    Assignment earlier = desk.earlier();
    boolean any = !draft.tasks().isEmpty();
    Ui tasks = el("ol", "task-list");
    for (int index = 0; index < draft.tasks().size(); index++) {
      tasks.add(task(draft, index));
    }
    return div(
        "drafting",
        div(
            "stack",
            el(
                "label",
                "titled",
                "Title",
                input(
                        "input",
                        "",
                        draft.title(),
                        typed -> new EditDraft(now -> now.withTitle(typed)))
                    .with("type", "text")
                    .with("placeholder", "Homework")
                    .with("maxlength", Assignment.LONGEST_TITLE)
                    .with("dir", "auto")),
            any
                ? tasks
                : p(
                    "muted no-tasks",
                    "No tasks yet. Add some, or start from a ready-made assignment."),
            checkbox(
                "Give each student their own variant of the tasks",
                draft.variants(),
                new EditDraft(now -> now.withVariants(!now.variants()))),
            draft.variants() && draft.rules().variesVerdicts()
                ? p(
                    "muted",
                    "A variant is about as hard as your task. It has different scores and games, but the same number of players. A Decide task is a yes for some students and a no for others.")
                : null,
            marking(draft),
            div(
                "row",
                button("primary", "Hand it out", new ShowTab(Desk.Tab.HAND_OUT)).enabled(any),
                button("Try it as a student", new TryDraft(0)).enabled(any),
                any
                    ? button(
                        "link",
                        "Clear",
                        new ReplaceDraft(now -> Assignment.EMPTY.withVariants(now.variants())))
                    : null,
                earlier == null
                    ? null
                    : button("link", "Undo", new ReplaceDraft(unused -> earlier)))),
        div(
            "stack",
            adding(session),
            status(
                "muted task-count",
                any
                    ? "“"
                        + draft.heading()
                        + "” has "
                        + Words.count(draft.tasks().size(), "task")
                        + ", listed above."
                    : ""),
            sources));
  }

  /**
   * Tells the teacher how the tasks are marked, and offers the present rules for an older
   * assignment.
   */
  private static Ui marking(Assignment draft) {
    return draft.rules() == Assignment.EMPTY.rules()
        ? p(
            "muted",
            "Students are told: “"
                + draft.rules().sentence()
                + "” The tasks count equally. Hints and extra moves cost nothing, but you see how many hints were taken.")
        : div(
            "stack tight warning",
            p(
                "",
                "This assignment is marked by the earlier rules, under which a guess can earn marks. Its receipts will not fit if you change its title. If you change its tasks, it will be marked by the present rules."),
            div("row", button("Use the present marking", new ReplaceDraft(Assignment::renewed))));
  }

  private static Ui task(Assignment draft, int index) {
    Exercise exercise = draft.tasks().get(index).exercise();
    String which = " task " + (index + 1);
    return el(
        "li",
        "",
        span(
            "about",
            el("b", "", (index + 1) + ". " + exercise.kind().title()),
            " ",
            (exercise.family() == Family.ORDINARY ? "" : exercise.family().adjective() + ", ")
                + exercise.brief(draft.variants() && draft.rules().variesVerdicts())),
        button("quiet", "Try", new TryDraft(index)).label("Try" + which),
        button("quiet", "↑", new EditDraft(now -> now.swapping(index - 1)))
            .label("Move up" + which)
            .enabled(index > 0),
        button("quiet", "↓", new EditDraft(now -> now.swapping(index)))
            .label("Move down" + which)
            .enabled(index < draft.tasks().size() - 1),
        button("quiet", "Remove", new ReplaceDraft(now -> now.without(index)))
            .label("Remove" + which));
  }

  private static Ui adding(Session session) {
    PageState state = session.state();
    TaskForm form = session.desk().form();
    Family family = form.familyOr(state.family());
    Ui kinds = div("adders");
    Ui shown = div("row", span("", "From the screen:"));
    Exercise exercise = state.exercise();
    for (ExerciseKind kind : ExerciseKind.values()) {
      kinds
          .add(
              button("+ " + kind.title(), new AddTask(kind, false))
                  .label("Add " + kind.title())
                  .enabled(kind.familyFor(family) == family))
          .add(
              span(
                  "muted",
                  kind.familyFor(family) == family
                      ? kind.summary()
                      : "Needs a family in which all players meet."));
      boolean possible =
          exercise != null
              ? kind == exercise.kind()
              : state.scores() != null
                  && (kind.basis() == ExerciseKind.Basis.ANY_SCORES
                      || (state.subject() instanceof Tournaments
                          && kind.familyFor(state.family()) == state.family()));
      shown.add(
          !possible
              ? null
              : button(
                      "link",
                      exercise == null ? kind.title() : "this " + kind.title() + " exercise",
                      new AddTask(kind, true))
                  .label("Add " + kind.title() + " from the screen"));
    }
    return div(
        "stack",
        p("title", "Add a task"),
        div(
            "row",
            dropDown(
                "Family",
                Arrays.stream(Family.values())
                    .map(
                        each ->
                            new Option(
                                each.id(),
                                each.adjective(),
                                each == family,
                                new EditTaskForm(new TaskForm(each, form.scores()))))
                    .toList()),
            Text.trim(form.scores()).isEmpty()
                ? select(
                    "Players",
                    Option.numbers(
                        4, 12, session.dialogs().exerciseOrder(family), ChooseOrder::new))
                : null),
        el(
            "label",
            "titled",
            "Scores",
            input(
                    "input",
                    "",
                    form.scores(),
                    typed -> new EditTaskForm(new TaskForm(form.family(), typed)))
                .with("type", "text")
                .with("placeholder", "random, unless you type some")),
        kinds,
        state.scores() == null ? null : shown);
  }
}
