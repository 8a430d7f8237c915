package tournamentlab.page.action;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import tournamentlab.format.Format;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.existence.PartialSums;
import tournamentlab.library.figure.ChartDrawing;
import tournamentlab.library.figure.Exports;
import tournamentlab.library.figure.PathFormat;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.format.Nauty;
import tournamentlab.library.operation.Operation;
import tournamentlab.library.operation.WritePath;
import tournamentlab.library.operation.WritePicture;
import tournamentlab.library.support.Choice;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Words;
import tournamentlab.page.narration.GraphNarration;
import tournamentlab.page.narration.OnScreen;
import tournamentlab.page.narration.Reasons;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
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
  PATH_SVG(Group.PATH, "Strip as SVG", "path.svg"),
  CHART_SVG(Group.CLASS, "Chart of sums as SVG", "chart.svg"),
  CHART_PNG(Group.CLASS, "Chart of sums as PNG", "chart.png"),
  GRAPH_SVG(Group.CLASS, "Switch graph as SVG", "switch-graph.svg"),
  GRAPH_PNG(Group.CLASS, "Switch graph as PNG", "switch-graph.png"),
  COUNT(Group.CLASS, "Exact count", "count.txt"),
  SAMPLES(Group.CLASS, "Samples as digraph6", "samples.d6"),
  CLASSES(Group.CLASS, "Isomorphism classes", "isomorphism-classes.csv"),
  VECTORS(Group.CLASS, "Score vectors as CSV", "score-vectors.csv");

  /** The columns of the dialog. */
  public enum Group implements Choice {
    FIGURES("The figures on screen"),
    DATA("The games on screen"),
    PATH("The path from A to B"),
    CLASS("These scores");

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

  /** The session once it has begun to copy or download this export. */
  Session take(Session session, boolean copy) {
    PageState state = session.state();
    Scene scene = state.scene();
    Delivery delivery = new Delivery(copy, fileName);
    boolean small = Questions.isSmall(scene);
    boolean drawn = scene.order() <= Picture.LARGEST_DRAWN;
    if (state.stale() && this != CHART_SVG && this != CHART_PNG && this != VECTORS) {
      throw new IllegalArgumentException(
          "There is no tournament with the scores as they stand, so there is none to export.");
    }
    return switch (this) {
      case CHART_SVG, CHART_PNG -> delivery.now(session, chart(state.query()));
      case GRAPH_SVG, GRAPH_PNG -> {
        Natural size = Questions.size(session);
        if (!state.get(Setting.MERGED)
            && (size == null || size.compareTo(Natural.of(SwitchGraph.MOST_MEMBERS)) > 0)) {
          throw new IllegalArgumentException(
              "The switch graph is drawn for classes of up to "
                  + SwitchGraph.MOST_MEMBERS
                  + " members.");
        }
        yield delivery.after(
            session,
            Questions.graph(state),
            false,
            graph ->
                Exports.svg(
                    GraphNarration.of(state, graph)
                        .figure(GraphNarration.node(state, graph, scene.onScreen())),
                    "The switch graph"));
      }
      case COUNT -> delivery.after(session, Questions.count(scene), small, Natural::toString);
      case SAMPLES ->
          delivery.after(
              session,
              Questions.sample(state),
              false,
              sample -> lines(sample.matrices().stream().map(Nauty::digraph6)));
      case CLASSES ->
          delivery.after(
              session,
              Questions.classes(scene),
              false,
              classes ->
                  "digraph6,members,automorphisms\n"
                      + lines(
                          classes.stream()
                              .map(
                                  entry ->
                                      Nauty.digraph6(entry.matrix())
                                          + ","
                                          + entry.members()
                                          + ","
                                          + entry.automorphisms())));
      case VECTORS ->
          delivery.after(
              session,
              Questions.vectors(state),
              false,
              entries ->
                  "scores,members\n"
                      + lines(
                          entries.stream()
                              .map(entry -> Words.join(entry.scores(), " ") + "," + entry.size())));
      case PATH_TEXT -> delivery.after(session, path(PathFormat.TEXT, scene), drawn, text -> text);
      case PATH_JSON -> delivery.after(session, path(PathFormat.JSON, scene), drawn, text -> text);
      case PATH_SVG -> delivery.after(session, path(PathFormat.SVG, scene), drawn, text -> text);
      case MATRIX_SVG, MATRIX_PNG -> picture(Format.SVG_MATRIX, session, delivery);
      case DIGRAPH_SVG, DIGRAPH_PNG -> picture(Format.SVG_DIGRAPH, session, delivery);
      case LATEX -> picture(Format.LATEX, session, delivery);
      case TIKZ -> picture(Format.TIKZ, session, delivery);
      case TEXT -> picture(Format.TEXT, session, delivery);
      case CSV -> picture(Format.CSV, session, delivery);
      case JSON -> picture(Format.JSON, session, delivery);
      case DOT -> picture(Format.DOT, session, delivery);
      case DIGRAPH6 -> picture(Format.DIGRAPH6, session, delivery);
    };
  }

  private Session picture(Format format, Session session, Delivery delivery) {
    boolean ranked = group == Group.FIGURES && OnScreen.ranks(session.state());
    return delivery.after(
        session,
        new WritePicture(format, OnScreen.of(session), ranked),
        session.scene().order() <= Picture.LARGEST_DRAWN,
        text -> text);
  }

  private static String lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(Collectors.joining());
  }

  private static String chart(Query query) {
    int[] scores = query.scores();
    PartialSums sums = scores == null ? null : Reasons.of(query.family(), scores).sums();
    if (sums == null) {
      throw new IllegalArgumentException(
          "These scores have no chart yet. \"Why?\" says what is wrong with them.");
    }
    return Exports.svg(ChartDrawing.draw(sums), "The sums of the lowest scores");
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
