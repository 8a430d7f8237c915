package tournamentlab.web.homework;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.Objects;
import tournamentlab.page.homework.HomeworkAction.GoToTask;
import tournamentlab.page.homework.HomeworkAction.SaveAgain;
import tournamentlab.page.homework.HomeworkAction.TakeReceipt;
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

  /** What the button that leads here is called. */
  static String name(Homework homework) {
    return homework.isInCourse() ? "Finish" : "Hand in";
  }

  static String standing(Attempt attempt) {
    return attempt.earned() == 1
        ? "solved"
        : attempt.begun() ? Progress.percent(attempt.earned(), 0) + "% so far" : "not begun";
  }

  static Ui draw(Session session, Homework homework, Progress progress) {
    Ui tasks = div("overview");
    for (int index = 0; index < progress.attempts().size(); index++) {
      Attempt attempt = progress.attempts().get(index);
      tasks
          .add(
              button(
                  "link",
                  (index + 1) + ". " + attempt.task().exercise().kind().title(),
                  new GoToTask(index)))
          .add(span(attempt.earned() == 1 ? "" : "muted", standing(attempt)))
          .add(
              span(
                  "muted",
                  (attempt.earned() > 0 && attempt.earned() < 1
                          ? attempt.task().exercise().kind().partMarks() + " "
                          : "")
                      + (attempt.hints() == 0 ? "" : Words.count(attempt.hints(), "hint") + ".")));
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
        homework.isInCourse() ? inCourse(homework, progress) : receipt(session, homework, progress),
        tasks);
  }

  private static Ui inCourse(Homework homework, Progress progress) {
    double held = Objects.requireNonNull(homework.course()).raw() / 100;
    String earlier =
        held > progress.mark() + 0.001
            ? " It keeps your higher mark from before, " + Progress.percent(held, 0) + "%."
            : "";
    return homework.courseIs(Course.Connection.FINISHED)
        ? div(
            "stack",
            status(
                "verdict",
                span("sign", "✓").with("aria-hidden", "true"),
                "Your mark is with the course."
                    + earlier
                    + " You can close this page, and open it from the course again to go on."))
        : div(
            "stack",
            p(
                "",
                "The course has your work so far."
                    + earlier
                    + " Some courses show the mark only once you finish."),
            div("row", button("primary", "Finish and send my mark", new SaveAgain(true))));
  }

  private static Ui receipt(Session session, Homework homework, Progress progress) {
    double shown = progress.atItsBest().mark();
    String text = Receipt.write(homework.assignment(), progress);
    return div(
        "stack",
        p(
            "",
            el("b", "", "Nothing has been sent yet. "),
            "Send this receipt to your teacher: paste all of it into a message, or attach the file. If you do more, send a new one."),
        shown > progress.mark() - 0.001
            ? null
            : p(
                "warning",
                "The receipt shows "
                    + Progress.percent(shown, 0)
                    + "%, since some of your earlier work was too long for the course to keep."),
        div(
            "row",
            button("primary", "Copy the receipt", new TakeReceipt(true)),
            button("Download it", new TakeReceipt(false))),
        JobLine.ofRequest(session),
        el("textarea", "receipt")
            .with("value", text)
            .with("readonly", "")
            .with("rows", Math.min(12, Text.split(text, '\n').size() + 1))
            .label("Receipt"));
  }
}
