package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.family.Matrix;
import tournamentlab.figure.FigureKind;
import tournamentlab.math.game.Transforms;
import tournamentlab.page.share.Export;

/** Whatever is on screen can be presented, embedded, printed and exported. */
class FigureTest extends PageTestBase {
  /** A state in which a kind of figure is on stage, and how the page draws it. */
  private record Showing(String state, String selector) {}

  private static Showing showing(FigureKind kind) {
    return switch (kind) {
      case MATRIX -> new Showing("scores=1,1,2,2&view=build", ".matrix");
      case DIGRAPH -> new Showing("scores=1,1,2,2", ".digraph");
      case REFUSAL -> new Showing("scores=0,0,3,3", ".refusal");
      case CHART -> new Showing("scores=1,1,1,3&why=true", ".chart");
      case GALLERY -> new Showing("scores=3%5E7&view=explore&tab=classes", ".tiles.classes");
      case GRAPH -> new Showing("scores=1,1,2,2&view=explore&tab=graph", ".graph");
      case STANDINGS -> new Showing("scores=1,1,2,2&view=facts", ".standings table");
      case STRIP -> new Showing("scores=2%5E5&list=strip", ".tiles.strip");
      case CYCLES -> new Showing("scores=2%5E5&argument=true", ".cycles");
    };
  }

  /** The figure's words and numbers, which must be the same wherever it is drawn. */
  private static String text(Locator figure) {
    assertThat(figure).isVisible();
    return figure.textContent();
  }

  @ParameterizedTest
  @EnumSource
  void everyKindIsPresentedEmbeddedPrintedAndExported(FigureKind kind) throws IOException {
    String selector = ".stage " + showing(kind).selector();
    try (Host site = new Host();
        Host course = new Host()) {
      page.navigate(
          site.address("index.html") + "#v=1&family=ordinary&" + showing(kind).state() + "&end");
      String inLab = text(find(selector));

      click("Present");
      assertThat(find(".presenting " + selector)).isInViewport();
      assertEquals(inLab, text(find(selector)));
      click("Stop presenting");

      page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
      assertThat(find(selector)).isVisible();
      page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

      click("Export");
      labelled("Figure").selectOption(kind.title());
      for (Export export : Export.of(kind)) {
        assertExports(export);
      }

      click("Share");
      labelled("Embed with").selectOption(kind.id());
      assertThat(find(".embedded " + selector)).isVisible();
      List<String> snippets =
          page.locator(".snippet textarea").all().stream().map(Locator::inputValue).toList();
      page.navigate(course.serve(snippets.get(1) + snippets.get(2), ""));
      for (Locator embedded :
          List.of(page.locator(".lab"), page.frameLocator("iframe").locator(".lab"))) {
        embedded.scrollIntoViewIfNeeded();
        String alone = text(find(embedded, selector));
        assertEquals(inLab, alone);
        assertThat(embedded.locator(".subject > *")).hasCount(1);
        assertThat(embedded.locator(".side-column, .form, .player-bar")).hasCount(0);
      }
    }
  }

  private void assertExports(Export export) throws IOException {
    labelled("Format").selectOption(export.format());
    Download download = page.waitForDownload(() -> click("Download"));
    if (export.format().equals("PNG")) {
      assertTrue(javax.imageio.ImageIO.read(download.path().toFile()).getWidth() > 400);
      return;
    }
    String file = Files.readString(download.path()).replace("\uFEFF", "");
    if (export.isImage()) {
      String words =
          "root => [...root.querySelectorAll('text')].map(text => text.textContent).join()";
      assertEquals(
          page.locator(".paper").evaluate(words),
          page.evaluate(
              "svg => (" + words + ")(new DOMParser().parseFromString(svg, 'image/svg+xml'))",
              file));
    } else {
      assertEquals(page.locator(".paper pre").textContent(), file);
    }
  }

  @Test
  void theCompanionAndTheGoalAreExportedToo() throws IOException {
    visit("v=1&family=loopy&scores=2,3,2,3,2&beside=expanded");
    Matrix expanded = Transforms.expand(drawn()).toMatrix();
    Matrix goal = inState("to");
    click("Export");
    labelled("Figure").selectOption("Matrix beside it");
    labelled("Format").selectOption("CSV");
    assertEquals(
        expanded, library.readMatrix(page.locator(".paper").textContent(), false).matrix());
    labelled("Figure").selectOption("Digraph of B");
    labelled("Format").selectOption("DOT");
    assertEquals(goal, library.readMatrix(page.locator(".paper").textContent(), false).matrix());
  }

  @Test
  void theBarePageIsABuiltTournamentWithFewControlsThatFillsTheWindow() {
    openAlone(new Browser.NewContextOptions().setViewportSize(1280, 800));
    visit("");
    assertThat(find(".sentence")).containsText("Here is a tournament with these scores.");
    // The steps of the film are one control between them, as a slider would be.
    assertTrue(find(":is(a, button:not([data-step]), input, select):visible").count() <= 24);
    for (String view : List.of("Build", "Switch", "Explore", "Facts")) {
      click(view);
      var stage = find(".stage").boundingBox();
      // The column has a margin of 9 px.
      assertEquals(800 - 9, stage.y + stage.height, 2, view);
    }
  }

  private List<String> places(String within) {
    return find(within + " .digraph .player").all().stream()
        .map(player -> player.getAttribute("transform"))
        .toList();
  }

  @Test
  void playersGlideToANewLayoutAndStayBesideTheExtraPlayer() {
    visit("v=1&family=loopy&scores=2,3,2,3,2&beside=expanded");
    assertEquals(places(".exhibit.tournament"), places(".companion").subList(1, 6));

    visit("v=1&family=ordinary&scores=2%5E5&view=facts");
    String gliding =
        """
        box => { const svg = box.getRootNode().querySelector('.digraph'); box.click();
          return svg.getAnimations({subtree: true}).filter(a => a.effect.target.matches('.player')).length; }""";
    assertThat(find(".digraph")).isVisible();
    assertTrue((Integer) button(page.locator("body"), "Ranked order").evaluate(gliding) >= 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {340, 600, 760, 1100})
  void everyExerciseShowsItsPictureWhereTheHostGivesNoHeight(int width) throws IOException {
    try (Host host = new Host()) {
      page.navigate(
          host.serve(
              "<script src=tournament-lab.js></script>"
                  + Stream.of("build", "switch", "king", "path")
                      .flatMap(
                          kind ->
                              Stream.of("", " show=matrix", " show=digraph")
                                  .map(
                                      show ->
                                          "<tournament-lab style=width:"
                                              + width
                                              + "px exercise="
                                              + kind
                                              + show
                                              + "></tournament-lab>"))
                      .collect(Collectors.joining()),
              ""));
      for (Locator lab : page.locator("tournament-lab").all()) {
        lab.scrollIntoViewIfNeeded();
        assertTrue(
            lab.locator(":is(.attempt, .now) .picture > svg:visible").first().boundingBox().height
                > 150,
            () -> (String) lab.evaluate("e => e.outerHTML"));
      }
    }
  }
}
