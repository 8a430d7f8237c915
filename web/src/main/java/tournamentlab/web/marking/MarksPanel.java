package tournamentlab.web.marking;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.marking.Gradebook;
import tournamentlab.page.marking.Marking;
import tournamentlab.page.marking.MarkingAction.ClearReceipts;
import tournamentlab.page.marking.MarkingAction.PasteReceipts;
import tournamentlab.page.marking.MarkingAction.ReadWork;
import tournamentlab.page.marking.MarkingAction.TakeMarks;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Session;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.homework.AssignmentSources;
import tournamentlab.web.widgets.JobLine;

/** Takes a class's receipts, and shows the table of students by tasks. */
public final class MarksPanel {
  private final Memo<Ui> table = new Memo<>();

  public Ui draw(Session session, Ui picker) {
    Desk desk = session.desk();
    Inbox inbox = session.inbox();
    Answer<Gradebook> answer = session.answerTo(Marking.question(session));
    Gradebook marks = answer.value();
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
        marks == null ? waiting(answer, inbox) : outcome(desk, inbox, marks));
  }

  private static Ui waiting(Answer<Gradebook> answer, Inbox inbox) {
    Ui progress = JobLine.of(answer, "Marking");
    return div(
        "stack",
        p(
            "",
            Words.count(inbox.receipts().size(), "receipt")
                + " found so far. More files will add to them."),
        progress == null ? p("muted", "Marking…") : progress,
        answer.running()
            ? null
            : div("row", button("link", "Clear the receipts", new ClearReceipts())));
  }

  private Ui outcome(Desk desk, Inbox inbox, Gradebook marks) {
    boolean known = !desk.draft().tasks().isEmpty();
    int receipts = inbox.receipts().size();
    boolean anyInput =
        !inbox.pasted().isEmpty() || !inbox.inFiles().isEmpty() || !inbox.fileNotes().isEmpty();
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
                    : receipts == 0
                        ? "No receipt was found. One has a code that starts with [TLAB1."
                        : Words.count(receipts, "receipt")
                            + " found"
                            + (known
                                ? ", and "
                                    + Words.count(marks.rows().size(), "student")
                                    + " marked."
                                : ".")),
            marks.rows().isEmpty()
                ? null
                : button("primary", "Download as CSV", new TakeMarks(marks)),
            anyInput ? button("link", "Clear the receipts", new ClearReceipts()) : null),
        others.children.isEmpty() ? null : others,
        notes.children.isEmpty()
            ? null
            : div(
                "warning",
                el("b", "", Words.count(notes.children.size(), "remark")),
                div("scroller", notes).with("tabindex", 0).group("Remarks")),
        marks.rows().isEmpty()
            ? null
            : table.get(() -> table(desk.draft().tasks(), marks), marks, desk.draft()),
        marks.rows().isEmpty()
            ? null
            : p(
                "muted",
                "Marks are in per cent. Choose a cell to see the work. The page does not keep them, so download the table."));
  }

  private static Ui table(List<Practice> tasks, Gradebook marks) {
    Ui head = el("tr", "", heading("Student", "col"), heading("Mark", "col"));
    for (int index = 0; index < tasks.size(); index++) {
      head.add(heading((index + 1) + ". " + tasks.get(index).exercise().kind().title(), "col"));
    }
    Ui body = el("tbody", "");
    marks.rows().forEach(marked -> body.add(row(marked)));
    return div(
            "scroller marks-table",
            el("table", "", el("thead", "", head.add(heading("Hints", "col"))), body))
        .with("tabindex", 0)
        .group("Marks");
  }

  private static Ui heading(Object content, String scope) {
    return el("th", "", content).with("scope", scope);
  }

  private static Ui row(Gradebook.Row marked) {
    Student student = marked.student();
    Ui row =
        el(
            "tr",
            "",
            heading(el("bdi", "", student.label()), "row")
                .add(student.id().isEmpty() ? null : span("muted", " " + student.id())),
            el("td", "", el("b", "", Progress.percent(marked.mark(), 0))));
    for (int index = 0; index < marked.tasks().size(); index++) {
      Gradebook.TaskMark task = marked.tasks().get(index);
      String hints = task.hints() == 0 ? "" : Words.count(task.hints(), "hint");
      row.add(
          el(
              "td",
              "",
              button(
                      task.earned() == 1 ? "link solved" : "link",
                      task.begun() ? Progress.percent(task.earned(), 0) : "–",
                      new ReadWork(marked.receipt(), index))
                  .label(
                      student.label()
                          + ", task "
                          + (index + 1)
                          + ", "
                          + (task.begun()
                              ? Progress.percent(task.earned(), 0) + "%"
                              : "not begun")),
              span("muted hints", hints)));
    }
    return row.add(el("td", "", Integer.toString(marked.hints())));
  }
}
