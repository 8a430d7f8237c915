package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.math.game.Games;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.saved.Link;
import tournamentlab.support.Words;

/** Whole tasks of a student on a phone and of a lecturer at a projector. */
class TeachingTest extends PageTestBase {
  private void onPhone() {
    borrow(SharedPage.PHONE);
  }

  private void assertInView(String... selectors) {
    for (String selector : selectors) {
      assertThat(find(selector).first())
          .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.98));
    }
  }

  /** How many arcs these groups draw. One path may hold many. */
  private int arcsIn(String groups) {
    return (Integer)
        find(groups + " .line")
            .evaluateAll(
                "lines => lines.map(line => line.getAttribute('d')).join('').split('M').length - 1");
  }

  private void tap(String name) {
    reach(page.locator("body"), name).tap();
  }

  @Test
  void homeworkIsAnsweredBuiltAndChangedOnAPhone() {
    onPhone();
    visit("");
    scores().fill("1 1 1 3");
    assertThat(verdict()).containsText("2 ordinary tournaments");
    tap("Build");
    tap("Step forward");
    tap("Step forward");
    assertInView("#verdict", ".digraph", ".sentence", ".play");
    assertThat(find(".algorithm [aria-current]")).hasCount(1);
    assertThat(find(".matrix")).isHidden();
    tap("Matrix");
    assertInView("#verdict", ".matrix", ".sentence", ".play");
    assertThat(find(".digraph")).isHidden();
    tap("Adjust");
    find(".adjust .chip").nth(3).tap();
    find(".adjust .chip").nth(0).tap();
    assertThat(scores()).hasValue("2 1 1 2");
  }

  @Test
  void aRefusalIsDrawnAndLeadsToTheFamilyThatFits() {
    visit("");
    scores().fill("0 0 3 3");
    assertThat(find(".refusal")).isVisible();
    assertThat(find(".sentence")).containsText("Players 1 and 2");
    assertThat(find(".play")).hasCount(0);
    click("Why?");
    assertThat(find(".why")).containsText("Landau");
    scores().fill("2 3 2 3 2");
    click("a loopy tournament");
    assertThat(verdict()).containsText("132 loopy");
  }

  @Test
  void aSwitchExerciseIsSolvedByTappingPlayers() {
    onPhone();
    visit("v=1&family=ordinary&exercise=switch&order=5&seed=3");
    assertInView(".now .digraph", ".goal .digraph", ".task");
    Switch task =
        (Switch) Link.open("v=1&family=ordinary&exercise=switch&order=5&seed=3").exercise();
    for (Move move : library.path(Family.ORDINARY, task.current(), task.to()).moves()) {
      for (int player : move.players()) {
        find(".now .digraph [data-player='" + player + "'] .number").tap();
      }
    }
    assertThat(find(".feedback")).containsText("Solved");
  }

  @Test
  void aLectureInFourPartsNeverLeavesThePresentation() {
    openAlone(new Browser.NewContextOptions().setViewportSize(1920, 1080));
    visit("");
    click("Present", "Change…");

    scores().fill("0 1 1 4 4");
    assertInView(".presenting .refusal");
    click("Why?");
    assertInView(".chart", ".why");

    scores().fill("1 2 2 3 3 4");
    click("Build");
    page.keyboard().press("PageDown");
    page.keyboard().press("PageDown");
    assertInView(".matrix", ".digraph", ".sentence", ".algorithm [aria-current]");
    click("Hide the controls");
    assertTrue(find(".digraph").boundingBox().height > 600);

    click("Change…", "Switch");
    assertInView(".digraph", ".end-picture", ".distance");
    click("Hide the controls");
    for (String key : List.of("PageDown", "Space", "PageDown")) {
      page.keyboard().press(key);
    }
    assertEquals(inState("to"), drawn());
    page.keyboard().press("PageUp");
    assertThat(find(".film [aria-current]")).hasText("Move 3");
    click("Change…", "Why no fewer?");
    assertInView(".cycles");

    click("Hankel", "Ordinary");
    scores().fill("3^7");
    click("Explore", "Isomorphism");
    assertInView(".tiles.classes");
    click("Switch graph");
    assertInView(".presenting .graph");
    assertThat(find("[data-member] .mini")).hasCount(3);

    page.keyboard().press("Escape");
    assertThat(find(".drawer")).hasCount(0);
    assertThat(find(".presenting")).isVisible();
    page.keyboard().press("Escape");
    assertThat(page.locator(".toolbar")).isVisible();
  }

  /** Taps one spot on the screen until the end, which works only if the button stays there. */
  private void assertPlayStaysPut() {
    pressInPlayer("Home");
    BoundingBox play = find(".play").boundingBox();
    BoundingBox forward = button(page.locator("body"), "Step forward").boundingBox();
    int steps = Integer.parseInt(find(".scrubber").getAttribute("max"));
    assertTrue(steps > 1);
    for (int step = 1; step <= steps; step++) {
      page.touchscreen().tap(forward.x + forward.width / 2, forward.y + forward.height / 2);
      assertThat(find(".scrubber")).hasValue(Integer.toString(step));
      BoundingBox now = find(".play").boundingBox();
      assertEquals(0, Math.hypot(now.x - play.x, now.y - play.y), 0.1, page.url());
    }
  }

  @ParameterizedTest
  @MethodSource(Sweep.FAMILIES)
  void playStaysUnderTheThumbAtEveryStep(Family family) {
    onPhone();
    int[] scores = Exercises.generate(ExerciseKind.BUILD, family, 9, 1).scores();
    for (String view : List.of("build", "switch")) {
      visit("v=1&family=" + family.id() + "&view=" + view + "&scores=" + Words.join(scores, ","));
      assertPlayStaysPut();
    }
  }

  @Test
  void playStaysUnderTheThumbInTheGraphAndInAHostsPage() throws IOException {
    onPhone();
    visit("v=1&family=ordinary&scores=1,1,2,3,3&view=explore&tab=graph");
    assertPlayStaysPut();
    try (Host host = new Host()) {
      for (String attributes :
          List.of(
              "view=build controls=player scores='1 2 2 3 3 4'",
              "view=build show='matrix player' family=hankel scores='1 2 2 3 4 4 5'",
              "controls=player from='01100 00110 00011 10001 11000' names=Ann,Bob,Cy,Dee,Eve")) {
        page.navigate(
            host.serve(
                "<meta name=viewport content='width=device-width'><tournament-lab "
                    + attributes
                    + "></tournament-lab><script src=tournament-lab.js></script>",
                ""));
        assertPlayStaysPut();
      }
    }
  }

  @Test
  void whatATapChangesIsInViewOnAPhone() {
    onPhone();
    visit("v=1&family=ordinary&scores=1,2,2,3,3,4&view=facts");
    tap("Hamiltonian path");
    assertInView(".digraph");
    assertThat(find(".digraph .arc.main")).hasCount(5);
    tap("Edit games");
    assertInView(".editable .digraph");
    find(".digraph [data-player='5'] .number").tap();
    find(".digraph [data-player='0'] .number").tap();
    assertThat(scores()).hasValue("2 2 2 3 3 3");

    tap("Open");
    page.getByLabel("Paste a matrix").fill("a,b\nb,c\nc,a");
    tap("Open this tournament");
    assertInView(".top-bar > .tabs");
    assertThat(find(".standings")).containsText("in a cycle with b and c");
  }

  @Test
  void anExerciseShowsAllItsMovesAndSaysWhyThreePlayersAreNone() {
    onPhone();
    String link = "v=1&family=ordinary&exercise=switch&order=6&seed=2";
    Switch task = (Switch) Link.open(link).exercise();
    visit(link);
    assertEquals(
        Games.distance(Family.ORDINARY, task.from(), task.to()), arcsIn(".now .arc:not(.settled)"));
    assertThat(find(".list [role=option]"))
        .hasCount(library.moves(Family.ORDINARY, task.from()).size());
    assertInView(".now .digraph", ".feedback");
    for (int player : new int[] {0, 2, 3}) {
      find(".now .digraph [data-player='" + player + "'] .number").tap();
    }
    assertThat(find(".sentence"))
        .containsText("Players 1, 3 and 4 do not form a cycle: player 1 beats both");
    find(".now .digraph [data-player='1'] .number").tap();
    assertThat(find(".now .player.picked")).hasCount(1);
  }

  @Test
  void nothingPushesPlayOffASmallProjector() {
    visit("v=1&family=hankel&scores=1,2,2,3,4,4,5");
    for (String opened : List.of("Adjust", "Goal, B", "List the moves", "Why no fewer?")) {
      click(opened);
      assertInView(".play");
    }
    for (String dialog : List.of("Examples", "Exercises", "Export", "Share", "Help")) {
      click(dialog);
      assertInView(".close");
      assertEquals(720, page.evaluate("document.documentElement.scrollHeight"), dialog);
      click("Close");
      assertInView(".play");
    }
  }

  @Test
  void theDifferenceMeltsAwayInALargeTournament() {
    visit("v=1&family=ordinary&scores=8%5E17");
    assertThat(button(page.locator("body"), "Why no fewer?")).isVisible();
    // The next move is drawn whole, though one of its games may agree with B.
    Matrix goal = inState("to");
    long agreeing =
        find(".digraph .arc.main").all().stream()
            .map(arc -> Integer.parseInt(arc.getAttribute("data-arc")))
            .filter(cell -> goal.get(cell / 17, cell % 17))
            .count();
    assertEquals(
        Games.distance(Family.ORDINARY, inState("from"), goal) + agreeing, arcsIn(".digraph .arc"));
    pressInPlayer("End");
    assertThat(find(".sentence")).containsText("This is the goal, B.");
    assertEquals(0, arcsIn(".digraph .arc"));
  }

  @Test
  void choicesDoNothingByAccident() {
    visit("");
    click("Switch", "Examples", "Regular");
    page.keyboard().press("Space");
    assertThat(page.getByRole(AriaRole.DIALOG)).hasCount(0);
    assertThat(find(".length")).containsText("move");
    Matrix goal = inState("to");
    button(page.locator("body"), "Goal, B").press("ArrowDown");
    assertEquals(goal, inState("to"));
    click("Explore", "Sample");
    assertThat(button(page.locator("body"), "Use as goal B")).isDisabled();
    scores().fill("6^13");
    click("All score vectors");
    assertThat(find(".subject")).containsText("13");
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
      assertThat(find(".presenting")).hasCount(0);
      scores().fill("0 1");
    }
  }
}
