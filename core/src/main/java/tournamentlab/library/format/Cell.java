package tournamentlab.library.format;

import java.util.Arrays;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Text;

/** What a cell of a table says. Numbers from 0 up stand for themselves, as counts of wins. */
final class Cell {
  /** A loss written as −1. */
  static final int MINUS = -1;

  static final int DRAW = -2;

  /** A sign for "no game here", such as x or NA. */
  static final int MARK = -3;

  static final int EMPTY = -4;

  /** Anything that is not a result. */
  static final int TEXT = -5;

  private Cell() {}

  static int value(String text) {
    String word = Text.fold(text);
    double number = Text.number(word);
    if (word.isEmpty()) {
      return EMPTY;
    }
    if (number >= -1 && number <= Limits.SCORE && number == (int) number) {
      return (int) number;
    }
    if (Arrays.asList("w", "win", "won", "t", "true", "y", "yes", "+", "✓").contains(word)) {
      return 1;
    }
    if (Arrays.asList("l", "loss", "lost", "f", "false", "n", "no").contains(word)) {
      return 0;
    }
    if (number == 0.5
        || Arrays.asList("½", "1/2", "=", "d", "draw", "drawn", "tie").contains(word)) {
      return DRAW;
    }
    return Text.madeOf(word, "x×*-.·•\\/#_■")
            || Arrays.asList("na", "n/a", "#n/a", "nan", "<na>", "null", "none").contains(word)
        ? MARK
        : TEXT;
  }

  /** The number in a totals cell such as "3", "3.5" or "3.0/4"; NaN if it has none. */
  static double total(String text) {
    int slash = text.indexOf('/');
    return Text.number(Text.fold(slash < 0 ? text : text.substring(0, slash)));
  }

  static boolean headsTotals(String text) {
    return Arrays.asList(
            "total", "totals", "sum", "score", "scores", "pts", "pts.", "points", "wins", "won",
            "σ", "Σ")
        .contains(Text.fold(text));
  }

  /** Whether the text heads a column of standings, which holds no games. */
  static boolean headsStandings(String text) {
    return headsTotals(text)
        || Arrays.asList(
                "#", "no", "no.", "rank", "rk", "place", "pos", "pos.", "losses", "lost", "played",
                "games", "w", "l", "p", "d", "draws")
            .contains(Text.fold(text));
  }
}
