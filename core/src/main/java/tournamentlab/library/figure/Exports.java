package tournamentlab.library.figure;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.format.Format;
import tournamentlab.library.facts.Standings;
import tournamentlab.library.format.Json;
import tournamentlab.library.format.JsonForms;
import tournamentlab.library.format.Latex;
import tournamentlab.library.format.MatrixWriter;
import tournamentlab.library.format.Nauty;
import tournamentlab.library.game.Board;
import tournamentlab.library.game.Games;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.Moves;
import tournamentlab.library.switching.Replay;
import tournamentlab.result.SwitchPath;

/** Every form in which a tournament or a path can be taken away. */
public final class Exports {

  private static final int LARGEST_DIGRAPH = 100;
  private static final int LONGEST_STRIP = 60;
  private static final int LONGEST_NAME = 60;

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
    return write(format, Picture.of(shown, matrix, names));
  }

  /**
   * A picture in a format. Figures keep its marks; in data, a game that is still open has two 0s.
   */
  public static String write(Format format, Picture picture) {
    Standings ranked = picture.ranked();
    Family shown = picture.family();
    Names names = picture.names();
    if ((format == Format.TIKZ || format == Format.SVG_DIGRAPH)
        && picture.order() > LARGEST_DIGRAPH) {
      throw new IllegalArgumentException(
          "The limit for a drawn digraph is 100 players. Take the matrix or DOT instead.");
    }
    Matrix matrix =
        picture.filled() == null ? picture.matrix() : Board.matrix(picture.order(), picture::shows);
    String title = " of " + (ranked == null ? Games.noun(shown) : "a ranked tournament");
    return switch (format) {
      case TEXT -> MatrixWriter.text(matrix, names);
      case CSV -> MatrixWriter.csv(matrix, names);
      case JSON -> MatrixWriter.json(matrix, shown, names);
      case LATEX ->
          Latex.write(
              picture.order(),
              ranked == null || names.given()
                  ? names
                  : Names.of(picture.fittedLabels(LONGEST_NAME)),
              (i, j) -> latexCell(picture, i, j));
      case DOT -> MatrixWriter.dot(matrix, names);
      case DIGRAPH6 -> Nauty.digraph6(matrix) + "\n";
      case TIKZ -> Tikz.write(picture);
      case SVG_MATRIX ->
          SvgFile.write(
              new MatrixDrawing(picture, LONGEST_NAME).draw(picture), "The matrix" + title);
      case SVG_DIGRAPH ->
          ranked == null
              ? SvgFile.write(digraph(picture), "The digraph" + title)
              : SvgFile.write(
                  RankedDrawing.draw(picture, ranked, LONGEST_NAME), "The upsets" + title);
    };
  }

  private static String latexCell(Picture picture, int i, int j) {
    String digit = picture.matrix().get(i, j) ? "1" : "0";
    return picture.isBlank(i, j)
        ? "\\cdot"
        : picture.marks().ofCell(i, j).isEmpty() ? digit : "\\mathbf{" + digit + "}";
  }

  /** Any other figure as a stand-alone file. */
  public static String svg(Node figure, String title) {
    return SvgFile.write(figure, title);
  }

  private static Node digraph(Picture picture) {
    return new DigraphDrawing(picture, Ints.range(picture.order()), LONGEST_NAME).draw(picture);
  }

  /** The path from a member, in a format. */
  public static String writePath(
      PathFormat format, Family family, Matrix from, SwitchPath path, Names names) {
    return switch (format) {
      case SVG -> strip(family, from, path.moves(), names);
      case TEXT -> listOfMoves(path.moves(), from.order(), names);
      case JSON -> pathAsJson(family, from, path, names);
    };
  }

  private static String listOfMoves(List<Move> moves, int n, Names names) {
    StringBuilder text = new StringBuilder();
    for (Move move : moves) {
      text.append(move.label(n))
          .append(names.given() ? "\t" + Text.escape(Moves.sentence(move, n, names), "") : "")
          .append('\n');
    }
    return text.toString();
  }

  private static String pathAsJson(Family family, Matrix from, SwitchPath path, Names names) {
    List<Move> moves = path.moves();
    Map<String, Object> object = JsonForms.document("tournament-lab/path", family, names);
    object.put("from", JsonForms.rows(from));
    object.put("to", JsonForms.rows(new Replay(family, from, moves).at(moves.size())));
    object.put("moves", JsonForms.moves(moves, from.order()));
    object.put("lowerBound", path.lowerBound());
    object.put("shortest", path.shortest());
    object.put("cycles", JsonForms.cycles(path.cycles()));
    return Json.write(object);
  }

  /** Each member along the path, with the move that comes next marked. */
  private static String strip(Family family, Matrix from, List<Move> moves, Names names) {
    if (moves.size() > LONGEST_STRIP || from.order() > Picture.LARGEST_DRAWN) {
      throw new IllegalArgumentException(
          "The limit for a strip is 60 moves and 40 players. Take the list or JSON instead.");
    }
    int columns = Math.min(4, moves.size() + 1);
    int side = 300;
    int pitch = side + 50;
    int rows = (moves.size() + columns) / columns;
    Node strip = Node.svg("figure", 0, 0, columns * side, rows * pitch);
    Replay replay = new Replay(family, from, moves);
    for (int step = 0; step <= moves.size(); step++) {
      Picture picture = Picture.of(family, replay.at(step), names);
      String caption = "B";
      if (step < moves.size()) {
        Move next = moves.get(step);
        picture = picture.marking(marks -> marks.move(next));
        caption = (step == 0 ? "A, then " : "then ") + next.label(from.order());
      }
      int x = step % columns * side;
      int y = step / columns * pitch;
      strip.add(
          digraph(picture)
              .set("x", x + 10)
              .set("y", y + 10)
              .set("width", side - 20)
              .set("height", side - 20));
      strip.add(Node.label("", x + side / 2.0, y + side + 14, 16, caption));
    }
    return SvgFile.write(strip, "A path of " + Words.count(moves.size(), "move"));
  }
}
