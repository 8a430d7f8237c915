package tournamentlab.web.homework;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.CourseAction.SaveAgain;
import tournamentlab.page.homework.HomeworkAction.GoToTask;
import tournamentlab.page.homework.HomeworkAction.TakeReceipt;
import tournamentlab.page.homework.SaveWords;
import tournamentlab.page.homework.model.Attempt;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.session.Session;
import tournamentlab.support.Text;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.JobLine;

/**
 * The last page of an assignment. It shows how far the student has got with each task, and either
 * the receipt to send to the teacher or, in a course system, the Finish button.
 */
final class HandIn {
  private HandIn() {}

  static String standing(Attempt attempt) {
    String percent = Progress.percent(attempt.earned(), 0) + "%";
    if (attempt.solved()) {
      return attempt.wrong() == 0 ? "solved" : "solved, for " + percent;
    }
    if (attempt.awaitsSubmitting()) {
      return "not submitted yet";
    }
    return attempt.earned() > 0
        ? percent + " so far"
        : attempt.begun() ? "not solved yet" : "not begun";
  }

  /** Why the task has the mark that it has, and how many hints were taken. */
  static String remarks(Attempt attempt) {
    return (attempt.earned() > 0 && !attempt.solved()
            ? attempt.task().exercise().kind().partMarks() + " "
            : "")
        + (attempt.counts().isEmpty() ? "" : attempt.counts() + ".");
  }

  static Ui draw(Session session, Homework homework, Progress progress) {
    Course course = homework.course();
    Ui tasks = div("overview");
    for (int index = 0; index < progress.attempts().size(); index++) {
      Attempt attempt = progress.attempts().get(index);
      tasks
          .add(
              button(
                  "link",
                  (index + 1) + ". " + attempt.task().exercise().kind().title(),
                  new GoToTask(index)))
          .add(span(attempt.solved() ? "" : "muted", standing(attempt)))
          .add(span("muted", remarks(attempt)));
    }
    return div(
        "stack leaflet",
        status(
            "task",
            "You have solved "
                + progress.solved()
                + " of "
                + Words.count(progress.attempts().size(), "task")
                + ", and your mark is "
                + Progress.percent(progress.mark(), 0)
                + "%."),
        unsubmitted(progress),
        course != null && (homework.isInCourse() || SaveWords.isWithCourse(homework))
            ? inCourse(session, homework, course, progress)
            : div(
                "stack",
                p(
                    "",
                    el("b", "", "Your teacher has nothing yet. "),
                    "Send this receipt to your teacher: paste all of it into a message, or attach the file. If you do more, send a new one."),
                receipt(session, homework, progress, true)),
        tasks);
  }

  private static @Nullable Ui unsubmitted(Progress progress) {
    Ui links = div("row warning", span("", "An answer counts only once you submit it."));
    for (int index = 0; index < progress.attempts().size(); index++) {
      if (progress.attempts().get(index).awaitsSubmitting()) {
        links.add(link("Go to task " + (index + 1), new GoToTask(index)));
      }
    }
    return progress.attempts().stream().anyMatch(Attempt::awaitsSubmitting) ? links : null;
  }

  /** What is known of the mark in the course, and the ways to finish. */
  private static Ui inCourse(Session session, Homework homework, Course course, Progress progress) {
    boolean seen = SaveWords.isWithCourse(homework);
    boolean open = course.takesSaves();
    return div(
        "stack",
        seen
            ? status(
                "verdict", span("sign", "✓").with("aria-hidden", "true"), SaveWords.seen(course))
            : course.isInDoubt() || (open && !progress.begun())
                ? null
                : status("", SaveWords.sent(homework)),
        open
            ? p(
                "",
                (progress.allSolved() ? "" : "To go on later, just leave this page. ")
                    + "Finishing ends this attempt, and the course may not allow another. Some courses show the mark only once you finish.")
            : homework.courseIs(Course.Connection.FINISHED)
                ? p("", "You have finished this attempt, and can close the page.")
                : null,
        open ? div("row", button("primary", "Finish this attempt", new SaveAgain(true))) : null,
        seen || !progress.begun()
            ? null
            : div(
                "stack fallback",
                p(
                    "muted",
                    "If the mark does not reach the course, give your teacher your receipt."),
                receipt(session, homework, progress, false)));
  }

  /** The receipt. If it is not the {@code main} way to hand in, it is offered more quietly. */
  private static Ui receipt(Session session, Homework homework, Progress progress, boolean main) {
    double shown = progress.atItsBest().mark();
    String text = Receipt.write(homework.assignment(), progress);
    return div(
        "stack",
        shown > progress.mark() - 0.001
            ? null
            : p(
                "warning",
                "The receipt shows "
                    + Progress.percent(shown, 0)
                    + "%, since some of your earlier work was too long for the course to keep."),
        div(
            "row",
            button(main ? "primary" : "", "Copy the receipt", new TakeReceipt(true)),
            button("Download it", new TakeReceipt(false))),
        JobLine.ofRequest(session),
        el("textarea", "receipt")
            .with("value", text)
            .with("readonly", "")
            .with("rows", Math.min(main ? 12 : 2, Text.split(text, '\n').size() + 1))
            .label("Receipt"));
  }
}
