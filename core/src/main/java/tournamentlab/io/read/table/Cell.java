package tournamentlab.io.read.table;

import java.util.List;
import tournamentlab.format.Layout;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;

/**
 * What one cell of a table says.
 *
 * @param own the points of the row's player; NaN where the kind has none
 * @param other in a score, the opponent's points
 * @param series the row's points if each character of the text is taken as one game, so that "10"
 *     is a win and a loss and gives 1; NaN if the text cannot be read that way
 */
public record Cell(Kind kind, double own, double other, double series) {
  /** The kinds of text, from those that are no result to those that are. */
  public enum Kind {
    EMPTY,
    /** A symbol for "no game here", such as x or NA. */
    NO_GAME,
    TEXT,
    /** A number that no game gives, such as 0.75 or 3.0/4. */
    FIGURE,
    /** Whole or half points, or −1 for a loss. */
    NUMBER,
    /** W, L, D or another word for the result of one game. */
    WORD,
    /** Both sides' points, such as 7–3. */
    SCORE,
    /**
     * Several games written with one character each, such as 01, 1½ or WL. A text such as 10, which
     * is an ordinary way to write a number, has the kind NUMBER instead.
     */
    SERIES
  }

  public static final Cell EMPTY = of(Kind.EMPTY, Double.NaN);
  public static final Cell WIN = of(Kind.NUMBER, 1);
  public static final Cell LOSS = of(Kind.NUMBER, 0);

  private static final Cell NO_GAME = of(Kind.NO_GAME, Double.NaN);
  private static final Cell TEXT = of(Kind.TEXT, Double.NaN);
  private static final List<String> WINS =
      List.of("w", "win", "won", "t", "true", "y", "yes", "+", "✓");
  private static final List<String> LOSSES = List.of("l", "loss", "lost", "f", "false", "n", "no");
  private static final List<String> DRAWS =
      List.of("=", "d", "draw", "drawn", "drew", "tie", "tied", "remis");
  private static final List<String> BLANKS =
      List.of("na", "n/a", "#n/a", "nan", "<na>", "null", "none");

  /** A number this large or larger is taken as a year or a rating rather than a count of wins. */
  private static final int YEAR = 1000;

  private static Cell of(Kind kind, double own) {
    return new Cell(kind, own, Double.NaN, Double.NaN);
  }

  public static Cell number(double points) {
    return points == 1
        ? WIN
        : points == 0 ? LOSS : of(isPoints(points) ? Kind.NUMBER : Kind.FIGURE, points);
  }

  private static boolean isPoints(double number) {
    return (number >= 0 || number == -1)
        && number <= Limits.SCORE
        && 2 * number == Math.floor(2 * number);
  }

  public static Cell of(Layout.Meaning meaning) {
    return switch (meaning) {
      case WIN -> WIN;
      case LOSS -> LOSS;
      case DRAW -> number(0.5);
      case NO_GAME -> NO_GAME;
    };
  }

  public static boolean isDraw(String text) {
    return DRAWS.contains(Text.fold(text));
  }

  public static Cell of(String text) {
    String word = Text.fold(text);
    if (word.isEmpty()) {
      return EMPTY;
    }
    double number = points(word);
    double series = series(word);
    if (!Double.isNaN(series)
        && (Double.isNaN(number) || word.startsWith("0") || word.endsWith("½"))) {
      return new Cell(Kind.SERIES, number, Double.NaN, series);
    }
    if (!Double.isNaN(number)) {
      return new Cell(isPoints(number) ? Kind.NUMBER : Kind.FIGURE, number, Double.NaN, series);
    }
    if (WINS.contains(word) || LOSSES.contains(word) || DRAWS.contains(word)) {
      return of(Kind.WORD, WINS.contains(word) ? 1 : DRAWS.contains(word) ? 0.5 : 0);
    }
    return Text.madeOf(word, "x×*-.·•\\/#_■") || BLANKS.contains(word) ? NO_GAME : compound(word);
  }

