package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import tournamentlab.page.host.HostAction.Navigate;
import tournamentlab.page.host.HostAction.SetState;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.host.model.Controls;
import tournamentlab.page.host.model.Theme;
import tournamentlab.page.saved.Link;
import tournamentlab.page.scores.ScoresAction.TypeScores;
import tournamentlab.page.session.CommonAction.Present;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Embedding;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;

/** What the browser shows of a session follows from it, by whatever way it has changed. */
class FullScreenAndLookTest {
  private static final PageState GOOD =
      FakeBrowser.completed(Link.open("v=1&family=ordinary&scores=1,1,1"));

  private static List<Boolean> fullScreen(FakeBrowser browser) {
    return browser.all("fullScreen").stream().map(given -> (Boolean) given.get(0)).toList();
  }

  @Test
  void theFullScreenEndsWithThePresentation() {
    List<Consumer<FakeBrowser>> endings =
        List.of(
            browser -> browser.act(new Present(false)),
            browser -> browser.act(new Undo(false)),
            browser -> browser.act(new Navigate("v=1&family=ordinary&scores=0,1")),
            browser -> browser.act(new SetState(GOOD, Map.copyOf(browser.attributes))),
            browser -> browser.set(Attribute.CONTROLS, "none"),
            browser -> browser.set(Attribute.SHOW, "matrix"),
            browser -> browser.set(Attribute.EXERCISE, "decide"),
            browser -> browser.set(Attribute.SCORES, "x"));
    for (Consumer<FakeBrowser> ending : endings) {
      FakeBrowser browser = new FakeBrowser().act(new TypeScores("1 1 1"), new Present(true));
      ending.accept(browser);
      assertEquals(List.of(true, false), fullScreen(browser));
    }
  }

  @Test
  void redoTakesTheScreenAgainButLoadingDoesNot() {
    FakeBrowser browser = new FakeBrowser().act(new TypeScores("1 1 1"), new Present(true));
    assertEquals(
        List.of(true, false, true), fullScreen(browser.act(new Undo(false), new Undo(true))));
    assertEquals(
        List.of(),
        fullScreen(new FakeBrowser("state=v=1&family=ordinary&scores=0,1&presenting=true")));
  }

  @Test
  void aGoodStateKeepsTheLookOfBadAttributes() {
    for (String bad : List.of("scores=x", "family=none", "state=v=9", "step=x", "show=nothing")) {
      FakeBrowser early = new FakeBrowser(bad, "theme=dark", "controls=none");
      FakeBrowser late = new FakeBrowser();
      late.attributes.putAll(early.attributes);
      late.set(Attribute.THEME, "dark");
      for (FakeBrowser browser : List.of(early, late)) {
        assertNotEquals("", browser.session().embedding().fault());
        assertEquals(Theme.DARK, browser.session().embedding().theme());
        Embedding embedding =
            browser.act(new SetState(GOOD, Map.copyOf(browser.attributes))).session().embedding();
        assertEquals(
            List.of("", Theme.DARK, Controls.NONE),
            List.of(embedding.fault(), embedding.theme(), embedding.controls()),
            bad);
        assertEquals(GOOD, browser.state());
      }
    }
  }

  @Test
  void aBadLookBesideAGoodStateIsNamedAndCostsNoOther() {
    FakeBrowser browser = new FakeBrowser("theme=pink", "controls=player");
    Session session = browser.act(new SetState(GOOD, Map.copyOf(browser.attributes))).session();
    assertTrue(session.notice().contains("pink"), session.notice());
    assertEquals(Controls.PLAYER, session.embedding().controls());
  }
}
