package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import elemental2.dom.DomGlobal;
import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.library.construction.Construction;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.Text;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Transfer;

/** Copies or downloads the tournament on screen, or the path, in every format. */
final class ExportDialog {
  /** Groups of rows; a row is a format, its title and its file name. */
  private static final String[] GROUPS = {
    "Figures|svg-matrix,Matrix as SVG,matrix.svg|svg-matrix,Matrix as PNG,matrix.png|svg-digraph,Digraph as SVG,digraph.svg"
        + "|svg-digraph,Digraph as PNG,digraph.png|latex,LaTeX matrix,matrix.tex|tikz,TikZ digraph,digraph.tex",
    "Data|text,Plain text,tournament.txt|csv,CSV,tournament.csv|json,JSON,tournament.json|dot,DOT,tournament.dot|digraph6,digraph6,tournament.d6",
    "The path from A to B|path-text,List of switches,path.txt|path-json,Path as JSON,path.json|path-svg,Strip as SVG,path.svg"
  };

  private final Lab lab;
  private final Transfer transfer;

  ExportDialog(Lab lab, Transfer transfer) {
    this.lab = lab;
    this.transfer = transfer;
  }

  Ui draw() {
    Ui columns = div("columns");
    for (String group : GROUPS) {
      List<String> rows = choices(group);
      Ui column = div("stack tight", p("title", rows.get(0)));
      rows.subList(1, rows.size()).forEach(row -> column.add(row(Text.split(row, ','))));
      columns.add(column);
    }
    return div(
        "stack",
        columns,
        div("row", button("Print the figures", () -> DomGlobal.window.print()), transfer.draw()));
  }

  private Ui row(List<String> row) {
    String title = row.get(1);
    return div(
        "row export",
        span("", title),
        button("Copy", () -> export(true, row.get(0), row.get(2))).label("Copy " + title),
        button("Download", () -> export(false, row.get(0), row.get(2))).label("Download " + title));
  }

  private void export(boolean copy, String format, String name) {
    Scene scene = lab.scene();
    boolean ofPath = format.startsWith("path");
    if (ofPath && scene.path() == null) {
      throw new IllegalArgumentException(
          "There is no path yet. Open the Switch view, and wait for it.");
    }
    Matrix matrix =
        ofPath
            ? scene.from()
            : lab.state().view() == View.BUILD
                ? Construction.member(scene.family(), scene.scores())
                : scene.onScreen();
    transfer.clear();
    lab.jobs.act(
        scene.order() <= Picture.LARGEST_DRAWN,
        Tasks.write(format, scene.family(), matrix, scene.names(), ofPath ? scene.path() : null),
        text -> {
          if (name.endsWith(".png")) {
            transfer.givePng(copy, name, text);
          } else {
            transfer.give(copy, name, text);
          }
        });
  }
}
