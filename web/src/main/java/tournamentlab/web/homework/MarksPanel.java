package tournamentlab.web.homework;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.page.action.DeskAction.ClearReceipts;
import tournamentlab.page.action.DeskAction.PasteReceipts;
import tournamentlab.page.action.DeskAction.ReadWork;
import tournamentlab.page.action.DeskAction.TakeMarks;
import tournamentlab.page.homework.Assignment;
import tournamentlab.page.homework.Attempt;
import tournamentlab.page.homework.Gradebook;
import tournamentlab.page.homework.Progress;
import tournamentlab.page.homework.Student;
import tournamentlab.page.session.Desk;
import tournamentlab.page.session.Inbox;
import tournamentlab.page.state.Practice;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;

/** Takes a class's receipts, and shows the table of students by tasks. */
final class MarksPanel {
  private final Memo<Ui> table = new Memo<>();

  Ui draw(Desk desk, Ui picker) {
    Inbox inbox = desk.inbox();
    Gradebook marks = inbox.gradebook();
    Assignment draft = desk.draft();
    boolean known = !draft.tasks().isEmpty();
    return div(
        "marking",
        div(
            "stack",
            known
                ? p(
                    "",
                    "Receipts for ",
                    el("b", "", el("bdi", "", draft.heading())),
                    ", " + Words.count(draft.tasks().size(), "task") + ".")
                : p(
                    "warning",
                    "Marking needs the assignment too. Paste its link here, or choose its HTML or JSON file."),
            AssignmentSources.handedOut(desk, "Another assignment"),
            el(
                "label",
                "above",
                "Paste the receipts, mail text and all",
                input("textarea", "", inbox.pasted(), PasteReceipts::new).with("rows", 5)),
            picker),
        !marks.done()
            ? div(
                "row progress",
                span("muted", "Marking…"),
                el("progress", "")
                    .with("max", marks.receipts().size())
                    .with("value", marks.read())
                    .label("Marking"),
                button("Cancel", new ClearReceipts()))
            : outcome(desk, known));
  }

  private Ui outcome(Desk desk, boolean known) {
    Inbox inbox = desk.inbox();
    Gradebook marks = inbox.gradebook();
    boolean anyInput =
        !inbox.pasted().isEmpty() || !inbox.filed().isEmpty() || !inbox.fileNotes().isEmpty();
    Ui notes = el("ul", "notes");
    Stream.concat(inbox.fileNotes().stream(), known ? marks.notes().stream() : Stream.<String>of())
        .forEach(note -> notes.add(el("li", "", note)));
    Ui others = div("row");
    desk.shelf().entries().stream()
        .filter(entry -> marks.others().contains(entry.id()))
        .forEach(
            entry ->
                others.add(
                    button(
                        "Mark “" + entry.label() + "” instead", AssignmentSources.opening(entry))));
    return div(
        "stack",
        div(
            "row",
            status(
                anyInput ? "title" : "muted",
                !anyInput
                    ? "The marks will show here. They are worked out again from each student's work."
                    : marks.receipts().isEmpty()
                        ? "No receipt was found. One has a code that starts with [TLAB1."
                        : Words.count(marks.receipts().size(), "receipt")
                            + " found"
                            + (known
                                ? ", and "
                                    + Words.count(marks.rows().size(), "student")
                                    + " marked."
                                : ".")),
            marks.rows().isEmpty() ? null : button("primary", "Download as CSV", new TakeMarks()),
            anyInput ? button("link", "Clear the receipts", new ClearReceipts()) : null),
        others.children.isEmpty() ? null : others,
        notes.children.isEmpty()
            ? null
            : div(
                "warning",
                el("b", "", Words.count(notes.children.size(), "remark")),
                div("scroller", notes).with("tabindex", 0).group("Remarks")),
        marks.rows().isEmpty() ? null : table.get(() -> table(marks), marks),
        marks.rows().isEmpty()
            ? null
            : p(
                "muted",
                "Marks are in per cent. Choose a cell to see the work. The page does not keep them, so download the table."));
  }

  private static Ui table(Gradebook marks) {
    List<Practice> tasks = marks.assignment().tasks();
    Ui head = el("tr", "", heading("Student", "col"), heading("Mark", "col"));
    for (int index = 0; index < tasks.size(); index++) {
      head.add(heading((index + 1) + ". " + tasks.get(index).exercise().kind().title(), "col"));
    }
    Ui body = el("tbody", "");
    marks.students().forEach(progress -> body.add(row(progress)));
    return div(
            "scroller marks-table",
            el("table", "", el("thead", "", head.add(heading("Hints", "col"))), body))
        .with("tabindex", 0)
        .group("Marks");
  }

  private static Ui heading(Object content, String scope) {
    return el("th", "", content).with("scope", scope);
  }

  private static Ui row(Progress progress) {
    Student student = progress.student();
    Ui row =
        el(
            "tr",
            "",
            heading(el("bdi", "", student.label()), "row")
                .add(student.id().isEmpty() ? null : span("muted", " " + student.id())),
            el("td", "", el("b", "", Progress.percent(progress.mark(), 0))));
    for (int index = 0; index < progress.attempts().size(); index++) {
      Attempt attempt = progress.attempts().get(index);
      String hints = attempt.hints() == 0 ? "" : Words.count(attempt.hints(), "hint");
      row.add(
          el(
              "td",
              "",
              button(
                      attempt.earned() == 1 ? "link solved" : "link",
                      attempt.begun() ? Progress.percent(attempt.earned(), 0) : "–",
                      new ReadWork(progress, index))
                  .label(
                      student.label()
                          + ", task "
                          + (index + 1)
                          + ", "
                          + (attempt.begun()
                              ? Progress.percent(attempt.earned(), 0) + "%"
                              : "not begun")),
              span("muted hints", hints)));
    }
    return row.add(el("td", "", Integer.toString(progress.hints())));
  }
}
