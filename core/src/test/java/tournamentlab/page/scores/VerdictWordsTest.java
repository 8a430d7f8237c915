package tournamentlab.page.scores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.page.Claims;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.state.Query;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** A refusal and the answer to "Why?" are true of the scores. */
class VerdictWordsTest extends Claims {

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
      if (drawn != null) {
        checkFigure(family, scores, drawn);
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
      Matcher high = claim("high", "last sum is (\\d+), but it must be exactly (\\d+)", why);
      assertTrue(high == null || numbers(high.group()).get(0) > numbers(high.group()).get(1), why);
      assertEquals(Existence.holds(family, scores), !why.contains("✗"), why);
    }
    assertTrue(seen.containsAll(List.of("low", "group", "gap", "lines")), seen::toString);
  }

  private void checkFigure(Family family, int[] scores, RefusalFigure drawn) {
    String text = drawn.sentence().whole();
    checkRefusal(family, scores, text);
    Matcher gap =
        claim("gap", "(?:The|Their) scores (?:are|have) (\\d+) wins? (short|too many)", text);
    assertEquals(Double.isNaN(drawn.owed()), gap == null, text);
    if (gap == null) {
      return;
    }
    int n = scores.length;
    Picture picture = drawn.picture();
    List<Integer> red =
        those(n, player -> Highlight.FAULT.isIn(picture.highlights().ofPlayer(player)));
    List<Integer> atFault = red.isEmpty() ? those(n, player -> true) : red;
    int held = atFault.stream().mapToInt(player -> scores[player]).sum();
    assertEquals(held, drawn.held(), text);
    assertEquals(
        drawn.owed(),
        held + (gap.group(2).equals("short") ? 1 : -1) * Integer.parseInt(gap.group(1)),
        text);

    int lines = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        boolean meet = family.symmetry() != Symmetry.SKEW_HANKEL || i + j != n - 1;
        assertEquals(meet && atFault.contains(i) && atFault.contains(j), picture.shows(i, j), text);
        lines += picture.shows(i, j) ? 1 : 0;
      }
    }
    assertEquals(lines > 0, claim("lines", "Each line is a game", text) != null, text);
    // Loops, and games against the centre, have no line. Wins that come from them must be
    // explained.
    assertTrue(lines <= drawn.owed(), text);
    assertTrue(
        lines == drawn.owed() || claim("beyond", "loop|diagonal|centre", text) != null, text);
  }

  private void checkRefusal(Family family, int[] scores, String text) {
    int n = scores.length;
    Matcher group =
        claim(
            "group",
            PLAYERS
                + " (?:play .*, so they )?must have at least (\\d+) wins?, but \\w+ ha\\w+ (?:only (\\d+)|none)",
            text);
    if (group != null) {
      List<Integer> named = players(group.group(1));
      assertEquals(
          named.stream().mapToInt(player -> scores[player]).sum(),
          group.group(3) == null ? 0 : Integer.parseInt(group.group(3)),
          text);
      int games =
          (int)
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
      assertEquals(games, amount("play (\\d+) games? among", text), text);
      int forced =
          text.contains("everyone has a loop")
              ? named.size()
              : amount("so at least (\\d+) of", text);
      assertEquals(
          Integer.parseInt(group.group(2)),
          games + forced + amount("show that they (?:also )?have (\\d+)", text),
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

  @Test
  void aTotalThatIsTooHighATightSumAndTheCentreAreToldRightly() {
    assertTrue(
        Reasons.of(Family.ORDINARY, Fixtures.scores("1 1 1 4"))
            .paragraphs()
            .contains("✗ The last sum is 7, but it must be exactly 6."));
    assertTrue(
        String.join(" ", Reasons.of(Family.ORDINARY, Fixtures.scores("1 1 1 3")).paragraphs())
            .contains("k = 3: those k players beat nobody outside their group."));
    assertEquals(
        "[[2], [0, 4], [1, 3]]",
        Arrays.deepToString(
            Reasons.of(Family.SKEW_HANKEL, Fixtures.scores("1 3 0 3 1")).blocks().toArray()));
  }

  /** The number that the pattern finds in the text, or 0. */
  private static int amount(String pattern, String text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    return found.find() ? Integer.parseInt(found.group(1)) : 0;
  }
}
