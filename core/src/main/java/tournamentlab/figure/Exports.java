package tournamentlab.figure;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.format.Format;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.write.LatexWriter;
import tournamentlab.io.write.MatrixWriter;
import tournamentlab.io.write.NautyWriter;
import tournamentlab.math.facts.Standings;
import tournamentlab.math.game.Validator;
import tournamentlab.math.switching.Replay;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

/** Every form in which a tournament or a path can be taken away. */
public final class Exports {

  private Exports() {}

  /**
   * The matrix in a format.
   *
   * @param family the family whose symmetry the figures show; null for the first that fits
   */
  public static String write(Format format, Matrix matrix, @Nullable Family family, Names names) {
    if (family != null) {
      Validator.require(family, matrix);
    }
    Family shown = family == null ? Validator.requireSome(matrix, names).get(0) : family;
    Picture picture = Picture.of(shown, matrix, names);
    // A file from the library keeps the look or the labels that programs know it by.
    return switch (format) {
      case LATEX -> LatexWriter.display(matrix.order(), names, (i, j) -> latexCell(picture, i, j));
      case SVG_MATRIX -> GridFile.write(picture);
      default -> write(format, picture.without(Picture.Omission.THE_WORD_WINS));
    };
  }

  /**
   * Writes a picture in a format. The formats that draw a figure keep the picture's highlights. In
   * the data formats, a game that is not decided yet has 0 in both of its cells. LaTeX is written
   * as a bare formula, with no display environment around it.
   */
  public static String write(Format format, Picture picture) {
    Standings ranked = picture.ranked();
    Family shown = picture.family();
    Names names = picture.names();
    if (format == Format.TIKZ) {
      TournamentFigure.AsDigraph.checkOrder(picture);
    }
    Matrix matrix = picture.matrix();

    return switch (format) {
      case TEXT -> MatrixWriter.text(matrix, names);
      case CSV -> MatrixWriter.csv(matrix, names);
      case JSON -> MatrixWriter.json(matrix, shown, names);
      case LATEX ->
          LatexWriter.formula(
              picture.order(),
              ranked == null || names.given()
                  ? names
                  : Names.of(picture.fittedLabels(TournamentFigure.LONGEST_NAME)),
              (i, j) -> latexCell(picture, i, j));
      case DOT -> MatrixWriter.dot(matrix, names);
      case DIGRAPH6 -> NautyWriter.digraph6(matrix) + "\n";
      case TIKZ -> Tikz.write(picture);
      case SVG_MATRIX -> svg(new TournamentFigure.AsMatrix(picture));
      case SVG_DIGRAPH -> svg(new TournamentFigure.AsDigraph(picture));
    };
  }

  private static String latexCell(Picture picture, int i, int j) {
    if (picture.isBlank(i, j)) {
      return "\\cdot";
    }
    String digit = picture.shows(i, j) ? "1" : "0";
    return picture.highlights().ofCell(i, j).isEmpty() ? digit : "\\mathbf{" + digit + "}";
  }

  /** A figure as a stand-alone file. */
  public static String svg(Figure figure) {
    return SvgFile.write(figure.draw(), figure.title());
  }

  /** The path from a member, in a format. */
  public static String writePath(
      PathFormat format, Family family, Matrix from, SwitchPath path, Names names) {
    return switch (format) {
      case SVG -> svg(new StripFigure(family, from, path, names));
      case TEXT -> listOfMoves(path.moves(), from.order(), names);
      case JSON -> pathAsJson(family, from, path, names);
    };
  }

  private static String listOfMoves(List<Move> moves, int n, Names names) {
    StringBuilder text = new StringBuilder();
    for (Move move : moves) {
      text.append(move.label(n))
          .append(names.given() ? "\t" + Text.escape(MoveWords.sentence(move, n, names), "") : "")
          .append('\n');
    }
    return text.toString();
  }

  private static String pathAsJson(Family family, Matrix from, SwitchPath path, Names names) {
    List<Move> moves = path.moves();
    Map<String, Object> object = JsonForms.document(JsonForms.PATH_FORMAT, family, names);
    object.put("from", JsonForms.rows(from));
    object.put("to", JsonForms.rows(new Replay(family, from, moves).at(moves.size())));
    object.put("moves", JsonForms.moves(moves, from.order()));
    object.put("lowerBound", path.lowerBound());
    object.put("shortest", path.shortest());
    object.put("cycles", JsonForms.cycles(path.cycles()));
    return Json.write(object);
  }
}
