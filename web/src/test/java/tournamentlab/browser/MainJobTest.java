package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Transforms;
import tournamentlab.page.saved.Examples;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

class MainJobTest extends PageTestBase {
  @ParameterizedTest
  @MethodSource(Sweep.FAMILIES)
  void typeRefuseRepairBuildAndPlay(Family family) {
    visitExample16();
    pick(family);
    int[] bad = library.readScores(Examples.vector(family, false));
    scores().fill("");
    scores().pressSequentially(Words.join(bad, " "));
    String message = refusal(family, bad);
    assertThat(verdict())
        .containsText("No " + family.adjective() + " tournament has these scores.");
    assertTrue(verdict().getAttribute("data-spoken").contains(message), message);
    String reason = find(".sentence > span").first().textContent();
    assertTrue(!reason.isEmpty() && message.endsWith(reason), reason);
    assertThat(find(".refusal")).isVisible();
    click("Why?");
    assertThat(find(".why")).containsText("✗");

    find(".repair").click();
    int[] good = Ints.toArray(library.check(family, bad).nearest());
    assertThat(scores()).hasValue(Words.join(good, " "));
    assertThat(verdict()).containsText(library.count(family, good) + " " + family.adjective());

    good = library.readScores(Examples.vector(family, true));
    scores().fill(Words.join(good, " "));
    click("Build");
    pressInPlayer("Home");
    assertThat(find(".cell.one")).hasCount(0);
    labelled("Speed").selectOption("100");
    click("Play");
    assertThat(find(".sentence")).containsText("Done: every player has its score.");
    assertEquals(library.construct(family, good), drawn());

    click("Switch");
    assertNotEquals(inState("to"), drawn());
    click("Play");
    assertThat(find(".sentence")).containsText("This is the goal, B.");
    assertEquals(inState("to"), drawn());
    assertEquals(Words.join(good, ""), String.join("", find(".matrix .row-sum").allTextContents()));
    assertEquals(drawn(), inDigraph(find(".stage .digraph")));
  }

  @Test
  void playsThePapersMovesFromTheKeys() {
    visitExample16();
    assertThat(find(".length")).hasText("3 moves");
    assertThat(button(page.locator("body"), "Why no fewer?")).isVisible();
    assertThat(find(".sentence")).containsText("Next, reverse 7 → 5 → 3 → 1 → 7.");
    page.keyboard().press("ArrowRight");
    assertThat(find(".sentence"))
        .containsText("Next, reverse 3 → 2 → 1 → 3 and its mirror image, 7 → 6 → 5 → 7.");
    page.keyboard().press("End");
    assertEquals(EXAMPLE_16.tournaments().to(), drawn());
    page.keyboard().press("Home");
    page.keyboard().press("Space");
    assertThat(button(page.locator("body"), "Pause")).isVisible();
    assertTrue((Boolean) page.evaluate("document.documentElement.scrollHeight <= innerHeight"));
  }

  @Test
  void movesAndEditsByHandCanBeUndone() {
    visitExample16();
    Matrix start = drawn();
    click("Make them yourself");
    int moves = library.moves(Family.HANKEL, start).size();
    assertThat(find(".list [role=option]")).hasCount(Math.min(8, moves));
    assertThat(find(".moves")).containsText(moves + " possible moves");
    find(".digraph [data-player='3'] .number").click();
    Locator move = find(".moves [role=option]").first();
    move.hover();
    assertThat(find(".player.main.picked")).hasCount(1);
    move.click();
    Matrix moved = drawn();
    assertNotEquals(start, moved);
    assertArrayEquals(start.scores(), moved.scores());

    click("Edit games");
    find(".matrix [data-cell='1']").click();
    assertEquals(Games.flip(Family.HANKEL, moved, 0, 1), drawn());
    assertThat(scores()).hasValue(Words.join(drawn().scores(), " "));
    click("Undo");
    assertEquals(moved, drawn());
    click("Undo", "Redo", "Undo");
    assertEquals(start, drawn());
  }

  @Test
  void pointingLightsAGameInBothPictures() {
    visitExample16();
    find(".matrix [data-cell='1']").hover();
    assertThat(find(".cell.lit")).hasCount(2);
    assertThat(find(".cell.tied")).hasCount(2);
    assertThat(find(".arc.lit")).hasAttribute("data-arc", "7");
    assertThat(find(".arc.tied")).hasAttribute("data-arc", "47");
    assertThat(find(".readout")).hasText("2 beats 1, so by symmetry 7 beats 6.");
  }

  @Test
  void aDenseFigureCanBePointedAtAndEdited() {
    visit("v=1&family=ordinary&scores=15%5E31&view=facts");
    click("Matrix");
    Matrix before = drawn();
    click("Edit games");
    double cell = find(".grid").boundingBox().width / 31;
    find(".grid").click(new Locator.ClickOptions().setPosition(9.5 * cell, 20.5 * cell));
    assertEquals(Games.flip(Family.ORDINARY, before, 20, 9), drawn());
  }

  @Test
  void badScoresKeepTheTextAndThePicture() {
    visitExample16();
    Matrix before = drawn();
    for (String[] bad :
        new String[][] {
          {"", "Enter some"},
          {"1 two", "\"two\""},
          {"1 -2", "negative"},
          {"1.5 1", "whole"},
          {"1^2000000", "1,000,000"},
          {"1000^2001", "2,000"}
        }) {
      scores().fill(bad[0]);
      assertThat(verdict()).containsText(bad[1]);
      assertThat(scores()).hasValue(bad[0]);
      assertEquals(before, drawn());
    }
  }

  @Test
  void everyExampleOpensAndCompanionsAreDrawn() {
    visitExample16();
    for (Examples.Example example : Examples.fromThePaper()) {
      click("Examples", example.title());
      assertThat(scores()).hasValue(example.state().query().typed());
    }
    click("Examples", "Example 2: a Hankel tournament and H(T)");
    assertEquals(Transforms.reverseColumns(drawn()), drawn(find(".companion")));
    click("Examples", "Theorem 7: a loop is a win over an extra player");
    assertEquals(Transforms.expand(drawn()).toMatrix(), drawn(find(".companion")));
  }

  @Test
  void aVeryLargeTournamentIsBuiltInTheBackground() {
    visitExample16();
    click("Facts");
    scores().fill("300^601");
    assertThat(find(".fact-list")).containsText("9,045,050 of at most 9,045,050");
    assertThat(find(".pictures[inert]")).hasCount(0);
    click("Undo");
    assertEquals(EXAMPLE_16.tournaments().from(), drawn());
  }

  @Test
  void aLargeTournamentIsABitmapThatPlaysToB() {
    visit("v=1&family=ordinary&scores=30%5E61&games=all");
    assertThat(find(".length")).containsText("moves");
    pressInPlayer("End");
    String pixels =
        (String)
            find("canvas")
                .evaluate(
                    "c => c.getContext('2d').getImageData(0, 0, 61, 61).data.filter((v, i) => i % 4 == 3).map(v => v ? 1 : 0).join('')");
    assertEquals(inState("to").toString().replace(" ", ""), pixels);
    click("Step back", "List the moves");
    assertThat(find(".digraph .dot")).hasCount(3);
    assertTrue(find("[role=option]").count() < 40);
  }
}
