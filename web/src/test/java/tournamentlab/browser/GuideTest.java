package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.io.json.Json;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.math.game.Games;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.result.Facts;
import tournamentlab.support.Words;

/**
 * The guide, with its claims taken from its own markup. A {@code data} element claims its {@code
 * value} of its text: {@code feasible} or {@code infeasible} for a vector, or {@code figure} for
 * the scores of the nearest figure, or {@code left} for what its pairs need once the centre has
 * played; and for a number, {@code count}, {@code classes}, {@code relabellings}, {@code pieces},
 * {@code differing}, {@code cycles} or {@code shortest}, of its {@code data-scores} or else of its
 * figure. A figure claims that its scores are feasible unless it has {@code data-infeasible}, and
 * with {@code data-smallest} that its class, and none of a lower order, falls apart without the
 * moves that are off. With {@code data-example} it claims to be that example of the paper.
 */
class GuideTest extends PageTestBase {
  private static final String GUIDE = Programs.DIST.resolve("guide.html").toUri().toString();

  /** The state of the figure that holds an element, or else of the next one. */
  private static PageState figureOf(Locator element) {
    return SavedState.restore(
        Json.parseObject(
            (String)
                element.evaluate(
                    """
                e => JSON.stringify([...document.querySelectorAll('figure')]
                  .find(f => f.contains(e) || e.compareDocumentPosition(f) & 4).querySelector('tournament-lab').state)""")));
  }

  private static int[] scoresOf(PageState state) {
    return state.exercise() == null ? state.query().scores() : state.exercise().scores();
  }

  private int pieces(Family family, int[] scores, List<MoveKind> off) {
    List<Matrix> members = new ArrayList<>();
    library.classOf(family, scores).forEach(members::add);
    return SwitchGraph.of(family, members).without(off).shape().pieces();
  }

  @Test
  void everyVectorAndNumberInTheTextIsRight() {
    page.navigate(GUIDE);
    List<Locator> claims = page.locator("data").all();
    assertTrue(claims.size() > 30);
    for (Locator claim : claims) {
      String kind = claim.getAttribute("value");
      String text = claim.textContent().replace(",", "");
      String given = claim.getAttribute("data-scores");
      PageState figure = figureOf(claim);
      Family family =
          given == null && !kind.endsWith("feasible")
              ? figure.family()
              : Family.of(
                  (String) claim.evaluate("e => e.closest('[data-family]').dataset.family"));
      int[] scores = given == null ? scoresOf(figure) : library.readScores(given);
      Object found =
          switch (kind) {
            case "feasible", "infeasible" ->
                library.check(family, library.readScores(text)).exists() == kind.equals("feasible")
                    ? text
                    : "not " + kind;
            case "figure" -> Words.join(scores, " ");
            case "count" -> library.count(family, scores);
            case "classes" -> library.isomorphismClasses(family, scores).size();
            case "relabellings" ->
                library.isomorphismClasses(family, scores).stream()
                    .map(each -> each.members().multiply(each.automorphisms()).toString())
                    .distinct()
                    .collect(Collectors.joining(" "));
            case "pieces" -> pieces(family, scores, figure.get(Setting.OFF));
            case "shortest" ->
                library
                    .shortestPath(family, figure.tournaments().from(), figure.tournaments().to())
                    .moves()
                    .size();
            case "differing" ->
                Games.distance(family, figure.tournaments().from(), figure.tournaments().to());
            case "cycles" ->
                library
                    .shortestPath(family, figure.tournaments().from(), figure.tournaments().to())
                    .cycles()
                    .size();
            case "left" ->
                Words.join(
                    Arrays.copyOf(
                        Construction.of(family, scores, step -> true).steps().get(1).remaining(),
                        scores.length / 2),
                    " ");
            default -> "an unknown claim";
          };
      assertEquals(text, found.toString(), kind);
    }
  }

