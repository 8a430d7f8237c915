package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tournamentlab.library.support.IntList;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;

/** Collects games one by one. Players go by first appearance, unless they are numbered. */
final class ResultList {
  private static final int MOST_GAMES = 8_000_000;

  /** A game's two players are one number, with the second in this many low bits. */
  private static final int PLAYER_BITS = 11;

  private final Map<String, Integer> places = new HashMap<>();
  private final List<String> players = new ArrayList<>();
  private final Map<Integer, String> labels = new HashMap<>();

  /**
   * A single win as its two players. Any other game as the complement of that number, then twice
   * the wins that it gives each.
   */
  private final IntList games = new IntList();

  private int gameCount;

  /** The player's place. Names that differ only in how an accent is composed are one. */
  int declare(String written) {
    Integer place = places.get(written);
    if (place == null) {
      String name = Text.composed(written);
      place = name.equals(written) ? enter(name) : declare(name);
      places.put(written, place);
    }
    return place;
  }

  private int enter(String player) {
    players.add(player);
    if (players.size() > Limits.PLAYERS) {
      throw new IllegalArgumentException("The list has too many players: the limit is 2,000.");
    }
    return players.size() - 1;
  }

  int size() {
    return players.size();
  }

  String player(int place) {
    return players.get(place);
  }

  /** Gives a player another name than the one that the games use. */
  void label(int player, String name) {
    labels.put(player, name);
  }

  /** Adds a game. If it gives neither player a win, or NaN, it was not played. */
  void add(int one, int other, double wins, double losses) {
    if (++gameCount > MOST_GAMES) {
      throw new IllegalArgumentException("There are too many results: the limit is 8,000,000.");
    }
    int pair = (one << PLAYER_BITS) | other;
    if (wins == 1 && losses == 0) {
      games.add(pair);
    } else if (wins + losses > 0) {
      games.add(~pair);
      games.add((int) (2 * wins));
      games.add((int) (2 * losses));
    }
  }

  Results results() {
    int n = players.size();
    if (n == 0) {
      throw new IllegalArgumentException("The list has no results in it.");
    }
    int[] numbers =
        Ints.map(
            Ints.range(n),
            i ->
                Text.isDigits(players.get(i)) && players.get(i).length() < 10
                    ? (int) Text.number(players.get(i))
                    : -1);
    int[] ascending = Ints.sorted(numbers);
    int first = ascending[0];
    boolean numbered =
        (first == 0 || first == 1)
            && Arrays.equals(ascending, Ints.map(Ints.range(n), i -> first + i));
    int[] order = first >= 0 ? Ints.sortedBy(Ints.range(n), numbers) : Ints.range(n);
    int[] place = new int[n];
    List<String> names = new ArrayList<>();
    for (int player : order) {
      place[player] = names.size();
      names.add(labels.getOrDefault(player, players.get(player)));
    }
    Results results =
        new Results(
            new CellGrid(n), numbered && labels.isEmpty() ? Names.NONE : Names.of(names, n));
    if (first >= 0 && first <= 1 && !numbered) {
      results.notes.add("The players' numbers have gaps, so they were kept as names.");
    } else if (numbered && first == 0) {
      results.notes.add("The players are numbered from 0 in the input, and from 1 here.");
    }
    int[] played = new int[n];
    for (int at = 0; at < games.size(); at++) {
      boolean single = games.get(at) >= 0;
      int pair = single ? games.get(at) : ~games.get(at);
      int one = place[pair >> PLAYER_BITS];
      int other = place[pair & ((1 << PLAYER_BITS) - 1)];
      results.addMeeting(
          one, other, single ? 1 : games.get(++at) / 2.0, single ? 0 : games.get(++at) / 2.0);
      played[one]++;
      played[other]++;
    }
    int[] rare = Ints.filter(Ints.range(n), player -> 2 * played[player] < n - 1);
    if (!numbered && rare.length > 0) {
      results.advice =
          "Is a name misspelt? Few games are listed for " + results.names.inSentence(rare) + ". ";
    }
    return results;
  }
}
