package tournamentlab.page.switching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.CyclesFigure;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.game.Games;
import tournamentlab.page.Claims;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.stage.PlayAction.StepOnce;
import tournamentlab.page.stage.PlayAction.Turned;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.SwitchAction.MakeMove;
import tournamentlab.page.switching.SwitchAction.ShowMoves;
import tournamentlab.page.switching.model.SwitchList;

/**
 * What Switch says of a move is in the picture, in the same colours, and is what the move changes.
 */
class SwitchWordsTest extends Claims {
  private static final int PATHS = 24;

  private FakeBrowser somePath(Family family, int run) {
    int n = run == 0 ? 17 : 3 + run % 8;
    return FakeBrowser.showing(family, Games.member(family, n, (i, j) -> random.nextBoolean()));
  }

  private static Matrix onScreen(FakeBrowser browser) {
    return browser.state().tournaments().onScreen();
  }

  /**
   * Checks that the arrows and loops that a sentence names are just those that are drawn in colour,
   * each in the colour of its words. Returns them as cells.
   */
  private Set<Integer> checkNamed(Sentence sentence, Picture picture, Node drawing) {
    int n = picture.order();
    String text = sentence.whole();
    Map<Integer, Highlight> named = new HashMap<>();
    for (Sentence.Phrase phrase : sentence.phrases()) {
      Matcher chain = claim("chain", CHAIN, phrase.words());
      List<Integer> players = chain == null ? List.of() : players(chain.group());
      for (int at = 1; at < players.size(); at++) {
        assertNull(named.put(players.get(at - 1) * n + players.get(at), phrase.highlight()), text);
      }
      Matcher loop = claim("loop", "the loop from \\d+|\\d+ has the loop", phrase.words());
      if (loop != null) {
        named.put(players(loop.group()).get(0) * (n + 1), phrase.highlight());
      }
    }
    assertFalse(named.isEmpty(), text);

    Map<Integer, Highlight> inMatrix = new HashMap<>();
    Map<Integer, Highlight> inDigraph = new HashMap<>();
    for (Highlight colour : List.of(Highlight.MAIN, Highlight.MIRROR)) {
      those(
              n * n,
              cell ->
                  picture.shows(cell / n, cell % n)
                      && colour.isIn(picture.highlights().ofCell(cell / n, cell % n)))
          .forEach(cell -> assertNull(inMatrix.put(cell, colour), text));
      Fixtures.nodes(drawing)
          .filter(
              node ->
                  node.get("data-arc") != null
                      && colour.isIn(node.get("class"))
                      && !node.get("class").contains("absent"))
          .forEach(node -> inDigraph.put(Integer.valueOf(node.get("data-arc")), colour));
    }
    assertEquals(named, inMatrix, text);
    assertEquals(named, inDigraph, text);
    return named.keySet();
  }

  /**
   * Checks the sentence against the stage, and returns the tournament with all that it names
   * reversed.
   */
  private Matrix reversingWhatIsNamed(FakeBrowser browser, String opening) {
    Sentence sentence = browser.sentence();
    assertTrue(sentence.text().startsWith(opening), sentence::whole);
    Set<Integer> named;
    if (browser.subject() instanceof CyclesFigure cycles) {
      List<CyclesFigure.Tile> current =
          cycles.tiles().stream().filter(CyclesFigure.Tile::current).toList();
      assertEquals(1, current.size(), sentence::whole);
      named = checkNamed(sentence, current.get(0).picture(), current.get(0).draw());
      seen.add("tile");
    } else {
      named = checkNamed(sentence, browser.picture(), browser.subject().draw());
      assertEquals(onScreen(browser), browser.picture().matrix());
    }

    int[][] t = onScreen(browser).toArray();
    for (int cell : named) {
      int i = cell / t.length;
      int j = cell % t.length;
      assertEquals(1, t[i][j]--, sentence::whole);
      // A loop goes to the other player of the arrow that is named with it.
      int other =
          i != j
              ? i
              : players(sentence.text()).stream()
                  .filter(player -> player != i)
                  .findFirst()
                  .orElseThrow();
      assertEquals(0, t[i != j ? j : other][other]++, sentence::whole);
    }
    Matcher loop = claim("loop", "the loop from \\d+ to (\\d+)", sentence.text());
    assertTrue(
        loop == null || t[players(loop.group(1)).get(0)][players(loop.group(1)).get(0)] == 1,
        sentence::whole);
    return Matrix.of(t);
  }

