package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Records what the script interface and the element return, for the release that the property
 * {@code release} names. It runs after core's PinRecorder, which checks the sources and makes the
 * release's folder.
 */
class CallRecorder extends PageTestBase {
  private static final String RESULT =
      """
      async call => JSON.stringify(
        await Function('L', 'return ' + call)(TournamentLab),
        (name, value) => typeof value === 'bigint' ? value + 'n' : value)""";

  @Test
  void calls() throws IOException {
    visit("");
    List<String> lines = new ArrayList<>();
    for (String call :
        Files.readAllLines(ReleasedCallsTest.RELEASES.resolveSibling("to-pin/calls.txt"))) {
      Object result = page.evaluate(RESULT, call);
      assertNotNull(result, call);
      lines.add(call + "\t" + result);
    }
    Files.write(
        ReleasedCallsTest.RELEASES.resolve(System.getProperty("release")).resolve("calls.tsv"),
        lines,
        StandardOpenOption.CREATE_NEW);
  }
}
