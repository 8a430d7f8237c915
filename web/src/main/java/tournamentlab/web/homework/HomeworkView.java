package tournamentlab.web.homework;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;
import static tournamentlab.web.dom.Html.toggle;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.ExerciseAction.StartOver;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.CourseAction.SaveAgain;
import tournamentlab.page.homework.DeskAction.BackToDesk;
import tournamentlab.page.homework.HomeworkAction.GoToTask;
import tournamentlab.page.homework.HomeworkAction.ResumeFrom;
import tournamentlab.page.homework.HomeworkAction.TakeName;
import tournamentlab.page.homework.HomeworkAction.TurnTo;
import tournamentlab.page.homework.HomeworkAction.TypeName;
import tournamentlab.page.homework.SaveWords;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Attempt;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.session.Session;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Key;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.exercise.ExerciseView;
import tournamentlab.web.stage.Columns;
import tournamentlab.web.stage.Room;

/** An assignment as a student sees it: who they are, one task at a time, and what to hand in. */
public final class HomeworkView {
  private final ExerciseView exercises;

  public HomeworkView(ExerciseView exercises) {
    this.exercises = exercises;
  }

  public Ui draw(Session session, Room room, Homework homework) {
    Progress progress = homework.progress();
    Practice practice = session.state().practice();
    boolean named = progress != null && homework.page() != Homework.Page.NAME;
    Ui body;
    if (progress == null || practice == null || !named) {
      body = homework.courseIs(Course.Connection.AWAITED) ? null : nameForm(homework);
    } else if (homework.page() == Homework.Page.HAND_IN) {
      body = HandIn.draw(session, homework, progress);
    } else {
      Ui marking =
          homework.role() == Homework.Role.TEACHER_READING ? null : marking(progress.attempt());
      body =
          exercises
              .fill(
                  new Columns(room, "exercise"),
                  session,
                  room,
                  practice,
                  controls(session, homework, progress, practice))
              .asking(room.narrow() ? null : marking)
              .answering(room.narrow() ? marking : null)
              .draw()
              .group("Exercise")
              .with("data-key", "task " + progress.current());
    }
    return div(
        room.narrow() ? "homework narrow" : "homework",
        div(
            "top",
            banner(homework, progress),
            div(
                "row heading",
                el(
                    session.embedding().placement().ownsWindow() ? "h1" : "p",
                    "assignment-title",
                    homework.assignment().heading()),
                progress == null || !named ? null : student(homework, progress),
                progress == null || !named ? null : steps(homework, progress)),
            warning(homework)),
        body);
  }

  private static @Nullable Ui banner(Homework homework, @Nullable Progress progress) {
    return switch (homework.role()) {
      case STUDENT -> null;
      case TEACHER_TRYING ->
          div(
              "row spread warning",
              span("", "A trial, as a student would see it. Nothing is saved."),
              button("Back to the assignment", new BackToDesk()));
      case TEACHER_READING ->
          div(
              "row spread warning",
              span(
                  "",
                  "The best work in the receipt. "
                      + (progress == null ? "" : HandIn.remarks(progress.attempt()))),
              button("Back to the marks", new BackToDesk()));
    };
  }

  private static @Nullable Ui warning(Homework homework) {
    String warning = SaveWords.warning(homework);
    Course course = homework.course();
    return warning.isEmpty()
        ? null
        : div(
            "row spread warning",
            span("", warning).with("role", "alert"),
            course != null && course.isInDoubt()
                ? button("Try saving again", new SaveAgain(false))
                : null);
  }

  private static Ui student(Homework homework, Progress progress) {
    boolean typed =
        homework.role() == Homework.Role.STUDENT
            && (homework.course() == null || homework.courseIs(Course.Connection.ABSENT));
    return p(
        "muted student",
        el("bdi", "", progress.student().label()),
        " ",
        typed ? button("link", "Not you?", new TurnTo(Homework.Page.NAME)) : null);
  }

