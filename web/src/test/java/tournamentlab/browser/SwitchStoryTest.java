package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Games;
import tournamentlab.page.saved.Examples;

/** Switch tells one story: the sentence names the move that the pictures show. */
class SwitchStoryTest extends PageTestBase {
  private void visitPath(Family family) {
    visit(
        "v=1&family="
            + family.id()
            + "&scores="
            + Examples.vector(family, true).replace(' ', ',')
            + "&speed=4");
  }

  @ParameterizedTest
  @MethodSource(Sweep.FAMILIES)
  void theSentencesCycleIsInThePictureAtEveryStep(Family family) {
    openAlone();
    page.clock().install();
    visitPath(family);
    page.clock().pauseAt(System.currentTimeMillis() + 60_000);
    int moves =
        (Integer) page.evaluate("document.querySelector('tournament-lab').state.moves.length");
    assertTrue(moves > 0);
    for (int step = 0; step < moves; step++) {
      assertThat(find(".sentence")).containsText("Next, reverse");
      List<String> before = assertTheNamedArrowsAreDrawn();
      click("Step forward");
      assertThat(find(".sentence")).containsText("Now it runs");
      List<String> after = assertTheNamedArrowsAreDrawn();
      assertEquals(
          before.stream()
              .map(arrow -> arrow.replaceAll("(\\d+)>(\\d+)", "$2>$1"))
              .sorted()
              .toList(),
          after,
          "The same arrows, turned round, in the same colours");
      assertEquals(after.size(), find(".digraph .arc.turned:not(.loop)").count());
      assertThat(
              find(".digraph .score")
                  .filter(new Locator.FilterOptions().setHasText("still"))
                  .first())
          .isVisible();
      page.clock().runFor(1000);
    }
    assertThat(find(".sentence")).containsText("This is the goal, B.");
    assertEquals(inState("to"), drawn());
  }

  /**
   * Checks each arrow of the sentence against the arrowheads, the digits and the colours on screen,
   * and returns them as "1>2 main".
   */
  private List<String> assertTheNamedArrowsAreDrawn() {
    Matrix digraph = inDigraph(find(".exhibit .digraph"));
    assertEquals(digraph, drawn());
    int n = digraph.order();
    List<String> arrows = new ArrayList<>();
    for (Locator phrase : find(".sentence .named").all()) {
      String[] players = phrase.textContent().split(" → ", -1);
      for (int at = 1; at < players.length; at++) {
        int winner = Integer.parseInt(players[at - 1]) - 1;
        int loser = Integer.parseInt(players[at]) - 1;
        assertTrue(digraph.get(winner, loser), phrase.textContent());
        String colour = (String) phrase.evaluate("words => getComputedStyle(words).color");
        assertThat(find(".digraph [data-arc='" + (winner * n + loser) + "']"))
            .hasCSS("stroke", colour);
        assertThat(find(".matrix [data-cell='" + (winner * n + loser) + "'] .tile"))
            .hasCSS("fill", colour);
        arrows.add(winner + ">" + loser + " " + colour);
      }
    }
    assertEquals(
        find(".exhibit .digraph .arc[data-arc]:not(.loop)").count(),
        arrows.size(),
        "No other arrow is highlighted");
    return arrows.stream().sorted().toList();
  }

  @Test
  void whyNoFewerDrawsTheCyclesAndPlaysThem() {
    visit("v=1&family=ordinary&scores=3%5E7&speed=10");
    int moves = Integer.parseInt(find(".length").textContent().split(" ", -1)[0]);
    click("Why no fewer?");
    List<String> titles = find(".term b").allTextContents();
    int games = Integer.parseInt(titles.get(0).split(" ", -1)[0]);
    assertEquals(games - 2 * (titles.size() - 1), moves);
    assertEquals(games, find(".term .arc.main[data-arc]").count());
    click("Play");
    assertThat(find(".sentence")).containsText("This is the goal, B.");
    assertThat(find(".term b").filter(new Locator.FilterOptions().setHasText("✓")))
        .hasCount(titles.size() - 1);
    click("Back to the moves");
    assertEquals(inState("to"), drawn());
  }

