package tournamentlab.io.scores;

import java.util.List;
import tournamentlab.io.read.table.Cell;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** Reads a score vector as people type or paste it. docs/formats.md lists the forms. */
public final class ScoreReader {
  private static final String OPENERS = "([{<⟨〈";
  private static final String CLOSERS = ")]}>⟩〉";
  private static final String BRACKETS = OPENERS + CLOSERS + "$\"";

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
      // A single run of digits, such as "1122", is read as one score for each digit. It cannot be a
      // single score, since a lone player could only score 0 or 1.
      for (int i = 0; i < text.length(); i++) {
        reader.add(text.charAt(i) - '0');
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
      if (Text.words(text.substring(0, named).replace(',', ' ')).stream()
              .filter(Text::isDigits)
              .count()
          > 1) {
        throw severalLists();
      }
      text = text.substring(named + 1);
    }
    text =
        text.replace("\\langle", "⟨")
            .replace("\\rangle", "⟩")
            .replace("\\{", "{")
            .replace("\\}", "}")
            .replace("np.array(", "(")
            .replace("array(", "(");
    for (String wrapper : List.of("\\left", "\\right", "\\,", "\\;", "\\(", "\\)", "\\[", "\\]")) {
      text = text.replace(wrapper, " ");
    }
    text = Text.trim(withPlainPowers(text));
    // R prints "[1] 1 2 2", with the place of its first entry at the start of each line.
    if (text.startsWith("[1] ") && text.indexOf('[', 1) != 4) {
      StringBuilder entries = new StringBuilder();
      Text.split(text, '[').forEach(line -> entries.append(line.substring(line.indexOf(']') + 1)));
      text = entries.toString().replace('\n', ' ');
    }
    text = (text.startsWith("c(") ? text.substring(2) : text).replace('、', ',');
    int open = Text.indexOfAny(text, BRACKETS);
    requireOneList(text, open);
    for (int i = 0; i < BRACKETS.length() && open < text.length(); i++) {
      text = text.replace(BRACKETS.charAt(i), ' ');
    }
    text = Text.trim(text);
    return text.endsWith(".") ? Text.trim(text.substring(0, text.length() - 1)) : text;
  }

  /** Rewrites LaTeX's powers without their braces, so that 2^{3} becomes 2^3. */
  private static String withPlainPowers(String text) {
    StringBuilder plain = new StringBuilder();
    int from = 0;
    for (int at = text.indexOf("^{");
        at >= 0 && text.indexOf('}', at) > 0;
        at = text.indexOf("^{", from)) {
      plain
          .append(text.substring(from, at + 1))
          .append(text.substring(at + 2, text.indexOf('}', at)));
      from = text.indexOf('}', at) + 1;
    }
    return from == 0 ? text : plain.append(text.substring(from)).toString();
  }

  private static IllegalArgumentException severalLists() {
    return new IllegalArgumentException(
        "That is more than one list. Give one list of scores, on one line or in one pair of brackets; Open reads a matrix.");
  }

  /**
   * Throws unless the text is a single list: no entries may stand outside the brackets, and the
   * entries may not fall into several groups. {@code open} is the place of the first bracket, or
   * the length of the text if there is no bracket.
   */
  private static void requireOneList(String text, int open) {
    if (open == text.length()) {
      // A line that ends in a comma is continued by the next line.
      if ((groups(text.replace("\r", "").replace(",\n", ","), "\n", false) > 1
              && areSeparateLines(text))
          || groups(text, ";", false) > 1
          || (!text.contains(";") && !text.contains("\t") && groups(text, ",", true) > 1)) {
        throw severalLists();
      }
      List<String> opening = Text.words(text.substring(0, Math.min(text.length(), 40)));
      if (opening.size() > 2 && opening.get(0).endsWith(".") && !opening.get(1).contains(".")) {
        throw new IllegalArgumentException(
            Words.quote(opening.get(0))
                + " looks like the number of an exercise. Give the scores alone.");
      }
      return;
    }
    int close = text.length() - 1;
    while (BRACKETS.indexOf(text.charAt(close)) < 0) {
      close--;
    }
    boolean closed = close > open && OPENERS.indexOf(text.charAt(close)) < 0;
    String before = Text.trim(text.substring(0, open));
    String after =
        closed || CLOSERS.indexOf(text.charAt(open)) >= 0
            ? Text.trim(text.substring(close + 1))
            : "";
    // A single closing bracket at the end, as in "1 2 2)", is allowed, since the user may still be
    // typing the list. It is refused if more text follows it, as in "1) 2 2".
    boolean strayCloser =
        close == open && CLOSERS.indexOf(text.charAt(open)) >= 0 && after.isEmpty();
    String outside =
        !before.isEmpty() && !strayCloser ? before : Text.madeOf(after, ".,;") ? "" : after;
    if (!outside.isEmpty()) {
      throw new IllegalArgumentException(
          Words.quote(outside)
              + " stands outside the brackets. Give one list of scores, and nothing else.");
    }
    if (groups(text, OPENERS + CLOSERS, false) > 1 || groups(text, ";", false) > 1) {
      throw severalLists();
    }
  }

  /**
   * Whether the lines are separate lists, or the rows of a matrix, rather than one long list that
   * wraps. They are taken as separate if two things hold. First, each line could stand by itself:
   * its k scores add up to at most k(k + 1)/2. Second, all the lines together add up to fewer wins
   * than one tournament of all their players would need.
   */
  private static boolean areSeparateLines(String text) {
    double players = 0;
    double wins = 0;
    for (String line : Text.split(text, '\n')) {
      ScoreReader reader = new ScoreReader();
      reader.addAll(Text.trim(line));
      double k = reader.scores.size();
      double sum = Ints.sum(reader.scores.toArray());
      if (sum > k * (k + 1) / 2) {
        return false;
      }
      players += k;
      wins += sum;
    }
    return wins < players * (players - 2) / 2;
  }

  /**
   * Splits the text at these separators, and counts the pieces that hold more than one entry. For
   * example, "1 2; 3 4; 5" has two such pieces between semicolons. If {@code all} is set, the
   * result is 0 as soon as any piece holds just one entry.
   */
  private static int groups(String text, String separators, boolean all) {
    if (separators.length() == 1 && !text.contains(separators)) {
      return 0;
    }
    int groups = 0;
    int entries = 0;
    // Beside semicolons, a comma between digits is a decimal comma.
    String inEntry = separators.equals(";") ? "0123456789.^," : "0123456789.^";
    boolean inside = false;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : separators.charAt(0);
      boolean digit = Text.isDigit(c);
      if (!digit && c != ' ' && separators.indexOf(c) >= 0) {
        if (all && entries == 1) {
          return 0;
        }
        groups += entries > 1 ? 1 : 0;
        entries = 0;
      }
      entries += digit && !inside ? 1 : 0;
      inside =
          digit
              || (inside && c != ' ' && (Text.isLetter(c) || c == '+' || inEntry.indexOf(c) >= 0));
    }
    return groups;
  }

  private void addAll(String text) {
    // Beside semicolons or tabs, a comma between digits is a spreadsheet's decimal comma.
    int semicolon = text.indexOf(';');
    boolean decimalComma = (semicolon >= 0 && semicolon < text.length() - 1) || text.contains("\t");
    boolean separated = true;
    int start = 0;
    // The value of the current word so far, or NaN if the word is not all digits. The value is
    // built up digit by digit, because making a substring for each of a million words takes twice
    // as long.
    double whole = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (Text.isDigit(c)) {
        whole = 10 * whole + (c - '0');
        continue;
      }
      boolean inNumber =
          decimalComma && i > start && i + 1 < text.length() && Text.isDigit(text.charAt(i + 1));
      boolean separator = c == ';' || (c == ',' && !inNumber);
      if (separator || Text.isSpace(c)) {
        if (i > start) {
          if (Double.isNaN(whole)) {
            add(text.substring(start, i));
          } else {
            add(whole);
          }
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
      whole = start > i ? 0 : Double.NaN;
    }
  }

  private void add(double score) {
    scores.add(Limits.checkScore(scores.size(), score));
    Limits.checkScoreCount(scores.size());
  }

  private void add(String word) {
    int caret = word.indexOf('^');

    double score = Cell.points(caret < 0 ? word : word.substring(0, caret));
    if (Double.isNaN(score) && !Text.madeOf(word, "0123456789/½")) {
      throw new IllegalArgumentException(
          "The "
              + Words.ordinal(scores.size() + 1)
              + " score, "
              + Words.quote(word)
              + ", is not a number.");
    }

    double repeats = caret < 0 ? 1 : Text.number(word.substring(caret + 1));
    if (!(repeats >= 1) || repeats != Math.floor(repeats)) {
      throw new IllegalArgumentException(
          "The "
              + Words.ordinal(scores.size() + 1)
              + " score, "
              + Words.quote(word)
              + ", needs a number of repeats after the ^.");
    }

    for (int i = 0; i < repeats; i++) {
      add(score);
    }
  }
}
