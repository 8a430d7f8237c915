package tournamentlab.io.read.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.format.Layout.Meaning;
import tournamentlab.io.read.layout.GameList;
import tournamentlab.io.read.table.Cell;
import tournamentlab.io.read.table.Headings;
import tournamentlab.io.read.table.Headings.InList;
import tournamentlab.io.read.table.Headings.Side;
import tournamentlab.io.read.table.Rows;
import tournamentlab.io.read.table.Table;
import tournamentlab.support.Ints;
import tournamentlab.support.Streams;
import tournamentlab.support.Text;

/**
 * Proposes roles for the columns of a list of games, once the two columns of players are known. The
 * roles that the headings state go into every proposed layout. If those roles do not say who won, a
 * separate layout is proposed for each column that might say it.
 */
final class ListRoles {
  private final PlayerColumns list;
  private final Table table;

  /**
   * The column of the first player: the home side, the winner or the source if the headings show
   * one, or else the player on the left. {@link #second} is the other player's column.
   */
  private final int first;

  private final int second;
  private final InList firstRole;

  /** The roles so far. */
  private Layout stated;

  private boolean decided;

  /**
   * Guesses at how the columns say who won, in the order of the columns. Each guess is a change to
   * the layout, and reads a column in the way that its position suggests.
   */
  private final List<UnaryOperator<Layout>> guesses = new ArrayList<>();

  /**
   * The opposite ways to read the columns in {@link #guesses}, such as taking a result as the other
   * player's. They are proposed after the guesses.
   */
  private final List<UnaryOperator<Layout>> converses = new ArrayList<>();

  private final List<Integer> scores = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();

  private ListRoles(PlayerColumns list) {
    this.list = list;
    this.table = list.table();
    boolean swapped = GameList.startsOnRight(list.heading(list.left()), list.heading(list.right()));
    this.first = swapped ? list.right() : list.left();
    this.second = swapped ? list.left() : list.right();
    this.firstRole = list.headed() ? heading(first).inList() : InList.UNKNOWN;
    this.decided = firstRole == InList.WINNER;
    this.stated =
        new Layout(
                table.separator,
                Layout.Kind.LIST,
                Collections.nCopies(table.widest(), Column.SKIP),
                Rows.roles(table, list.header(), list.top(), list.end()),
                Map.of())
            .withColumn(first, decided ? Column.WINNER : Column.FIRST)
            .withColumn(second, decided ? Column.LOSER : Column.SECOND);
  }

  static Proposal propose(PlayerColumns list) {
    return new ListRoles(list).propose();
  }

