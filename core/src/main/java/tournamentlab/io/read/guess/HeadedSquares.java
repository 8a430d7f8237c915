package tournamentlab.io.read.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Headings.InMargin;
import tournamentlab.io.read.table.Matching;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;

/** Proposes cross tables whose headings repeat the players' names, or count 1, 2, 3. */
final class HeadedSquares {
  private final Table table;
  private final int header;
  private final int top;
  private final int endOfResults;

  private HeadedSquares(Table table, int header, int top, int endOfResults) {
    this.table = table;
    this.header = header;
    this.top = top;
    this.endOfResults = endOfResults;
  }

  /**
   * The likeliest squares under the first row that works as their headings. The search goes down to
   * the first row that looks like results, and includes that row, because headings such as "1 2 3"
   * look like results. It goes no further, because results never stand above the headings.
   */
  static List<Square> find(Table table) {
    int firstResults = Rows.firstResults(table);
    int end = Rows.endOfResults(table);
    int from = firstResults == table.rows() ? 0 : Math.max(0, firstResults - Rows.MARGIN);
    for (int header = from;
        header <= Math.min(firstResults, from + Rows.MARGIN) && header + 1 < table.rows();
        header++) {
      List<Square> all = new ArrayList<>();
      // A row of no-game symbols under the headings may be a ruled line, or the first player's row
      // in a triangle of results. Try the square both with that row and without it.
      int lastTop = header + (header + 2 < table.rows() && Rows.isRule(table, header + 1) ? 2 : 1);
      for (int top = header + 1; top <= lastTop && end - top <= Limits.PLAYERS; top++) {
        all.addAll(new HeadedSquares(table, header, top, end).squares());
      }
      List<Square> squares = Square.likeliest(all);
      if (!squares.isEmpty()) {
        return squares;
      }
    }
    return List.of();
  }

  /**
   * Whether words, such as names or a corner like "Player", confirm that the square's header really
   * is a row of headings. A header of bare numbers is weaker evidence, since it could be one game
   * in a list of games.
   */
  static boolean isWorded(Square square) {
    return (square.key() >= 0
            && (square.count(square.key(), Cell::isText) > 0
                || isCorner(square.heading(square.key()))))
        || (square.columns()[0] > 0
            && Headings.of(square.heading(0)).inMargin() == InMargin.NUMBERS
            && square.numbersPlayers(0)
            && square.players() == square.columns().length)
        || (square.players() > 2
            && square.players() == square.columns().length
            && square.table().count(square.header(), Cell::isText) > 0);
  }

  private List<Square> squares() {
    List<Square> squares = new ArrayList<>();
    int width = table.width(top);
    IntStream.range(0, width)
        .filter(key -> key < Rows.MARGIN || key >= width - 2)
        .forEach(key -> addNamed(key, squares));
    int[] places = Rows.numberedHeadings(table, header);
    if (places.length > 0
        && squares.stream()
            .noneMatch(
                square ->
                    square.numbersPlayers(square.key())
                        || square.count(square.key(), Cell::isNumeric) < square.players()
                        || square.heading(square.key()).equals(Headings.NAMES_CORNER))) {
      addUnder(
          places, Math.max(endOfResults, Math.min(table.rows(), top + places.length)), -1, squares);
    }
    return squares;
  }

  /**
   * Adds the squares whose headings repeat the entries of the column {@code key}, in any order. The
   * last rows may be totals rather than players, so they are dropped one by one until a square is
   * found.
   */
  private void addNamed(int key, List<Square> squares) {
    List<String> headings = table.texts(header);
    Set<String> known = new HashSet<>(headings);
    boolean mayBeEmpty = table.text(header, key).equals(Headings.NAMES_CORNER);
    int longest = top;
    while (longest < table.rows()
        && longest - top < headings.size()
        && known.contains(table.text(longest, key))
        && (table.idAt(longest, key) != 0
            || (mayBeEmpty && table.count(longest, Cell::isPlain) > 0))) {
      longest++;
    }
    int before = squares.size();
    for (int end = longest;
        end >= Math.max(top + (table.rows() == 2 ? 1 : 2), endOfResults)
            && squares.subList(before, squares.size()).isEmpty();
        end--) {
      List<String> names = IntStream.range(top, end).mapToObj(row -> table.text(row, key)).toList();
      for (int[] places : placesOf(names, headings)) {
        if (areNames(places, key, names)) {
          addUnder(places, end, key, squares);
        }
      }
      squares.removeIf(square -> Square.likeliest(List.of(square)).isEmpty());
    }
  }

