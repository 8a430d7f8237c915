package tournamentlab.page.share;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.Exports;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.GalleryFigure;
import tournamentlab.figure.PathFormat;
import tournamentlab.figure.Picture;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.figure.StripFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.format.Format;
import tournamentlab.io.write.NautyWriter;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Operation;
import tournamentlab.operation.WritePath;
import tournamentlab.operation.WritePicture;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.Session;

/** The files that a figure can become. */
public enum Export {
  MATRIX_SVG(FigureKind.MATRIX, "SVG", "matrix.svg"),
  MATRIX_PNG(FigureKind.MATRIX, "PNG", "matrix.png"),
  LATEX(FigureKind.MATRIX, "LaTeX", "matrix.tex"),
  TEXT(FigureKind.MATRIX, "Plain text", "tournament.txt"),
  CSV(FigureKind.MATRIX, "CSV", "tournament.csv"),
  JSON(FigureKind.MATRIX, "JSON", "tournament.json"),
  DIGRAPH_SVG(FigureKind.DIGRAPH, "SVG", "digraph.svg"),
  DIGRAPH_PNG(FigureKind.DIGRAPH, "PNG", "digraph.png"),
  TIKZ(FigureKind.DIGRAPH, "TikZ", "digraph.tex"),
  DOT(FigureKind.DIGRAPH, "DOT", "tournament.dot"),
  DIGRAPH6(FigureKind.DIGRAPH, "digraph6", "tournament.d6"),
  REFUSAL_SVG(FigureKind.REFUSAL, "SVG", "refusal.svg"),
  REFUSAL_PNG(FigureKind.REFUSAL, "PNG", "refusal.png"),
  CHART_SVG(FigureKind.CHART, "SVG", "chart.svg"),
  CHART_PNG(FigureKind.CHART, "PNG", "chart.png"),
  CHART_CSV(FigureKind.CHART, "CSV", "chart.csv"),
  GALLERY_SVG(FigureKind.GALLERY, "SVG", "gallery.svg"),
  GALLERY_PNG(FigureKind.GALLERY, "PNG", "gallery.png"),
  GALLERY_DIGRAPH6(FigureKind.GALLERY, "digraph6", "gallery.d6"),
  GRAPH_SVG(FigureKind.GRAPH, "SVG", "switch-graph.svg"),
  GRAPH_PNG(FigureKind.GRAPH, "PNG", "switch-graph.png"),
  STANDINGS_SVG(FigureKind.STANDINGS, "SVG", "standings.svg"),
  STANDINGS_PNG(FigureKind.STANDINGS, "PNG", "standings.png"),
  STANDINGS_CSV(FigureKind.STANDINGS, "CSV", "standings.csv"),
  PATH_SVG(FigureKind.STRIP, "SVG", "path.svg"),
  PATH_PNG(FigureKind.STRIP, "PNG", "path.png"),
  PATH_TEXT(FigureKind.STRIP, "List of moves", "path.txt"),
  PATH_JSON(FigureKind.STRIP, "JSON", "path.json"),
  CYCLES_SVG(FigureKind.CYCLES, "SVG", "cycles.svg"),
  CYCLES_PNG(FigureKind.CYCLES, "PNG", "cycles.png");

  private final FigureKind kind;
  private final String format;
  private final String fileName;

  Export(FigureKind kind, String format, String fileName) {
    this.kind = kind;
    this.format = format;
    this.fileName = fileName;
  }

  /** The exports of a kind of figure. */
  public static List<Export> of(FigureKind kind) {
    return Arrays.stream(values()).filter(export -> export.kind == kind).toList();
  }

  public FigureKind kind() {
    return kind;
  }

  /** The name of this export in the list of formats, such as "SVG". */
  public String format() {
    return format;
  }

  /** Whether the file is the figure as it is drawn, and not text. */
  public boolean isImage() {
    return fileName.endsWith(".svg") || fileName.endsWith(".png");
  }

  /** Whether the file shows which games are highlighted. */
  public boolean hasHighlights() {
    return isImage() || this == TIKZ || this == LATEX;
  }

  /** Whether the figure is small enough to write between two frames. */
  public static boolean isQuick(Figure figure) {
    int order =
        figure instanceof TournamentFigure tournament
            ? tournament.picture().order()
            : figure instanceof StripFigure strip ? strip.from().order() : 0;
    return order <= Picture.LARGEST_DRAWN;
  }

  /** The file's text, for a figure of this kind; for a PNG, the SVG that it is made from. */
  public String write(Figure figure) {
    Operation<String> operation = operation(figure);
    if (operation != null) {
      return operation.run(new ClassCache());
    }
    if (isImage()) {
      return Exports.svg(figure);
    }
    return figure instanceof GalleryFigure gallery
        ? gallery.tiles().stream()
            .map(tile -> NautyWriter.digraph6(tile.member()) + "\n")
            .collect(Collectors.joining())
        : figure instanceof ChartFigure chart ? chart.csv() : ((StandingsFigure) figure).csv();
  }

  /** The job that writes a figure which may be large; null for those that are always small. */
  private @Nullable Operation<String> operation(Figure figure) {
    return switch (this) {
      case MATRIX_SVG, MATRIX_PNG -> picture(Format.SVG_MATRIX, figure);
      case DIGRAPH_SVG, DIGRAPH_PNG -> picture(Format.SVG_DIGRAPH, figure);
      case LATEX -> picture(Format.LATEX, figure);
      case TIKZ -> picture(Format.TIKZ, figure);
      case TEXT -> picture(Format.TEXT, figure);
      case CSV -> picture(Format.CSV, figure);
      case JSON -> picture(Format.JSON, figure);
      case DOT -> picture(Format.DOT, figure);
      case DIGRAPH6 -> picture(Format.DIGRAPH6, figure);
      case PATH_SVG, PATH_PNG -> path(PathFormat.SVG, figure);
      case PATH_TEXT -> path(PathFormat.TEXT, figure);
      case PATH_JSON -> path(PathFormat.JSON, figure);
      case REFUSAL_SVG,
          REFUSAL_PNG,
          CHART_SVG,
          CHART_PNG,
          CHART_CSV,
          GALLERY_SVG,
          GALLERY_PNG,
          GALLERY_DIGRAPH6,
          GRAPH_SVG,
          GRAPH_PNG,
          STANDINGS_SVG,
          STANDINGS_PNG,
          STANDINGS_CSV,
          CYCLES_SVG,
          CYCLES_PNG ->
          null;
    };
  }

  private static Operation<String> picture(Format format, Figure figure) {
    return new WritePicture(format, ((TournamentFigure) figure).picture());
  }

  private static Operation<String> path(PathFormat format, Figure figure) {
    StripFigure strip = (StripFigure) figure;
    return new WritePath(format, strip.family(), strip.from(), strip.path(), strip.names());
  }

  /** Starts to copy or download a figure in this format, and returns the session that results. */
  Session take(Session session, Figure figure, boolean copy) {
    Delivery delivery = new Delivery(copy, fileName);
    Operation<String> operation = operation(figure);
    return operation == null
        ? delivery.now(session, write(figure))
        : delivery.after(session, operation, isQuick(figure), text -> text);
  }
}
