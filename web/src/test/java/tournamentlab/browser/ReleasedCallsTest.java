package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.format.Format;
import tournamentlab.math.game.Games;

/**
 * Each line is a call and what a release returned. Objects may gain members, and lose none. Which
 * of several paths or rankings comes back is not promised, so those must be valid and no worse.
 */
class ReleasedCallsTest extends PageTestBase {
  @BeforeEach
  void loadTheReaderOfDigraphs() {
    visit("");
    page.addScriptTag(
        new Page.AddScriptTagOptions().setPath(Path.of("src/test/resources/read-digraph.js")));
  }

  static final Path RELEASES = Programs.ROOT.resolve("core/src/test/resources/released");

  private static List<String> releasedCalls() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> releases = Files.list(RELEASES)) {
      for (Path release : releases.sorted().toList()) {
        List<String> own = Files.readAllLines(release.resolve("calls.tsv"));
        assertFalse(own.isEmpty(), release::toString);
        lines.addAll(own);
      }
    }
    return lines;
  }

  private List<?> brokenAmong(List<String> lines) throws IOException {
    return (List<?>)
        page.evaluate(Files.readString(Path.of("src/test/resources/released-calls.js")), lines);
  }

  @Test
  void everyReleasedCallKeepsItsResult() throws IOException {
    assertEquals(List.of(), brokenAmong(releasedCalls()));
  }

  @Test
  void theDrawnDigraphHasTheArcsOfItsMatrix() {
    Random random = new Random(1);
    for (Family family : Family.values()) {
      for (int n : new int[] {2, 5, 8, 13}) {
        Matrix member = Games.member(family, n, (i, j) -> random.nextBoolean());
        assertEquals(
            IntStream.range(0, n * n)
                .filter(cell -> member.get(cell / n, cell % n))
                .mapToObj(cell -> (cell / n + 1) + ">" + (cell % n + 1))
                .sorted()
                .toList(),
            page.evaluate(
                "file => readDigraph(file).arcs",
                library.write(Format.SVG_DIGRAPH, family, member, null)),
            family + " " + member);
      }
    }
  }

  /** Only one arrowhead is turned, so every label and every line stays where it was. */
  @Test
  void oneReversedArcBreaksThePinOfEveryDigraph() throws IOException {
    List<String> digraphs =
        releasedCalls().stream()
            .filter(line -> line.startsWith("L.write(\"svg-digraph\""))
            .toList();
    page.evaluate(
        """
        () => {
          const write = TournamentLab.write;
          window.TournamentLab = {write: (...given) => {
            const file = new DOMParser().parseFromString(write(...given), 'image/svg+xml');
            const head = file.querySelector('path + path[d$=z]');
            const shown = document.body.appendChild(file.documentElement.cloneNode(true));
            const box = shown.querySelector('path + path[d$=z]').getBBox();
            shown.remove();
            const turn = `rotate(180 ${box.x + box.width / 2} ${box.y + box.height / 2})`;
            head.setAttribute('transform', (head.getAttribute('transform') ?? '') + turn);
            return new XMLSerializer().serializeToString(file);
          }};
        }""");
    assertFalse(digraphs.isEmpty());
    assertEquals(digraphs.size(), brokenAmong(digraphs).size());
  }
}
