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
  static final Path FOLDER = Path.of("src/test/resources/released");

  private Releases() {}

  static List<Path> folders() throws IOException {
    try (Stream<Path> releases = Files.list(FOLDER)) {
      return releases.sorted().toList();
    }
  }

  /** The lines of the file of this name, over all releases that have one. */
  static List<String> lines(String file) throws IOException {
    List<String> lines = linesIfAny(file);
    assertFalse(lines.isEmpty());
    return lines;
  }

  static List<String> linesIfAny(String file) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path release : folders()) {
      if (Files.exists(release.resolve(file))) {
        lines.addAll(Files.readAllLines(release.resolve(file)));
      }
    }
    return lines;
  }
}