  private Proposal propose() {
    int[] others =
        IntStream.range(0, Math.min(PlayerColumns.MOST_COLUMNS, table.widest()))
            .filter(
                column ->
                    column != first
                        && column != second
                        && list.any(column, cell -> cell.kind() != Cell.Kind.EMPTY))
            .toArray();
    // A column before the players often holds the number or the date of the game. So an unknown
    // column there is considered only if no other column says who won.
    IntPredicate leading =
        column ->
            column < list.left()
                && heading(column).inList() == InList.UNKNOWN
                && !mostly(column, Cell.Kind.WORD)
                && !namesPlayers(column);
    Arrays.stream(others).filter(leading.negate()).forEach(this::assign);
    if (firstRole == InList.WINNER) {
      return winnerFirst();
    }
    if (scores.size() == 2
        && (decided || !guesses.isEmpty() || !numbers.isEmpty())
        && list.sample()
            .allMatch(row -> table.idAt(row, scores.get(0)) == table.idAt(row, scores.get(1)))) {
      // If the two scores are equal in every game, such as 0 and 0, the real scores were not
      // recorded, so these columns are ignored.
      scores.clear();
    }
    if (scores.size() == 2) {
      return withScores(scores.get(0), scores.get(1));
    }
    if (decided) {
      return new Proposal(List.of(stated), false);
    }
    int[] tallies = tallies(others);
    if (guesses.isEmpty() && tallies.length == 2) {
      stated =
          stated
              .withColumn(tallies[0], Column.FIRST_SCORE)
              .withColumn(tallies[1], Column.SECOND_SCORE);
      return new Proposal(List.of(stated), false);
    }
    boolean arcs = firstRole == InList.SOURCE;
    if (guesses.isEmpty() && !arcs) {
      guessFromNumbers();
    }
    if (guesses.isEmpty()
        && (arcs || list.header() < 0 || stated.columns().contains(Column.COUNT))) {
      if (arcs || list.header() < 0) {
        stated = byWinner(first, second);
        return winnerFirst();
      }
      return each(
          Stream.of(
              unused -> byWinner(list.left(), list.right()),
              unused -> byWinner(list.right(), list.left())),
          true);
    }
    boolean byPosition = guesses.size() == 1;
    if (guesses.isEmpty()) {
      Arrays.stream(others).filter(leading).forEach(this::assign);
      numbers.sort(null);
      guessFromNumbers();
    }
    if (!list.headed()
        && !byPosition
        && (guesses.isEmpty() || Arrays.stream(others).allMatch(leading))) {
      guesses.addAll(
          0,
          List.of(
              unused -> byWinner(list.left(), list.right()),
              unused -> byWinner(list.right(), list.left())));
    }
    return guesses.isEmpty()
        ? new Proposal(List.of(stated), false)
        : each(Stream.concat(guesses.stream(), converses.stream()), byPosition);
  }

  /**
   * The columns that count the first and the second player's wins, as "wins" and "losses" or
   * "a_wins" and "b_wins" do. Empty unless there are just those two.
   */
  private int[] tallies(int[] columns) {
    int[] found = new int[0];
    for (int player : List.of(first, second)) {
      int[] own =
          Ints.filter(
              columns,
              column -> {
                List<String> words = Headings.words(list.heading(column));
                return isNumeric(column)
                    && (words.equals(List.of(player == first ? "wins" : "losses"))
                        || (words.contains("wins") && words.size() > 1 && owner(column) == player));
              });
      if (own.length != 1) {
        return new int[0];
      }
      found = Ints.concat(found, own);
    }
    return found;
  }

  private Proposal each(Stream<UnaryOperator<Layout>> ways, boolean byPosition) {
    return new Proposal(Streams.distinct(ways.map(way -> way.apply(stated))), byPosition);
  }

  private Layout byWinner(int winner, int loser) {
    return stated.withColumn(winner, Column.WINNER).withColumn(loser, Column.LOSER);
  }

  private Headings.Heading heading(int column) {
    return list.header() < 0
        ? new Headings.Heading(InList.UNKNOWN, Side.EITHER, Headings.InMargin.OTHER)
        : Headings.of(list.heading(column));
  }

  private boolean mostly(int column, Cell.Kind kind) {
    return list.most(row -> table.cell(row, column).kind() == kind);
  }

  private boolean isNumeric(int column) {
    return list.most(row -> table.cell(row, column).isNumeric());
  }

  private boolean namesPlayers(int column) {
    return list.most(
        row -> GameList.sideNamed(table, list.header(), row, column, first, second) != Side.EITHER);
  }

  /**
   * Whether a column holds only yes and no, in some spelling such as 1 and 0 or true and false. A
   * column with a 1 in each of several rows does not count, since it more likely says that these
   * games are from round 1.
   */
  private boolean isFlag(int column) {
    return list.all(column, cell -> cell.isBlank() || (cell.isLikelyResult() && cell.result() <= 1))
        && (list.end() - list.top() == 1
            || list.any(column, cell -> cell.kind() != Cell.Kind.NUMBER || cell.own() != 1));
  }

