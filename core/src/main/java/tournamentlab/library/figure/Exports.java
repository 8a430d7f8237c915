package tournamentlab.library.figure;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.library.format.Json;
import tournamentlab.library.format.JsonForms;
import tournamentlab.library.format.MatrixWriter;
import tournamentlab.library.format.Nauty;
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
  public static final String FORMATS =
      "text csv json latex tikz dot digraph6 svg-matrix svg-digraph";

  private static final int LARGEST_DIGRAPH = 100;
  private static final int LONGEST_STRIP = 60;
  private static final int LONGEST_NAME = 60;

  private Exports() {}

  /**
   * The matrix in one of the {@link #FORMATS}.
   *
   * @param family the family whose symmetry the figures show; null for the first that fits
   */
  public static String write(String format, Matrix matrix, @Nullable Family family, Names names) {
    if (!Text.among(format, FORMATS)) {
      throw new IllegalArgumentException(
          "Unknown format "
              + Words.quote(format)
              + ". The formats are "
              + Words.list(Text.split(FORMATS, ' '))
              + ".");
    }
    if (family != null) {
      Validator.require(family, matrix);
    }
    Family shown = family == null ? Validator.requireSome(matrix, names).get(0) : family;
    if ((format.equals("tikz") || format.equals("svg-digraph"))
        && matrix.order() > LARGEST_DIGRAPH) {
      throw new IllegalArgumentException(
          "The limit for a drawn digraph is 100 players. Take the matrix or DOT instead.");
    }
    Picture picture = Picture.of(shown, matrix, names);
    String title = " of " + Games.noun(shown);
    return switch (format) {
      case "text" -> MatrixWriter.text(matrix, names);
      case "csv" -> MatrixWriter.csv(matrix, names);
      case "json" -> MatrixWriter.json(matrix, shown, names);
      case "latex" -> MatrixWriter.latex(matrix, names);
      case "dot" -> MatrixWriter.dot(matrix, names);
      case "digraph6" -> Nauty.digraph6(matrix) + "\n";
      case "tikz" -> Tikz.write(shown, matrix, names);
      case "svg-matrix" ->
          SvgFile.write(
              new MatrixFigure(picture, LONGEST_NAME).draw(picture), "The matrix" + title);
      default -> SvgFile.write(digraph(picture), "The digraph" + title);
    };
  }

  private static Node digraph(Picture picture) {
    return new DigraphFigure(picture, Ints.range(picture.order()), LONGEST_NAME).draw(picture);
  }

  /** A path as {@code path-json}, {@code path-text} or {@code path-svg}. */
  public static String writePath(
      String format, Family family, Matrix from, SwitchPath path, Names names) {
    int n = from.order();
    List<Move> moves = path.moves();
    if (format.equals("path-svg")) {
      return strip(family, from, moves, names);
    }
    if (format.equals("path-text")) {
      StringBuilder text = new StringBuilder();
      for (Move move : moves) {
        text.append(move.label(n))
            .append(names.given() ? "\t" + Text.escape(Moves.sentence(move, n, names), "") : "")
            .append('\n');
      }
      return text.toString();
    }
    Map<String, Object> object = JsonForms.document("tournament-lab/path", family, names);
    object.put("from", JsonForms.rows(from));
    object.put("to", JsonForms.rows(new Replay(family, from, moves).at(moves.size())));
    object.put("moves", JsonForms.moves(moves, n));
    object.put("lowerBound", path.lowerBound());
    object.put("shortest", path.shortest());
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
        picture.marks().move(moves.get(step));
        caption = (step == 0 ? "A, then " : "then ") + moves.get(step).label(from.order());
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
