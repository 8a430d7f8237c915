package tournamentlab.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tournamentlab.library.format.Json;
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
        PageState state = SavedState.restore(members);
        Map<String, Object> again = Json.parseObject(Json.write(SavedState.save(state)));
        file.forEach(
            (member, value) -> assertEquals(value, again.get(member), member + " of " + fields[0]));
        assertEquals(
            fields[2],
            state.exercise() == null
                ? state.scene().onScreen().toString()
                : "" + state.exercise().score(),
            fields[0]);
      }
    }
  }
}
