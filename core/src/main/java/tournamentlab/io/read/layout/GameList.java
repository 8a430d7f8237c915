package tournamentlab.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.io.read.results.ResultList;
import tournamentlab.io.read.results.Results;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Headings.Side;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * The games of a list, which has one row for each game. If several columns say who won, they must
 * all agree.
 */
public final class GameList implements Extraction {
  /** The wins that a row gives its first and its second player; NaN if it has no result. */
  record Game(double first, double second) {}

  private final Sheet sheet;
  private final Table table;
  private final boolean winnerFirst;
  private final int first;
  private final int second;
  private final int count;

  /** The columns that say something of the result. */
  private final int[] evidence;

  /** The layout must have two columns of players. */
  GameList(Sheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table;
    this.winnerFirst = sheet.column(Column.FIRST) < 0;
    this.first = sheet.column(winnerFirst ? Column.WINNER : Column.FIRST);
    this.second = sheet.column(winnerFirst ? Column.LOSER : Column.SECOND);
    this.count = sheet.column(Column.COUNT);
    this.evidence =
        Ints.filter(
            sheet.columns(
                Column.WINNER,
                Column.LOSER,
                Column.FIRST_SCORE,
                Column.FIRST_RESULT,
                Column.SECOND_RESULT,
                Column.DRAW,
                Column.VOID,
                Column.REMARK),
            column -> column != first && column != second);
  }

  /**
   * Whether the headings of the players' columns put the home side, the winner or the source on the
   * right.
   */
  public static boolean startsOnRight(String left, String right) {
    return Headings.of(left).side() != Side.FIRST
        && (Headings.of(left).side() == Side.SECOND || Headings.of(right).side() == Side.FIRST);
  }

  /**
   * Which of the row's two players a cell refers to; {@code EITHER} if that is not clear. The cell
   * may repeat the player's name, or hold the start of the heading over that player's column, such
   * as H for Home.
   */
  public static Side sideNamed(
      Table table, int header, int row, int column, int first, int second) {
    int id = table.idAt(row, column);
    if (id != 0 && (id == table.idAt(row, first) || id == table.idAt(row, second))) {
      return id == table.idAt(row, first) ? Side.FIRST : Side.SECOND;
    }
    String word = Text.fold(table.text(row, column));
    boolean startsFirst = Text.fold(table.text(header, first)).startsWith(word);
    boolean startsSecond = Text.fold(table.text(header, second)).startsWith(word);
    return startsFirst == startsSecond || table.cell(row, column).isNumeric()
        ? Side.EITHER
        : startsFirst ? Side.FIRST : Side.SECOND;
  }

