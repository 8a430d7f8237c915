package tournamentlab.io.read.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

/**
 * Collects games one by one. The players are put in the order in which they first appear, unless
 * all their names are numbers; then they are sorted by number.
 */
public final class ResultList {
  private static final int MOST_GAMES = 8_000_000;

  private final Map<String, Integer> places = new HashMap<>();
  private final List<String> players = new ArrayList<>();
  private final Map<Integer, String> labels = new HashMap<>();

  /**
   * For each game, its two players packed into one number: the first player times {@link
   * Limits#PLAYERS}, plus the second player.
   */
  private final IntList games = new IntList();

  /**
   * For each game, the index of its outcome in {@link #outcomes}. There may be millions of plain
   * wins and losses, so they all share the first two entries of that list.
   */
  private final IntList outcomeOfGame = new IntList();

  private final List<Outcome> outcomes =
      new ArrayList<>(List.of(new Outcome(1, 0), new Outcome(0, 1)));

  /** The wins that a game gives each of its players. */
  private record Outcome(double wins, double losses) {}

  /**
   * Returns the index of the player with this name, and adds the player if it is new. Two names are
   * the same player if they differ only in how an accent is encoded, such as é as one character or
   * as e with a combining mark.
   */
  public int declare(String written) {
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

  public int size() {
    return players.size();
  }

  public String player(int place) {
    return players.get(place);
  }

  /** Gives a player another name than the one that the games use. */
  public void label(int player, String name) {
    labels.put(player, name);
  }

  /**
   * Adds a game that gives {@code wins} to the player {@code one} and {@code losses} to the player
   * {@code other} as wins. If both numbers are 0, or either is NaN, the game was not played and is
   * left out.
   */
  public void add(int one, int other, double wins, double losses) {
    if (games.size() == MOST_GAMES) {
      throw new IllegalArgumentException("There are too many results: the limit is 8,000,000.");
    }
    if (wins + losses > 0) {
      boolean single = wins + losses == 1 && wins * losses == 0;
      games.add(one * Limits.PLAYERS + other);
      outcomeOfGame.add(single ? (int) losses : outcomes.size());
      if (!single) {
        outcomes.add(new Outcome(wins, losses));
      }
    }
  }

  public Job<Results> results() {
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
            new CellGrid(n),
            !numbered || !labels.isEmpty()
                ? Names.of(names, n)
                : first == 0 ? Names.FROM_ZERO : Names.NONE);
    if (first >= 0 && first <= 1 && !numbered) {
      results.notes.add("The players' numbers have gaps, so they were kept as names.");
    } else if (numbered && first == 0) {
      results.notes.add(
          "The input numbers the players from 0, as these notes do; the lab numbers them from 1.");
    }
    int[] played = new int[n];
    return Job.forEach(
        games.size(),
        4,
        at -> {
          int one = place[games.get(at) / Limits.PLAYERS];
          int other = place[games.get(at) % Limits.PLAYERS];
          Outcome outcome = outcomes.get(outcomeOfGame.get(at));
          results.addMeeting(one, other, outcome.wins(), outcome.losses());
          played[one]++;
          played[other]++;
        },
        () -> numbered ? results : advised(results, played));
  }

  private static Results advised(Results results, int[] played) {
    int n = played.length;
    int[] rare = Ints.filter(Ints.range(n), player -> 2 * played[player] < n - 1);
    if (rare.length > 0) {
      results.advice =
          "Is a name misspelt? Few games are listed for " + results.names.inSentence(rare) + ". ";
    }
    return results;
  }
}