  private void assign(int column) {
    InList role = heading(column).inList();
    boolean numeric = isNumeric(column);
    boolean winnerStated = firstRole == InList.WINNER;
    boolean unknown =
        role == InList.UNKNOWN || role == InList.SOME_WIN || role == InList.SOME_WINNER;
    if ((role == InList.DRAW || role == InList.VOID) && isFlag(column)) {
      stated = stated.withColumn(column, role == InList.DRAW ? Column.DRAW : Column.VOID);
    } else if (role == InList.COUNT && numeric && !stated.columns().contains(Column.COUNT)) {
      stated = stated.withColumn(column, Column.COUNT);
    } else if (!winnerStated
        && (role == InList.WINNER
            || role == InList.LOSER
            || (role == InList.RESULT && !numeric && namesPlayers(column)))) {
      assignWinner(column, role);
    } else if (unknown && !numeric && namesPlayers(column)) {
      // The column names one of the two players, but that need not be the winner: it might be the
      // host, or the player who served first. So its role is only a guess.
      guesses.add(layout -> layout.withColumn(column, Column.WINNER));
      if (list.header() >= 0) {
        guesses.add(layout -> layout.withColumn(column, Column.LOSER));
      }
    } else if (numeric && (role == InList.SCORE || (role == InList.RESULT && hasTwin(column)))) {
      scores.add(column);
    } else if (role == InList.RESULT
        || ((unknown || role == InList.SCORE)
            && (mostly(column, Cell.Kind.SCORE) || isWinsAndLosses(column)))) {
      assignResult(column, role);
    } else if (unknown
        && (mostly(column, Cell.Kind.WORD)
            || (numeric
                && list.all(column, cell -> !cell.isNumeric() || Math.abs(cell.own()) < 1000)))) {
      numbers.add(column);
    } else if (IntStream.range(list.top(), list.end())
        .anyMatch(row -> GameList.isRemarkOnResult(table.text(row, column)))) {
      stated = stated.withColumn(column, Column.REMARK);
    }
  }

  private boolean isWinsAndLosses(int column) {
    return mostly(column, Cell.Kind.WORD)
        && (list.header() < 0
            || list.sample().anyMatch(row -> Text.madeOf(table.text(row, column), "WLwl")));
  }

  /**
   * Whether another column could hold the other player's score. Its heading either has the same
   * letters as this column's, as "Score 2" has for "Score 1", or is a known heading for scores.
   */
  private boolean hasTwin(int column) {
    return IntStream.range(0, table.widest())
        .anyMatch(
            other ->
                other != column
                    && (Headings.letters(list.heading(other))
                            .equals(Headings.letters(list.heading(column)))
                        || heading(other).inList() == InList.SCORE));
  }

  private void assignWinner(int column, InList role) {
    if (isNumeric(column) && !namesPlayers(column)) {
      guessCodes(column);
    } else {
      stated = stated.withColumn(column, role == InList.LOSER ? Column.LOSER : Column.WINNER);
      decided = true;
    }
  }

  private void assignResult(int column, InList role) {
    if (firstRole == InList.WINNER) {
      // The winner's column already says who won, and a score such as 1-2 may be written from
      // either side. So this column counts only where it shows a draw.
      stated = stated.withColumn(column, Column.REMARK);
    } else if (mostly(column, Cell.Kind.NUMBER)) {
      guessCodes(column);
    } else if (role == InList.RESULT && list.headed() && resultsOwners(column).size() == 1) {
      stated = resultOf(resultsOwners(column).get(0), column).apply(stated);
      decided = true;
    } else {
      guessResult(column, list.header() >= 0 && role != InList.SCORE);
    }
  }

