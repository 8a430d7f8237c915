package tournamentlab.page.switching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.CyclesFigure;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.game.Games;
import tournamentlab.math.switching.Paths;
import tournamentlab.page.Claims;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.stage.PlayAction.StepOnce;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.SwitchAction.ShowMoves;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.SwitchPath;

/** The pictures and the words of "Why no fewer?" are true of A, B and the path. */
class WhyNoFewerTest extends Claims {
  private FakeBrowser someCycles(Family family, int n) {
    return FakeBrowser.showing(family, Games.member(family, n, (i, j) -> random.nextBoolean()))
        .act(new ShowMoves(SwitchList.PATH, true));
  }

  /** The cells of the arrows and loops that a tile has yet to reverse. */
  private static List<Integer> remaining(CyclesFigure.Tile tile) {
    Picture picture = tile.picture();
    int n = picture.order();
    return those(
        n * n,
        cell -> picture.shows(cell / n, cell % n) && !picture.goal().get(cell / n, cell % n));
  }

  private static List<Integer> onlyIn(Matrix first, Matrix second) {
    int n = first.order();
    return those(n * n, cell -> first.get(cell / n, cell % n) && !second.get(cell / n, cell % n));
  }

  /** The moves in a title such as "2 moves" or "12 × 2 moves". */
  private static int moves(CyclesFigure.Tile tile) {
    return numbers(tile.title()).stream().reduce(1, (a, b) -> a * b);
  }

  /** The cycles in a detail such as "a cycle of 4" or "12 cycles of 4". */
  private static int amount(CyclesFigure.Tile tile) {
    return tile.detail().startsWith("a ") ? 1 : numbers(tile.detail()).get(0);
  }

  /** The length that a cycle is said to have, in which a loop counts as a game. */
  private static int length(DifferenceCycle cycle) {
    return cycle.players().size() + (cycle.kind() == DifferenceCycle.Kind.LOOP_CHAIN ? 1 : 0);
  }

  /** Checks a tile's words against its picture, and against the rule that is said under it. */
  private void checkTile(CyclesFigure.Tile tile, String rule) {
    String text = tile.title() + ", " + tile.detail() + ". " + rule;
    Picture picture = tile.picture();
    int n = picture.order();
    List<Integer> arcs = remaining(tile);
    assertEquals(those(n * n, cell -> picture.shows(cell / n, cell % n)), arcs, text);
    assertArrayEquals(picture.matrix().scores(), afterReversing(picture.matrix(), arcs), text);
    if (claim("swap", "loop swap", tile.detail()) != null) {
      assertEquals(List.of(2, amount(tile)), List.of(arcs.size(), moves(tile)), text);
      return;
    }

    int k = Integer.parseInt(claim("cycle", "cycles? of (\\d+)", tile.detail()).group(1));
    boolean own = claim("own", "own mirror image", tile.detail()) != null;
    boolean twice = claim("twice", "and (its|their) mirror image", tile.detail()) != null;
    // Of two loops, one is where it should not be, and the other is missing.
    boolean loops = claim("loops", "counting two loops", tile.detail()) != null;
    assertEquals(twice ? 2 * k : loops ? k - 1 : k, arcs.size(), text);
    assertEquals(loops, arcs.stream().anyMatch(cell -> cell % (n + 1) == 0), text);
    assertEquals(own || twice, picture.family().symmetry() != Symmetry.NONE, text);
    for (int cell : own || twice ? arcs : List.<Integer>of()) {
      int i = n - 1 - cell / n;
      int j = n - 1 - cell % n;
      assertTrue(
          picture.family().symmetry() == Symmetry.HANKEL
              ? picture.shows(j, i)
              : picture.shows(i, j),
          text);
    }
    assertTrue(rule.contains("k games takes k − 2 moves"), text);
    assertTrue(
        !own || rule.contains("its own mirror image, it takes (k − 1) ÷ 2, rounded down"), text);
    assertEquals(amount(tile) * (own ? (k - 1) / 2 : k - 2), moves(tile), text);
  }

