package tournamentlab.io.read.guess;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.format.Layout.Column;
import tournamentlab.io.read.layout.CrossTable;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Headings.InMargin;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/** Gives a role to each column beside a square: names, numbers, totals, or nothing that matters. */
final class Margins {
  private final Square square;
  private final int n;
  private final int first;
  private final Column[] roles;

  /** The columns outside the square that are not empty. */
  private final int[] others;

  Margins(Square square) {
    this.square = square;
    this.n = square.players();
    this.first = square.columns()[0];
    this.roles =
        new Column
            [Math.max(square.table().widest(), square.columns()[square.columns().length - 1] + 1)];
    Arrays.fill(roles, Column.SKIP);
    Arrays.stream(square.columns()).forEach(column -> roles[column] = Column.GAMES);
    this.others =
        IntStream.range(0, roles.length)
            .filter(
                column ->
                    roles[column] == Column.SKIP
                        && square.count(column, cell -> cell.kind() != Cell.Kind.EMPTY) > 0)
            .toArray();
  }

  List<Column> roles() {
    for (int column : others) {
      if (column > 0 && roles[column - 1] == Column.GAMES && holdsGames(column)) {
        roles[column] = Column.GAMES;
      }
    }
    for (int column = first - 1; Ints.contains(others, column) && holdsGames(column); column--) {
      roles[column] = Column.GAMES;
    }
    if (square.lackingColumn() >= 0) {
      roles[square.lackingColumn()] = Column.GAMES;
    }
    int key = square.key();
    OptionalInt names = nameColumn();
    // The key column holds the players' numbers if it counts them in order, or if it is numeric and
    // another column has their names. Otherwise its entries serve as the names, even if they are
    // numbers such as 7, 3, 12.
    boolean numbered =
        key >= 0
            && (square.table().spaced || !square.heading(key).equals(Headings.NAMES_CORNER))
            && (square.numbersPlayers(key)
                || (square.count(key, Cell::isNumeric) == n && names.isPresent()));
    if (key >= 0 && !numbered) {
      roles[key] = nameRole(key);
    } else {
      names.ifPresent(this::addNames);
    }
    unassigned()
        .filter(
            column -> numbered ? column == key : column < first && square.numbersPlayers(column))
        .findFirst()
        .ifPresent(column -> roles[column] = Column.NUMBER);
    unassigned()
        .filter(
            column ->
                square.count(column, Cell::isNumeric) == n
                    && !square.numbersPlayers(column)
                    && (meaning(column) == InMargin.TOTAL || square.addsUpRows(column)))
        .findFirst()
        .ifPresent(column -> roles[column] = Column.TOTAL);
    return List.of(roles);
  }

  private IntStream unassigned() {
    return Arrays.stream(others).filter(column -> roles[column] == Column.SKIP);
  }

  private InMargin meaning(int column) {
    String heading = square.heading(column);
    // A heading with the same letters as the first heading of the games names another player.
    // Beside P2 and P3, for example, P1 is a player, although P alone would head a column of the
    // standings.
    boolean ofSeries =
        !Headings.letters(heading).isEmpty()
            && !heading.equals(square.heading(first))
            && Headings.letters(heading).equals(Headings.letters(square.heading(first)));
    return ofSeries ? InMargin.OTHER : Headings.of(heading).inMargin();
  }

  private boolean holdsGames(int column) {
    String heading = square.heading(column);
    boolean playersHeading =
        square.key() >= 0
            && square.texts(square.key()).contains(heading)
            && square.count(column, Cell::isNumeric) < n;
    if (square.key() < 0 && meaning(column) == InMargin.OTHER && square.widensTriangle(column)) {
      return true;
    }
    if (column == square.key()
        || square.numbersPlayers(column)
        || (meaning(column) != InMargin.OTHER && !playersHeading)) {
      return false;
    }
    if ((!heading.isEmpty() || column < first)
        && square.shift() == 0
        && Arrays.stream(square.columns())
            .allMatch(game -> Cell.of(square.heading(game)).isNumeric())) {
      // Where the games are headed by numbers, this column holds games only if its heading could be
      // a player's number too.
      return Text.number(heading) <= n + 1;
    }
    if (square.table().spaced
        && column < first
        && square.count(column - 1, Cell::isText) == n
        && !isDistinct(square.texts(column - 1))
        && isDistinct(square.texts(column))
        && square.count(column, Cell::isWhole) == n) {
      // This column holds the numbers from names such as "Team 1" and "Team 2", which were split at
      // the blank.
      return false;
    }
    int texts = square.count(column, Cell::isText);
    if (square.count(column, Cell::isResult) == 0
        || texts > (n > 3 || square.count(column, Cell::isPlain) > 1 ? 1 : 0)) {
      return false;
    }
    if (square.count(column, cell -> cell.kind() == Cell.Kind.WORD && cell.own() != 0.5) > 0
        && isDistinct(square.texts(column))
        && square.count(column, Cell::isBlank) == 0
        && (texts > 0 || !square.has(cell -> cell.kind() == Cell.Kind.WORD && cell.own() != 0.5))) {
      // The W or L in this column is a player's initial rather than a result, since the column also
      // has a longer name in it, or since the games themselves are not written in words.
      return false;
    }
    // A column of figures (0.75), counts (3) or scores (7-3) is part of the standings, unless the
    // games themselves are written in the same way.
    if (square.count(column, Cell::isFigure) > 0) {
      return square.has(Cell::isFigure) && heading.isEmpty() && !square.addsUpRows(column);
    }
    if (square.count(column, Cell::isCount) > 0) {
      return square.has(Cell::isCount)
          && square.count(column, Cell::isLikelyResult) == n
          && !square.addsUpRows(column);
    }
    if (square.count(column, cell -> cell.kind() == Cell.Kind.SCORE) > 0) {
      return square.has(cell -> cell.kind() == Cell.Kind.SCORE) && square.header() < 0;
    }
    // In a matrix without names or numbers beside it, an extra column of 0s and 1s more likely
    // holds the games of a player whose row is missing than totals, even if it matches the sums of
    // the rows.
    boolean bare =
        !square.cell(0, first).isBlank()
            && Arrays.stream(others)
                .noneMatch(
                    other ->
                        other != column
                            && (other == square.key()
                                || square.numbersPlayers(other)
                                || square.count(other, Cell::isText) > 0));
    return bare || !heading.isEmpty() || !square.addsUpRows(column);
  }

