package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ForcedColors;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;

class AccessibilityTest extends PageTestBase {

  private final List<String> violations = new ArrayList<>();

  /** Each screen is loaded once. The whole sweep also turns it dark, and audits it again. */
  private void audit(String where) {

    for (ColorScheme scheme :
        Sweep.WHOLE ? List.of(ColorScheme.LIGHT, ColorScheme.DARK) : List.of(ColorScheme.LIGHT)) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
      // A colour that is still fading into the other scheme would be measured halfway.
      page.locator(".lab")
          .evaluateAll(
              "labs => labs.forEach(lab => lab.getAnimations({subtree: true}).forEach(each => each.finish()))");
      Axe.violations(page).forEach(found -> violations.add(where + ", " + scheme + ": " + found));
    }
    if (!(Boolean) page.evaluate("document.documentElement.scrollWidth <= innerWidth")) {
      violations.add(where + ": scrolls sideways");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 1280})
  void axeFindsNothingInAnyView(int width) {
    // A phone's page is audited at its full length, since axe counts what is scrolled under the
    // player as too small.
    openAlone(new Browser.NewContextOptions().setViewportSize(width, width < 500 ? 2000 : 720));
    visitExample16();
    audit("opening");
    boolean phone = width < 500;
    for (String button :
        List.of(
            "Why?",
            "Switch",
            "Step forward",
            "Goal, B",
            "Why no fewer?",
            "Back to the moves",
            "List the moves",
            "All at once",
            "One at a time",
            "Close the list",
            "Make them yourself",
            "Edit games",
            "Done editing",
            "Build",
            "List the steps",
            "Explore",
            "Isomorphism",
            "Sample",
            "Switch graph",
            "All score vectors",
            "Facts",
            "Kings")) {
      click(button);
      audit(button);
    }
    for (String dialog :
        List.of("Menu", "Examples", "Exercises", "Share", "Export", "Help", "Open")) {
      if (phone || !dialog.equals("Menu")) {
        click(dialog);
        audit(dialog);
      }
    }
    page.getByLabel("Paste a matrix").fill("a,b\na,c\nc,b");
    audit("preview");
    click("Close");
    scores().fill("1 2 3");
    audit("refusal");
    click("Examples", "Example 2: a Hankel tournament and H(T)");
    audit("example");
    visit("v=1&family=hankel&scores=1,2,2,3,4,4,5&presenting=true");
    audit("slide");
    for (String button : List.of("Change…", "Examples")) {
      click(button);
      audit("slide, " + button);
    }
    for (String link :
        List.of(
            "exercise=decide",
            "exercise=build",
            "exercise=switch",
            "scores=20%5E41",
            "scores=3%5E7&argument=true",
            "scores=8%5E17&listed=true",
            "scores=1,1,2,2,4&view=facts&ranked=true",
            "scores=1,1,2,2,4&view=facts&standings=dominance&player=3",
            "scores=0,0,3",
            "scores=0,0,3&why=true",
            "scores=1,1,2,2&view=explore&tab=graph&presenting=true",
            "scores=1,1,1&presenting=true",
            "scores=1,1,1&adjusting=true",
            "scores=1,1,1&beside=collapse-1",
            "scores=1&view=none")) {
      visit("v=1&family=ordinary&" + link);
      audit(link);
    }
    page.navigate(Programs.DIST.resolve("guide.html").toUri().toString());
    page.evaluate("dispatchEvent(new Event('beforeprint'))");
    assertThat(find("#variants [data-member]")).hasCount(2);
    audit("guide");
    assertEquals(List.of(), violations);
  }

  @Test
  void aPictureIsOneTabStopWithATextEquivalent() {
    visitExample16();
    Locator matrix = find(".as-matrix .picture");
    assertThat(matrix.getByRole(AriaRole.GRIDCELL)).hasCount(49);
    assertThat(
            page.getByRole(AriaRole.OPTION)
                .filter(new Locator.FilterOptions().setHasText("2 beats 1 and 6.")))
        .hasCount(1);
    matrix.focus();
    page.keyboard().press("ArrowDown");
    assertThat(find("#" + matrix.getAttribute("aria-activedescendant"))).containsText("2 beats 1");
    assertThat(find(".film [aria-current]")).hasText("Move 1");
    page.keyboard().press("Shift+Tab");
    assertThat(find(".as-digraph .picture")).isFocused();
    page.keyboard().press("Tab");
    assertThat(matrix).isFocused();
    page.keyboard().press("Tab");
    assertThat(button(page.locator("body"), "Step back")).isFocused();
  }

  @Test
  void movesCanBeMadeAndDialogsLeftByKeyboard() {
    visitExample16();
    Matrix start = drawn();
    button(page.locator("body"), "Make them yourself").press("Enter");
    for (int tabs = 0; tabs < 3 && find(".list:focus").count() == 0; tabs++) {
      page.keyboard().press("Tab");
    }
    assertThat(find(".moves .list")).isFocused();
    page.keyboard().press("ArrowDown");
    page.keyboard().press("Enter");
    assertEquals(
        library.apply(Family.HANKEL, start, library.moves(Family.HANKEL, start).get(1)), drawn());

    button(page.locator("body"), "Help").press("Enter");
    assertThat(page.getByRole(AriaRole.DIALOG)).isFocused();
    page.keyboard().press("Escape");
    assertThat(button(page.locator("body"), "Help")).isFocused();
  }

  @Test
  void anExerciseCanBeDoneByTouchAndPicturesLetThePageScroll() {
    openAlone(
        new Browser.NewContextOptions()
            .setViewportSize(360, 720)
            .setHasTouch(true)
            .setIsMobile(true));
    visit("v=1&family=ordinary&exercise=build&scores=1,1,1");
    assertThat(find(".picture").first()).hasCSS("touch-action", "manipulation");
    find(".matrix [data-cell='2']").tap();
    assertThat(find(".feedback")).containsText("Solved");
  }

  @Test
  void arcsTurnUnlessMotionIsReducedAndForcedColoursApply() {
    String animations =
        "svg => { svg.getRootNode().querySelector('[aria-label=\"Step forward\"]').click(); return svg.getAnimations({subtree: true}).length; }";
    visitExample16();
    assertThat(find(".digraph")).isVisible();
    assertEquals(4, find(".digraph").evaluate(animations));
    openAlone(
        new Browser.NewContextOptions()
            .setReducedMotion(ReducedMotion.REDUCE)
            .setForcedColors(ForcedColors.ACTIVE));
    visitExample16();
    assertEquals(0, find(".digraph").evaluate(animations));
    assertThat(find(".cell.one:not(.main) .digit").first()).hasCSS("fill", "rgb(0, 0, 0)");
  }
}
