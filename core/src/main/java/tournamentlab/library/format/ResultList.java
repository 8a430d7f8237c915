package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;

/** Collects "winner, loser" pairs. Players go by first appearance, unless they are numbered. */
final class ResultList {
  private final Map<String, Integer> places = new HashMap<>();
  private final List<String> players = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();
  private final IntList games = new IntList();

  /**
   * The results of a table with winner and loser columns, or with just two columns; otherwise null.
   */
  static @Nullable Results read(Table table, List<String> notes) {
    for (int header = 0; header < Math.min(10, table.rows()); header++) {
      int winner = columnHeaded(table, header, "winner", "winners", "source", "from");
      int loser = columnHeaded(table, header, "loser", "losers", "target", "to");
      if (winner >= 0 && loser >= 0) {
        return read(table, header + 1, winner, loser, notes);
      }
    }
    // Two rows of two results are a matrix; a list for two players has one row, and for three,
    // three.
    int first = table.value(0, 0) == Cell.EMPTY && table.rows() > 0 && isBlankColumn(table) ? 1 : 0;
    int top = table.rows() > 3 && !table.spaced && table.text(0, first + 1).isEmpty() ? 1 : 0;
    for (int row = top; row < table.rows(); row++) {
      if (table.text(row, first).isEmpty()
          || table.text(row, first + 1).isEmpty()
          || !table.text(row, first + 2).isEmpty()) {
        return null;
      }
    }
    int results = 0;
    for (int row = Math.max(0, table.rows() - 2); row < table.rows(); row++) {
      results += table.longestRun(row);
    }
    boolean smallMatrix =
        results == 4
            && (table.rows() == 2
                || (table.rows() == 3 && table.longestRun(0) < 2 && table.value(1, first) <= 1));
    return table.rows() == 0 || smallMatrix ? null : pairs(table, top, first, notes);
  }

  private static boolean isBlankColumn(Table table) {
    return Ints.filter(Ints.range(table.rows()), row -> table.value(row, 0) != Cell.EMPTY).length
        == 0;
  }

  /** The results of a table whose rows are all pairs, from the given row and column on. */
  static Results pairs(Table table, int top, int first, List<String> notes) {
    notes.add(
        "Each pair"
            + (top > 0 ? " below the title" : "")
            + " was read as the winner, then the loser.");
    return read(table, top, first, first + 1, notes);
  }

  private static int columnHeaded(Table table, int row, String... words) {
    int[] found =
        Ints.filter(
            Ints.range(table.width(row)),
            c -> Arrays.asList(words).contains(Text.fold(table.text(row, c))));
    return found.length == 0 ? -1 : found[0];
  }

  private static Results read(Table table, int top, int winner, int loser, List<String> notes) {
    ResultList list = new ResultList();
    for (int row = top; row < table.rows(); row++) {
      if (table.text(row, winner).isEmpty() || table.text(row, loser).isEmpty()) {
        throw table.fault(row, "needs both a winner and a loser");
      }
      if (table.spaced && table.width(row) != table.width(top)) {
        throw table.fault(
            row, "has more or fewer words than the first result; put commas between the names");
      }
      list.add(table.text(row, winner), table.text(row, loser));
    }
    return list.results(notes);
  }

  int declare(String player) {
    Integer place = places.get(player);
    if (place != null) {
      return place;
    }
    places.put(player, players.size());
    players.add(player);
    Limits.checkOrder(players.size());
    return players.size() - 1;
  }

  void label(String player, String name) {
    labels.put(player, name);
  }

  void add(String winner, String loser) {
    if (games.size() > 4 * Limits.PLAYERS * Limits.PLAYERS) {
      throw new IllegalArgumentException("There are too many results: the limit is 8,000,000.");
    }
    games.add(declare(winner));
    games.add(declare(loser));
  }

  Results results(List<String> notes) {
    int n = players.size();
    if (n == 0) {
      throw new IllegalArgumentException("The list has no results in it.");
    }
    int[] numbers =
        Ints.map(
            Ints.range(n), i -> Text.isDigits(players.get(i)) ? Cell.value(players.get(i)) : -1);
    int[] ascending = Ints.sorted(numbers);
    int first = ascending[0];
    boolean numbered =
        (first == 0 || first == 1)
            && Arrays.equals(ascending, Ints.map(Ints.range(n), i -> first + i));
    if (first >= 0 && first <= 1 && !numbered) {
      notes.add("The players' numbers have gaps, so they were kept as names.");
    } else if (numbered && first == 0) {
      notes.add("The players are numbered from 0 in the input, and from 1 here.");
    }
    int[] order = first >= 0 ? Ints.sortedBy(Ints.range(n), numbers) : Ints.range(n);
    int[] place = new int[n];
    List<String> names = new ArrayList<>();
    for (int player : order) {
      place[player] = names.size();
      names.add(labels.getOrDefault(players.get(player), players.get(player)));
    }
    Results results =
        new Results(n, numbered && labels.isEmpty() ? Names.NONE : Names.of(names, n));
    if (!numbered) {
      results.advice =
          " The list names "
              + results.names.inSentence(Ints.range(n))
              + "; check for a misspelt name or a heading.";
    }
    for (int game = 0; game < games.size(); game += 2) {
      results.addWin(place[games.get(game)], place[games.get(game + 1)]);
    }
    return results;
  }
}
