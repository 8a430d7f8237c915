package tournamentlab.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.io.json.Json;
import tournamentlab.io.read.OddTable;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.Solver;
import tournamentlab.page.homework.StorageKeys;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Attempt;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.loop.BlindStudent;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.result.Reading;

/**
 * Records the pins of the release that the property {@code release} names, all but its calls. It
 * runs only when it is asked for by name; docs/architecture.md has the command.
 */
class PinRecorder {
  private static final String RELEASE = System.getProperty("release", "");
  private static final Path FOLDER = Releases.FOLDER.resolve(RELEASE);

  @BeforeAll
  static void requireTheReleasesOwnSources() throws IOException, InterruptedException {
    assertFalse(RELEASE.isEmpty(), "Name the release's commit with -Drelease.");
    assertFalse(Files.exists(FOLDER), "That release has its pins, and they are never replaced.");
    Process comparison =
        new ProcessBuilder(
                "git", "diff", "--quiet", RELEASE, "--", "src/main", "../web/src/main", "../static")
            .start();
    assertEquals(0, comparison.waitFor(), "The sources are not those of " + RELEASE + ".");
    Files.createDirectory(FOLDER);
  }

  /** Writes those lines that no earlier release has pinned. */
  private static void record(String file, List<String> lines) throws IOException {
    assertFalse(lines.isEmpty());
    Set<String> pinned = Set.copyOf(Releases.linesIfAny(file));
    Files.write(
        FOLDER.resolve(file), lines.stream().filter(line -> !pinned.contains(line)).toList());
  }

  private static String onOneLine(Map<String, Object> json) {
    return Json.write(json).replaceAll("\\n *", "");
  }

  @Test
  void signatures() throws IOException {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of("target/classes")).find("tournamentlab").orElseThrow().descriptor();
    Set<String> exported =
        module.exports().stream().map(ModuleDescriptor.Exports::source).collect(Collectors.toSet());
    record(
        "signatures.tsv",
        new ClassFileImporter()
            .importPath("target/classes").stream()
                .filter(type -> exported.contains(type.getPackageName()))
                .map(JavaClass::reflect)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(
                    type ->
                        ReleasedSignaturesTest.signatures(type).stream()
                            .map(signature -> type.getName() + "\t" + signature))
                .sorted()
                .toList());
  }

  @Test
  void states() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String members : Files.readAllLines(Path.of("src/test/resources/to-pin/links.txt"))) {
      PageState state = FakeBrowser.completed(Link.open("v=1&" + members + "&end"));
      lines.add(
          String.join(
              "\t",
              Link.encode(state),
              onOneLine(SavedState.save(state)),
              ReleasedStatesTest.onScreen(state)));
    }
    record("states.tsv", lines);
  }

  @Test
  void tables() throws IOException {
    BitSet right = new BitSet();
    for (int seed = 0; seed < ReleasedTablesTest.TABLES; seed++) {
      right.set(seed, isReadRightly(new OddTable(seed)));
    }
    assertFalse(right.isEmpty());
    Files.writeString(
        FOLDER.resolve("tables.txt"),
        Base64.getMimeEncoder(100, new byte[] {'\n'}).encodeToString(right.toByteArray()) + "\n");
  }

  private static boolean isReadRightly(OddTable table) {
    try {
      Reading reading = new TournamentLab().readMatrix(table.text, false);
      return table.isReadAs(reading.matrix().toArray(), reading.names());
    } catch (IllegalArgumentException refusal) {
      return false;
    }
  }

  @Test
  void homework() throws IOException {
    List<Assignment> assignments = new ArrayList<>();
    for (Family family : Family.values()) {
      assignments.add(Solver.ofEachKind(family, 6));
      assignments.add(Solver.ofEachKind(family, 7));
    }
    for (ReadyMade made : ReadyMade.values()) {
      assignments.add(made.assignment());
    }
    assignments.add(Solver.ofEachKind(Family.ORDINARY, 5).withVariants(false));
    List<String> lines = new ArrayList<>();
    for (Assignment assignment : assignments) {
      Progress guessed = BlindStudent.progress(assignment, "Elm Ünal", lines.size(), 9);
      lines.add(line(assignment, withEveryOtherTaskSolved(guessed, lines.size() / 2 % 2)));
      Student enrolled = new Student("Οδυσσεύς 李", "id-" + lines.size());
      lines.add(line(assignment, withEveryOtherTaskSolved(Progress.of(assignment, enrolled), 0)));
    }
    record("homework.tsv", lines);
  }

  private static Progress withEveryOtherTaskSolved(Progress start, int first) {
    Progress progress = start;
    for (int task = first; task < start.attempts().size(); task += 2) {
      Attempt attempt = start.attempts().get(task);
      progress =
          progress.at(task).with(attempt.hinted().after(attempt.task().exercise().solution()));
    }
    return progress;
  }

  private static String line(Assignment assignment, Progress progress) {
    Student student = progress.student();
    return String.join(
        "\t",
        AssignmentLink.of(assignment),
        onOneLine(AssignmentFormat.save(assignment)),
        student.name(),
        student.id(),
        StorageKeys.work(assignment, student),
        ProgressCode.write(assignment, progress),
        Receipt.write(assignment, progress).replace('\n', ' '),
        onOneLine(Map.of("tasks", ReleasedHomeworkTest.outcome(progress))));
  }
}
