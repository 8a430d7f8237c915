package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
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
  void aLectureInFourPartsNeverLeavesThePresentation() {
    openAlone(new Browser.NewContextOptions().setViewportSize(1920, 1080));
    visit("");
    click("Present");

    scores().fill("0 1 1 4 4");
    assertInView(".presenting .refusal");
    click("Why?");
    assertInView(".chart", ".why");

    scores().fill("1 2 2 3 3 4");
    click("Build", "First step");
    page.keyboard().press("PageDown");
    assertInView(".matrix", ".digraph", ".sentence", ".algorithm [aria-current]");
    assertTrue(page.locator(".digraph").boundingBox().height > 600);

    click("Switch");
    assertInView(".digraph", ".goal-picture", ".sum-of-cycles");
    for (int press = 0; press < 3; press++) {
      page.keyboard().press("PageDown");
    }
    assertEquals(inState("to"), drawn());
    page.keyboard().press("PageUp");
    assertThat(page.locator(".counter")).hasText("2 / 3");

    click("Hankel", "Ordinary");
    scores().fill("3^7");
    click("Explore", "Isomorphism");
    assertInView(".tiles.classes");
    click("Switch graph");
    assertInView(".presenting .graph");
    assertThat(page.locator("[data-member] .mini")).hasCount(3);

    page.keyboard().press("Escape");
    assertThat(page.locator(".toolbar")).isVisible();
  }

  /** Taps one spot on the screen until the end, which works only if the button stays there. */
  private void assertPlayStaysPut() {
    page.locator(".play").waitFor();
    Locator first = button(page.locator("body"), "First step");
    if (first.isEnabled()) {
      first.tap();
    }
    BoundingBox play = page.locator(".play").boundingBox();
    BoundingBox forward = button(page.locator("body"), "Step forward").boundingBox();
    int steps = Integer.parseInt(page.locator(".scrubber").getAttribute("max"));
    assertTrue(steps > 1);
    for (int step = 1; step <= steps; step++) {
      page.touchscreen().tap(forward.x + forward.width / 2, forward.y + forward.height / 2);
      assertThat(page.locator(".counter")).hasText(step + " / " + steps);
      BoundingBox now = page.locator(".play").boundingBox();
      assertEquals(List.of(play.x, play.y), List.of(now.x, now.y), page.url());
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
    page.getByText("Hamiltonian path").tap();
    assertInView(".digraph");
    assertThat(page.locator(".digraph .arc.main")).hasCount(5);
    tap("Edit games");
    assertInView(".editable .digraph");
    page.locator(".digraph [data-player='5']").tap();
    page.locator(".digraph [data-player='0']").tap();
    assertThat(scores()).hasValue("2 2 2 3 3 3");

    tap("Open");
    page.getByLabel("Paste a matrix").fill("a,b\nb,c\nc,a");
    tap("Open as A");
    assertInView(".bench > .tabs");
    assertThat(page.locator(".standings")).containsText("in a cycle with b and c");
  }

  @Test
  void anExerciseShowsAllItsMovesAndSaysWhyThreePlayersAreNone() {
    onPhone();
    String link = "v=1&family=ordinary&exercise=switch&order=6&seed=2";
    Switch task = (Switch) Link.open(link).exercise();
    visit(link);
    assertThat(page.locator(".now .band"))
        .hasCount(Games.distance(Family.ORDINARY, task.from(), task.to()));
    assertThat(page.locator(".list [role=option]"))
        .hasCount(library.moves(Family.ORDINARY, task.from()).size());
    assertInView(".list [role=option]:last-child", ".feedback");
    for (int player : new int[] {0, 2, 3}) {
      page.locator(".now .digraph [data-player='" + player + "']").tap();
    }
    assertThat(page.locator(".no-move"))
        .containsText("Players 1, 3 and 4 are no cycle: player 1 beats both");
    page.locator(".now .digraph [data-player='1']").tap();
    assertThat(page.locator(".now .dot.picked")).hasCount(1);
  }

  @Test
  void nothingPushesPlayOffASmallProjector() {
    visitExample16();
    for (String opened : List.of("Adjust", "Examples", "Exercises", "Export", "Share", "Help")) {
      click(opened);
      assertInView(".play");
    }
  }

  @Test
  void theDifferenceMeltsAwayInALargeTournament() {
    visit("v=1&family=ordinary&scores=8%5E17");
    assertThat(page.locator(".length")).containsText("shortest");
    Locator unmarked = page.locator(".digraph .merged .line");
    assertEquals(
        Games.distance(Family.ORDINARY, inState("from"), inState("to")),
        unmarked.getAttribute("d").chars().filter(letter -> letter == 'M').count()
            + page.locator(".digraph .arc.banded").count());
    click("Last step");
    assertThat(unmarked).hasAttribute("d", "");
  }

  @Test
  void choicesDoNothingByAccident() {
    visit("");
    click("Switch", "Examples", "Regular");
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
    assertThat(page.locator(".subject")).containsText("13");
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
