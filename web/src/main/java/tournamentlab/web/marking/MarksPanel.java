package tournamentlab.web.marking;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.marking.Gradebook;
import tournamentlab.page.marking.Marking;
import tournamentlab.page.marking.MarkingAction.ClearReceipts;
import tournamentlab.page.marking.MarkingAction.PasteReceipts;
import tournamentlab.page.marking.MarkingAction.TakeMarks;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.marking.model.SheetForm;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Session;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.homework.AssignmentSources;
import tournamentlab.web.widgets.FileIntake;
import tournamentlab.web.widgets.JobLine;

/** Takes a class's receipts, shows the marks, and leads on to the gradebook's sheet. */
public final class MarksPanel {
  private final Memo<Ui> table = new Memo<>();
  private final Memo<Gradebook> given = new Memo<>();
  private final SheetPanel sheet = new SheetPanel();

  /**
   * {@code pickers} makes a control for choosing receipts, and {@code sheetPicker} is the one for
   * the sheet.
   */
  public Ui draw(Session session, Supplier<Ui> pickers, Ui sheetPicker) {
    Desk desk = session.desk();
    Inbox inbox = session.inbox();
    Answer<?> unpacking = Marking.unpacking(session);
    Answer<Gradebook> answer = session.answerTo(Marking.question(session));
    Gradebook marks = unpacking == null ? answer.value() : null;
    Assignment draft = desk.draft();
    return div(
        "marking",
        div(
            "stack",
            draft.tasks().isEmpty()
                ? div(
                    "stack tight warning",
                    p(
                        "",
                        "Marking needs the assignment too: its HTML file or SCORM package, or its link pasted with the receipts."),
                    div("row", FileIntake.labelled("Choose the assignment", pickers.get())))
                : p(
                    "",
                    "Receipts for ",
                    el("b", "", el("bdi", "", draft.heading())),
                    ", " + Words.count(draft.tasks().size(), "task") + "."),
            AssignmentSources.handedOut(desk, "Another assignment"),
            p("title", "1. Bring in the receipts"),
            p(
                "",
                "Drop your course's download of all submissions here, as a zip file or a folder. Single files and saved mail work too."),
            div(
                "row",
                FileIntake.labelled("Choose files", pickers.get().with("multiple", "")),
                FileIntake.labelled("Choose a folder", pickers.get().with("webkitdirectory", ""))),
            el(
                "label",
                "above",
                "Or paste the receipts, mail text and all",
                input("textarea", "", inbox.pasted(), PasteReceipts::new).with("rows", 3)),
            p("title next-step", "2. Put the marks in your gradebook"),
            p(
                "",
                "Export its sheet as CSV, and choose it here. You get it back with the marks filled in, ready to import."),
            div("row", FileIntake.labelled("Choose the sheet", sheetPicker))),
        marks == null
            ? waiting(
                unpacking == null ? answer : unpacking,
                unpacking == null ? "Marking" : "Unpacking",
                inbox)
            : outcome(
                desk,
                inbox,
                given.get(() -> marks.withholding(inbox.withheld()), marks, inbox.withheld())));
  }

  private static Ui waiting(Answer<?> answer, String doing, Inbox inbox) {
    Ui progress = JobLine.of(answer, doing);
    return div(
        "stack",
        p(
            "",
            Words.count(inbox.receipts(), "receipt")
                + " found so far. More files will add to them."),
        progress == null ? p("muted", doing + "…") : progress,
        answer.running()
            ? null
            : div("row", button("link", "Clear the receipts", new ClearReceipts())));
  }

  private Ui outcome(Desk desk, Inbox inbox, Gradebook marks) {
    boolean known = !desk.draft().tasks().isEmpty();
    boolean anyRows = known && !marks.rows().isEmpty();
    SheetForm form = inbox.sheet();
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
        form == null ? null : sheet.draw(form, marks),
        div(
            "row",
            status(inbox.isEmpty() ? "muted" : "title", summary(inbox, marks, known)),
            anyRows ? button("Download this table", new TakeMarks(marks)) : null,
            inbox.isEmpty() ? null : button("link", "Clear the receipts", new ClearReceipts())),
        others.children.isEmpty() ? null : others,
        anyRows
            ? table.get(() -> MarksTable.draw(desk.draft().tasks(), marks), marks, desk.draft())
            : null,
        anyRows
            ? p(
                "muted",
                "Marks are in per cent. Choose a cell to see the work. The page does not keep them, so download the table or the sheet.")
            : null,
        notes(
            known
                ? marks.notes()
                : inbox.submissions().stream()
                    .map(Submission::fault)
                    .filter(fault -> !fault.isEmpty())
                    .toList()));
  }

  private static String summary(Inbox inbox, Gradebook marks, boolean known) {
    if (inbox.isEmpty()) {
      return "The marks will show here. They are worked out again from each student's work.";
    }
    if (inbox.receipts() == 0) {
      return "No receipt was found. One has a code that starts with [TLAB.";
    }
    int unmarked = marks.rows().size() - marks.marked().size();
    return !known
        ? Words.count(inbox.receipts(), "receipt") + " found."
        : Words.count(marks.marked().size(), "student")
            + " marked"
            + (unmarked == 0 ? "." : ", and " + unmarked + " without a mark.");
  }

  private static @Nullable Ui notes(List<String> sentences) {
    Ui notes = el("ul", "notes");
    sentences.forEach(note -> notes.add(el("li", "", note)));
    return sentences.isEmpty()
        ? null
        : div("warning", el("b", "", Words.count(sentences.size(), "remark")), notes)
            .group("Remarks");
  }
}