  @Test
  void aTapAtACrossingAsksWhichGameWasMeant() {
    borrow(SharedPage.PHONE);
    visit("v=1&family=ordinary&scores=1,1,2,2&editing=true&front=digraph");
    Matrix before = drawn();
    BoundingBox first = find(".exhibit [data-player='0'] .dot").boundingBox();
    BoundingBox third = find(".exhibit [data-player='2'] .dot").boundingBox();
    double x = first.x + first.width / 2;
    double top = first.y + first.height / 2;
    double bottom = third.y + third.height / 2;
    page.touchscreen().tap(x, (top + bottom) / 2);
    assertThat(find(".which-game button")).hasCount(2);
    assertEquals(before, drawn());
    click(before.get(1, 3) ? "2 → 4" : "4 → 2");
    Matrix once = Games.flip(Family.ORDINARY, before, 1, 3);
    assertEquals(once, drawn());
    assertThat(find(".sentence"))
        .containsText(before.get(1, 3) ? "Now 4 beats 2." : "Now 2 beats 4.");
    // Away from the crossing, a near miss is enough.
    page.touchscreen().tap(x + 9, 0.7 * top + 0.3 * bottom);
    assertThat(find(".sentence"))
        .containsText(before.get(0, 2) ? "Now 3 beats 1." : "Now 1 beats 3.");
    assertEquals(Games.flip(Family.ORDINARY, once, 0, 2), drawn());
  }

  @Test
  void aRefusalOnTheWayDoesNotTakeThePicturesDown() {
    visitPath(Family.ORDINARY);
    find(".matrix").evaluate("svg => { window.kept = svg; }");
    scores().press("End");
    scores().press("Backspace");
    assertThat(find(".refusal")).isVisible();
    assertThat(page.locator(".matrix")).isHidden();
    scores().press("4");
    assertEquals(true, find(".matrix").evaluate("svg => svg === window.kept"));
    assertThat(find(".matrix")).isVisible();
  }

  @ParameterizedTest
  @MethodSource(Sweep.FAMILIES)
  void everyKindOfRefusalIsDrawn(Family family) {
    visitPath(family);
    for (String typed : List.of("0 0 0", "5 0 1 9", "0 0 3 3", "0^14", "0^15 29^15", "1 0^99")) {
      scores().fill(typed);
      String message = refusal(family, library.readScores(typed));
      assertThat(find(".sentence")).containsText(message.substring(message.indexOf(". ") + 2));
    }
  }

  @Test
  void aClickerGoesThroughTheMovesAndOnToWhyNoFewer() {
    visit("v=1&family=ordinary&scores=1,1,1&presenting=true");
    button(page.locator("body"), "Stop presenting").focus();
    page.keyboard().press("Space");
    assertThat(find(".sentence")).containsText("This is the goal, B.");
    page.keyboard().press("PageDown");
    assertThat(find(".cycles")).isVisible();
    page.keyboard().press("PageUp");
    assertThat(find(".sentence")).containsText("This is the goal, B.");
    assertThat(page.locator(".presenting")).hasCount(1);
  }

  @Test
  void aTappedGameIsLitWithItsMirrorAndCanThenBeReversed() {
    borrow(SharedPage.PHONE);
    visit("v=1&family=hankel&scores=2,2,2,2,2&view=facts&front=matrix");
    Matrix before = drawn();
    find(".matrix [data-cell='1']").tap();
    assertThat(find(".cell.main")).hasCount(2);
    assertThat(find(".cell.mirror")).hasCount(2);
    assertEquals(before, drawn());
    button(page.locator("body"), "Reverse it").tap();
    assertEquals(Games.flip(Family.HANKEL, before, 0, 1), drawn());
    click("Undo");
    assertEquals(before, drawn());
    assertThat(button(page.locator("body"), "Undo")).isDisabled();
  }

  @Test
  void aGameThatWasTappedEarlierDoesNotHideAFact() {
    borrow(SharedPage.PHONE);
    visit("v=1&family=ordinary&scores=2,2,2,2,2&view=facts&front=matrix");
    find(".matrix [data-cell='1']").tap();
    assertThat(find(".cell.main")).hasCount(2);
    button(page.locator("body"), "3-cycles").tap();
    assertThat(find(".cell.main")).hasCount(6);
    assertThat(find(".sentence")).containsText("such cycles");
  }
}
