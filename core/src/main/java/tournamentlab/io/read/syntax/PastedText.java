package tournamentlab.io.read.syntax;

import java.util.List;
import tournamentlab.io.read.table.Headings;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Removes what pasting and saving add to a text, such as a byte-order mark or a code fence. Every
 * line keeps its number, so that messages can point to the right line.
 */
public final class PastedText {
  private PastedText() {}

  public static String plain(String input) {
    return withRowsOnLines(unwrapped(withPlainLineEnds(input)));
  }

  private static String withPlainLineEnds(String input) {
    String text = input.startsWith("\uFEFF") ? input.substring(1) : input;
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    return text.replace('\u2028', '\n').replace('\u0085', '\n');
  }

  /** The text without a terminal's colours, code fences and opening comments. */
  private static String unwrapped(String text) {
    String plain = text;
    if (text.contains("\u001b[")) {
      StringBuilder uncoloured = new StringBuilder();
      for (String piece : Text.split("m" + text, '\u001b')) {
        uncoloured.append(piece.substring(piece.indexOf('m') + 1));
      }
      plain = uncoloured.toString();
    }
    int start = 0;
    while (plain.startsWith("```", start)
        || plain.startsWith("// ", start)
        || plain.startsWith("\n", start)) {
      start = Math.min(plain.length(), DelimitedText.lineEnd(plain, start) + 1);
    }
    String body = "\n".repeat(Text.lineOf(plain, start) - 1) + plain.substring(start);
    // Remove only the closing fence itself. Any text after it is kept, and must be read or refused
    // like the rest of the input.
    return body.contains("\n```") ? (body + "\n").replace("\n```\n", "\n\n") : body;
  }

  /**
   * Puts each row on a line of its own if the text is a whole matrix on one line, such as "011 001
   * 000" or "0 1 1; 0 0 1; 0 0 0". That is how a matrix is written in an HTML attribute.
   */
  private static String withRowsOnLines(String text) {
    String line = Text.trim(text);
    if (!Text.madeOf(line, "01 ,;/")) {
      return text;
    }
    for (char separator : ";/, ".toCharArray()) {
      int at = line.indexOf(separator);
      if (at > 1
          && (separator == ';' || separator == '/' || Text.madeOf(line.substring(0, at), "01"))) {
        return line.replace(separator, '\n');
      }
    }
    return text;
  }

  /**
   * The number of players, if the first line states it as "4" or "4 4"; otherwise 0. A row of a
   * matrix, such as 10, can look the same. So the number counts only if the right number of lines
   * follows: a row for each player, with or without a header, or a line for each game.
   */
  public static int statedOrder(String text) {
    if (text.startsWith(",") || text.startsWith("\t")) {
      return 0;
    }
    int start = firstLine(text);
    List<String> words =
        Text.words(
            text.substring(start, Math.min(start + 40, DelimitedText.lineEnd(text, start)))
                .replace(',', ' ')
                .replace(';', ' '));
    if (words.isEmpty()
        || words.size() > 2
        || !words.get(0).equals(words.get(words.size() - 1))
        || !Text.isDigits(words.get(0))
        || words.get(0).startsWith("0")
        || words.get(0).length() > 4) {
      return 0;
    }
    int order = (int) Text.number(words.get(0));
    int lines = -1;
    for (int at = start; at < text.length(); at = DelimitedText.lineEnd(text, at) + 1) {
      lines +=
          Text.trim(text.substring(at, Math.min(at + 100, DelimitedText.lineEnd(text, at))))
                  .isEmpty()
              ? 0
              : 1;
    }
    boolean fits =
        lines == order
            || (words.size() == 1
                && order > 1
                && (lines == order + 1 || lines == order * (order - 1) / 2));
    if (words.size() == 1
        && !fits
        && order < 1000
        && lines > 0
        && !Text.madeOf(words.get(0), "01")) {
      throw new IllegalArgumentException(
          "Line "
              + Text.lineOf(text, start)
              + " gives the order "
              + order
              + ", but "
              + Words.count(lines, "line")
              + (lines == 1 ? " follows." : " follow."));
    }
    return fits && !(order == 1 && (words.size() == 2 || text.startsWith(" "))) ? order : 0;
  }

  private static int firstLine(String text) {
    int start = 0;
    while (start < text.length() && Text.isSpace(text.charAt(start))) {
      start++;
    }
    return start;
  }

  /** The text with its first line made empty. */
  public static String withoutFirstLine(String text) {
    int start = firstLine(text);
    return text.substring(0, start) + text.substring(DelimitedText.lineEnd(text, start));
  }

  /** Whether the text opens with the corner of a table with names, as the lab writes one. */
  public static boolean opensAsSheet(String text) {
    int corner = text.startsWith(Headings.NAMES_CORNER) ? Headings.NAMES_CORNER.length() : 0;
    return text.startsWith(",", corner) || text.startsWith("\t", corner);
  }
}
