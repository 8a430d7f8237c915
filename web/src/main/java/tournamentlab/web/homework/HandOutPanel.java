package tournamentlab.web.homework;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import tournamentlab.page.homework.DeskAction.EditWorksheet;
import tournamentlab.page.homework.DeskAction.SaveAssignment;
import tournamentlab.page.homework.DeskAction.ShowWorksheet;
import tournamentlab.page.homework.DeskAction.TakeHandout;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.WorksheetForm;
import tournamentlab.page.saved.Link;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Site;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.Snippet;

/**
 * The page on which a teacher hands an assignment out, in one of three ways: in a course system, as
 * a file or a link, or on paper.
 */
public final class HandOutPanel {
  private HandOutPanel() {}

  public static Ui draw(Session session) {
    Assignment draft = session.desk().draft();
    return div(
        "stack",
        p(
            "",
            el("b", "", el("bdi", "", draft.heading())),
            ": "
                + Words.count(draft.tasks().size(), "task")
                + (draft.variants()
                    ? ", in a variant for each student."
                    : ", the same for every student.")),
        div(
            "columns ways",
            div(
                "stack",
                p("title", "In a course system"),
                p(
                    "",
                    "Add the package to Moodle, Blackboard or Canvas as a SCORM activity. Moodle's usual settings suit it. The marks go to the gradebook, from 0 to 100."),
                div("row", button("primary", "Download the SCORM package", new TakeHandout(true)))),
            div(
                "stack",
                p("title", "As a file or a link"),
                p(
                    "",
                    "Students hand in a short receipt, by mail or in your course. Mark reads those, and fills in your gradebook's sheet. The file works offline."),
                div("row", button("primary", "Download the HTML file", new TakeHandout(false))),
                link(session)),
            worksheet(session.desk())),
        p(
            "muted",
            "A student can have a machine find the answers, this page included, so this suits homework and not exams."),
        div(
            "row",
            span(
                "muted",
                "You will need exactly these tasks to mark the receipts. This browser remembers them, but to mark on another computer, keep the file."),
            button("link", "Save the assignment as JSON", new SaveAssignment())));
  }

  private static Ui link(Session session) {
    Site site = session.site();
    String fragment = AssignmentLink.of(session.desk().draft());
    if (site.lab().isEmpty() || fragment.length() > Link.LONGEST) {
      return p(
          "muted",
          site.lab().isEmpty()
              ? "This site has not said where its lab is, so there is no link."
              : "This assignment is too long for a link.");
    }
    String address = site.lab() + "#" + fragment;
    return div(
        "stack tight",
        Snippet.draw("Link", address, 1),
        site.isLocal()
            ? p(
                "warning",
                "This link works on this computer only. Hand out the file, or put the lab on a web server.")
            : null);
  }

  private static Ui worksheet(Desk desk) {
    WorksheetForm worksheet = desk.worksheet();
    boolean variants = desk.draft().variants();
    return div(
        "stack",
        p("title", "On paper"),
        !variants || worksheet.hasNames()
            ? null
            : div(
                "row",
                select(
                    "Variants",
                    Option.numbers(
                        1,
                        WorksheetForm.MOST_VARIANTS,
                        worksheet.count(),
                        count -> new EditWorksheet(worksheet.withCount(count))))),
        !variants
            ? p("", "A page with empty grids and circles to fill in.")
            : el(
                "label",
                "above",
                worksheet.hasNames()
                    ? "A page for each of these students"
                    : "Or a page for each name, one on a line",
                input(
                        "textarea",
                        "",
                        worksheet.names(),
                        typed -> new EditWorksheet(worksheet.withNames(typed)))
                    .with("rows", 2)),
        checkbox(
            "Worked solutions, on separate pages",
            worksheet.solutions(),
            new EditWorksheet(worksheet.withSolutions(!worksheet.solutions()))),
        div("row", button("primary", "Show the worksheet", new ShowWorksheet())));
  }
}
