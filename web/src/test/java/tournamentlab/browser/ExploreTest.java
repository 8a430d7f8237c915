package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.result.Ranking;

class ExploreTest extends PageTestBase {
  private static final int[] SCORES = {1, 2, 2, 3, 4, 4, 5};

  /** Order 22, and about as slow as any class that is promised to be counted. */
  private static final String SLOW = "5 5 6 6 7 7 8 8 9 9 10 11 12 12 13 13 14 14 15 15 16 16";

  @Test
  void browsesSamplesAndSendsMembersToThePlayer() throws IOException {
    visitExample16();
    click("Explore");
    click("Member 5");
    assertThat(find(".count")).containsText("member 5 of 22");
    assertEquals(library.member(Family.HANKEL, SCORES, BigInteger.valueOf(4)), drawn());
    assertEquals(
        22, Files.readAllLines(page.waitForDownload(() -> click("Download all")).path()).size());

    click("Sample", "Sample 2");
    Matrix sampled =
        library.sample(Family.HANKEL, SCORES, 1, 2, SamplingMethod.EXACT).matrices().get(1);
    assertThat(find(".sentence")).containsText("equally likely to be drawn");
    click("Use as goal B");
    assertEquals(sampled, inState("to"));
    click("Start, A", "At random");
    assertEquals(
        library.sample(Family.HANKEL, SCORES, 2, 1, SamplingMethod.AUTO).matrices().get(0),
        drawn());
  }

  @Test
  void aMemberOnAnotherPageIsReachedByItsNumber() {
    visit("v=1&family=hankel&scores=3%5E7&view=explore");
    labelled("Member").fill("113");
    click("Go");
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("1 to 112");
    labelled("Member").fill("100");
    click("Go");
    assertThat(find(".count")).containsText("member 100 of 112");
    assertEquals(
        library.member(Family.HANKEL, library.readScores("3^7"), BigInteger.valueOf(99)), drawn());
  }

  @Test
  void theSwitchGraphJumpsAndFallsApart() {
    visitExample16();
    click("Explore", "Switch graph");
    assertThat(find("[data-member]")).hasCount(22);
    assertThat(find("#shape")).containsText("in one piece");
    find("[data-member='0']").click();
    assertEquals(library.member(Family.HANKEL, SCORES, BigInteger.ZERO), drawn());
    page.getByLabel("3-cycles through the centre").uncheck();
    assertThat(find("#shape")).containsText("falls into");
  }

  @Test
  void listsAllScoreVectorsToPickFrom() {
    visitExample16();
    click("Explore", "All score vectors");
    assertThat(find(".subject")).containsText("15 Hankel vectors");
    page.getByText("3 3 3 3 3 3 3").click();
    assertThat(verdict()).containsText("112 Hankel");
  }

  @Test
  void findsAShortestPathUnaskedAndShowsItsCycles() {
    visit("v=1&family=ordinary&scores=12%5E25&games=all");
    assertThat(find(".length")).containsText("moves");
    assertThat(button(page.locator("body"), "Why no fewer?")).isVisible();
    assertThat(find(".digraph .arc.main")).hasCount(3);
    click("Why no fewer?");
    assertThat(find(".cycles .term").first())
        .containsText(
            Games.distance(Family.ORDINARY, inState("from"), inState("to")) + " games differ");
    assertThat(find(".cycles")).containsText("cycles of 3");
    assertThat(find(".sentence"))
        .containsText(Pattern.compile("cannot make|no other choice of cycles|no path has fewer"));

    click("Back to the moves");
    pressInPlayer("End");
    assertEquals(inState("to"), drawn());
  }

  private void countsWithProgressAndCancel() {
    Locator answer = find(".answer");
    click("Ordinary");
    scores().fill(SLOW);
    assertThat(answer.getByRole(AriaRole.PROGRESSBAR)).isVisible();
    button(answer, "Cancel").click();
    assertThat(answer).containsText("cancelled");
    click("Try again");
    assertThat(answer.getByRole(AriaRole.PROGRESSBAR)).isVisible();
    // The slow count is still running, and its answer must not land on the new scores.
    scores().fill("7^15");
    assertThat(verdict()).containsText("24,061,983,498,249,428,379,648 ordinary");
    assertThat(answer.getByRole(AriaRole.PROGRESSBAR)).hasCount(0);
  }

  @Test
  void longWorkRunsInAWorkerFromFile() {
    visitExample16();
    countsWithProgressAndCancel();
    assertEquals(1, page.workers().size());
  }

  @Test
  void longWorkRunsInSlicesWhereWorkersAreForbidden() throws IOException {
    try (Host host = new Host()) {
      page.navigate(
          host.serve(
              "<tournament-lab></tournament-lab><script src=tournament-lab.js></script>",
              "default-src 'self' data:; worker-src 'none'"));
      countsWithProgressAndCancel();
      assertEquals(0, page.workers().size());
      assertTrue(errors.removeIf(error -> error.contains("worker")));
    }
  }

  @Test
  void aClassPastTheBudgetOffersTheWalk() {
    visit("v=1&family=ordinary&scores=16%5E33&view=explore");
    assertThat(find(".subject")).containsText("too many of these tournaments to count");
    click("Sample by random switches");
    assertThat(find(".sentence")).containsText("only approximately equal");
    assertThat(find(".gallery button")).hasCount(16);
  }

  @Test
  void anEstimateStandsInUntilTheCountComes() {
    visit("v=1&family=ordinary&scores=17%5E35");
    assertThat(verdict())
        .containsText(Pattern.compile("About 1\\.2\\d × 10¹⁵⁰ \\(±1%\\) .* That is an estimate"));
    scores().fill("12^25");
    assertThat(verdict()).containsText("That is an estimate");
    assertThat(verdict()).not().containsText("estimate");
    assertThat(verdict()).containsText("4.64 × 10⁷¹ (counted exactly");
  }

  @Test
  void isomorphismClassesAreListedDownloadedAndDrawnAsAGraph() throws IOException {
    visit("v=1&family=ordinary&scores=3%5E7&view=explore");
    click("Isomorphism");
    assertThat(find(".classes button")).hasCount(3);
    assertThat(find(".classes")).containsText("240 members 21 automorphisms");
    assertEquals(
        4, Files.readAllLines(page.waitForDownload(() -> click("Download all")).path()).size());
    click("Switch graph");

    assertThat(find("[data-member]")).hasCount(3);
    scores().fill("2^5");
    click("Switch", "List the moves");
    assertThat(find(".isomorphism")).containsText("A and B are isomorphic: B is A with player");
  }

  @Test
  void theRankedLayoutDrawsAndExportsOnlyTheUpsets() throws IOException {
    visit("v=1&family=ordinary&scores=1,2,1,2,4,6,6,6,8&view=facts");
    Matrix member = drawn();
    Ranking ranking = library.ranking(member);
    assertThat(find(".standings tbody tr").first()).hasText("1Player 980");
    click("Ranked order");
    assertThat(find(".digraph .arc")).hasCount(ranking.upsets().size());
    click("Matrix");
    assertThat(find(".matrix rect.frame")).hasCount(4);
    assertEquals(
        Board.matrix(9, (i, j) -> member.get(ranking.order().get(i), ranking.order().get(j))),
        drawn());
    click("Export");
    String tikz = Files.readString(exported("Digraph", "TikZ"));
    assertEquals(ranking.upsets().size(), tikz.split("\\\\draw", -1).length - 1);
  }
}