  @Test
  void everyFigureDrawsWhatItClaimsAndOpensInTheLab() {
    page.navigate(GUIDE);
    Set<MoveKind> shownNeeded = new HashSet<>();
    for (Locator figure : page.locator("figure:not(.drawn)").all()) {
      String caption = figure.locator("figcaption").textContent();
      figure.scrollIntoViewIfNeeded();
      PageState opened =
          Link.open(figure.locator(".to-lab a").getAttribute("href").split("index.html#", -1)[1]);
      assertThat(figure.locator("[role=alert]")).hasCount(0);
      figure
          .locator(".picture > svg:visible")
          .all()
          .forEach(picture -> assertTrue(picture.boundingBox().height > 100, caption));
      assertEquals(
          figure.locator(".picture > svg").count() > 0,
          figure.locator(".picture > svg:visible").count() > 0,
          caption);
      Family family = opened.family();
      int[] scores = scoresOf(opened);
      assertArrayEquals(scoresOf(figureOf(figure)), scores, caption);
      assertEquals(
          figure.getAttribute("data-infeasible") == null,
          library.check(family, scores).exists(),
          caption);
      if (figure.getAttribute("data-smallest") != null) {
        List<MoveKind> off = opened.get(Setting.OFF);
        shownNeeded.addAll(off);
        assertThat(figure.locator("#shape"))
            .containsText("falls into " + pieces(family, scores, off));
        for (int n = 1; n < scores.length; n++) {
          ScoreVectors.of(family, n)
              .finish()
              .forEach(smaller -> assertEquals(1, pieces(family, smaller.scores(), off), caption));
        }
      }
    }
    assertEquals(Set.of(MoveKind.values()), shownNeeded);
    assertThat(page.locator("section"))
        .hasCount(page.locator("section > figure.exercise:last-child").count());
    assertThat(page.locator("script")).hasCount(1);
  }

  /**
   * What the paper prints: a figure's last picture, and the cycles that are switched on the way.
   */
  private record Printed(String matrix, String... cycles) {}

  @Test
  void thePapersExamplesPlayAsTheyArePrinted() {
    Map<String, Printed> paper =
        Map.of(
            "2", new Printed("00011 10001 11000 01100 00110"),
            "3", new Printed("01000 00101 10001 10100 00010"),
            "13", new Printed("0100000 0010010 1000100 1110000 1101010 1011001 1111100"),
            "16",
                new Printed(
                    "0100000 0011000 1000100 1010010 1101010 1110001 1111100",
                    "7 → 5 → 3 → 1 → 7",
                    "3 → 2 → 1 → 3 and its mirror image, 7 → 6 → 5 → 7",
                    "6 → 4 → 2 → 6"),
            "17", new Printed("00011 11001 11100 01110 00110"),
            "25", new Printed("0100100 0001001 1101010 1000001 0101011 1001000 0010010"),
            "29",
                new Printed(
                    "00010 10100 10001 00101 01000",
                    "1 → 3 → 4 → 1 and its mirror image, 5 → 3 → 2 → 5"));
    page.navigate(GUIDE);
    assertThat(
            page.locator("figure")
                .filter(new Locator.FilterOptions().setHasText("paper’s Example")))
        .hasCount(paper.size());
    paper.forEach(
        (number, printed) -> {
          Locator figure = page.locator("figure[data-example='" + number + "']");
          figure.scrollIntoViewIfNeeded();
          assertThat(figure.locator("figcaption")).containsText("Example " + number);
          assertThat(figure.locator(".lab")).isVisible();
          Locator forward = button(figure, "Step forward");
          for (String cycle : printed.cycles()) {
            assertThat(figure.locator(".sentence")).containsText("Next, reverse " + cycle + ".");
            forward.click();
          }
          while (forward.count() > 0 && forward.isEnabled()) {
            forward.click();
          }
          assertEquals(
              printed.matrix(),
              (figure.locator(".matrix").count() > 0
                      ? drawn(figure)
                      : figureOf(figure).tournaments().onScreen())
                  .toString(),
              number);
          assertEquals(printed.cycles().length, figureOf(figure).tournaments().step(), number);
        });
  }

