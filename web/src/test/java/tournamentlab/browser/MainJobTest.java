package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Board;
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
    assertThat(verdict()).containsText(library.check(family, bad).message());
    assertThat(page.locator(".stage.stale")).isVisible();
    click("Why?");
    assertThat(page.locator(".why")).containsText("✗");

    page.locator(".repair").click();
    int[] good = Ints.toArray(library.check(family, bad).nearest());
    assertThat(scores()).hasValue(Words.join(good, " "));
    assertThat(verdict()).containsText(library.count(family, good) + " " + family.adjective());

    good = library.readScores(Examples.vector(family, true));
    scores().fill(Words.join(good, " "));
    click("Build", "First step");
    assertThat(page.locator(".cell.one")).hasCount(0);
    labelled("Speed").selectOption("100");
    click("Play");
    assertThat(page.locator(".sentence")).containsText("Done.");
    assertEquals(library.construct(family, good), drawn());

    click("Switch");
    assertNotEquals(inState("to"), drawn());
    click("Play");
    assertThat(page.locator(".sentence")).containsText("This is the goal, B.");
    assertEquals(inState("to"), drawn());
    assertEquals(
        Words.join(good, ""), String.join("", page.locator(".matrix .sum").allTextContents()));
    assertDigraphShows(drawn());
  }

  /** Each arrowhead must be nearer to the loser's dot than to the winner's. */
  private void assertDigraphShows(Matrix matrix) {
    Object arcs =
        page.locator(".digraph")
            .evaluate(
                """
            svg => {
              const middle = e => { const b = e.getBoundingClientRect(); return [b.x + b.width / 2, b.y + b.height / 2]; };
              const dots = [...svg.querySelectorAll('.dot')].map(middle), n = dots.length;
              const far = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
              svg.getAnimations({subtree: true}).forEach(a => a.finish());
              return [...svg.querySelectorAll('.arc[data-cell]:not(.absent)')].map(arc => {
                const i = Math.floor(arc.dataset.cell / n), j = arc.dataset.cell % n, head = middle(arc.querySelector('.head'));
                return far(head, dots[j]) <= far(head, dots[i]) ? i * n + j : j * n + i;
              });
            }""");
    int n = matrix.order();
    assertEquals(matrix, Board.matrix(n, (i, j) -> ((List<?>) arcs).contains(i * n + j)));
  }

  @Test
  void playsThePapersMovesFromTheKeys() {
    visitExample16();
    assertThat(page.locator(".length")).hasText("3 moves, shortest");
    page.keyboard().press("ArrowRight");
    assertThat(page.locator(".sentence")).hasText("Move 1: Reverse the cycle 7→5→3→1→7.");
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
    click("By hand");
    assertThat(page.locator(".list [role=option]"))
        .hasCount(library.moves(Family.HANKEL, start).size());
    page.locator(".digraph [data-player='3']").click();
    Locator move = page.locator(".moves [role=option]").first();
    move.hover();
    assertThat(page.locator(".dot.main.picked")).hasCount(1);
    move.click();
    Matrix moved = drawn();
    assertNotEquals(start, moved);
    assertArrayEquals(start.scores(), moved.scores());

    click("Edit games");
    page.locator(".matrix [data-cell='1']").click();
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
    page.locator(".matrix [data-cell='1']").hover();
    assertThat(page.locator(".cell.lit")).hasCount(4);
    assertThat(page.locator(".arc.lit")).hasCount(2);
    assertThat(page.locator(".readout")).containsText("1 loses to 2");
  }

  @Test
  void aDenseFigureCanBePointedAtAndEdited() {
    visit("v=1&family=ordinary&scores=15%5E31&view=facts");
    Matrix before = drawn();
    click("Edit games");
    double cell = page.locator(".grid").boundingBox().width / 31;
    page.locator(".grid").click(new Locator.ClickOptions().setPosition(9.5 * cell, 20.5 * cell));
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
    assertEquals(Transforms.reverseColumns(drawn()), drawn(page.locator(".companion")));
    click("Examples", "Example 1: a loopy tournament");
    assertEquals(Transforms.expand(drawn()).toMatrix(), drawn(page.locator(".companion")));
  }

  @Test
  void aVeryLargeTournamentIsBuiltInTheBackground() {
    visitExample16();
    click("Facts");
    scores().fill("300^601");
    assertThat(page.locator(".fact-list")).containsText("9,045,050 of at most 9,045,050");
    assertThat(page.locator(".stale")).hasCount(0);
    click("Undo");
    assertEquals(EXAMPLE_16.tournaments().from(), drawn());
  }

  @Test
  void aLargeTournamentIsABitmapThatPlaysToB() {
    visit("v=1&family=ordinary&scores=30%5E61&games=all");
    assertThat(page.locator(".length")).containsText("moves");
    click("Last step");
    String pixels =
        (String)
            page.locator("canvas")
                .evaluate(
                    "c => c.getContext('2d').getImageData(0, 0, 61, 61).data.filter((v, i) => i % 4 == 3).map(v => v ? 1 : 0).join('')");
    assertEquals(inState("to").toString().replace(" ", ""), pixels);
    assertThat(page.locator(".digraph .dot")).hasCount(3);
    assertTrue(page.locator("[role=option]").count() < 40);
  }
}
