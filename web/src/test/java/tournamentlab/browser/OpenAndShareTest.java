package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Transforms;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.share.Export;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;

class OpenAndShareTest extends PageTestBase {
  private static final Path INPUTS = Programs.ROOT.resolve("core/src/test/resources/inputs");
  private static final String FIVE = "01101 00110 00011 10000 01010";

  private void paste(String text) {
    page.getByLabel("Paste a matrix").fill(text);
  }

  private Locator dialog() {
    return page.getByRole(AriaRole.DIALOG);
  }

  @Test
  void anUploadedTableIsPreviewedAndItsNamesAreUsed() {
    visitExample16();
    click("Open");
    page.locator("input[type=file]").setInputFiles(INPUTS.resolve("excel-semicolon.csv"));
    assertThat(dialog()).containsText("Windows-1252");
    assertThat(dialog()).containsText("ordinary and loopy");
    click("Open this tournament");
    assertEquals(FIVE, drawn().toString());
    assertThat(find(".digraph")).containsText("São Paulo");
    assertThat(find(".fact-list")).containsText(" → ");
    click("Kings");
    assertThat(find(".digraph .player.main")).hasCount(library.facts(drawn()).kings().size());
  }

  @Test
  void aFailedReadChangesNothingAndOffersWhatItCan() throws IOException {
    visitExample16();
    Matrix before = drawn();
    click("Open");
    paste(Files.readString(INPUTS.resolve("draw.csv")));
    assertThat(dialog()).containsText("Zürich and Oslo drew");
    paste(Files.readString(INPUTS.resolve("win-counts.csv")));
    assertEquals(before, inState("from"));
    page.getByLabel("majority winner").check();
    // It has five players, so it cannot be a B for the tournament on screen.
    assertThat(dialog()).containsText("5 players");
    assertThat(button(dialog(), "Open as B")).hasCount(0);
    click("Correct how it is read");
    page.getByLabel("Transpose").check();
    click("Open this tournament");
    assertEquals(FIVE, Transforms.transpose(drawn()).toString());
  }

  @Test
  void aDroppedFileOfManyLetsTheUserChoose() {
    visitExample16();
    Object drop =
        page.evaluateHandle(
            "() => { const d = new DataTransfer(); d.items.add(new File(['&BP_\\n&DYW[D?\\n'], 'two.d6')); return d; }");
    page.locator(".lab").dispatchEvent("drop", Map.of("dataTransfer", drop));
    assertThat(dialog()).containsText("holds 2 tournaments");
    labelled("Tournament").fill("2");
    click("Open this tournament");
    assertEquals(FIVE, drawn().toString());
  }

  @Test
  void aNameStaysText() {
    visitExample16();
    click("Open");
    paste("<img src=x onerror=alert(1)>,b");
    click("Open this tournament", "Facts");
    assertThat(find(".fact-list")).containsText("<img src=x onerror=alert(1)>");
    click("Share");
    assertThat(find(".fact-list").last()).containsText("<img src=x onerror=alert(1)>");
    assertThat(page.locator("img")).hasCount(0);
  }

  @Test
  void exportedDataReadsBackAndTextCanBeCopied() throws IOException {
    openAlone();
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    visitExample16();
    Matrix matrix = drawn();
    click("Export");
    for (Export export :
        List.of(
            Export.LATEX,
            Export.TEXT,
            Export.CSV,
            Export.JSON,
            Export.DOT,
            Export.DIGRAPH6,
            Export.PATH_JSON)) {
      byte[] file = Files.readAllBytes(exported(export.kind().title(), export.format()));
      assertEquals(matrix, library.readMatrix(file, false).matrix(), export.name());
    }
    assertEquals(
        "□(7,5,3,1)\n△(3,2,1) △(7,6,5)\n△(6,4,2)\n",
        Files.readString(exported("Path as a strip", "List of moves")));
    chooseExport(dialog(), "Matrix", "CSV");
    click("Copy");
    assertThat(dialog()).containsText("Copied.");
    assertEquals(
        library.write("csv", Family.HANKEL, matrix, null),
        page.evaluate("navigator.clipboard.readText()"));
  }

  @Test
  void printingLeavesTheFigures() {
    visitExample16();
    page.emulateMedia(
        new Page.EmulateMediaOptions().setMedia(com.microsoft.playwright.options.Media.PRINT));
    assertThat(find(".digraph")).isVisible();
    // The buttons under A and B print as their labels.
    assertThat(find("button:visible, select:visible"))
        .hasText(new String[] {"Start, A", "Goal, B"});
  }

  @Test
  void theAddressHoldsTheStateThroughReloadAndBack() {
    visitExample16();
    Matrix first = drawn();
    click("Loopy");
    scores().fill("2 3 2 3 2");
    click("Step forward", "Facts");
    Matrix second = drawn();
    page.waitForURL(Pattern.compile("view=facts"));
    page.reload();
    assertEquals(second, drawn());
    assertThat(find(".fact-list")).isVisible();
    page.goBack();
    assertThat(scores()).hasValue("1 2 2 3 4 4 5");
    page.goBack();
    assertThat(verdict()).containsText("22 Hankel");
    assertEquals(first, drawn());
  }

