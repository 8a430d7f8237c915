package tournamentlab.page.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.family.Family;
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

  @Test
  void pointsOnTheHankelDiagonalAreNotCalledLoops() {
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
