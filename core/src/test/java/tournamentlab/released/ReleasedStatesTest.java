package tournamentlab.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tournamentlab.io.json.Json;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;

/**
 * Each line is a link, the file saved from it, and the matrix on screen or the exercise's score.
 */
class ReleasedStatesTest {
  @Test
  void everyReleasedLinkAndFileOpensWhole() throws IOException {
    for (String line : Releases.lines("states.tsv")) {
      String[] fields = line.split("\t", 3);
      Map<String, Object> file = Json.parseObject(fields[1]);
      for (Map<String, Object> members : List.of(Link.decode(fields[0]), file)) {
        PageState state = FakeBrowser.completed(SavedState.restore(members));
        Map<String, Object> again = Json.parseObject(Json.write(SavedState.save(state)));
        file.forEach(
            (member, value) -> assertKept(member, value, again.get(member), members, fields[0]));
        assertEquals(fields[2], onScreen(state), fields[0]);
      }
    }
  }

  static String onScreen(PageState state) {
    return state.exercise() == null
        ? state.subject().latest().onScreen().toString()
        : "" + state.exercise().score();
  }

  /** A bound may be proved further, and a path that the link leaves to the lab may be another. */
  private static void assertKept(
      String member, Object then, Object now, Map<String, Object> given, String link) {
    String where = member + " of " + link;
    if (member.equals("lowerBound")) {
      assertTrue(Json.whole(now, member) >= Json.whole(then, member), where);
    } else if (member.equals("moves") && !given.containsKey(member)) {
      assertTrue(Json.list(now, member).size() <= Json.list(then, member).size(), where);
    } else {
      assertEquals(then, now, where);
    }
  }
}
