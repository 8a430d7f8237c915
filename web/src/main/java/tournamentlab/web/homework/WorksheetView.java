package tournamentlab.web.homework;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.status;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.WorksheetTask;
import tournamentlab.page.homework.DeskAction.BackToDesk;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.homework.model.WorksheetForm;
import tournamentlab.page.session.DeliveryAction.PrintPage;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.support.Memo;
import tournamentlab.support.Streams;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.JobLine;

/**
 * An assignment as pages to print: a sheet for each variant, and after them all their solutions.
 */
public final class WorksheetView {
  private static final int LARGEST_SMALL = 7;

  /** A variant's two pages. */
  private record Sheets(Ui questions, @Nullable Ui solutions) {}

  /**
   * The sheets that have been made so far. A worksheet grows by one variant at a time, with a
   * drawing after each, so the earlier sheets are kept rather than made again.
   */
  private final Memo<List<Sheets>> made = new Memo<>();

  public Ui draw(Session session) {
    Assignment draft = session.desk().draft();
    WorksheetForm worksheet = session.desk().worksheet();
    List<Student> students = worksheet.students(draft);
    List<Sheets> sheets = made.get(ArrayList::new, draft, worksheet.withDrawn(0));
    while (sheets.size() < worksheet.drawn()) {
      Student student = students.get(sheets.size());
      List<Practice> tasks = draft.tasksFor(student);
      String whose = draft.variants() ? student.name() : "";
      sheets.add(
          new Sheets(
              page(
                  draft.heading(),
                  whose,
                  !draft.variants() || !worksheet.hasNames(),
                  tasks.stream().map(task -> task.exercise().printed(task.names())).toList(),
                  tasks),
              worksheet.solutions()
                  ? page(
                      "Solutions: " + draft.heading(),
                      whose,
                      false,
                      tasks.stream()
                          .map(task -> task.exercise().printedSolution(task.names()))
                          .toList(),
                      tasks)
                  : null));
    }
    Ui questions = div("pages");
    Ui solutions = div("pages");
    sheets
        .subList(0, worksheet.drawn())
        .forEach(
            sheet -> {
              questions.add(sheet.questions());
              solutions.add(sheet.solutions());
            });
    boolean ready = worksheet.drawn() == students.size();
    return div(
        "worksheet",
        div(
            "top row",
            button("primary", "Print", new PrintPage(state -> state)).enabled(ready),
            button("Back to the assignment", new BackToDesk()),
            status(
                "muted",
                !ready
                    ? "Drawing…"
                    : Words.count(students.size(), "worksheet")
                        + (worksheet.solutions() ? ", and then the solutions." : ".")),
            JobLine.ofRequest(session)),
        questions,
        worksheet.solutions() ? solutions : null);
  }

  private static Ui page(
      String title,
      String whose,
      boolean asksName,
      List<WorksheetTask> items,
      List<Practice> tasks) {
    Ui page =
        div(
            "printed",
            div(
                "row spread page-head",
                p("assignment-title", title),
                p("", el("bdi", "", whose)),
                asksName ? p("name-line", "Name") : null));
    page.add(
        p(
            "definition",
            "In an ordinary tournament every two players meet once, and one of them wins. A score counts a player's wins. An arrow points from the winner to the loser, and a 1 in a grid is a win for the player of its row."));
    Streams.distinct(tasks.stream().map(task -> task.exercise().family())).stream()
        .filter(family -> family != Family.ORDINARY)
        .forEach(
            family ->
                page.add(
                    p(
                        "definition",
                        el("b", "", Words.capitalised(family.adjective()) + ". "),
                        Definitions.of(family))));
    for (int index = 0; index < items.size(); index++) {
      page.add(item(index + 1, items.get(index), tasks.get(index).exercise().scores().length));
    }
    return page;
  }

  private static Ui item(int number, WorksheetTask item, int order) {
    Ui steps = el("ul", "");
    item.steps().forEach(step -> steps.add(el("li", "", step)));
    Ui figures = div("drawings");
    item.figures()
        .forEach(
            each ->
                figures.add(
                    el(
                        "figure",
                        "",
                        each.figure()
                            .draw()
                            .set("role", "img")
                            .set("aria-label", each.figure().title()),
                        each.caption().isEmpty() ? null : el("figcaption", "", each.caption()))));
    return div(
        order > LARGEST_SMALL ? "item crowded" : "item",
        div(
            "words",
            p("", el("b", "", number + ". "), item.text()),
            item.steps().isEmpty() ? null : steps,
            item.roomToWrite() ? div("ruled", div(""), div(""), div("")) : null),
        item.figures().isEmpty() ? null : figures);
  }
}
