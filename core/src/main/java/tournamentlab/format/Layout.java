package tournamentlab.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How to read a table: a role for every row and column, and what each symbol in its cells (such as
 * W, L or x) means. Both a successful reading and a refusal report the layout that was used, and
 * {@link ReadOptions#withLayout} accepts a layout. So a table that was misunderstood can be read
 * again with a role changed. Rows and columns count from 0; empty lines and ruled lines do not
 * count as rows.
 *
 * @param separator how the text is split into cells
 * @param kind whether a row is a game or a player
 * @param columns the role of each column; any columns beyond these are skipped. If the list is
 *     empty, the reader works out the kind, the columns and the symbols itself, and also the rows
 *     unless some are given
 * @param rows the role of each row that does not hold results
 * @param marks the meaning of each symbol in the cells of results, where that is not its usual
 *     meaning. A symbol that is not a number also covers the same symbol followed by digits, so V
 *     covers V5
 */
public record Layout(
    Separator separator,
    Kind kind,
    List<Column> columns,
    Map<Integer, Row> rows,
    Map<String, Meaning> marks) {
  /** What separates the cells. */
  public enum Separator {
    COMMA,
    SEMICOLON,
    TAB,
    BAR,
    /** Any run of blanks. In a cross table a name may have several words. */
    BLANKS,
    /** Gaps of two or more blanks that run through all the rows, so that a cell can be empty. */
    ALIGNED,
    /** Each character is a cell. */
    CHARACTERS,
    /** The input's own notation: brackets, LaTeX, R's printout, or a first line such as sep=:. */
    NOTATION
  }

  /** The two kinds of table. */
  public enum Kind {
    /** A row for each game. */
    LIST,
    /** A row and a column for each player. */
    CROSS_TABLE
  }

  /**
   * What a column holds. A list needs {@link #FIRST} and {@link #SECOND} with something that says
   * who won, or else {@link #WINNER} and {@link #LOSER}, who then count as first and second.
   */
  public enum Column {
    SKIP,
    WINNER,
    /**
     * In a list, the loser of the game. In a cross table, the column of names, if each row holds
     * that player's losses and not their wins.
     */
    LOSER,
    FIRST,
    SECOND,
    FIRST_SCORE,
    SECOND_SCORE,
    /** The game as the first player sees it, such as W, 1 or 2-1. */
    FIRST_RESULT,
    SECOND_RESULT,
    /** A yes-or-no column that says whether the game was drawn. */
    DRAW,
    /** A yes-or-no column that says whether the game is void, and so does not count. */
    VOID,
    /**
     * A remark. It is ignored unless it shows that the game was drawn, in words or by a level
     * score.
     */
    REMARK,
    /** How many games the row stands for. */
    COUNT,
    /** A cross table's names. Those in several columns are joined. */
    NAME,
    /** The numbers by which a cross table's headings refer to its players. */
    NUMBER,
    /** The results against one player. */
    GAMES,
    /** The players' wins, to check the rows against. */
    TOTAL
  }

  /** What a row holds. */
  public enum Row {
    RESULTS,
    HEADINGS,
    SKIP
  }

  /** What a symbol says about a game, from the side of the player whose cell it is in. */
  public enum Meaning {
    WIN,
    LOSS,
    DRAW,
    NO_GAME
  }

  /** Copies the list and the maps, so that later changes to them do not affect the layout. */
  public Layout {
    columns = List.copyOf(columns);
    rows =
        Map.copyOf(
            rows.entrySet().stream()
                .filter(row -> row.getValue() != Row.RESULTS)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    marks = Map.copyOf(marks);
  }

  /** The role of a column. */
  public Column column(int column) {
    return column < columns.size() ? columns.get(column) : Column.SKIP;
  }

  /** The role of a row. */
  public Row row(int row) {
    return rows.getOrDefault(row, Row.RESULTS);
  }

  /** This layout with another role for a column. */
  public Layout withColumn(int column, Column role) {
    List<Column> changed = new ArrayList<>(columns);
    while (changed.size() <= column) {
      changed.add(Column.SKIP);
    }
    changed.set(column, role);
    return new Layout(separator, kind, changed, rows, marks);
  }

  /** This layout with another role for a row. */
  public Layout withRow(int row, Row role) {
    Map<Integer, Row> changed = new HashMap<>(rows);
    changed.put(row, role);
    return new Layout(separator, kind, columns, changed, marks);
  }

  /** This layout with another meaning for a symbol, such as W or x. {@code mark} is the symbol. */
  public Layout withMark(String mark, Meaning meaning) {
    Map<String, Meaning> changed = new HashMap<>(marks);
    changed.put(mark, meaning);
    return new Layout(separator, kind, columns, rows, changed);
  }
}
