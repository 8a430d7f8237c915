package tournamentlab.page.narration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.math.facts.FactFinder;
import tournamentlab.math.game.Games;
import tournamentlab.page.build.BuildNarration;
import tournamentlab.page.build.BuildView;
import tournamentlab.page.exercise.Build;
import tournamentlab.page.exercise.ExerciseKind;
import tournamentlab.page.exercise.Exercises;
import tournamentlab.page.exercise.HamiltonianPath;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Fact;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * Reads the players, numbers and loops out of the lab's sentences, and checks them against the
 * tournament on screen, or against all tournaments with the scores.
 */
class NarrationTruthTest {
  private static final int RUNS = 150;
  private static final String PLAYERS = "(nobody|[Pp]layers? \\d+(?:(?:, | and )\\d+)*)";

  private final Random random = new Random(23);

  /** The kinds of claim that have been checked, so that a new wording cannot empty the test. */
  private final Set<String> seen = new HashSet<>();

  private Matcher claim(String kind, String pattern, String text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    if (!found.find()) {
      return null;
    }
    seen.add(kind);
    return found;
  }

  private static List<Integer> numbers(String text) {
    return Pattern.compile("\\d+")
        .matcher(text)
        .results()
        .map(found -> Integer.valueOf(found.group()))
        .toList();
  }

  private static List<Integer> players(String text) {
    return numbers(text).stream().map(number -> number - 1).toList();
  }

  private static List<Integer> those(int n, IntPredicate test) {
    return IntStream.range(0, n).filter(test).boxed().toList();
  }

  private static PageState stateOf(Family family, int[] scores) {
    return FakeBrowser.completed(
        SavedState.restore(Map.of("family", family.id(), "scores", Ints.asList(scores))));
  }

  private int[] someScores(Family family, int largest) {
    // A biased coin gives the steep scores that have tight sums.
    double bias = random.nextBoolean() ? 0.5 : 0.15;
    return Games.member(
            family, 2 + random.nextInt(largest - 1), (i, j) -> random.nextDouble() < bias)
        .scores();
  }

  @ParameterizedTest
  @EnumSource
  void buildSaysWhatItsStepHasFilledIn(Family family) {
    for (int run = 0; run < RUNS; run++) {
      PageState state = stateOf(family, someScores(family, 9)).with(Setting.VIEW, View.BUILD);
      int steps = new BuildView().narration(state).construction().steps().size();
      for (int step = 1; step < steps; step++) {
        BuildNarration now = new BuildView().narration(state.atStep(step));
        checkStep(
            new BuildView().narration(state.atStep(step - 1)).picture(),
            now.picture(),
            now.sentence());
      }
    }
    assertTrue(seen.containsAll(List.of("beats", "neediest")), seen::toString);
    assertEquals(
        List.of(family.hasLoops(), family.hasHankelLoops()),
        List.of(seen.contains("loops"), seen.contains("across")));
  }

  private void checkStep(Picture before, Picture after, String sentence) {
    int n = after.order();
    IntUnaryOperator need = player -> before.targets()[player] - before.score(player);
    Matcher loops =
        claim(
            "loops",
            "(?:highest scores: |has a loop: |loops go to )" + PLAYERS + "|(nobody) has a loop",
            sentence);
    if (loops != null) {
      assertEquals(those(n, i -> after.shows(i, i)), players(loops.group()), sentence);
    }
    Matcher counted = claim("counted", "calls for (\\d+) loop", sentence);
    if (counted != null) {
      assertEquals(
          List.of(those(n, i -> after.shows(i, i)).size()), numbers(counted.group()), sentence);
    }
    Matcher across = claim("across", "Hankel diagonal(?::| to) " + PLAYERS, sentence);
    if (across != null) {
      assertEquals(those(n, i -> after.shows(i, n - 1 - i)), players(across.group()), sentence);
    }
    Matcher beats = claim("beats", "^Player (\\d+), .*? beats " + PLAYERS, sentence);
    if (beats == null) {
      return;
    }
    int pivot = players(beats.group(1)).get(0);
    List<Integer> won = those(n, j -> before.isOpen(pivot, j) && after.shows(pivot, j));
    List<Integer> lost = those(n, j -> before.isOpen(pivot, j) && after.shows(j, pivot));
    assertEquals(won, players(beats.group(2)), sentence);
    assertEquals(!lost.isEmpty(), sentence.contains("loses"), sentence);
    Matcher neediest = claim("neediest", "needs the (most|fewest) wins", sentence);
    for (int other :
        neediest == null
            ? List.<Integer>of()
            : Stream.concat(won.stream(), lost.stream()).toList()) {
      assertTrue(
          (neediest.group(1).equals("most") ? 1 : -1)
                  * (need.applyAsInt(pivot) - need.applyAsInt(other))
              >= 0,
          sentence);
    }
    if (sentence.contains("Beating the least needy")) {
      assertTrue(
          won.stream()
              .allMatch(
                  beaten ->
                      lost.stream()
                          .allMatch(winner -> need.applyAsInt(beaten) <= need.applyAsInt(winner))),
          sentence);
    }
    Matcher mirror = claim("mirror", "its mirror, player (\\d+)", sentence);
    assertTrue(mirror == null || players(mirror.group()).equals(List.of(n - 1 - pivot)), sentence);
  }

