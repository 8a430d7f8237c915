package tournamentlab.page.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.page.Claims;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;

/** What Build says of each step is what that step has filled in. */
class BuildWordsTest extends Claims {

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
            now.sentence().whole());
        checkAlgorithm(new BuildView().narration(state.atStep(step - 1)).picture(), now);
        assertEquals(
            step == steps - 1,
            now.sentence().whole().contains("Done: every player has its score."));
        assertTrue(
            step < steps - 1
                || Arrays.equals(
                    state.scores(),
                    IntStream.range(0, now.picture().order()).map(now.picture()::score).toArray()));
      }
    }
    assertTrue(seen.containsAll(List.of("beats", "neediest", "order")), seen::toString);
    assertEquals(
        List.of(family.hasLoops(), family.hasHankelLoops()),
        List.of(seen.contains("loops"), seen.contains("across")));
  }

  private void checkStep(Picture before, Picture after, String sentence) {
    int n = after.order();
    IntUnaryOperator need = player -> before.tally().scores().get(player) - before.score(player);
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
    Matcher beats =
        claim(
            "beats",
            "^Player (\\d+)(, the centre,)? needed (no|\\d+) more wins?, and (?:beat "
                + PLAYERS
                + "|lost its remaining games)",
            sentence);
    assertEquals(sentence.contains("needed"), beats != null, sentence);
    if (beats == null) {
      return;
    }

    int pivot = players(beats.group(1)).get(0);
    List<Integer> won = those(n, j -> before.isOpen(pivot, j) && after.shows(pivot, j));
    List<Integer> lost = those(n, j -> before.isOpen(pivot, j) && after.shows(j, pivot));
    assertEquals(won, players(Objects.toString(beats.group(4), "")), sentence);
    assertEquals(beats.group(3).replace("no", "0"), "" + need.applyAsInt(pivot), sentence);
    assertEquals(
        after.family().symmetry() != Symmetry.NONE && 2 * pivot == n - 1,
        beats.group(2) != null,
        sentence);
    assertEquals(
        !lost.isEmpty(), sentence.contains("lost"), sentence + " " + after.tally().scores());
    assertTrue(lost.isEmpty() || !sentence.contains("every win that is left"), sentence);
    won.forEach(
        other ->
            assertTrue(Highlight.MAIN.isIn(after.highlights().ofCell(pivot, other)), sentence));
    if (sentence.contains("Beating the least needy")
        || sentence.contains("Those who need the fewest")) {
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

  /**
   * Checks the order that a step has sorted the players into, and the algorithm's line on whose
   * turn it is.
   */
  private void checkAlgorithm(Picture before, BuildNarration now) {
    int n = before.order();
    String sentence = now.sentence().whole();
    IntUnaryOperator need = player -> before.tally().scores().get(player) - before.score(player);
    Matcher order = claim("order", "The order is now (.*?)\\.", sentence);
    List<Integer> lineUp = order == null ? List.of() : players(order.group(1));
    for (int at = 0; at < lineUp.size(); at++) {
      assertTrue(
          before.family().symmetry() == Symmetry.NONE
              || lineUp.get(at) + lineUp.get(lineUp.size() - 1 - at) == n - 1,
          sentence);
      // Skew-Hankel mirrors need the same, so there only the first half can be in order.
      boolean sorted = before.family().symmetry() != Symmetry.SKEW_HANKEL || at < lineUp.size() / 2;
      assertTrue(
          at == 0
              || !sorted
              || need.applyAsInt(lineUp.get(at - 1)) <= need.applyAsInt(lineUp.get(at)),
          sentence);
    }

    String line =
        now.lines().stream()
            .filter(each -> each.kind() == now.step().kind())
            .map(BuildNarration.Line::text)
            .findFirst()
            .orElseThrow();
    Matcher neediest =
        claim("neediest", "^(?:The|Take the) player who needs the (most|fewest) wins", line);
    if (neediest != null) {
      int pivot = players(sentence).get(0);
      int sign = neediest.group(1).equals("most") ? 1 : -1;
      for (int other : those(n, j -> before.isOpen(pivot, j))) {
        assertTrue(sign * (need.applyAsInt(pivot) - need.applyAsInt(other)) >= 0, sentence);
      }
    }
  }

  @Test
  void pointsOnTheHankelDiagonalAreNotCalledLoops() {
    assertEquals(
        "The loops go to players 2 and 5, and the points on the Hankel diagonal to players 4 and 5. Two mirror players with equal scores could swap theirs.",
        new BuildView()
            .narration(
                stateOf(Family.SKEW_HANKEL_DOUBLY_LOOPY, Fixtures.scores("1 3 2 3 3"))
                    .with(Setting.VIEW, View.BUILD)
                    .atStep(1))
            .sentence()
            .whole());
  }
}
