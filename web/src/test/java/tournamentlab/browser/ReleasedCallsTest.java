package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each line is a call and what a release returned. Objects may gain members, and lose none. */
class ReleasedCallsTest extends PageTestBase {
  @Test
  void everyReleasedCallGivesTheSameResult() throws IOException {
    visit("");
    try (Stream<Path> releases =
        Files.list(Programs.ROOT.resolve("core/src/test/resources/released"))) {
      for (Path release : releases.toList()) {
        List<String> lines = Files.readAllLines(release.resolve("calls.tsv"));
        assertFalse(lines.isEmpty());
        assertEquals(
            List.of(),
            page.evaluate(
                """
            lines => {
              const keeps = (now, then) =>
                Array.isArray(then) ? now?.length === then.length && then.every((item, i) => keeps(now[i], item))
                : then && typeof then === 'object' ? Object.keys(then).every(key => keeps(now?.[key], then[key]))
                : then === (typeof now === 'bigint' ? now + 'n' : now);
              return lines.map(line => line.split('\\t'))
                .filter(([call, result]) => !keeps(Function('L', 'return ' + call)(TournamentLab), JSON.parse(result)))
                .map(([call]) => call);
            }""",
                lines));
      }
    }
  }
}