  private void assertAllWordingsSeen(Family family) {
    assertTrue(seen.contains("chain"));
    assertEquals(
        family == Family.LOOPY || family == Family.SKEW_HANKEL_DOUBLY_LOOPY, seen.contains("loop"));
  }

  /** Goes to B and back. At the steps before {@code firstTold} the sentence names no move. */
  private void walk(FakeBrowser browser, int firstTold) {
    Tournaments start = browser.state().tournaments();
    int length = start.moves().size();
    for (int step = 0; step < length; step++) {
      Matrix before = onScreen(browser);
      if (step >= firstTold) {
        assertEquals(
            start.atStep(step + 1).onScreen(), reversingWhatIsNamed(browser, "Next, reverse "));
      }
      assertEquals(before, reversingWhatIsNamed(browser.act(new StepOnce(true)), "Now it runs "));
      assertArrayEquals(before.scores(), onScreen(browser).scores());
      browser.ringTimers();
      assertEquals(
          onScreen(browser).equals(start.to()),
          browser.sentence().text().contains("This is the goal"));
    }
    if (length > 0) {
      assertEquals(List.of(length), numbers(browser.sentence().reason()));
      assertTrue(browser.picture().highlights().isEmpty());
    }
    for (int step = length - 1; step >= firstTold; step--) {
      Matrix after = onScreen(browser);
      assertEquals(after, reversingWhatIsNamed(browser.act(new StepOnce(false)), "Next, reverse "));
      assertEquals(
          firstTold == 0 && step == length - 1,
          browser.sentence().reason().contains("the last move"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void atEveryStepTheSentenceNamesTheMoveAsItIsDrawn(Family family) {
    for (int run = 0; run < PATHS; run++) {
      walk(somePath(family, run).act(new JumpTo(0)), 0);
    }
    assertAllWordingsSeen(family);
  }

  @ParameterizedTest
  @EnumSource
  void amongTheCyclesTheMoveIsInTheCurrentTile(Family family) {
    for (int run = 0; run < PATHS; run++) {
      walk(somePath(family, run).act(new ShowMoves(SwitchList.PATH, true)), 1);
    }
    assertAllWordingsSeen(family);
    assertTrue(seen.contains("tile"));
  }

  @ParameterizedTest
  @EnumSource
  void aMoveByHandIsNamedAsItNowRuns(Family family) {
    for (int run = 0; run < PATHS; run++) {
      FakeBrowser browser = somePath(family, run).act(new ShowMoves(SwitchList.HAND, false));
      for (int made = 0; made < 6; made++) {
        Matrix before = onScreen(browser);
        List<Move> moves = new TournamentLab().moves(family, before);
        if (!moves.isEmpty()) {
          browser.act(new MakeMove(moves.get(random.nextInt(moves.size()))));
          assertEquals(before, reversingWhatIsNamed(browser, "Now it runs "));
          assertEquals(
              onScreen(browser).equals(browser.state().tournaments().to()),
              browser.sentence().text().contains("reached the goal"));
        }
      }
    }
    assertAllWordingsSeen(family);
  }

  @Test
  void theTimerOfAnEarlierStepDoesNotEndALaterTurn() {
    FakeBrowser browser =
        FakeBrowser.showing(Examples.opening()).act(new StepOnce(true), new StepOnce(true));
    assertTrue(browser.act(new Turned(1, 1)).sentence().text().startsWith("Now it runs "));
    assertEquals("This is the goal, B.", browser.act(new Turned(2, 1)).sentence().text());
  }
}
