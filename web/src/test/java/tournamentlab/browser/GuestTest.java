package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What any host may expect of the element: its keys, its size, its colours, its properties, its
 * speech.
 */
class GuestTest extends HostedTestBase {

  @Test
  void aKeyThatTheElementUsesGoesNoFurtherAndOthersDo() {
    embed(
        "<tournament-lab></tournament-lab><script>heard = []; addEventListener('keydown', event => heard.push(event.key));</script>");
    for (String key :
        List.of(
            "/",
            "Space",
            "Backspace",
            "Backspace",
            "ArrowLeft",
            "End",
            "PageDown",
            "Escape",
            "F2",
            "Control+k")) {
      scores().press(key);
    }
    for (String key : List.of("Enter", "Space", "ArrowRight", "PageUp", "n")) {
      button(page.locator("body"), "Step forward").press(key);
    }
    awaitDropDowns(page);
    labelled("Speed").press("ArrowDown");
    assertEquals(
        List.of("PageDown", "Escape", "F2", "Control", "k", "PageUp", "n"), page.evaluate("heard"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "view=build controls=player",
        "view=facts",
        "view=explore",
        "show='digraph player'",
        "exercise=switch",
        "exercise=build"
      })
  void givenAHeightItFitsItWithoutScrolling(String attributes) {
    for (int width : new int[] {700, 960}) {
      for (int height : new int[] {600, 900}) {
        embedNext(
            "<tournament-lab scores='1 2 2 3 3 4' "
                + attributes
                + " style='width:"
                + width
                + "px;height:"
                + height
                + "px'></tournament-lab>");
        Locator lab = page.locator(".lab");
        assertThat(find(".digraph, .matrix").first()).isVisible();
        assertEquals(
            List.of(height, height),
            lab.evaluate("lab => [lab.offsetHeight, lab.scrollHeight]"),
            width + " " + attributes);
      }
    }
  }

  @Test
  void autoFollowsTheHostsSchemeAndOtherwiseTheSystem() {
    openAlone(new Browser.NewContextOptions().setColorScheme(ColorScheme.DARK));
    embed("<style id=sheet></style><main><tournament-lab></tournament-lab></main>");
    String dark = "rgb(20, 23, 28)";
    String light = "rgb(255, 255, 255)";
    for (String[] change :
        new String[][] {
          {"0", dark},
          {"document.body.style.colorScheme = 'light'", light},
          {"sheet.textContent = 'main { color-scheme: dark }'", dark},
          {"sheet.textContent = ''", light},
          {"document.querySelector('tournament-lab').theme = 'dark'", dark}
        }) {
      page.evaluate(change[0]);
      assertThat(page.locator(".lab")).hasCSS("background-color", change[1]);
    }
  }

  @Test
  void propertiesWriteAttributesAndTheStateTakesALinkOrNull() {
    embed(
        "<tournament-lab id=lab></tournament-lab><script>lab.scores = '1 1 1'; changes = 0; addEventListener('lab-change', () => changes++);</script>");
    assertThat(scores()).hasValue("1 1 1");
    page.evaluate(
        "() => { lab.scores = null; lab.from = [[0, 1], [0, 0]]; lab.names = ['a, b', 'c']; }");
    assertThat(scores()).hasValue("1 0");
    assertEquals(
        List.of("01 00", List.of("a, b", "c")), page.evaluate("[lab.from, lab.state.names]"));

    page.evaluate("() => { lab.state = {scores: [1, 1, 2, 2]}; window.saved = lab.state; }");
    assertThat(scores()).hasValue("1 1 2 2");
    Object before = page.evaluate("changes");
    page.evaluate("() => { lab.state = JSON.parse(JSON.stringify(saved)); }");
    assertEquals(before, page.evaluate("changes"));
    for (int time = 0; time < 2; time++) {
      scores().fill("0");
      page.evaluate("() => { lab.state = saved; }");
      assertThat(scores()).hasValue("1 1 2 2");
    }
    page.evaluate("() => { lab.state = null; }");
    assertThat(scores()).hasValue("1 0");
    page.evaluate(
        "() => { lab.from = lab.names = null; lab.state = 'https://example.org/#v=1&family=loopy&scores=1,1&end'; }");
    assertThat(verdict()).containsText("loopy");
  }

  @Test
  void aLinkThatOnlyThisComputerCanOpenIsSaidToBeOne() {
    page.navigate(Programs.DIST.resolve("tournament-lab.html").toUri().toString());
    click("Share");
    assertThat(page.locator(".warning"))
        .containsText(new String[] {"this computer only", "single file"});
    assertThat(page.locator(".snippet")).hasCount(1);

    embed(
        "<tournament-lab lab='https://example.org/tools/lab' show='digraph link'></tournament-lab><tournament-lab lab='javascript:1'></tournament-lab>");
    assertTrue(
        page.getByText("Open in the lab")
            .getAttribute("href")
            .startsWith("https://example.org/tools/lab/index.html#v=1"));
    assertThat(page.locator(".error")).containsText("must be the address of a web page");
  }

  @Test
  void typingIsAnsweredByOneVerdictAndAStepByOneSentence() {
    visit("v=1&family=ordinary");
    Locator region = find("[role=status]");
    assertThat(region).hasCount(1);
    region.evaluate(
        "region => { said = []; new MutationObserver(() => said.push(region.textContent)).observe(region, {childList: true}); }");
    // In one task, so that a slow machine makes no pause of its own.
    scores()
        .evaluate(
            "field => { field.focus(); for (const end of [1, 3, 5, 7, 9, 11]) { field.value = '1 2 2 3 3 4'.slice(0, end); field.dispatchEvent(new Event('input')); } }");
    assertThat(region).containsText("48");
    click("Step forward");
    assertThat(region).containsText("Next, reverse");
    assertEquals(
        List.of(
            "48 ordinary tournaments have these scores.",
            "Next, reverse 1 to 3 to 4 to 1. Each player on it gives up one win and gains one. 4 to 1 already agrees with B, so a later move will turn it back."),
        page.evaluate("said"));
  }
}
