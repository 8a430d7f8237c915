package tournamentlab.io.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tournamentlab.format.Layout;
import tournamentlab.support.IntList;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;

/**
 * Rows of text cells, with empty rows and ruled lines (such as "---+---") left out. Each distinct
 * text is stored and classified only once, so that a table of four million cells stays small.
 */
public final class Table {
  /** Room for a full matrix with its names and standings. */
  private static final int MOST_COLUMNS = Limits.PLAYERS + 50;

  /** Room for a list of all results of the largest tournament. */
  private static final int MOST_ROWS = (Limits.PLAYERS + 10) * Limits.PLAYERS / 2;

  /** Far more than any real input has: names, counts, dates. */
  private static final int MOST_DISTINCT = 200_000;

  public final Layout.Separator separator;

  /**
   * Whether the cells were split at blanks. If so, a name of several words may span several cells,
   * and the input cannot have an empty cell.
   */
  public final boolean spaced;

  private final List<String> texts;
  private final Map<String, Integer> ids = new HashMap<>();
  private final int[] asciiIds = new int[128];
  private final List<Cell> meanings = new ArrayList<>();
  private final IntList cells;
  private final IntList starts;
  private final IntList lines;
  private int rowStart;
  private boolean rowHasContent;
  private int widest;

  public Table(Layout.Separator separator) {
    this.separator = separator;
    this.spaced = separator == Layout.Separator.BLANKS;
    texts = new ArrayList<>();
    cells = new IntList();
    starts = new IntList();
    lines = new IntList();
    starts.add(0);
    id("");
    for (char digit = '0'; digit <= '9'; digit++) {
      asciiIds[digit] = id(String.valueOf(digit));
    }
  }

  private Table(Table whole, UnaryOperator<String> meant) {
    separator = whole.separator;
    spaced = whole.spaced;
    texts = whole.texts;
    cells = whole.cells;
    starts = whole.starts;
    lines = whole.lines;
    widest = whole.widest;
    for (int id = 0; id < texts.size(); id++) {
      String text = meant.apply(texts.get(id));
      meanings.add(text.equals(texts.get(id)) ? whole.meanings.get(id) : Cell.of(text));
    }
  }

  /** The same finished table, in which each text means what {@code meant} makes of it. */
  public Table understanding(UnaryOperator<String> meant) {
    return new Table(this, meant);
  }

  private int id(String text) {
    Integer id = ids.get(text);
    if (id != null) {
      return id;
    }
    if (texts.size() == MOST_DISTINCT) {
      throw new IllegalArgumentException(
          "The input has too many different entries: the limit is 200,000.");
    }
    ids.put(text, texts.size());
    texts.add(text);
    meanings.add(Cell.of(text));
    return texts.size() - 1;
  }

  /** Adds a cell of one character, without making a string of it each time. */
  public void add(char c) {
    if (c >= asciiIds.length || Text.isSpace(c)) {
      add(String.valueOf(c));
      return;
    }
    if (asciiIds[c] == 0) {
      asciiIds[c] = id(String.valueOf(c));
    }
    addId(asciiIds[c]);
  }

  /**
   * Adds cells for as long as the text at {@code from} consists of single digits that are each
   * followed by the separator {@code between}, as in "1,0,0,". Returns the place where it stopped,
   * which leaves the last cell before {@code end} to the caller. Nearly every cell of a large
   * matrix is a single digit, and this shortcut halves the time to split such a matrix.
   */
  public int addDigits(String text, int from, int end, String between) {
    int step = 1 + between.length();
    int at = from;
    int stop = Math.min(end - step, from + step * (MOST_COLUMNS - cells.size() + rowStart));
    for (; at < stop && Text.isDigit(text.charAt(at)); at += step) {
      for (int i = 1; i < step; i++) {
        if (text.charAt(at + i) != between.charAt(i - 1)) {
          return at;
        }
      }
      cells.add(asciiIds[text.charAt(at)]);
      rowHasContent = true;
    }
    return at;
  }

  public void add(StringBuilder cell) {
    if (cell.length() == 1 || (cell.length() == 2 && cell.charAt(1) == ' ')) {
      add(cell.charAt(0));
    } else {
      add(cell.toString());
    }
  }

  public void add(String cell) {
    addId(id(Text.tidy(cell)));
  }

  /** Adds a cell that was quoted or escaped, and so is content even if it looks like a rule. */
  public void addLiteral(String cell) {
    add(cell);
    rowHasContent |= !cell.isEmpty();
  }

  private void addId(int id) {
    if (cells.size() - rowStart < MOST_COLUMNS) {
      cells.add(id);
      rowHasContent = rowHasContent || (id != 0 && !isRule(texts.get(id)));
    } else if (id != 0) {
      throw new IllegalArgumentException(
          "A row has too many entries; the limit for a matrix is 2,000 players.");
    }
  }

  private static boolean isRule(String text) {
    return text.length() > 1 && Text.madeOf(text, "-=:+| ─━┼╌");
  }

  /** Ends the row, which stands on the given line of the input. */
  public void endRow(int line) {

    if (rows() == MOST_ROWS) {
      throw new IllegalArgumentException(
          "The input has too many lines for the limit of 2,000 players.");
    }
    if (rowHasContent) {
      widest = Math.max(widest, cells.size() - rowStart);
      rowStart = cells.size();
      starts.add(rowStart);
      lines.add(line);
    } else {
      cells.truncate(rowStart);
    }
    rowHasContent = false;
  }

  public int rows() {
    return lines.size();
  }

  public int line(int row) {
    return lines.get(row);
  }

  public int width(int row) {
    return starts.get(row + 1) - starts.get(row);
  }

  /**
   * How many places to the right of its heading a cell of this row stands. A row of headings that
   * is short lacks its first cells. Between blanks, names of several words shift the cells too, so
   * there the rows are always lined up by their ends.
   */
  public int shiftUnder(int header, int row) {
    return spaced || width(header) < width(row) ? width(row) - width(header) : 0;
  }

  public int widest() {
    return widest;
  }

  /**
   * The id of a cell's text. Cells with the same text have the same id, every id is less than
   * {@link #distinctTexts}, and an empty cell has the id 0.
   */
  public int idAt(int row, int column) {
    return row < 0 || column < 0 || column >= width(row) ? 0 : cells.get(starts.get(row) + column);
  }

  /** The text of a cell; empty outside the row. */
  public String text(int row, int column) {
    return texts.get(idAt(row, column));
  }

  public int distinctTexts() {
    return texts.size();
  }

  public Cell cell(int row, int column) {
    return meanings.get(idAt(row, column));
  }

  /** How many cells of the row pass the test. */
  public int count(int row, Predicate<Cell> test) {
    int count = 0;
    for (int column = 0; column < width(row); column++) {
      count += test.test(cell(row, column)) ? 1 : 0;
    }
    return count;
  }

  /** The text that has this id. */
  public String textOf(int id) {
    return texts.get(id);
  }

  public List<String> texts(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> text(row, column)).toList();
  }

  /** The ids of a row's cells in these columns. */
  public int[] ids(int row, int[] columns) {
    int start = starts.get(row);
    int width = width(row);
    int[] found = new int[columns.length];
    for (int at = 0; at < found.length; at++) {
      found[at] = columns[at] < width ? cells.get(start + columns[at]) : 0;
    }
    return found;
  }

  /** What the text with this id says. */
  public Cell cellOf(int id) {
    return meanings.get(id);
  }
}