  @ParameterizedTest
  @EnumSource
  void theBlocksHoldEveryPlayerAndEveryTournamentObeysThem(Family family) {
    int split = 0;
    for (int n = 1; n <= Math.min(7, Fixtures.oracleOrder(family)); n++) {
      for (Map.Entry<List<Integer>, List<int[][]>> each :
          Oracle.classes(family.id(), n).entrySet()) {
        List<int[]> blocks = Reasons.of(family, Ints.toArray(each.getKey())).blocks();
        if (blocks.isEmpty()) {
          continue;
        }
        split++;
        assertEquals(
            those(n, player -> true),
            blocks.stream().flatMapToInt(Arrays::stream).sorted().boxed().toList(),
            each.getKey()::toString);
        int[] level = new int[n];
        IntStream.range(0, blocks.size())
            .forEach(at -> Arrays.stream(blocks.get(at)).forEach(player -> level[player] = at));
        for (int[][] t : each.getValue()) {
          assertTrue(
              IntStream.range(0, n * n)
                  .allMatch(
                      cell ->
                          level[cell / t.length] <= level[cell % t.length]
                              || t[cell / t.length][cell % t.length] == 1),
              each.getKey()::toString);
        }
      }
    }
    assertTrue(split > 5);
  }

  @ParameterizedTest
  @EnumSource
  void aRefusalCountsRightAndWhyAgreesWithItsChart(Family family) {
    for (int run = 0; run < 6 * RUNS; run++) {
      int[] scores =
          run % 2 == 0
              ? Exercises.generate(ExerciseKind.DECIDE, family, 4 + run % 5, run).scores()
              : someScores(family, 8);
      scores[random.nextInt(scores.length)] += run % 2;
      checkRefusal(family, scores, Query.of(family, scores).verdict().message());
      RefusalFigure drawn = Refusal.of(Query.of(family, scores), Names.NONE);
      if (drawn != null && drawn.moral().startsWith("Each line")) {
        Matcher more = claim("more", "add (\\d+) more", drawn.moral());
        assertEquals(
            drawn.tallies().get(0).wins(),
            Arrays.stream(drawn.picture().matrix().scores()).sum() / 2.0
                + (more == null ? 0 : numbers(more.group()).get(0)),
            drawn.moral());
      }
      Reasons reasons = Reasons.of(family, scores);
      String why = String.join(" ", reasons.paragraphs());
      PartialSums chart = reasons.sums();
      Matcher low =
          claim("low", "At k = (\\d+) the sum is (−?\\d+), below its bound of (\\d+)", why);
      if (low != null) {
        int k = Integer.parseInt(low.group(1));
        assertEquals(
            List.of(Words.number(chart.sum(k)), Words.number(chart.bound(k))),
            List.of(low.group(2), low.group(3)),
            why);
        assertTrue(chart.sum(k) < chart.bound(k), why);
      }
      Matcher high = claim("high", "last sum is (\\d+), and must be exactly (\\d+)", why);
      assertTrue(high == null || numbers(high.group()).get(0) > numbers(high.group()).get(1), why);
      assertEquals(Existence.holds(family, scores), !why.contains("✗"), why);
    }
    assertTrue(seen.containsAll(List.of("low", "group")), seen::toString);
  }

