package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.library.counting.ScoreVectors;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.format.Json;
import tournamentlab.library.support.Words;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/**
 * The guide, with its claims taken from its own markup. A {@code data} element claims its {@code
 * value} of its text: {@code feasible} or {@code infeasible} for a vector, or {@code figure} for
 * the scores of the nearest figure; and for a number, {@code count}, {@code classes}, {@code
 * relabellings}, {@code pieces} or {@code shortest}, of its {@code data-scores} or else of its
 * figure. A figure claims that its scores are feasible unless it has {@code data-infeasible}, and
 * with {@code data-smallest} that its class, and none of a lower order, falls apart without the
 * moves that are off.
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
                    .shortestPath(family, figure.scene().from(), figure.scene().to())
                    .moves()
                    .size();
            default -> "an unknown claim";
          };
      assertEquals(text, found.toString(), kind);
    }
  }

  @Test
  void everyFigureDrawsWhatItClaimsAndOpensInTheLab() {
    page.navigate(GUIDE);
    Set<MoveKind> shownNeeded = new HashSet<>();
    for (Locator figure : page.locator("figure").all()) {
      String caption = figure.locator("figcaption").textContent();
      figure.scrollIntoViewIfNeeded();
      PageState opened =
          Link.open(figure.locator(".to-lab a").getAttribute("href").split("index.html#", -1)[1]);
      assertThat(figure.locator("[role=alert]")).hasCount(0);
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
    page.locator(".why a").click();
    assertThat(page.locator("#hankel h2")).isInViewport();
    Locator figure = page.locator("#hankel figure").first();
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
            assertThat(page.locator("section" + address.substring(GUIDE.length()))).hasCount(1));
  }
}