  /**
   * Whether the text is a word such as "draw" or "undirected". Such a word says that the game has
   * no winner, so it must not be ignored, whichever column it stands in.
   */
  public static boolean isRemarkOnResult(String text) {
    return text.length() > 2
        && text.length() < 11
        && (Cell.isDraw(text) || Text.fold(text).equals("undirected"));
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  /** The game in a row. Throws a {@link Misfit} if a cell makes no sense in its role. */
  Game game(int row) {
    if (table.idAt(row, first) == 0 || table.idAt(row, second) == 0) {
      throw new Misfit(
          table,
          row,
          "has no player in " + sheet.name(table.idAt(row, first) == 0 ? first : second));
    }
    double share = winnerFirst ? 1 : Double.NaN;
    boolean counts = true;
    for (int column : evidence) {
      double said = share(row, column);
      if (Math.abs(said - share) == 1) {
        throw fault(row, "has columns that disagree on who won");
      }
      share = said == 0.5 || Double.isNaN(share) ? said : share;
      counts &= sheet.layout.column(column) != Column.VOID || !isYes(row, column);
    }
    double times = !counts ? 0 : count < 0 ? 1 : times(row);
    return times == 0.5 ? new Game(0.5, 0.5) : new Game(times * share, times * (1 - share));
  }

  /**
   * The first player's share of the game (1, ½ or 0) according to one column; NaN if that column
   * does not say.
   */
  private double share(int row, int column) {
    return switch (sheet.layout.column(column)) {
      case WINNER -> named(row, column);
      case LOSER -> 1 - named(row, column);
      case FIRST_RESULT -> result(row, column);
      case SECOND_RESULT -> 1 - result(row, column);
      case FIRST_SCORE -> byScores(row, column, sheet.column(Column.SECOND_SCORE));
      case DRAW -> isYes(row, column) ? 0.5 : Double.NaN;
      case REMARK -> remark(row, column);
      case SKIP, FIRST, SECOND, SECOND_SCORE, VOID, COUNT, NAME, NUMBER, GAMES, TOTAL -> Double.NaN;
    };
  }

  private double named(int row, int column) {
    Side side = sideNamed(table, sheet.header, row, column, first, second);
    return side == Side.EITHER ? drawOrNothing(row, column) : side == Side.FIRST ? 1 : 0;
  }

  private double result(int row, int column) {
    Cell cell = sheet.result(row, column);
    boolean single = cell.isResult() && cell.kind() != Cell.Kind.SERIES && cell.result() <= 1;
    return single ? (Math.signum(cell.result() - 0.5) + 1) / 2 : drawOrNothing(row, column);
  }

  private double byScores(int row, int own, int other) {
    if (!table.cell(row, own).isNumeric() || !table.cell(row, other).isNumeric()) {
      return drawOrNothing(row, table.cell(row, own).isNumeric() ? other : own);
    }
    return (Math.signum(table.cell(row, own).own() - table.cell(row, other).own()) + 1) / 2;
  }

  private double drawOrNothing(int row, int column) {
    Cell cell = sheet.result(row, column);
    if (cell.isBlank() || cell.result() == 0.5) {
      return cell.result();
    }
    throw badCell(row, column, "which does not say who won");
  }

  private boolean isYes(int row, int column) {
    Cell cell = table.cell(row, column);
    if (cell.isText() || cell.isCount()) {
      throw badCell(row, column, "where yes or no is needed");
    }
    return cell.own() > 0 || Text.fold(table.text(row, column)).equals("x");
  }

  private double remark(int row, int column) {
    if (Text.fold(table.text(row, column)).equals("undirected")) {
      throw fault(row, "is undirected, so it does not say who won");
    }
    return table.cell(row, column).result() == 0.5 ? 0.5 : Double.NaN;
  }

  private double times(int row) {
    Cell cell = table.cell(row, count);
    if (!cell.isNumeric() || cell.own() < 0) {
      throw badCell(row, count, "where a number of wins is needed");
    }
    return cell.own();
  }

  private Misfit fault(int row, String what) {
    return new Misfit(
        table, row, "(" + table.text(row, first) + " and " + table.text(row, second) + ") " + what);
  }

  private Misfit badCell(int row, int column, String why) {
    return fault(
        row,
        "has " + Words.quote(table.text(row, column)) + " in " + sheet.name(column) + ", " + why);
  }

  @Override
  public Job<Results> results() {
    ResultList list = new ResultList();
    // The players' order follows the headings, so that neither the order of the columns nor a
    // choice of roles changes it.
    int left = Math.min(first, second);
    int right = Math.max(first, second);
    int lead = startsOnRight(sheet.heading(left), sheet.heading(right)) ? right : left;

    int[] players = new int[table.distinctTexts()];
    Arrays.fill(players, -1);
    return Job.forEach(
            sheet.rows.length,
            4 * table.widest(),
            at -> {
              int row = sheet.rows[at];
              Game game = game(row);
              player(list, players, row, lead);
              list.add(
                  player(list, players, row, first),
                  player(list, players, row, second),
                  game.first(),
                  game.second());
            },
            () -> list)
        .then(ResultList::results)
        .map(this::withNotes);
  }

  /**
   * The index of the player that a cell names. The index is cached in {@code byId} under the id of
   * the cell's text, because looking up each of a million names by its text would double the time.
   */
  private int player(ResultList list, int[] byId, int row, int column) {
    int id = table.idAt(row, column);
    if (byId[id] < 0) {
      byId[id] = list.declare(table.textOf(id));
    }
    return byId[id];
  }

  private Results withNotes(Results results) {
    if (count >= 0
        && Arrays.stream(sheet.rows).anyMatch(row -> table.cell(row, count).own() == 0)) {
      results.advice = "A game with 0 in " + sheet.name(count) + " is no result. " + results.advice;
    }
    Headings.InList stated = Headings.of(sheet.heading(first)).inList();
    if (!winnerFirst
        || (stated != Headings.InList.WINNER && stated != Headings.InList.SOURCE)
        || sheet.layout.columns().size() > 2) {
      results.noting(description());
    }
    sheet.skippedRows().ifPresent(results::noting);
    return results;
  }

  @Override
  public String description() {
    List<String> sentences =
        new ArrayList<>(
            winnerFirst
                ? List.of(
                    sheet.header < 0
                        ? owner(first) + " is the winner"
                        : sheet.name(first) + " holds the winners")
                : List.of());
    for (int column : count < 0 ? evidence : Ints.concat(evidence, count)) {
      String symbols = sheet.symbolsInWords().isEmpty() ? "" : ", where " + sheet.symbolsInWords();
      sentences.add(
          name(column)
              + switch (sheet.layout.column(column)) {
                case WINNER -> " names the winner";
                case LOSER -> " names the loser";
                case FIRST_RESULT -> " is the result for " + owner(first) + symbols;
                case SECOND_RESULT -> " is the result for " + owner(second) + symbols;
                case FIRST_SCORE ->
                    " is the score of "
                        + owner(first)
                        + ", and "
                        + name(sheet.column(Column.SECOND_SCORE))
                        + " that of "
                        + owner(second);
                case DRAW -> " marks the draws";
                case VOID -> " marks the games that do not count";
                case REMARK -> " counts only where it shows a draw";
                case COUNT -> " counts the wins";
                case SKIP, FIRST, SECOND, SECOND_SCORE, NAME, NUMBER, GAMES, TOTAL -> "";
              });
    }
    List<String> skipped =
        Arrays.stream(sheet.columns(Column.SKIP))
            .filter(column -> !sheet.heading(column).isEmpty())
            .mapToObj(column -> Words.quote(sheet.heading(column)))
            .toList();
    if (!skipped.isEmpty()) {
      sentences.add(
          skipped.size() > 3
              ? skipped.size() + " other columns are skipped"
              : Words.list(skipped) + (skipped.size() == 1 ? " is" : " are") + " skipped");
    }
    return sentences.stream()
        .map(sentence -> Words.capitalised(sentence) + ".")
        .collect(Collectors.joining(" "));
  }

  /**
   * A column in a description. Without a heading it goes by its first entry, which is easier to
   * find than its number.
   */
  private String name(int column) {
    String entry = table.text(sheet.rows[0], column);
    return sheet.header >= 0 || entry.isEmpty()
        ? sheet.name(column)
        : "the column that starts with " + Words.quote(entry);
  }

  private String owner(int column) {
    return sheet.heading(column).isEmpty()
        ? "the player named " + (column == Math.min(first, second) ? "first" : "second")
        : Words.quote(sheet.heading(column));
  }

  @Override
  public Optional<Preview.Game> example(DraftTournament draft) {
    int scores = sheet.column(Column.FIRST_SCORE);
    return Arrays.stream(sheet.rows)
        .filter(row -> Math.abs(game(row).first() - game(row).second()) > 0)
        .mapToObj(
            row -> {
              boolean firstWon = game(row).first() > game(row).second();
              String score =
                  scores >= 0
                      ? Preview.Game.score(
                          table.cell(row, scores).own(),
                          table.cell(row, sheet.column(Column.SECOND_SCORE)).own())
                      : Arrays.stream(evidence)
                          .mapToObj(column -> table.cell(row, column))
                          .filter(cell -> cell.kind() == Cell.Kind.SCORE)
                          .map(cell -> Preview.Game.score(cell.own(), cell.other()))
                          .findFirst()
                          .orElse("");
              return new Preview.Game(
                  table.line(row),
                  table.text(row, firstWon ? first : second),
                  table.text(row, firstWon ? second : first),
                  score);
            })
        .findFirst();
  }
}
