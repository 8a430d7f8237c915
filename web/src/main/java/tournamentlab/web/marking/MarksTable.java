package tournamentlab.web.marking;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.span;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.marking.Gradebook;
import tournamentlab.page.marking.MarkingAction.ReadWork;
import tournamentlab.page.marking.MarkingAction.Withhold;
import tournamentlab.page.marking.model.Submitter;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;

/** The table of students by tasks. */
final class MarksTable {
  private MarksTable() {}

  static Ui draw(List<Practice> tasks, Gradebook marks) {
    List<String> headings = new ArrayList<>(List.of("Student", "Mark"));
    for (int index = 0; index < tasks.size(); index++) {
      headings.add((index + 1) + ". " + tasks.get(index).exercise().kind().title());
    }
    headings.add("Hints");
    Set<String> shared = marks.sharedNames();
    return table(
        "marks-table",
        "Marks",
        headings,
        marks.rows().stream()
            .map(marked -> row(marked, heading(marked, shared), tasks.size()))
            .toList());
  }

  /** A table with a row for each student, which scrolls sideways if it must. */
  static Ui table(String classes, String label, List<String> headings, List<Ui> rows) {
    Ui head = el("tr", "");
    headings.forEach(heading -> head.add(el("th", "", heading).with("scope", "col")));
    Ui body = el("tbody", "");
    rows.forEach(body::add);
    return div("scroller class-table " + classes, el("table", "", el("thead", "", head), body))
        .with("tabindex", 0)
        .group(label);
  }

  /** The cell that opens a student's row. It has the remark, if that is about a mark. */
  static Ui heading(Gradebook.Row marked, Set<String> sharedNames) {
    Student student = marked.student();
    // Moodle's number for a participant means nothing to a teacher, except to tell namesakes apart.
    boolean idShown =
        !student.name().isEmpty()
            && (!student.id().startsWith(Submitter.PARTICIPANT)
                || sharedNames.contains(student.name()));
    return el(
            "th",
            "",
            el("bdi", "", student.label()),
            idShown && !student.id().isEmpty() ? span("muted", " " + student.id()) : null,
            marked.hasMark() && !marked.remark().isEmpty()
                ? span(
                    "remark",
                    marked.remark() + ". ",
                    link("Withhold", new Withhold(student, true))
                        .label("Withhold the mark of " + student.label()))
                : null)
        .with("scope", "row");
  }

  /** Why a student has no mark, and the way back if that is the teacher's doing. */
  static Ui lack(Gradebook.Row row) {
    return span(
        "remark",
        row.remark() + ". ",
        row.remark().equals(Gradebook.WITHHELD)
            ? link("Give it after all", new Withhold(row.student(), false))
                .label("Give the mark of " + row.student().label() + " after all")
            : null);
  }

  private static Ui row(Gradebook.Row marked, Ui heading, int tasks) {
    Receipt receipt = marked.receipt();
    if (receipt == null) {
      return el("tr", "", heading, el("td", "", lack(marked)).with("colspan", tasks + 2));
    }
    Ui row = el("tr", "", heading, el("td", "", el("b", "", Progress.percent(marked.mark(), 0))));
    for (int index = 0; index < tasks; index++) {
      Gradebook.TaskMark task = marked.tasks().get(index);
      String percent = Progress.percent(task.earned(), 0);
      String counts =
          (task.wrong() == 0 ? "" : task.wrong() + " wrong" + (task.hints() == 0 ? "" : ", "))
              + (task.hints() == 0 ? "" : Words.count(task.hints(), "hint"));
      row.add(
          el(
              "td",
              "",
              button(
                      task.earned() == 1 ? "link solved" : "link",
                      task.begun() ? percent : "–",
                      new ReadWork(receipt, index))
                  .label(
                      marked.student().label()
                          + ", task "
                          + (index + 1)
                          + ", "
                          + (task.begun() ? percent + "%" : "not begun")),
              span("muted hints", counts)));
    }
    return row.add(el("td", "", Integer.toString(marked.hints())));
  }
}