  /**
   * The column of the player that this column belongs to, going by its heading; −1 if the heading
   * does not say. For example, "Guest goals" belongs to the player under "Guest", and "For" to the
   * first player.
   */
  private int owner(int column) {
    String own = Text.fold(list.heading(column));
    int[] named =
        IntStream.of(first, second)
            .filter(
                player ->
                    list.heading(player).length() > 1
                        && own.contains(Text.fold(list.heading(player))))
            .toArray();
    boolean sided = heading(first).side() == Side.FIRST || heading(second).side() == Side.SECOND;
    Side side = heading(column).side();
    return sided && side != Side.EITHER
        ? (side == Side.FIRST ? first : second)
        : named.length == 1 ? named[0] : -1;
  }

  /**
   * The players from whose side the results in this column may be written. If the column's heading
   * names a player, that is the only one. Otherwise it is the first player. But if the first player
   * stands on the right, as in "Away, Home", it could be either player, unless {@link
   * Headings#leads} settles it.
   */
  private List<Integer> resultsOwners(int column) {
    return owner(column) >= 0
        ? List.of(owner(column))
        : first == list.left() || Headings.leads(list.heading(first))
            ? List.of(first)
            : List.of(second, first);
  }

  private UnaryOperator<Layout> resultOf(int player, int column) {
    return layout ->
        layout.withColumn(column, player == first ? Column.FIRST_RESULT : Column.SECOND_RESULT);
  }

  private void guessResult(int column, boolean doubtful) {
    List<Integer> owners = resultsOwners(column);
    owners.forEach(player -> guesses.add(resultOf(player, column)));
    if (doubtful && (owner(column) < 0 || heading(column).inList() == InList.UNKNOWN)) {
      converses.add(resultOf(first + second - owners.get(0), column));
    }
  }

  /**
   * Adds guesses at how a single column of numbers says who won. The numbers may be a player's
   * share of the game (1, ½ or 0), the side that won (1 or 2), or points (2 for a win, 1 for a draw
   * and 0 for a loss). Any other numbers may be weights.
   */
  private void guessCodes(int column) {
    InList role = heading(column).inList();
    boolean zeros = list.any(column, cell -> cell.own() == 0);
    boolean understood = list.headed() && (role == InList.RESULT || role == InList.WINNER);
    if (list.any(column, cell -> cell.own() > 2 || cell.isFigure())) {
      guessWeights(column);
    } else if (list.any(column, cell -> cell.own() == 2)) {
      int won = role == InList.LOSER ? second : first;
      guesses.add(coded(won, column, Meaning.DRAW, Meaning.WIN, Meaning.LOSS));
      if (zeros) {
        guesses.add(coded(list.left(), column, Meaning.LOSS, Meaning.DRAW, Meaning.WIN));
      }
      if (!understood) {
        converses.add(coded(first + second - won, column, Meaning.DRAW, Meaning.WIN, Meaning.LOSS));
      }
    } else {
      guessResult(column, !understood && (zeros || list.header() >= 0));
      // Under a heading such as "Winner", 0 may mean "no, this player did not win". But the two
      // players may also be numbered 0 and 1, and then 0 means that the left player won.
      if (zeros && (role == InList.WINNER || (role == InList.SOME_WINNER && owner(column) < 0))) {
        guesses.add(resultOf(list.right(), column));
      }
    }
  }

  /**
   * Adds guesses for a column of weights in a list without headings, as in "Ash,Elm,3". Each row
   * may be a winner, a loser and a number of wins. If no number is above 1, the numbers could also
   * be the first player's chances of winning.
   */
  private void guessWeights(int column) {
    if (list.header() < 0) {
      guesses.add(unused -> byWinner(first, second).withColumn(column, Column.COUNT));
      if (list.all(column, cell -> !(cell.own() > 1))) {
        guesses.add(resultOf(first, column));
      }
    }
  }

  /**
   * A guess that the column holds this player's result as a code, where 0, 1 and 2 have the given
   * meanings in that order. X is a draw, as on a football pools coupon.
   */
  private UnaryOperator<Layout> coded(int player, int column, Meaning... meanings) {
    return layout -> {
      Layout coded =
          resultOf(player, column)
              .apply(layout)
              .withMark("x", Meaning.DRAW)
              .withMark("X", Meaning.DRAW);
      for (int code = 0; code < meanings.length; code++) {
        coded = coded.withMark(Integer.toString(code), meanings[code]);
      }
      return coded;
    };
  }

