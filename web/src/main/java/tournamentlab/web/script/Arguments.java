package tournamentlab.web.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.family.Symmetry;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.LayoutJson;
import tournamentlab.math.game.Board;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.Text;
import tournamentlab.support.Words;
import tournamentlab.web.platform.Values;

/** Reads the arguments of script calls, which may be anything, and says what is wrong with them. */
final class Arguments {
  private static final double LARGEST_SAFE_INTEGER = 9007199254740991.0;

  private Arguments() {}

  static Family family(@Nullable JSObject value) {
    return Family.of(Values.text(value));
  }

  static String text(@Nullable JSObject value, String what) {
    if (!Values.type(value).equals("string")) {
      throw new IllegalArgumentException(what + " must be a string.");
    }
    return Values.text(value);
  }

  private static int length(@Nullable JSObject value, String what) {
    if (Values.length(value) < 0) {
      throw new IllegalArgumentException(what + " must be an array.");
    }
    return Values.length(value);
  }

  static int[] scores(JSObject value) {
    Limits.checkScoreCount(length(value, "The scores"));
    int[] scores = new int[Values.length(value)];
    for (int i = 0; i < scores.length; i++) {
      double score = Values.number(Values.at(value, i));
      if (Double.isNaN(score)) {
        throw new IllegalArgumentException(
            "The "
                + Words.ordinal(i + 1)
                + " score, "
                + Words.quote(Values.text(Values.at(value, i)))
                + ", is not a number.");
      }
      scores[i] = Limits.checkScore(i, score);
    }
    return scores;
  }

  static Matrix matrix(JSObject value) {
    int n = length(value, "A matrix");
    Limits.checkOrder(n);
    Board board = new Board(Symmetry.NONE, n);
    for (int i = 0; i < n; i++) {
      JSObject row = Values.at(value, i);
      Limits.checkRow(i, length(row, "Row " + (i + 1)), n);
      for (int j = 0; j < n; j++) {
        double entry = Values.number(Values.at(row, j));
        if (entry != 0 && entry != 1) {
          throw Limits.notZeroOrOne(i, j);
        }
        board.setOneIf(i, j, (int) entry);
      }
    }
    return board.toMatrix();
  }

  static Move move(JSObject value) {
    MoveKind kind = MoveKind.of(text(Values.get(value, "kind"), "The kind of a move"));
    JSObject listed = Values.get(value, "players");
    int[] players = new int[Math.min(99, length(listed, "The players of a move"))];
    for (int i = 0; i < players.length; i++) {
      players[i] =
          (int)
              Math.max(-1, whole(Values.at(Objects.requireNonNull(listed), i), 0, "A player") - 1);
    }
    return Move.of(kind, players);
  }

  /** A whole number, or the default if it is left out. */
  static double whole(@Nullable JSObject value, double otherwise, String what) {
    String type = Values.type(value);
    double number =
        type.equals("undefined")
            ? otherwise
            : type.equals("bigint") ? Text.number(Values.text(value)) : Values.number(value);
    if (number != Math.floor(number) || Math.abs(number) > LARGEST_SAFE_INTEGER) {
      throw new IllegalArgumentException(
          what
              + " must be a whole number below 2^53, not "
              + Words.quote(Values.text(value))
              + ".");
    }
    return number;
  }

  /** The decimal digits of an index, which may be a bigint or a safe integer. */
  static String index(JSObject value) {
    return Values.type(value).equals("bigint")
        ? Values.text(value)
        : Long.toString((long) whole(value, Double.NaN, "An index that is not a bigint"));
  }

  /** The member of an options object, which may be left out. */
  static @Nullable JSObject option(JSObject options, String name) {
    if (!Values.type(options).equals("undefined") && !Values.type(options).equals("object")) {
      throw new IllegalArgumentException(
          "The options must be an object, such as {" + name + ": …}.");
    }
    return Values.get(options, name);
  }

  static Names names(@Nullable JSObject value, int order) {
    if (value == null) {
      return Names.NONE;
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < length(value, "The names"); i++) {
      names.add(text(Values.at(value, i), "Each name"));
    }
    return Names.of(names, order);
  }

  static ReadOptions readOptions(JSObject options) {
    JSObject layout = option(options, "layout");
    if (!Values.type(layout).equals("undefined") && !Values.json(layout).startsWith("{")) {
      throw new IllegalArgumentException(
          "The layout must be an object, as a reading or its error gives one.");
    }
    return ReadOptions.DEFAULT
        .withMajority(Values.truthy(option(options, "majority")))
        .withIndex(place(option(options, "index"), 0, "The index"))
        .withReading(place(option(options, "reading"), -1, "The reading"))
        .withLayout(layout == null ? null : LayoutJson.read(Json.parseObject(Values.json(layout))));
  }

  static Assignment assignment(JSObject value) {
    if (!Values.json(value).startsWith("{")) {
      throw new IllegalArgumentException(
          "The assignment must be an object, with a title and tasks.");
    }
    return AssignmentFormat.restore(Json.parseObject(Values.json(value)));
  }

  /**
   * Reads an index into a list. The number is clamped to the range from −1 to a billion, so that it
   * fits an {@code int} and an index that is far out of range is still out of range.
   */
  private static int place(@Nullable JSObject value, int otherwise, String what) {
    return (int) Math.max(-1, Math.min(1e9, whole(value, otherwise, what)));
  }
}