  private void checkRefusal(Family family, int[] scores, String text) {
    int n = scores.length;
    Matcher group =
        claim("group", PLAYERS + " play (\\d+) games? among themselves.* only (\\d+) win", text);
    if (group != null) {
      List<Integer> named = players(group.group(1));
      long games =
          named.stream()
              .flatMap(
                  i ->
                      named.stream()
                          .filter(
                              j ->
                                  i < j
                                      && (family.symmetry() != Symmetry.SKEW_HANKEL
                                          || i + j != n - 1)))
              .count();
      assertEquals(
          List.of((int) games, named.stream().mapToInt(player -> scores[player]).sum()),
          numbers(group.group(2) + " " + group.group(3)),
          text);
    }
    Matcher total = claim("total", "With (\\d+) players .* but it is (\\d+)", text);
    assertTrue(
        total == null
            || numbers(total.group(1) + " " + total.group(2))
                .equals(List.of(n, Arrays.stream(scores).sum())),
        text);
    Matcher pair =
        claim(
            "pair", "Players (\\d+) and (\\d+) are a mirror pair.* they are (\\d+ and \\d+)", text);
    if (pair != null) {
      int first = Integer.parseInt(pair.group(1));
      assertEquals(
          List.of(n + 1 - first, scores[first - 1], scores[n - first]),
          numbers(pair.group(2) + " " + pair.group(3)),
          text);
    }
    assertFalse(family == Family.SKEW_HANKEL_H_LOOPY && text.contains(" loop "), text);
  }

  private static boolean runsAlong(Matrix matrix, List<Integer> chain) {
    return IntStream.range(1, chain.size())
        .allMatch(at -> matrix.get(chain.get(at - 1), chain.get(at)));
  }

  @ParameterizedTest
  @EnumSource
  void aMoveChangesJustWhatItsSentenceNames(Family family) {
    for (int run = 0; run < RUNS; run++) {
      PageState state = stateOf(family, someScores(family, 9));
      for (int step = 1; step <= state.tournaments().moves().size(); step++) {
        String sentence =
            SwitchNarration.of(state.atStep(step), Session.blank().playback()).sentence();
        int[][] t = state.atStep(step - 1).tournaments().onScreen().toArray();
        Matcher loop = claim("loop", "loop from player (\\d+) to player (\\d+)", sentence);
        List<List<Integer>> chains =
            new ArrayList<>(
                Pattern.compile("\\d+(→\\d+)+")
                    .matcher(sentence)
                    .results()
                    .map(found -> players(found.group()))
                    .toList());
        if (loop != null) {
          List<Integer> ends = players(loop.group());
          assertEquals(
              List.of(1, 0),
              List.of(t[ends.get(0)][ends.get(0)]--, t[ends.get(1)][ends.get(1)]++),
              sentence);
          if (sentence.contains("the arc between them")) {
            chains.add(List.of(ends.get(1), ends.get(0)));
          }
        }
        for (List<Integer> chain : chains) {
          for (int at = 1; at < chain.size(); at++) {
            assertEquals(
                List.of(1, 0),
                List.of(
                    t[chain.get(at - 1)][chain.get(at)]--, t[chain.get(at)][chain.get(at - 1)]++),
                sentence);
          }
          seen.add("chain");
        }
        assertEquals(state.atStep(step).tournaments().onScreen(), Matrix.of(t), sentence);
        assertEquals(
            Matrix.of(t).equals(state.tournaments().to()),
            sentence.contains("This is the goal"),
            sentence);
      }
    }
    assertTrue(seen.contains("chain"));
    assertEquals(
        family == Family.LOOPY || family == Family.SKEW_HANKEL_DOUBLY_LOOPY, seen.contains("loop"));
  }

