package tournamentlab.library.format;

import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** Reads a score vector as people type or paste it. docs/formats.md lists the forms. */
public final class ScoreReader {
  private static final String BRACKETS = "()[]{}<>⟨⟩〈〉$\"";

  private final IntList scores = new IntList();

  private ScoreReader() {}

  public static int[] read(String typed) {
    Limits.checkFileSize(typed.length());
    if (typed.contains("..")
        || typed.contains("…")
        || typed.contains("dots")
        || typed.contains("⋯")) {
      throw new IllegalArgumentException(
          "Write the scores in full, without dots. For repeats, 2^3 means 2 2 2.");
    }
    String text = undecorated(typed);
    ScoreReader reader = new ScoreReader();
    if (text.length() > 1 && Text.isDigits(text)) {
      // One player could only score 0 or 1, so a lone run of digits is one score a digit.
      for (int i = 0; i < text.length(); i++) {
        reader.add(text.substring(i, i + 1));
      }
    } else {
      reader.addAll(text);
    }
    Limits.checkScoreCount(reader.scores.size());
    return reader.scores.toArray();
  }

  /** The list without its name, brackets, LaTeX commands and final full stop. */
  private static String undecorated(String typed) {
    String text = Text.trim(Text.fold(typed));
    int named = Math.max(text.indexOf('='), text.indexOf(':'));
    if (named > 0
        && Text.isLetter(text.charAt(text.startsWith("$") ? 1 : 0))
        && text.lastIndexOf('(', named) < 0) {
      text = text.substring(named + 1);
    }
    for (String wrapper :
        Text.split(
            "\\langle \\rangle \\left \\right \\, \\; \\( \\) \\[ \\] \\{ \\} np.array( array(",
            ' ')) {
      text = text.replace(wrapper, " ");
    }
    text = Text.trim(text.replace("^{", "^"));
    // R prints "[1] 1 2 2", with the place of its first entry at the start of each line.
    if (text.startsWith("[1] ") && text.indexOf('[', 1) != 4) {
      StringBuilder entries = new StringBuilder();
      Text.split(text, '[').forEach(line -> entries.append(line.substring(line.indexOf(']') + 1)));
      text = entries.toString();
    }
    text = (text.startsWith("c(") ? text.substring(2) : text).replace('、', ',');
    for (int i = 0; i < BRACKETS.length(); i++) {
      text = text.replace(BRACKETS.charAt(i), ' ');
    }
    text = Text.trim(text);
    return text.endsWith(".") ? Text.trim(text.substring(0, text.length() - 1)) : text;
  }

  private void addAll(String text) {
    // Beside semicolons or tabs, a comma between digits is a spreadsheet's decimal comma.
    int semicolon = text.indexOf(';');
    boolean decimalComma = (semicolon >= 0 && semicolon < text.length() - 1) || text.contains("\t");
    boolean separated = true;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      boolean inNumber =
          decimalComma && i > start && i + 1 < text.length() && Text.isDigit(text.charAt(i + 1));
      boolean separator = c == ';' || (c == ',' && !inNumber);
      if (separator || Text.isSpace(c)) {
        if (i > start) {
          add(text.substring(start, i));
          separated = false;
        }
        if (separator && separated && !Text.madeOf(text.substring(i), ",; \t\r\n")) {
          throw new IllegalArgumentException(
              "The " + Words.ordinal(scores.size() + 1) + " score is missing.");
        }
        if (separator && separated) {
          return;
        }
        separated |= separator;
        start = i + 1;
      }
    }
  }

  private void add(String word) {
    int caret = word.indexOf('^');

    double score = Text.number(caret < 0 ? word : word.substring(0, caret));
    if (Double.isNaN(score) && !Text.madeOf(word, "0123456789/½")) {
      throw new IllegalArgumentException(
          "The "
              + Words.ordinal(scores.size() + 1)
              + " score, "
              + Words.quote(word)
              + ", is not a number.");
    }
    int checked = Limits.checkScore(scores.size(), score);
    double repeats = caret < 0 ? 1 : Text.number(word.substring(caret + 1));
    if (!(repeats >= 1) || repeats != Math.floor(repeats)) {
      throw new IllegalArgumentException(
          "The "
              + Words.ordinal(scores.size() + 1)
              + " score, "
              + Words.quote(word)
              + ", needs a number of repeats after the ^.");
    }
    Limits.checkScoreCount((int) Math.min(scores.size() + repeats, Limits.SCORES + 1));
    for (int i = 0; i < repeats; i++) {
      scores.add(checked);
    }
  }
}