  /**
   * A score such as "7-3", "2:1 (1:0)" or "W 3-1", a share such as "3.0/4" or "75%", or else text.
   */
  private static Cell compound(String word) {
    if (word.length() > 2
        && word.charAt(1) == ' '
        && "wld".indexOf(word.charAt(0)) >= 0
        && compound(word.substring(2)).kind == Kind.SCORE) {
      return of(word.substring(0, 1));
    }
    String score =
        word.endsWith(")") && word.indexOf('(') > 0 ? word.substring(0, word.indexOf('(')) : word;
    int dash = Math.max(score.indexOf('-'), score.indexOf(':'));
    double own = dash < 0 ? Double.NaN : points(Text.trim(score.substring(0, dash)));
    double other = dash < 0 ? Double.NaN : points(Text.trim(score.substring(dash + 1)));
    if (own >= 0 && other >= 0 && own < YEAR && other < YEAR) {
      return new Cell(Kind.SCORE, own, other, Double.NaN);
    }
    int slash = word.endsWith("%") ? word.length() - 1 : word.indexOf('/');
    double share =
        slash < 0 || word.lastIndexOf('/') > slash ? Double.NaN : points(word.substring(0, slash));
    return Double.isNaN(share) ? TEXT : of(Kind.FIGURE, share);
  }

  /** The value of a decimal, or of "½", "1/2" or "2½"; otherwise NaN. */
  public static double points(String word) {
    if (word.equals("½") || word.equals("1/2")) {
      return 0.5;
    }
    return word.endsWith("½")
        ? Text.number(word.substring(0, word.length() - 1)) + 0.5
        : Text.number(word);
  }

  private static double series(String word) {
    String games = word.replace(" ", "");
    // Three or more digits in a row, such as "101", are a number. They are read as several games
    // only if there is a blank or a draw among them, as in "1 0 1" or "1=0".
    if (games.length() < 2
        || games.length() > (Text.isDigits(word) ? 2 : 6)
        || !(Text.madeOf(games, "01½=") || (games.length() == 2 && Text.madeOf(games, "wld")))) {
      return Double.NaN;
    }
    double points = 0;
    for (int i = 0; i < games.length(); i++) {
      points +=
          "1w".indexOf(games.charAt(i)) >= 0 ? 1 : "0l".indexOf(games.charAt(i)) >= 0 ? 0 : 0.5;
    }
    return points;
  }

  public boolean isText() {
    return kind == Kind.TEXT;
  }

  /** Whether this is the number 0 or 1. */
  public boolean isPlain() {
    return kind == Kind.NUMBER && (own == 0 || own == 1);
  }

  public boolean isBlank() {
    return kind == Kind.EMPTY || kind == Kind.NO_GAME;
  }

  public boolean isNumeric() {
    return kind == Kind.NUMBER
        || kind == Kind.FIGURE
        || (kind == Kind.SERIES && !Double.isNaN(own));
  }

  public boolean isResult() {
    return !isBlank() && !isText();
  }

  /**
   * Whether this cell can stand on the diagonal, where a player meets itself. The diagonal may be
   * blank, or hold a result of at most 1 (a 1 is a loop), a level score such as 0–0, or a share of
   * 0 or 50%.
   */
  public boolean fitsTheDiagonal() {
    return isBlank()
        || (kind == Kind.SCORE
            ? own == other
            : kind == Kind.FIGURE ? own == 0 || own == 50 : result() <= 1);
  }

  /**
   * Whether this is the result of a game or a count of wins, rather than a year, a rating or a
   * figure such as 0.75.
   */
  public boolean isLikelyResult() {
    return isResult() && kind != Kind.FIGURE && !(kind == Kind.NUMBER && own >= YEAR);
  }

  /**
   * Whether this could be a player's name. Any text could, and so could a result word or a year,
   * since a player may be called W or 1860.
   */
  public boolean couldBeName() {
    return isText() || kind == Kind.WORD || (kind == Kind.NUMBER && own >= YEAR);
  }

  /** Whether this is a count of wins: a number above 1, which a single game cannot give. */
  public boolean isCount() {
    return kind == Kind.NUMBER && own > 1;
  }

  /**
   * The points that this cell gives the row's player. A single game gives 1, ½ or 0, so the score
   * 7–3 gives 1. A series gives the sum of its games. Any other number, such as a count of wins or
   * −1, is returned as it stands.
   */
  public double result() {
    return kind == Kind.SCORE
        ? (Math.signum(own - other) + 1) / 2
        : kind == Kind.SERIES ? series : own;
  }

  /**
   * Whether this is a count, a share or a margin, such as 3 or 0.75. Such a number says who won
   * only when it is compared with the opponent's cell for the same pair.
   */
  public boolean isAmount() {
    return isCount() || kind == Kind.FIGURE;
  }

  /** Whether this is a whole number from 0 up, and so could be a player's number. */
  public boolean isWhole() {
    return kind == Kind.NUMBER && own >= 0 && own == Math.floor(own);
  }

  /** What this adds to the sum of its row. */
  public double wins() {
    return isResult() ? Math.max(0, result()) : 0;
  }

  public boolean isFigure() {
    return kind == Kind.FIGURE;
  }
}
