package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import tournamentlab.page.action.DeliveryAction.PrintPage;
import tournamentlab.page.action.DeliveryAction.TakeExport;
import tournamentlab.page.action.Export;
import tournamentlab.web.dom.Ui;

/** Copies or downloads what is on screen, the path, and what is known of the class. */
final class ExportDialog {
  private ExportDialog() {}

  static Ui draw() {
    Ui columns = div("columns");
    for (Export.Group group : Export.Group.values()) {
      Ui column = div("stack tight", p("title", group.title()));
      for (Export export : Export.values()) {
        column.add(export.group() == group ? row(export) : null);
      }
      columns.add(column);
    }
    return div("stack", columns, div("row", button("Print this view", new PrintPage())));
  }

  private static Ui row(Export export) {
    return div(
        "row export",
        span("", export.title()),
        button("Copy", new TakeExport(export, true)).label("Copy " + export.title()),
        button("Download", new TakeExport(export, false)).label("Download " + export.title()));
  }
}