  /**
   * The scores once the arrows are reversed, and a loop has gone to the one player who is then a
   * win short.
   */
  private static int[] afterReversing(Matrix drawn, List<Integer> arcs) {
    int n = drawn.order();
    int[] scores = new int[n];
    arcs.stream().filter(cell -> cell % (n + 1) != 0).forEach(cell -> scores[cell % n]++);
    if (arcs.stream().anyMatch(cell -> cell % (n + 1) == 0)) {
      scores[those(n, player -> scores[player] < drawn.scores()[player]).get(0)]++;
    }
    return scores;
  }

  @ParameterizedTest
  @EnumSource
  void aFewCyclesShareOutTheGamesThatDifferAndTheMoves(Family family) {
    for (int run = 0; run < 60; run++) {
      FakeBrowser browser = someCycles(family, 4 + run % 7);
      Tournaments tournaments = browser.state().tournaments();
      int cycles = tournaments.path().cycles().size();
      if (cycles == 0 || cycles > 5) {
        continue;
      }
      CyclesFigure figure = (CyclesFigure) browser.subject();
      List<Integer> differing = onlyIn(tournaments.from(), tournaments.to());
      assertEquals(differing, remaining(figure.whole()));
      assertEquals(
          differing,
          figure.parts().stream().flatMap(tile -> remaining(tile).stream()).sorted().toList());
      // A loop that has moved differs at two players.
      assertEquals(
          differing.size()
              + differing.stream().filter(cell -> cell % (tournaments.order() + 1) == 0).count(),
          numbers(figure.whole().title()).stream().mapToLong(count -> count).sum());
      assertEquals(cycles, figure.parts().size());
      assertEquals(
          tournaments.moves().size(),
          figure.parts().stream().mapToInt(WhyNoFewerTest::moves).sum());
      figure.parts().forEach(tile -> checkTile(tile, browser.sentence().text()));
    }
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    assertEquals(
        List.of(
            true,
            mirrored,
            mirrored,
            family == Family.LOOPY,
            family == Family.SKEW_HANKEL_DOUBLY_LOOPY),
        Stream.of("cycle", "own", "twice", "loops", "swap").map(seen::contains).toList());
  }

