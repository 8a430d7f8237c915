package tournamentlab.page;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.math.game.Games;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Ints;

/**
 * Reads the players, numbers and loops out of the lab's sentences, so that a test can check them
 * against the tournament on screen.
 */
public abstract class Claims {
  protected static final int RUNS = 150;
  protected static final String PLAYERS = "(nobody|[Pp]layers? \\d+(?:(?:, | and )\\d+)*)";

  protected static final String CHAIN = "\\d+(?: → \\d+)+";

  protected final Random random = new Random(23);

  /** The kinds of claim that have been checked, so that a new wording cannot empty the test. */
  protected final Set<String> seen = new HashSet<>();

  protected Matcher claim(String kind, String pattern, String text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    if (!found.find()) {
      return null;
    }
    seen.add(kind);
    return found;
  }

  protected static List<Integer> numbers(String text) {
    return Pattern.compile("\\d+")
        .matcher(text)
        .results()
        .map(found -> Integer.valueOf(found.group()))
        .toList();
  }

  protected static List<Integer> players(String text) {
    return numbers(text).stream().map(number -> number - 1).toList();
  }

  protected static List<Integer> those(int n, IntPredicate test) {
    return IntStream.range(0, n).filter(test).boxed().toList();
  }

  protected static PageState stateOf(Family family, int[] scores) {
    return FakeBrowser.completed(
        SavedState.restore(Map.of("family", family.id(), "scores", Ints.asList(scores))));
  }

  protected int[] someScores(Family family, int largest) {
    // A biased coin gives the steep scores that have tight sums.
    double bias = random.nextBoolean() ? 0.5 : 0.15;
    return Games.member(
            family, 2 + random.nextInt(largest - 1), (i, j) -> random.nextDouble() < bias)
        .scores();
  }
}
