package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.library.game.Games;
import tournamentlab.page.exercise.Switch;
import tournamentlab.page.saved.Link;

/** Whole tasks of a student on a phone and of a lecturer at a projector. */
class TeachingTest extends PageTestBase {
  private void onPhone() {
    open(
        new Browser.NewContextOptions()
            .setViewportSize(390, 844)
            .setHasTouch(true)
            .setIsMobile(true));
  }

  private void assertInView(String... selectors) {
    for (String selector : selectors) {
      assertThat(page.locator(selector).first())
          .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.98));
    }
  }

  private void tap(String name) {
    button(page.locator("body"), name).tap();
  }

  @Test
  void homeworkIsAnsweredBuiltAndChangedOnAPhone() {
    onPhone();
    visit("");
    scores().fill("1 1 1 3");
    assertThat(verdict()).containsText("2 ordinary tournaments");
    tap("Build");
    tap("First step");
    tap("Step forward");
    assertInView("#verdict", ".matrix", ".sentence", ".play");
    assertThat(page.locator(".algorithm [aria-current]")).hasCount(1);
    tap("Digraph");
    assertInView("#verdict", ".digraph", ".sentence", ".play");
    assertThat(page.locator(".matrix")).isHidden();
    tap("Adjust");
    page.locator(".adjust .chip").nth(3).tap();
    page.locator(".adjust .chip").nth(0).tap();
    assertThat(scores()).hasValue("2 1 1 2");
  }

  @Test
  void aRefusalIsDrawnAndLeadsToTheFamilyThatFits() {
    visit("");
    scores().fill("0 0 3 3");
    assertThat(page.locator(".refusal")).containsText("Players 1 and 2");
    assertThat(page.locator(".play")).hasCount(0);
    click("Why?");
    assertThat(page.locator(".why")).containsText("Landau");
    scores().fill("2 3 2 3 2");
    click("They fit a loopy tournament");
    assertThat(verdict()).containsText("132 loopy");
  }

  @Test
  void aSwitchExerciseIsSolvedByTappingPlayers() {
    onPhone();
    visit("v=1&family=ordinary&exercise=switch&order=5&seed=3");
    assertInView(".now .digraph", ".goal .digraph", ".compare .list");
    Switch task =
        (Switch) Link.open("v=1&family=ordinary&exercise=switch&order=5&seed=3").exercise();
    for (Move move : library.path(Family.ORDINARY, task.current(), task.to()).moves()) {
      for (int player : move.players()) {
        page.locator(".now .digraph [data-player='" + player + "']").tap();
      }
    }
    assertThat(page.locator(".feedback")).containsText("Solved");
  }

  @Test
  void aLectureRunsFromAClicker() {
    open(new Browser.NewContextOptions().setViewportSize(1920, 1080));
    visit("");
    click("Present");
    assertThat(scores()).hasCount(0);
    assertInView(".matrix", ".digraph", ".sentence");
    assertTrue(page.locator(".digraph").boundingBox().height > 600);
    page.keyboard().press("PageDown");
    page.keyboard().press("PageDown");
    assertEquals(inState("to"), drawn());
    page.keyboard().press("PageUp");
    assertThat(page.locator(".counter")).hasText("1 / 2");
    page.keyboard().press("Escape");
    assertThat(scores()).isVisible();
  }

  @Test
  void nothingPushesPlayOffASmallProjector() {
    visitExample16();
    for (String opened :
        List.of("Why?", "Adjust", "Examples", "Exercises", "Export", "Share", "Help")) {
      click(opened);
      assertInView(".play");
    }
  }

  @Test
  void theDifferenceMeltsAwayInALargeTournament() {
    visit("v=1&family=ordinary&scores=8%5E17");
    assertThat(page.locator(".length")).containsText("moves");
    Locator unmarked = page.locator(".digraph .merged .line");
    assertEquals(
        Games.distance(Family.ORDINARY, inState("from"), inState("to")),
        unmarked.getAttribute("d").chars().filter(letter -> letter == 'M').count()
            + page.locator(".digraph .arc.main").count());
    click("Last step");
    assertThat(unmarked).hasAttribute("d", "");
  }

  @Test
  void choicesDoNothingByAccident() {
    visit("");
    click("Examples", "Regular");
    page.keyboard().press("Space");
    assertThat(page.getByRole(AriaRole.DIALOG)).hasCount(0);
    assertThat(page.locator(".length")).containsText("move");
    Matrix goal = inState("to");
    button(page.locator("body"), "Change B").press("ArrowDown");
    assertEquals(goal, inState("to"));
    click("Explore", "Sample");
    assertThat(button(page.locator("body"), "Use as goal B")).isDisabled();
    scores().fill("6^13");
    click("All score vectors");
    assertThat(page.locator(".panel")).containsText("13");
  }

  @Test
  void theScreenIsGivenBackAlsoInsideAnotherShadowRoot() {
    visit("");
    page.evaluate(
        "document.body.innerHTML = '<div></div>'; document.body.firstChild.attachShadow({mode: 'open'}).innerHTML = '<tournament-lab></tournament-lab>'");
    for (Runnable ending :
        List.<Runnable>of(
            () -> click("Stop presenting"), () -> page.keyboard().press("Control+z"))) {
      scores().fill("1 1 1");
      click("Present");
      page.waitForFunction("document.fullscreenElement !== null");
      ending.run();
      page.waitForFunction("document.fullscreenElement === null");
      assertThat(page.locator(".presenting")).hasCount(0);
      scores().fill("0 1");
    }
  }
}
