package tournamentlab.web.marking;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.dropDown;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.marking.Gradebook;
import tournamentlab.page.marking.MarkingAction.EditSheet;
import tournamentlab.page.marking.MarkingAction.TakeFilledSheet;
import tournamentlab.page.marking.MarkingAction.Withhold;
import tournamentlab.page.marking.SheetFilling;
import tournamentlab.page.marking.SheetHabits;
import tournamentlab.page.marking.model.SheetForm;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/**
 * Shows the teacher what will be written where in the gradebook's sheet, before they download it.
 */
final class SheetPanel {
  private final Memo<Ui> panel = new Memo<>();

  Ui draw(SheetForm form, Gradebook marks) {
    return panel.get(() -> draw(SheetFilling.of(form, marks), marks), form, marks);
  }

  private static Ui draw(SheetFilling filling, Gradebook marks) {
    Set<String> sharedNames = marks.sharedNames();
    SheetForm form = filling.form();
    boolean ready = filling.obstacle().isEmpty();
    // Those who need the teacher come first. A student stays in place while the teacher chooses
    // their row.
    List<Ui> rows = new ArrayList<>();
    filling.lines().stream()
        .sorted(
            Comparator.comparing(
                line -> line.row() >= 0 && !form.rows().containsKey(line.marked().student())))
        .forEach(
            line ->
                rows.add(
                    row(filling, line, MarksTable.heading(line.marked(), sharedNames), ready)));
    marks.rows().stream()
        .filter(row -> !row.hasMark())
        .forEach(
            row ->
                rows.add(
                    el(
                        "tr",
                        "",
                        MarksTable.heading(row, sharedNames),
                        el("td", "place", MarksTable.lack(row)).with("colspan", 3))));
    return div(
            "stack grade-sheet",
            div(
                "row spread",
                p("title", "The gradebook's sheet: ", el("bdi", "", form.sheet().name())),
                button("link", "Put it away", new EditSheet(null))),
            div(
                "row",
                select("Column", columns(form)),
                el(
                    "label",
                    "",
                    span("", "Out of"),
                    input(
                            "input",
                            "short",
                            form.outOf(),
                            typed -> new EditSheet(form.withOutOf(typed)))
                        .with("type", "text")
                        .with("inputmode", "decimal"))),
            status(ready ? "" : "warning", ready ? summary(filling) : filling.obstacle()),
            ready && !filling.caution().isEmpty() ? p("warning", filling.caution()) : null,
            rows.isEmpty()
                ? null
                : MarksTable.table(
                    "sheet-table",
                    "Where the marks go",
                    List.of("Student", "Row of the sheet", "Cell now", "Will be"),
                    rows),
            untouched(filling),
            div(
                "row",
                button("primary", "Download the filled-in sheet", new TakeFilledSheet(filling))
                    .enabled(ready && !filling.matched().isEmpty())))
        .group("The gradebook's sheet");
  }

  private static List<Option> columns(SheetForm form) {
    return IntStream.range(-1, form.sheet().columns())
        .mapToObj(
            column ->
                new Option(
                    Integer.toString(column),
                    column < 0 ? "Choose…" : Words.shorten(form.sheet().heading(column), 50),
                    column == form.column(),
                    new EditSheet(SheetHabits.withColumn(form, column))))
        .toList();
  }

  private static String summary(SheetFilling filling) {
    int unplaced = filling.lines().size() - filling.matched().size();
    return filling.lines().isEmpty()
        ? "There are no marks to write yet. Bring in the receipts."
        : Words.count(filling.matched().size(), "mark")
            + " will be written, and every other cell stays as it is."
            + (unplaced == 0
                ? ""
                : " "
                    + Words.count(unplaced, "student")
                    + (unplaced == 1 ? " has" : " have")
                    + " a mark but no row.");
  }

  private static Ui row(SheetFilling filling, SheetFilling.Line line, Ui heading, boolean ready) {
    SheetForm form = filling.form();
    Student student = line.marked().student();
    boolean written = ready && line.row() >= 0;
    return el(
        "tr",
        "",
        heading,
        student.equals(form.choosing())
            ? el("td", "place", dropDown("Row for " + student.label(), rows(filling, line)))
            : el(
                "td",
                "place",
                line.row() < 0
                    ? span("remark", line.doubt())
                    : el("bdi", "", SheetHabits.label(form.sheet(), line.row())),
                " ",
                button(
                        "link",
                        line.row() < 0 ? "Choose a row" : "Change",
                        new EditSheet(form.choosingFor(student)))
                    .label(
                        (line.row() < 0 ? "Choose a row for " : "Change the row for ")
                            + student.label())),
        el(
            "td",
            "muted",
            written ? Words.shorten(form.sheet().cell(line.row(), form.column()), 20) : ""),
        el("td", "", written ? el("b", "", filling.grade(line)) : null));
  }

  /** The choices for one student: their present row, none, or a row that is free. */
  private static List<Option> rows(SheetFilling filling, SheetFilling.Line line) {
    SheetForm form = filling.form();
    Student student = line.marked().student();
    List<Option> options = new ArrayList<>();
    options.add(
        new Option(
            "",
            line.row() < 0 ? "Choose…" : SheetHabits.label(form.sheet(), line.row()),
            true,
            Ui.REDRAW));
    options.add(new Option("none", "None: withhold the mark", false, new Withhold(student, true)));
    for (int row : filling.freeRows()) {
      options.add(
          new Option(
              Integer.toString(row),
              SheetHabits.label(form.sheet(), row),
              false,
              new EditSheet(form.withRow(student, row))));
    }
    return options;
  }

  private static @Nullable Ui untouched(SheetFilling filling) {
    int[] free = filling.freeRows();
    Ui list = el("ul", "notes");
    Arrays.stream(free)
        .forEach(
            row ->
                list.add(
                    el("li", "", el("bdi", "", SheetHabits.label(filling.form().sheet(), row)))));
    return free.length == 0
        ? null
        : el(
            "details",
            "",
            el("summary", "", Words.count(free.length, "row") + " of the sheet will get no mark"),
            list);
  }
}