  /** Random ends of these orders, where they differ in too many cycles for a tile each. */
  private List<FakeBrowser> manyCycles(Family family, IntStream orders) {
    return orders
        .mapToObj(n -> someCycles(family, n))
        .filter(browser -> browser.state().tournaments().runs().cycles().size() > 5)
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void manyCyclesAreGroupedByLength(Family family) {
    for (FakeBrowser browser : manyCycles(family, IntStream.of(11, 12, 13, 14, 16, 19, 24, 30))) {
      Tournaments tournaments = browser.state().tournaments();
      List<DifferenceCycle> cycles = tournaments.path().cycles();
      List<CyclesFigure.Tile> parts = ((CyclesFigure) browser.subject()).parts();
      List<String> details = parts.stream().map(CyclesFigure.Tile::detail).toList();
      assertTrue(parts.size() <= 5, details::toString);
      assertEquals(
          cycles.size(), parts.stream().mapToInt(WhyNoFewerTest::amount).sum(), details::toString);
      assertEquals(
          tournaments.moves().size(),
          parts.stream().mapToInt(WhyNoFewerTest::moves).sum(),
          details::toString);
      for (CyclesFigure.Tile tile : parts) {
        assertTrue(onlyIn(tournaments.from(), tournaments.to()).containsAll(remaining(tile)));
        if (tile.detail().contains("of ") || tile.detail().contains("swap")) {
          checkTile(tile, browser.sentence().text());
        }
        claim("group", "\\d+ × ", tile.title());
      }

      // Each tile counts its cycles as they are undone, and is ticked when none is left.
      int made = 0;
      for (int undone = 1; undone <= cycles.size(); undone++) {
        made += cycles.get(undone - 1).moves();
        int counted = 0;
        for (CyclesFigure.Tile tile :
            ((CyclesFigure) browser.act(new JumpTo(made)).subject()).parts()) {
          Matcher some = claim("undone", "; (\\d+) undone", tile.detail());
          counted +=
              tile.title().startsWith("✓")
                  ? amount(tile)
                  : some == null ? 0 : Integer.parseInt(some.group(1));
        }
        assertEquals(undone, counted, details::toString);
      }
    }
    assertTrue(seen.containsAll(List.of("group", "undone")), seen::toString);
  }

  @Test
  void theLongerCyclesAreLongerThanThoseWithATileOfTheirOwn() {
    for (Family family : Family.values()) {
      for (FakeBrowser browser :
          manyCycles(family, IntStream.range(0, 30).map(run -> 11 + run % 10))) {
        List<CyclesFigure.Tile> parts = ((CyclesFigure) browser.subject()).parts();
        List<String> details = parts.stream().map(CyclesFigure.Tile::detail).toList();
        CyclesFigure.Tile last = parts.get(parts.size() - 1);
        claim("overflow", "^\\d+ \\w+ cycles$", last.detail());
        if (last.detail().contains("longer")) {
          int longest =
              details.stream()
                  .filter(detail -> detail.contains(" of "))
                  .mapToInt(detail -> numbers(detail.split(" of ", 2)[1]).get(0))
                  .max()
                  .orElseThrow();
          assertEquals(
              browser.state().tournaments().path().cycles().stream()
                  .filter(cycle -> length(cycle) > longest)
                  .count(),
              amount(last),
              family + " " + details);
        }
      }
    }
    assertTrue(seen.contains("overflow"));
  }

  private static CyclesFigure.Tile current(FakeBrowser browser) {
    return ((CyclesFigure) browser.subject())
        .parts().stream().filter(CyclesFigure.Tile::current).findFirst().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void aMoveDoesToItsCycleWhatIsSaidOfIt(Family family) {
    for (int run = 0; run < 40; run++) {
      FakeBrowser browser = someCycles(family, 6 + run % 8).act(new StepOnce(true));
      Tournaments tournaments = browser.state().tournaments();
      TreeMap<Integer, DifferenceCycle> starts = new TreeMap<>();
      int start = 0;
      for (DifferenceCycle cycle : tournaments.path().cycles()) {
        starts.put(start, cycle);
        start += cycle.moves();
      }
      for (int step = 1; step < tournaments.moves().size(); step++) {
        browser.ringTimers();
        Sentence sentence = browser.sentence();
        List<Integer> before = remaining(current(browser));
        List<Integer> after = remaining(current(browser.act(new StepOnce(true))));
        checkEffect(sentence, before, after, starts.containsKey(step));
        if (sentence.reason().contains("shorter pieces")) {
          int copies =
              starts.floorEntry(step).getValue().kind() == DifferenceCycle.Kind.MIRRORED ? 2 : 1;
          assertTrue(
              longestCycle(after, tournaments.order()) < before.size() / copies,
              family + " " + sentence.whole() + before + after);
        }
        assertEquals(
            starts.containsKey(step + 1) || step + 1 == start, after.isEmpty(), sentence::whole);
      }
    }
    assertTrue(seen.containsAll(List.of("whole", "rest", "corner", "across")), seen::toString);
    assertEquals(family == Family.LOOPY, seen.contains("loop"));
    assertTrue(family != Family.HANKEL || seen.contains("piece"), seen::toString);
  }

  /** The number of arrows in the longest cycle that passes no player twice. */
  private static int longestCycle(List<Integer> arcs, int n) {
    return arcs.stream().mapToInt(cell -> longestCycle(arcs, n, List.of(cell / n))).max().orElse(0);
  }

  private static int longestCycle(List<Integer> arcs, int n, List<Integer> chain) {
    int end = chain.get(chain.size() - 1);
    int longest = arcs.contains(end * n + chain.get(0)) ? chain.size() : 0;
    for (int next :
        those(n, player -> arcs.contains(end * n + player) && !chain.contains(player))) {
      longest =
          Math.max(
              longest,
              longestCycle(arcs, n, Stream.concat(chain.stream(), Stream.of(next)).toList()));
    }
    return longest;
  }

  private void checkEffect(
      Sentence sentence, List<Integer> before, List<Integer> after, boolean untouched) {
    String text = sentence.whole() + " " + before + " " + after;
    int copies = sentence.text().contains("mirror image") ? 2 : 1;
    long named = Pattern.compile("→|the loop").matcher(sentence.text()).results().count();
    long gone = before.stream().filter(cell -> !after.contains(cell)).count();
    long chords = after.stream().filter(cell -> !before.contains(cell)).count();
    if (claim("whole", "undoes the whole", text) != null) {
      assertTrue(after.isEmpty() && untouched, text);
    } else if (claim("rest", "undoes what is left", text) != null) {
      assertTrue(after.isEmpty() && !untouched, text);
    } else if (claim("loop", "brings the loop closer", text) != null) {
      assertTrue(text.contains("move the loop") && !after.isEmpty(), text);
      assertEquals(before.size() - 1, after.size(), text);
    } else if (claim("piece", "undoes one piece", text) != null) {
      assertTrue(gone == named && chords == 0 && !after.isEmpty(), text);
    } else if (claim("corners", "cuts two corners", text) != null) {
      assertTrue(named == 6 && gone == 4 && chords == 2, text);
    } else if (claim("corner", "cuts a corner .* one game shorter", text) != null) {
      assertTrue(named == 3L * copies && gone == 2L * copies && chords == copies, text);
    } else {
      assertNotNull(claim("across", "cuts across .* shorter pieces", text), text);
      assertTrue(chords > 0 && gone > 0 && !after.isEmpty(), text);
    }
  }

  /** Checks that what is said of the bound is true, and follows from the reason that is given. */
  private void checkBound(Tournaments tournaments, SwitchPath path) {
    Family family = tournaments.family();
    int games =
        Oracle.distance(family.id(), tournaments.from().toArray(), tournaments.to().toArray());
    int moves = path.moves().size();
    String said = CycleWords.bound(tournaments, path);
    String text =
        family
            + " "
            + tournaments.from()
            + " to "
            + tournaments.to()
            + ", "
            + games
            + " games: "
            + said;
    assertEquals(path.lowerBound() < moves, said.startsWith("A shorter path may exist."), text);

    Matcher counted =
        claim("open", "at most three games.*, so at least (\\d+) moves are needed", said);
    counted =
        counted != null
            ? counted
            : claim(
                "counted", "at most three games.*, so no path has fewer than (\\d+) move", said);
    Matcher cycles =
        claim("cycles", "three games.*, so these (\\d+) cannot make (\\d+) cycles", said);
    Matcher partly = claim("partly", "only been able to prove that at least (\\d+) moves", said);
    if (counted != null) {
      assertEquals(path.lowerBound(), Integer.parseInt(counted.group(1)), text);
      assertEquals((games + 2) / 3, path.lowerBound(), text);
      assertTrue(said.contains(" " + games + " differ"), text);
      assertEquals(family.symmetry() != Symmetry.NONE, said.contains("mirror images"), text);
      assertEquals(family == Family.LOOPY, said.contains("or loops"), text);
    } else if (cycles != null) {
      int found = path.cycles().size();
      assertEquals(List.of(games, found + 1), numbers(cycles.group()), text);
      assertTrue(3 * (found + 1) > games && moves == games - 2 * found, text);
      assertEquals(family == Family.LOOPY, said.contains("or loops"), text);
    } else if (partly != null) {
      assertEquals(List.of(path.lowerBound()), numbers(partly.group()), text);
    } else {
      assertNotNull(claim("checked", "checked, by calculation, that no other choice", said), text);
      assertEquals(path.lowerBound(), moves, text);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBoundFollowsFromTheReasonThatIsGiven(Family family) {
    for (int run = 0; run < 80; run++) {
      Tournaments tournaments = someCycles(family, 4 + run % 10).state().tournaments();
      SwitchPath path = tournaments.path();
      if (path.moves().isEmpty()) {
        continue;
      }
      // The same path with each weaker bound that a search may have stopped at.
      for (int bound = Paths.lowerBound(family, tournaments.from(), tournaments.to());
          bound <= path.lowerBound();
          bound++) {
        checkBound(tournaments, new SwitchPath(path.moves(), bound, path.cycles()));
      }
      if (tournaments.order() <= 5 && path.shortest()) {
        assertEquals(
            Oracle.distancesFrom(family.id(), tournaments.from().toArray())
                .get(Arrays.deepToString(tournaments.to().toArray())),
            path.moves().size());
      }
    }
    assertTrue(seen.containsAll(List.of("open", "counted", "partly", "checked")), seen::toString);
    assertEquals(family.symmetry() == Symmetry.NONE, seen.contains("cycles"));
  }
}
