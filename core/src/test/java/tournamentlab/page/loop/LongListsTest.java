package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tournamentlab.family.MoveKind;
import tournamentlab.page.saved.Link;
import tournamentlab.page.scores.ScoresAction.TypeScores;
import tournamentlab.page.session.Part;
import tournamentlab.page.state.Setting;

/**
 * However long a list in a link, a file or an attribute is, what the session keeps of it is short.
 */
class LongListsTest {
  private static final String LINK = "v=1&family=ordinary&scores=1,1,1&";
  private static final int MANY = 200_000;

  private static String many(IntFunction<String> item) {
    return IntStream.range(0, MANY).mapToObj(item).collect(Collectors.joining(","));
  }

  @Test
  void playersAndKindsOfMoveAreKeptOnceEach() {
    assertEquals(
        List.of(0, 1, 2), Link.open(LINK + "through=" + many(i -> "" + i)).get(Setting.THROUGH));
    assertEquals(List.of(1), Link.open(LINK + "through=" + many(i -> "2")).get(Setting.THROUGH));
    assertEquals(
        List.of(MoveKind.THREE_CYCLE),
        Link.open(LINK + "off=" + many(i -> "three-cycle")).get(Setting.OFF));
    assertTrue(
        Link.encode(Link.open(LINK + "exercise=decide&picked=" + many(i -> "" + i)))
            .contains("&picked=1,2,3&"));
    assertEquals(
        Set.of(Part.MATRIX),
        new FakeBrowser("show=" + "matrix ".repeat(MANY)).session().embedding().parts());
  }

  @Test
  void notesAreCutWithAWordOfIt() {
    List<String> notes = Link.open(LINK + "opened=A&notes=" + many(i -> "n")).origin().notes();
    assertEquals(50, notes.size());
    assertEquals("199,951 more notes were left out.", notes.get(49));
  }

  @Test
  void tooManyMovesOrNamesAreRefused() {
    for (String exercise : List.of("", "exercise=switch&")) {
      String link =
          LINK + exercise + "from=3.Rg&to=3.MQ&moves=aABC" + "aACBaABC".repeat(MANY) + "&end";
      assertEquals(
          "It has 400,001 moves; the limit for 3 players is 10,009.",
          assertThrows(IllegalArgumentException.class, () -> Link.open(link)).getMessage());
    }
    assertEquals(
        "There are 200,000 names for 3 players.",
        assertThrows(
                IllegalArgumentException.class, () -> Link.open(LINK + "names=" + many(i -> "n")))
            .getMessage());
  }

  @Test
  void aMillionScoresStayOutOfTheHistory() {
    FakeBrowser browser = new FakeBrowser("page=lab");
    browser.calls.clear();
    FakeBrowser.Address written = browser.act(new TypeScores("0^1000000")).addresses().get(0);
    assertNull(written.kept());
    assertTrue(written.fragment().length() < 300);
    assertEquals(1_000_000, Link.open(written.fragment()).scores().length);

    browser = new FakeBrowser("page=lab");
    browser.calls.clear();
    assertNull(browser.act(new TypeScores("0 ".repeat(MANY))).addresses().get(0).kept());
  }
}