  /**
   * Adds guesses for the columns of numbers that no heading explains: a single column may be a code
   * for the result, and two columns that follow each other may be the scores. This is done only if
   * nothing else says who won.
   */
  private void guessFromNumbers() {
    List<Integer> loose =
        scores.size() > 2
            ? scores
            : Stream.concat(scores.stream(), numbers.stream()).sorted().toList();
    if (loose.size() == 1) {
      guessCodes(loose.get(0));
    }
    for (int at = 0; at + 1 < loose.size(); at++) {
      List<UnaryOperator<Layout>> ways = asScores(loose.get(at), loose.get(at + 1));
      guesses.add(ways.get(0));
      converses.addAll(list.header() < 0 ? List.of() : ways.subList(1, ways.size()));
    }
  }

  /**
   * The ways to assign two columns of scores to the two players. If the headings say whose score is
   * whose, there is one way. Otherwise there are two, with the likelier first; where the headings
   * give no hint, that is the way in which the left score belongs to the left player.
   */
  private List<UnaryOperator<Layout>> asScores(int left, int right) {
    int said =
        owner(left) == owner(right)
            ? -1
            : owner(left) >= 0 ? owner(left) : first + second - owner(right);
    boolean understood =
        heading(left).inList() != InList.UNKNOWN
            || heading(right).inList() != InList.UNKNOWN
            || (owner(left) >= 0 && owner(right) >= 0);
    IntFunction<UnaryOperator<Layout>> leftTo =
        player ->
            layout ->
                layout
                    .withColumn(player == first ? left : right, Column.FIRST_SCORE)
                    .withColumn(player == first ? right : left, Column.SECOND_SCORE);
    int likelier = said >= 0 ? said : list.left();
    return said >= 0 && understood
        ? List.of(leftTo.apply(said))
        : List.of(leftTo.apply(likelier), leftTo.apply(first + second - likelier));
  }

  private Proposal withScores(int left, int right) {
    return each(asScores(left, right).stream(), true);
  }

  /**
   * The proposal for a list that has a column of winners and a column of losers. The other columns
   * cannot change who won a game: they can only show that it was a draw, or that a row stands for
   * several games.
   */
  private Proposal winnerFirst() {
    // Two columns are taken as the scores of the game only if the winner is never behind in them.
    // Other pairs of columns, such as the players' ranking points, are skipped.
    for (int at = 0; at < 2 && scores.size() == 2; at++) {
      int more = scores.get(at);
      int fewer = scores.get(1 - at);
      if (!stated.columns().contains(Column.FIRST_SCORE)
          && IntStream.range(list.top(), list.end())
              .allMatch(row -> table.cell(row, more).own() >= table.cell(row, fewer).own())) {
        stated = stated.withColumn(more, Column.FIRST_SCORE).withColumn(fewer, Column.SECOND_SCORE);
      }
    }
    List<UnaryOperator<Layout>> ways = new ArrayList<>(List.of(layout -> layout));
    int count = stated.columns().indexOf(Column.COUNT);
    if (count >= 0 && firstRole == InList.WINNER && list.any(count, cell -> cell.own() > 1)) {
      // A column such as "Weight" may hold weight classes rather than numbers of wins, so also try
      // skipping it. That can change a winner only where a pair is listed twice.
      ways.add(layout -> layout.withColumn(count, Column.SKIP));
    }
    for (int column : numbers) {
      if (isFlag(column)
          && list.any(column, cell -> cell.own() > 0)
          && list.any(column, cell -> !(cell.own() > 0))) {
        ways.add(layout -> layout.withColumn(column, Column.DRAW));
      }
    }
    return each(ways.stream(), true);
  }
}