  /**
   * A row with a button for each task, followed by the student's mark so far. Each button shows
   * whether its task is solved, begun or not begun.
   */
  private static Ui steps(Homework homework, Progress progress) {
    Ui steps = div("row steps").group("Tasks");
    for (int index = 0; index < progress.attempts().size(); index++) {
      Attempt attempt = progress.attempts().get(index);
      boolean solved = attempt.solved();
      steps.add(
          button(
                  solved ? "solved" : attempt.begun() ? "begun" : "",
                  Integer.toString(index + 1),
                  new GoToTask(index))
              .label("Task " + (index + 1) + ", " + HandIn.standing(attempt))
              .flag(
                  "aria-pressed",
                  homework.page() == Homework.Page.TASK && index == progress.current()));
    }
    return steps
        .add(
            span(
                "so-far",
                span("word", "Mark "),
                el("b", "", Progress.percent(progress.mark(), 0) + "%")))
        .add(
            homework.role() == Homework.Role.TEACHER_READING
                ? null
                : toggle(
                    SaveWords.lastPage(homework),
                    homework.page() == Homework.Page.HAND_IN,
                    new TurnTo(Homework.Page.HAND_IN)));
  }

  private static Ui controls(
      Session session, Homework homework, Progress progress, Practice practice) {
    Attempt attempt = progress.attempt();
    boolean solved = practice.exercise().solved();
    boolean last = progress.current() == progress.attempts().size() - 1;
    Ui buttons =
        !homework.takesWork()
            ? div("row")
            : ExerciseView.commonControls(session, practice)
                .add(
                    button("Start over", new StartOver())
                        .enabled(attempt.work() != null && !solved));
    if (!last || homework.role() != Homework.Role.TEACHER_READING) {
      buttons.add(
          button(
              solved ? "primary" : "",
              last ? SaveWords.lastPage(homework) : "Next task",
              last ? new TurnTo(Homework.Page.HAND_IN) : new GoToTask(progress.current() + 1)));
    }
    return buttons;
  }

  /** How the task on screen is marked, and what it is worth by now. */
  private static Ui marking(Attempt attempt) {
    String worth = Progress.percent(attempt.worth(), 0) + "%";
    String standing = "";
    if (attempt.earned() > attempt.earnedNow() + 0.001) {
      standing =
          "Your best on this task, " + Progress.percent(attempt.earned(), 0) + "%, is what counts.";
    } else if (attempt.wrong() > 0) {
      standing =
          "After "
              + Words.count(attempt.wrong(), "wrong answer")
              + ", this task "
              + (attempt.solved() ? "has earned " : "can still earn ")
              + worth
              + " of its marks.";
    }
    boolean submits = attempt.practice().exercise().takesAnswers();
    return div(
        "stack tight marking-rule",
        status("worth", standing),
        p(
            "muted",
            attempt.rules().sentence() + (submits ? "" : " Changing the picture costs nothing.")));
  }

  private static Ui nameForm(Homework homework) {
    Assignment assignment = homework.assignment();
    Progress before = homework.progress();
    return div(
        "stack leaflet",
        before != null
            ? null
            : p(
                "task",
                Words.count(assignment.tasks().size(), "task")
                    + " on tournaments, which you can take in any order. "
                    + assignment.rules().sentence()
                    + " The tasks count equally. Hints cost nothing, though your teacher can see how many you took."),
        el(
            "label",
            "above",
            "Your name, or your student id",
            input("input", "", homework.typedName(), TypeName::new)
                .with("type", "text")
                .with("maxlength", Student.LONGEST_NAME)
                .with("autocapitalize", "words")
                .with("dir", "auto")
                .keys(key -> key == Key.ENTER ? new TakeName(false) : null)),
        p(
            "muted",
            (assignment.variants()
                    ? "Your tasks depend on your name, so spell it the same way each time. "
                    : "")
                + (before == null
                    ? "Your work is kept in this browser. At the end you get a receipt to send to your teacher."
                    : "The work of “"
                        + before.student().label()
                        + "” stays in this browser, and comes back when that name is typed again.")),
        div(
            "row",
            button(
                "primary", before == null ? "Start" : "Change to this name", new TakeName(false)),
            before == null || assignment.variants()
                ? null
                : button("It is me: keep my work", new TakeName(true)),
            before == null ? null : button("link", "Cancel", new TurnTo(Homework.Page.TASK))),
        el(
            "label",
            "above muted resume",
            "Began on another device? Paste your receipt to go on.",
            input("input", "", "", ResumeFrom::new).with("type", "text")));
  }
}
