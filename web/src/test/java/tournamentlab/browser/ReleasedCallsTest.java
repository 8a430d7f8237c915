package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each line is a call and what a release returned. Objects may gain members, and lose none. Which
 * of several paths or rankings comes back is not promised, so those must be valid and no worse.
 */
class ReleasedCallsTest extends PageTestBase {
  @Test
  void everyReleasedCallKeepsItsResult() throws IOException {
    visit("");
    String judge = Files.readString(Path.of("src/test/resources/released-calls.js"));
    try (Stream<Path> releases =
        Files.list(Programs.ROOT.resolve("core/src/test/resources/released"))) {
      for (Path release : releases.toList()) {
        List<String> lines = Files.readAllLines(release.resolve("calls.tsv"));
        assertFalse(lines.isEmpty());
        assertEquals(List.of(), page.evaluate(judge, lines), release::toString);
      }
    }
  }
}
