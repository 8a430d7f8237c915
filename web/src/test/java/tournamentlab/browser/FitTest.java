package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.assertions.LocatorAssertions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.page.saved.Examples;

/** The lab fits where it is put. */
class FitTest extends HostedTestBase {
  private static final String HANKEL = "v=1&family=hankel&scores=2,2,3,3,3,4,4";

  /**
   * Lists what is wrong with the layout: a page that scrolls, a part of the stage outside it, or
   * one scrolling area inside another.
   */
  private static final String FAULTS =
"""
lab => {
  const root = lab.shadowRoot, page = document.documentElement, box = lab.getBoundingClientRect();
  const scrolls = part => part.scrollHeight > part.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(part).overflowY);
  const shown = selector => [...root.querySelectorAll(`:is(${selector}):not(.parked *)`)];
  const scrolling = shown('*').filter(scrolls);
  return [
    ...(lab.hasAttribute('page') && page.scrollHeight > innerHeight ? ['the page scrolls'] : []),
    ...(scrolling.includes(root.querySelector('.lab')) ? ['the element scrolls'] : []),
    ...scrolling.filter(inner => scrolling.some(outer => outer !== inner && outer.contains(inner))).map(inner => inner.className + ' is nested'),
    ...shown('.subject, .sentence, .player-bar, .controls').filter(part => part.getBoundingClientRect().bottom > box.bottom + 1).map(part => part.className + ' is cut off'),
    ...shown('.subject .picture').filter(part => part.clientHeight < (part.closest('.term') ? 70 : 130)).map(() => 'a picture is too small')];
}""";

  private static List<String> states() {
    return Stream.of(
            "",
            "&listed=true",
            "&argument=true",
            "&view=build&buildStep=2",
            "&view=facts",
            "&view=explore",
            "&view=explore&tab=graph",
            "&why=true",
            "&beside=graph",
            "&exercise=switch",
            "&exercise=build",
            "&exercise=king")
        .map(more -> HANKEL + more)
        .toList();
  }

  @Test
  void aFrameIsFittedWhateverItsHeight() {
    openAlone();
    for (int height : Sweep.WHOLE ? List.of(480, 666, 900) : List.of(480)) {
      page.setViewportSize(714, height);
      for (String controls : List.of("full", "player", "none")) {
        for (String state : states()) {
          page.navigate(host.address("frame.html#" + state + "&controls=" + controls));
          page.waitForFunction(
              "() => document.querySelector('tournament-lab').shadowRoot?.querySelector('.subject > *')");
          assertEquals(
              List.of(),
              page.locator("tournament-lab").evaluate(FAULTS),
              height + " " + controls + " " + state);
        }
      }
    }
  }

  @Test
  void anElementWithAHeightIsFitted() {
    for (String state : states()) {
      embedNext(
          "<tournament-lab style='width:900px;height:500px' state='"
              + state
              + "'></tournament-lab>");
      assertThat(find(".subject > *").first()).isVisible();
      assertEquals(List.of(), page.locator("tournament-lab").evaluate(FAULTS), state);
    }
  }

  @Test
  void onAPhoneThePictureStartsInTheTopThirdAndItsControlsAreInView() {
    borrow(SharedPage.PHONE);
    for (Family family : Family.values()) {
      for (String view : List.of("build", "switch", "facts")) {
        visit(
            "v=1&family="
                + family.id()
                + "&view="
                + view
                + "&scores="
                + Examples.vector(family, true).replace(' ', ','));
        assertTrue(find(".subject .picture").boundingBox().y < 780 / 3.0, family + " " + view);
        assertThat(find(".definition")).isInViewport();
        assertThat(find(".player-bar, .controls"))
            .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
      }
    }
  }
}