  @Test
  void onAPhoneItOpensOnAPictureAndIsAtMost56ScreensLong() {
    openAlone(new Browser.NewContextOptions().setViewportSize(390, 844));
    page.navigate(GUIDE);
    assertThat(page.locator("header .play")).isInViewport();
    page.evaluate("dispatchEvent(new Event('beforeprint'))");
    assertThat(page.locator("tournament-lab .lab"))
        .hasCount(page.locator("tournament-lab").count());
    assertEquals(390, page.evaluate("document.documentElement.scrollWidth"));
    int height = (Integer) page.evaluate("document.documentElement.scrollHeight");
    assertTrue(height <= 56 * 844, () -> height + " px");
  }

  @Test
  void figuresOutOfViewWaitUntilTheyAreReachedOrPrinted() {
    page.navigate(GUIDE);
    Locator awake = page.locator("tournament-lab .lab");
    assertThat(awake.first()).isVisible();
    assertTrue(awake.count() <= 3);
    assertEquals(0, page.workers().size());
    page.evaluate("dispatchEvent(new Event('beforeprint'))");
    assertThat(awake).hasCount(page.locator("tournament-lab").count());
    assertTrue(page.workers().size() <= 1);
  }

  @Test
  void aReaderGoesFromTheLabToItsSectionAndBack() {
    visit("v=1&family=hankel&scores=1,2,2,3,4,4,5&why=true");
    find(".why a").click();
    assertThat(find("#hankel h2")).isInViewport();
    Locator figure = find("#hankel figure").first();
    figure.locator(".matrix [data-cell='1']").click();
    Matrix edited = drawn(figure);
    figure.locator(".to-lab a").click();
    assertThat(scores()).hasValue(Words.join(edited.scores(), " "));
    assertEquals(edited, drawn());

    click("Help");
    List<String> addresses =
        page.locator("a").all().stream().map(link -> link.getAttribute("href")).toList();
    page.navigate(GUIDE);
    addresses.forEach(
        address ->
            assertThat(page.locator(":is(header, section)" + address.substring(GUIDE.length())))
                .hasCount(1));
  }

  /** The wins in one half of a drawn figure, from the games that its arrows are marked with. */
  private static Matrix gamesIn(Locator half) {
    int order = half.locator("circle").count();
    int[][] rows = new int[order][order];
    for (Locator arrow : half.locator("[data-game]").all()) {
      int[] players =
          Arrays.stream(arrow.getAttribute("data-game").split(" ", -1))
              .mapToInt(Integer::parseInt)
              .toArray();
      rows[players[0] - 1][players[1] - 1] = 1;
    }
    return Matrix.of(rows);
  }

  @Test
  void theFigureOfLandausProofMendsTheScoresByReversingItsChain() {
    page.navigate(GUIDE);
    List<Locator> halves = page.locator("#landau .drawn svg").all();
    Matrix before = gamesIn(halves.get(0));
    int[] wanted = gamesIn(halves.get(1)).scores();
    for (Locator half : halves) {
      int[] scores = gamesIn(half).scores();
      assertTrue(library.validate(Family.ORDINARY, gamesIn(half)).valid());
      assertEquals(
          IntStream.range(0, scores.length)
              .mapToObj(i -> scores[i] + (scores[i] > wanted[i] ? ", not " : " of ") + wanted[i])
              .toList(),
          half.locator(".score").allTextContents());
    }
    assertEquals(
        halves.get(0).locator(".chain").count(),
        Games.distance(Family.ORDINARY, before, gamesIn(halves.get(1))));
    assertEquals(List.of(0, 1, 2), library.facts(before).components().get(0));
  }

  @Test
  void inTheFigureOfKingsOneKingLacksTheHighestScore() {
    page.navigate(GUIDE);
    Locator figure = page.locator("#kings figure").first();
    figure.scrollIntoViewIfNeeded();
    assertThat(figure.locator(".sentence")).containsText("Player 1 is a king.");
    Facts facts = library.facts(figureOf(figure).tournaments().from());
    assertTrue(
        facts.kings().stream()
            .anyMatch(king -> facts.scores().get(king) < Collections.max(facts.scores())));
    assertTrue(facts.kings().size() < facts.scores().size());
  }
}