  /**
   * The column of the players' names, if there is one. A column with a heading such as "Name" is
   * preferred, then the first column of words that are all different, then the first column of
   * words before the games. In a table that was split at blanks, only the last rule is used.
   */
  private OptionalInt nameColumn() {
    int[] filled =
        unassigned()
            .filter(
                column ->
                    column != square.key()
                        && !square.texts(column).contains("")
                        && !square.numbersPlayers(column))
            .toArray();
    int[] headed =
        Ints.filter(
            filled,
            column -> meaning(column) == InMargin.NAMES && square.count(column, Cell::isPlain) < n);
    int[] words =
        Ints.filter(filled, column -> meaning(column) == InMargin.OTHER && holdsWords(column));
    IntPredicate distinct = column -> isDistinct(square.texts(column));
    int[] leading = Ints.filter(filled, column -> column < first && holdsWords(column));
    return (square.table().spaced
            ? Stream.of(leading)
            : Stream.of(
                Ints.filter(headed, distinct),
                headed,
                Ints.filter(words, distinct),
                Ints.filter(words, column -> column < first)))
        .flatMapToInt(Arrays::stream)
        .findFirst();
  }

  /**
   * Whether the column holds words that could be names. A column of chess titles such as GM does
   * not count, nor does a column of R's row labels such as [1,].
   */
  private boolean holdsWords(int column) {
    return !square.texts(column).stream()
            .allMatch(
                text ->
                    CrossTable.isTitle(text)
                        || text.endsWith(",]")
                        || Text.madeOf(text, "0123456789.-–=)"))
        && (square.count(column, Cell::isText) > 0
            || (square.count(column, cell -> cell.couldBeName() || cell.isBlank()) == n
                && square.count(column, Cell::isNumeric) < 2));
  }

  /**
   * Gives the role of names to the column {@code start}. In a table that was split at blanks, a
   * name may go on into the next columns. Those are included as long as more words follow before
   * the games, or the names are not yet all different, as with "Team 1" and "Team 2".
   */
  private void addNames(int start) {
    int stop = start + 1;
    while (square.table().spaced
        && stop < first
        && roles[stop] == Column.SKIP
        && (hasWordsFrom(stop) || !isDistinct(start, stop))) {
      stop++;
    }
    Arrays.fill(roles, start, stop, nameRole(start));
  }

  private boolean hasWordsFrom(int column) {
    return IntStream.range(column, first).anyMatch(later -> square.count(later, Cell::isText) > 0);
  }

  private boolean isDistinct(int start, int stop) {
    return isDistinct(
        IntStream.range(square.top(), square.end())
            .mapToObj(row -> square.table().texts(row).stream().limit(stop).skip(start).toList())
            .toList());
  }

  private static boolean isDistinct(List<?> names) {
    return new HashSet<>(names).size() == names.size();
  }

  /**
   * The role for a column of names: {@code LOSER} if the rows hold losses, otherwise {@code NAME}.
   * The rows hold losses if a corner such as "Loser\Winner" stands anywhere above the games, or if
   * the names are headed "Loser".
   */
  private Column nameRole(int column) {
    Table table = square.table();
    for (int row = 0; row < square.top(); row++) {
      int each = row;
      List<String> cells =
          IntStream.range(0, table.width(row))
              .filter(
                  place ->
                      each != square.header()
                          || !Ints.contains(square.columns(), place + square.shift()))
              .mapToObj(place -> table.text(each, place))
              .toList();
      for (String corner : table.spaced ? List.of(String.join("", cells)) : cells) {
        Optional<Boolean> rowsLose = Headings.saysRowsLose(corner);
        if (rowsLose.isPresent()) {
          return rowsLose.get() ? Column.LOSER : Column.NAME;
        }
      }
    }
    return Headings.letters(square.heading(column)).equals("loser") ? Column.LOSER : Column.NAME;
  }
}
