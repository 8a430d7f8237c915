package tournamentlab.released;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What each release promised, recorded from that release. Add a folder; never edit one. */
final class Releases {
  private static final Path FOLDER = Path.of("src/test/resources/released");

  private Releases() {}

  static List<Path> folders() throws IOException {
    try (Stream<Path> releases = Files.list(FOLDER)) {
      return releases.sorted().toList();
    }
  }

  /** The lines of the file of this name, over all releases. */
  static List<String> lines(String file) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path release : folders()) {
      lines.addAll(Files.readAllLines(release.resolve(file)));
    }
    assertFalse(lines.isEmpty());
    return lines;
  }
}