  @ParameterizedTest
  @EnumSource
  void theFactsAndTheStandingsAreThoseOfThePicture(Family family) {
    for (int run = 0; run < RUNS; run++) {
      int n = 2 + random.nextInt(7);
      Matrix t = Fixtures.randomMember(family, n, random);
      Map<String, String> facts =
          new FactSheet(FactFinder.of(t, family), t, Names.NONE)
              .lines(null).stream()
                  .collect(Collectors.toMap(FactSheet.Line::term, FactSheet.Line::value));
      assertEquals(
          those(
              n,
              king ->
                  IntStream.range(0, n)
                      .allMatch(
                          other ->
                              other == king
                                  || t.get(king, other)
                                  || IntStream.range(0, n)
                                      .anyMatch(via -> t.get(king, via) && t.get(via, other)))),
          players(facts.get(Fact.KINGS.title())));
      for (Fact walk : List.of(Fact.PATH, Fact.CYCLE)) {
        List<Integer> chain = players(facts.get(walk.title()));
        assertTrue(
            chain.isEmpty() || (runsAlong(t, chain) && Set.copyOf(chain).size() == n),
            facts::toString);
      }
      Matcher triangle = claim("triangle", "such as (.*)", facts.get(Fact.THREE_CYCLE.title()));
      assertTrue(triangle == null || runsAlong(t, players(triangle.group())), facts::toString);
      StandingsFigure.Table table = new StandingsFigure(t, Names.NONE).table();
      int loopColumn = table.headings().indexOf("Loop");
      assertEquals(loopColumn >= 0, table.note().contains("loop"));
      for (List<String> row : table.rows()) {
        int player = players(row.get(1)).get(0);
        int lost = those(n, other -> other != player && t.get(other, player)).size();
        assertEquals(
            t.scores()[player],
            Integer.parseInt(row.get(2))
                + (loopColumn >= 0 && row.get(loopColumn).equals("yes") ? 1 : 0));
        assertEquals(lost, Integer.parseInt(row.get(3)));
        assertEquals(
            facts.containsKey("Losses")
                    || t.get(player, player)
                    || !Games.plays(family, n, player, player)
                ? lost
                : lost + 1,
            numbers(facts.getOrDefault("Losses", facts.get("Losses, and missing loops")))
                .get(player));
      }
    }
    assertTrue(seen.contains("triangle"));
  }

  @ParameterizedTest
  @EnumSource
  void theFeedbackAndHintsOfExercisesFitTheirPictures(Family family) {
    for (int seed = 0; seed < 40; seed++) {
      int n = 4 + seed % 4;
      Build build =
          ((Build) Exercises.generate(ExerciseKind.BUILD, family, n, seed))
              .flip(random.nextInt(n), random.nextInt(n));
      int[] sums = build.current().scores();
      List<Integer> rich = those(n, player -> sums[player] > build.scores()[player]);
      List<Integer> poor = those(n, player -> sums[player] < build.scores()[player]);
      Matcher off =
          claim("off", "Too many wins: (.*)\\. Too few: (.*)", build.feedback(Names.NONE));
      assertTrue(
          off == null
              ? build.solved()
              : List.of(rich, poor).equals(List.of(players(off.group(1)), players(off.group(2)))));
      assertTrue(
          build.solved()
              || !build.hint(1, Names.NONE).startsWith("Find a player")
              || (!rich.isEmpty() && !poor.isEmpty()));
      HamiltonianPath line =
          (HamiltonianPath)
              Exercises.generate(ExerciseKind.PATH, ExerciseKind.PATH.familyFor(family), n, seed);
      for (; !line.solved(); line = line.extended()) {
        String hint = line.hint(2, Names.NONE);
        List<Integer> named = players(hint);
        assertTrue(
            !hint.contains("loses") || line.tournament().get(named.get(1), named.get(0)), hint);
        assertTrue(
            !hint.contains("beats")
                || line.tournament().get(named.get(0), named.get(named.size() - 1)),
            hint);
      }
    }
    assertTrue(seen.contains("off"));
  }

  @Test
  void theSentencesThatWereOnceFalse() {
    assertTrue(
        Reasons.of(Family.ORDINARY, Fixtures.scores("1 1 1 4"))
            .paragraphs()
            .contains("✗ The last sum is 7, and must be exactly 6."));
    assertTrue(
        String.join(" ", Reasons.of(Family.ORDINARY, Fixtures.scores("1 1 1 3")).paragraphs())
            .contains("k = 3: those k players beat nobody outside their group."));
    assertEquals(
        "[[2], [0, 4], [1, 3]]",
        Arrays.deepToString(
            Reasons.of(Family.SKEW_HANKEL, Fixtures.scores("1 3 0 3 1")).blocks().toArray()));
    assertEquals(
        "The loops go to players 2 and 5, and the points on the Hankel diagonal to players 4 and 5. A level pair could swap them.",
        new BuildView()
            .narration(
                stateOf(Family.SKEW_HANKEL_DOUBLY_LOOPY, Fixtures.scores("1 3 2 3 3"))
                    .with(Setting.VIEW, View.BUILD)
                    .atStep(1))
            .sentence());
  }
}
