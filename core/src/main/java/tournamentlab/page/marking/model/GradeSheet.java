package tournamentlab.page.marking.model;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;

/**
 * A table that a gradebook has exported as delimited text. It remembers where each cell stands in
 * the file, so that one column can be filled in and every other byte left as it was. That keeps
 * whatever a gradebook relies on: its encoding, delimiter, quoting and line ends.
 */
public final class GradeSheet {
  /** A cell's text, and the characters of the file that it takes up, with any quotation marks. */
  private record Cell(String text, int start, int end) {}

  private final String name;
  private final byte[] bytes;

  /** Bytes to a character: 2 in UTF-16, and 1 in any encoding that agrees with ASCII. */
  private final int width;

  private final boolean bigEndian;

  /**
   * The file with one char for each {@link #width} bytes. That is enough to find its delimiters.
   */
  private final String units;

  private final char delimiter;
  private final List<List<Cell>> lines = new ArrayList<>();

  /** Reads a file. Throws, naming the cause, if it is no such table. */
  public GradeSheet(String name, byte[] bytes) {
    Limits.checkFileSize(bytes.length);
    this.name = name;
    this.bytes = bytes;
    int first = bytes.length < 2 ? 0x2020 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (first == ('P' << 8 | 'K') || first == 0xD0CF) {
      throw new IllegalArgumentException(
          "It is a workbook, and only a text file can be filled in. Export the sheet again as CSV, which Moodle calls “Plain text file”.");
    }
    bigEndian = first == 0xFEFF || first < 0x100;
    width = bigEndian || first == 0xFFFE || (first & 0xFF) == 0 ? 2 : 1;
    StringBuilder text = new StringBuilder();
    for (int at = 0; at + width <= bytes.length; at += width) {
      int high = width == 1 ? 0 : bytes[bigEndian ? at : at + 1] & 0xFF;
      text.append((char) (high << 8 | (bytes[bigEndian ? at + 1 : at] & 0xFF)));
    }
    units = text.toString();
    int start = units.startsWith("\uFEFF") ? 1 : units.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0;
    // Excel's own line that names the delimiter is no row.
    start += units.startsWith("sep=", start) ? "sep=;".length() : 0;
    delimiter = delimiterOf(units.substring(Math.min(start, units.length())));
    while (start < units.length()) {
      start = addLine(start);
    }
    if (lines.size() < 2 || columns() < 2) {
      throw new IllegalArgumentException(
          "It is not a table with a row of headings and a row for each student.");
    }
  }

  /** The commonest delimiter outside quotation marks in the first line. */
  private static char delimiterOf(String text) {
    String delimiters = ",;\t";
    int[] counts = new int[delimiters.length()];
    boolean quoted = false;
    boolean begun = false;
    for (int at = 0;
        at < text.length() && (quoted || !begun || !isLineEnd(text.charAt(at)));
        at++) {
      quoted ^= text.charAt(at) == '"';
      begun |= !isLineEnd(text.charAt(at));
      int which = quoted ? -1 : delimiters.indexOf(text.charAt(at));
      if (which >= 0) {
        counts[which]++;
      }
    }
    return delimiters.charAt(Ints.indexOf(counts, Ints.sorted(counts)[counts.length - 1]));
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  /** Adds the line that starts here unless it is blank, and returns where the next one starts. */
  private int addLine(int start) {
    List<Cell> cells = new ArrayList<>();
    int at = start;
    do {
      cells.add(cellAt(at));
      at = cells.get(cells.size() - 1).end() + 1;
    } while (at <= units.length() && units.charAt(at - 1) == delimiter);
    if (cells.stream().anyMatch(cell -> !Text.trim(cell.text()).isEmpty())) {
      lines.add(cells);
    }
    return at;
  }

  private Cell cellAt(int start) {
    int close = start;
    while (units.startsWith("\"", close)) {
      close = units.indexOf('"', close + 1) + 1;
      if (close == 0) {
        throw new IllegalArgumentException(
            "A quotation mark in line "
                + Text.lineOf(units, start)
                + " is never closed, so the file may be cut short.");
      }
    }
    int end = close;
    while (end < units.length()
        && units.charAt(end) != delimiter
        && !isLineEnd(units.charAt(end))) {
      end++;
    }
    String raw =
        close == start
            ? units.substring(start, end)
            : units.substring(start + 1, close - 1).replace("\"\"", "\"");
    return new Cell(width == 2 ? raw : decoded(raw), start, end);
  }

  /**
   * A cell's bytes as UTF-8, or failing that as Latin-1, which has the usual accented letters of
   * Windows.
   */
  private static String decoded(String raw) {
    byte[] octets = new byte[raw.length()];
    for (int at = 0; at < octets.length; at++) {
      octets[at] = (byte) raw.charAt(at);
    }
    return Objects.requireNonNullElse(Decoder.utf8(octets), raw);
  }

  public String name() {
    return name;
  }

  public int columns() {
    return lines.get(0).size();
  }

  /** The number of rows under the headings. */
  public int rows() {
    return lines.size() - 1;
  }

  public String heading(int column) {
    return Text.tidy(lines.get(0).get(column).text());
  }

  /** The text of a cell; empty where a row is too short to have it. */
  public String cell(int row, int column) {
    List<Cell> cells = lines.get(row + 1);
    return column < cells.size() ? Text.trim(cells.get(column).text()) : "";
  }

  /** Whether the sheet's delimiter is the one that goes with decimal commas. */
  public boolean hasSemicolons() {
    return delimiter == ';';
  }

  /** The file with these numbers, by row, in one column. */
  public byte[] filled(int column, Map<Integer, String> numbers) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int copied = 0;
    for (int row = 0; row < rows(); row++) {
      String number = numbers.get(row);
      if (number == null) {
        continue;
      }
      List<Cell> cells = lines.get(row + 1);
      int missing = Math.max(0, column + 1 - cells.size());
      Cell cell = cells.get(column - missing);
      int start = missing > 0 ? cell.end() : cell.start();
      boolean quoted = units.startsWith("\"", start) || number.indexOf(delimiter) >= 0;
      out.write(bytes, copied, start * width - copied);
      write(
          out,
          String.valueOf(delimiter).repeat(missing) + (quoted ? "\"" + number + "\"" : number));
      copied = cell.end() * width;
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  private void write(ByteArrayOutputStream out, String ascii) {
    for (int at = 0; at < ascii.length(); at++) {
      for (int place = 0; place < width; place++) {
        out.write(place == (bigEndian ? 1 : 0) ? ascii.charAt(at) : 0);
      }
    }
  }
}
