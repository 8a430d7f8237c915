package tournamentlab.page.action;

import tournamentlab.family.Matrix;
import tournamentlab.format.Format;
import tournamentlab.library.figure.PathFormat;
import tournamentlab.library.operation.Operation;
import tournamentlab.library.operation.WriteMatrix;
import tournamentlab.library.operation.WritePath;
import tournamentlab.library.support.Choice;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.View;
import tournamentlab.result.SwitchPath;

/** What the Export dialog offers. */
public enum Export {
  MATRIX_SVG(Group.FIGURES, "Matrix as SVG", "matrix.svg"),
  MATRIX_PNG(Group.FIGURES, "Matrix as PNG", "matrix.png"),
  DIGRAPH_SVG(Group.FIGURES, "Digraph as SVG", "digraph.svg"),
  DIGRAPH_PNG(Group.FIGURES, "Digraph as PNG", "digraph.png"),
  LATEX(Group.FIGURES, "LaTeX matrix", "matrix.tex"),
  TIKZ(Group.FIGURES, "TikZ digraph", "digraph.tex"),
  TEXT(Group.DATA, "Plain text", "tournament.txt"),
  CSV(Group.DATA, "CSV", "tournament.csv"),
  JSON(Group.DATA, "JSON", "tournament.json"),
  DOT(Group.DATA, "DOT", "tournament.dot"),
  DIGRAPH6(Group.DATA, "digraph6", "tournament.d6"),
  PATH_TEXT(Group.PATH, "List of switches", "path.txt"),
  PATH_JSON(Group.PATH, "Path as JSON", "path.json"),
  PATH_SVG(Group.PATH, "Strip as SVG", "path.svg");

  /** The columns of the dialog. */
  public enum Group implements Choice {
    FIGURES("Figures"),
    DATA("Data"),
    PATH("The path from A to B");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    @Override
    public String title() {
      return title;
    }
  }

  private final Group group;
  private final String title;
  private final String fileName;

  Export(Group group, String title, String fileName) {
    this.group = group;
    this.title = title;
    this.fileName = fileName;
  }

  public Group group() {
    return group;
  }

  public String title() {
    return title;
  }

  String fileName() {
    return fileName;
  }

  /** The operation that writes this export of the state. */
  Operation<String> of(PageState state) {
    return switch (this) {
      case MATRIX_SVG, MATRIX_PNG -> matrix(Format.SVG_MATRIX, state);
      case DIGRAPH_SVG, DIGRAPH_PNG -> matrix(Format.SVG_DIGRAPH, state);
      case LATEX -> matrix(Format.LATEX, state);
      case TIKZ -> matrix(Format.TIKZ, state);
      case TEXT -> matrix(Format.TEXT, state);
      case CSV -> matrix(Format.CSV, state);
      case JSON -> matrix(Format.JSON, state);
      case DOT -> matrix(Format.DOT, state);
      case DIGRAPH6 -> matrix(Format.DIGRAPH6, state);
      case PATH_TEXT -> path(PathFormat.TEXT, state.scene());
      case PATH_JSON -> path(PathFormat.JSON, state.scene());
      case PATH_SVG -> path(PathFormat.SVG, state.scene());
    };
  }

  private static Operation<String> matrix(Format format, PageState state) {
    Scene scene = state.scene();
    Matrix matrix =
        state.view() == View.BUILD
            ? scene.buildLog().at(state.buildStep()).matrix()
            : scene.onScreen();
    return new WriteMatrix(format, scene.family(), matrix, scene.names());
  }

  private static Operation<String> path(PathFormat format, Scene scene) {
    SwitchPath path = scene.path();
    if (path == null) {
      throw new IllegalArgumentException(
          "There is no path yet. Open the Switch view, and wait for it.");
    }
    return new WritePath(format, scene.family(), scene.from(), path, scene.names());
  }
}
