package tournamentlab.page.switching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.page.Claims;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;

/** What Switch says of a move is what that move changes. */
class SwitchWordsTest extends Claims {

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
}