  @Test
  void aDamagedLinkSaysSoAndOpensTheDefault() {
    visit(Link.encode(EXAMPLE_16.with(Setting.VIEW, View.FACTS)).substring(0, 40));
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("damaged");
    assertEquals(Examples.opening().tournaments().from(), drawn());
  }

  @Test
  void aStateTooBigForALinkIsSavedAndOpenedAsAFile() {
    visit("v=1&family=ordinary&scores=75%5E151");
    assertThat(find(".length")).containsText("moves");
    click("Step forward", "Share");
    assertThat(dialog()).containsText("too big for a link");
    String state = "JSON.stringify(document.querySelector('tournament-lab').state)";
    Object before = page.evaluate(state);
    Path file = page.waitForDownload(() -> click("Save as a file")).path();
    page.waitForFunction("history.state?.includes('step=1')");
    page.reload();
    assertEquals(before, page.evaluate(state));
    visit(page.url().substring(page.url().indexOf('#') + 1));
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("kept only its scores");
    visitExample16();
    click("Open");
    page.locator("input[type=file]").setInputFiles(file);
    assertThat(find("canvas")).isVisible();
    assertEquals(before, page.evaluate(state));
  }

  @Test
  void theSnippetsShowTheSameThingOnAnotherOrigin() throws IOException {
    try (Host site = new Host();
        Host course = new Host()) {
      page.navigate(site.address("index.html"));
      click("Switch", "Step forward");
      Matrix shared = drawn();
      click("Share");
      assertEquals(shared, drawn(find(".embedded")));
      List<String> snippets =
          page.locator(".snippet textarea").all().stream().map(Locator::inputValue).toList();
      page.navigate(course.serve(snippets.get(1) + snippets.get(2), ""));
      assertEquals(shared, drawn());
      assertEquals(shared, drawn(page.frameLocator("iframe").locator(".stage")));
      page.navigate(snippets.get(0));
      assertEquals(shared, drawn());
    }
  }

  @Test
  void reloadKeepsWhatIsOnScreenAndBackKeepsUndo() {
    visit("v=1&family=hankel&scores=1,2,2,3,4,4,5");
    click("Explore", "Switch graph");
    page.getByLabel("3-cycles through the centre").uncheck();
    click("Why?");
    page.waitForURL(Pattern.compile("why=.*off="));
    page.reload();
    assertThat(find(".why")).isVisible();
    click("Why?");
    assertThat(find("#shape")).containsText("falls into");
    click("Ordinary", "Loopy");
    page.goBack();
    assertThat(verdict()).containsText("ordinary");
    click("Undo");
    assertThat(verdict()).containsText("loopy");
  }

  @Test
  void shareGivesASolvedExerciseAsATask() {
    visit("v=1&family=ordinary&exercise=decide&scores=1,1,1");
    click("Yes, there is one", "Share");
    assertThat(find(".embedded .feedback")).hasText("");
    assertFalse(labelled("Link").inputValue().contains("answer"));
    page.getByLabel("Include my work").check();
    assertThat(find(".embedded .feedback")).containsText("Right.");
  }

  @Test
  void undecidedPairsAreSettledByHandAndTheNotesSaySo() {
    visitExample16();
    click("Open");
    page.locator("input[type=file]")
        .setInputFiles(INPUTS.resolve("evidence/several-undecided.csv"));
    assertThat(dialog()).containsText("3 pairs have no winner");
    assertThat(find(".undecided")).hasCount(6);
    assertThat(dialog().getByText("Open this tournament")).hasCount(0);
    click("Fir wins");
    labelled("4 Oak").uncheck();
    click("Open this tournament");
    assertEquals("0101 0011 1000 0010", drawn().toString());
    page.waitForURL(Pattern.compile("notes="));
    page.reload();
    assertThat(find("[role=group][aria-label=Facts]"))
        .containsText("Settled by hand: Fir over Ash.");
    assertThat(find("[role=group][aria-label=Facts]")).containsText("Dropped by hand: Oak.");
  }

  @Test
  void anAmbiguousListIsReadAsTheUserChooses() {
    visitExample16();
    click("Open");
    paste("Verlierer,Sieger\na,b\nb,c\na,c");
    find(".readings button")
        .filter(new Locator.FilterOptions().setHasText("The column \"Sieger\" holds the winners."))
        .click();
    click("Open this tournament");
    assertEquals("000 100 110", drawn().toString());
  }

  @Test
  void inventedResultsAreLabelledWhereverTheyShowAndLeadBack() {
    visitExample16();
    click("Open");
    page.locator("input[type=file]").setInputFiles(INPUTS.resolve("results.csv"));
    click("Open this tournament");
    assertThat(find(".fact-list")).isVisible();
    for (String[] way :
        new String[][] {{"Switch", "At B", "Facts"}, {"Build"}, {"Explore", "Member 3"}}) {
      assertThat(find(".invented")).hasCount(0);
      click(way);
      assertThat(find(".invented")).containsText("not the tournament that was opened");
      click("Back to the real one");
      assertEquals(FIVE, drawn().toString());
    }
    scores().fill("2 2 2 2 2");
    click("Back to the real one");
    assertEquals(FIVE, drawn().toString());
  }
}