  /**
   * The sets of places at which the headings hold exactly these names. The places may be scattered,
   * but they must be side by side if the table was split at blanks, or if more headings match than
   * there are names (as when a player is called Total and so is another column).
   */
  private List<int[]> placesOf(List<String> names, List<String> headings) {
    Set<String> wanted = new HashSet<>(names);
    int[] all =
        IntStream.range(0, headings.size())
            .filter(place -> wanted.contains(headings.get(place)))
            .toArray();
    return IntStream.rangeClosed(0, Math.min(Rows.MARGIN, all.length - names.size()))
        .mapToObj(from -> Arrays.copyOfRange(all, from, from + names.size()))
        .filter(places -> !Rows.hasGaps(places) || (all.length == places.length && !table.spaced))
        .filter(
            places ->
                Matching.places(names, Arrays.stream(places).mapToObj(headings::get).toList())
                    != null)
        .toList();
  }

  /**
   * Whether the headings at these places really are the players' names or numbers. A row of
   * results, or a game in a list, can repeat the entries of a column by chance.
   */
  private boolean areNames(int[] places, int key, List<String> names) {
    List<String> headings =
        Arrays.stream(places).mapToObj(place -> table.text(header, place)).toList();
    String corner = Ints.contains(places, key) ? "" : table.text(header, key);
    int results =
        table.count(header, cell -> cell.isLikelyResult() && cell.kind() != Cell.Kind.WORD);
    if (results
        > Arrays.stream(places)
            .mapToObj(place -> table.cell(header, place))
            .filter(cell -> cell.isLikelyResult() && cell.kind() != Cell.Kind.WORD)
            .count()) {
      return false;
    }
    if (isCorner(corner) || headings.stream().anyMatch(heading -> Cell.of(heading).isText())) {
      return true;
    }
    boolean inOrder = headings.equals(names);
    // Under a corner such as "Rank", the column holds places in the standings and not the players'
    // numbers, so it cannot be used to match headings that are in another order.
    InMargin meaning = Headings.of(corner).inMargin();
    boolean numbers =
        headings.stream().filter(heading -> Cell.of(heading).isCount()).count()
                >= Math.max(1, names.size() - 2)
            && names.size() > 2
            && (inOrder || meaning == InMargin.NUMBERS || meaning == InMargin.OTHER);
    boolean plain =
        inOrder
            && corner.isEmpty()
            && key <= places[0]
            && table.count(header, cell -> cell.kind() != Cell.Kind.EMPTY && !cell.isText())
                == names.size();
    return new HashSet<>(names).size() == names.size() && (numbers || plain);
  }

  private static boolean isCorner(String heading) {
    return Headings.of(heading).inMargin() == InMargin.NAMES
        || Headings.saysRowsLose(heading).isPresent();
  }

  /**
   * Adds the squares whose games stand under the headings at these places. The headings may not
   * line up with the games: R leaves out the corner cell, and headings that are separated by blanks
   * often leave out more. In those cases every possible shift is tried.
   */
  private void addUnder(int[] places, int end, int key, List<Square> squares) {
    boolean loose = table.spaced || (places[0] == 0 && table.width(header) < table.width(top));
    IntStream shifts =
        loose
            ? Square.starts(table, top, end, places[places.length - 1] - places[0] + 1)
                .map(start -> start - places[0])
            : IntStream.of(0);
    Set<String> headings =
        Arrays.stream(places)
            .mapToObj(place -> table.text(header, place))
            .collect(Collectors.toSet());
    shifts
        .mapToObj(
            shift ->
                new Square(
                    table, header, shift, top, end, Ints.map(places, place -> place + shift), key))
        // Drop a square that includes the key column, or in which one of the first two columns is
        // mostly names from the headings. Names that stand under each other like that belong to a
        // list of games.
        .filter(
            square ->
                !Ints.contains(square.columns(), key)
                    && Arrays.stream(square.columns())
                        .limit(2)
                        .noneMatch(
                            column ->
                                2
                                        * square.texts(column).stream()
                                            .filter(
                                                text ->
                                                    headings.contains(text)
                                                        && Cell.of(text).isText())
                                            .count()
                                    > square.players()))
        .forEach(squares::add);
  }
}
