package tournamentlab.page.homework.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.ClearErrors;
import tournamentlab.Fixtures;
import tournamentlab.family.Family;
import tournamentlab.io.json.Json;
import tournamentlab.page.homework.Handouts;
import tournamentlab.page.homework.Solver;
import tournamentlab.page.marking.Gradebook;
import tournamentlab.page.saved.SavedState;

class AssignmentFormatTest {
  @ParameterizedTest
  @EnumSource
  void fileLinkAndPageAllGiveTheSameAssignment(Family family) {
    Assignment given =
        Solver.ofEachKind(family, 5)
            .withTitle("<b>\"Tâche\" &task& #1</script>")
            .plus(
                SavedState.restore(
                        Map.of(
                            "exercise",
                            "king",
                            "from",
                            "010 001 100",
                            "names",
                            List.of("A,&task&", "é", "<c>")))
                    .practice());
    for (String text :
        List.of(
            Json.write(AssignmentFormat.save(given)),
            "See <https://example.org/#" + AssignmentLink.of(given) + ">.",
            Handouts.page(given, "1"))) {
      assertTrue(AssignmentFormat.isIn(text));
      assertEquals(
          AssignmentFormat.save(given), AssignmentFormat.save(AssignmentFormat.from(text)));
    }
  }

  @Test
  void aLinkThatIsCutAnywhereIsRefused() {
    String link = AssignmentLink.of(Solver.ofEachKind(Family.LOOPY, 5));
    for (int end = 0; end < link.length(); end++) {
      String cut = link.substring(0, end);
      assertThrows(IllegalArgumentException.class, () -> AssignmentLink.open(cut));
    }
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      String damaged = Fixtures.damaged(link, random);
      ClearErrors.resultOrClearError(damaged, () -> AssignmentLink.open(damaged));
    }
  }

  @Test
  void aLinkWithAnyOneLetterChangedOrLostIsRefusedOrMeansTheSame() {
    Assignment given =
        Solver.ofEachKind(Family.LOOPY, 4)
            .plus(
                SavedState.restore(
                        Map.of(
                            "exercise",
                            "king",
                            "from",
                            "010 001 100",
                            "names",
                            List.of("Ash", "Elm", "Fir")))
                    .practice());
    String link = AssignmentLink.of(given);
    int refused = 0;
    for (int at = 0; at < link.length(); at++) {
      for (String letter : List.of("", "1", "x", "&")) {
        String damaged = link.substring(0, at) + letter + link.substring(at + 1);
        try {
          Assignment opened = AssignmentLink.open(damaged);
          assertEquals(
              List.of(given.id(), given.heading(), given.tasks().get(5).names()),
              List.of(opened.id(), opened.heading(), opened.tasks().get(5).names()),
              damaged);
        } catch (IllegalArgumentException refusal) {
          refused++;
        }
        assertTrue(AssignmentLink.is(damaged), damaged);
      }
    }
    assertTrue(refused > 2 * link.length());
    assertEquals(given.id(), AssignmentLink.open(link.replace("%20", " ") + "&theme=dark").id());
  }

  @Test
  void aLinkOfVersion1DoesNotDropATaskWhoseFirstWordIsDamaged() {
    String link = "v=1&assignment=&task&exercise=king&task&exercise=path&task&exercise=decide&end";
    for (int at = link.indexOf("task"); at >= 0; at = link.indexOf("task", at + 1)) {
      String damaged = link.substring(0, at) + "m" + link.substring(at + 1);
      assertThrows(IllegalArgumentException.class, () -> AssignmentLink.open(damaged), damaged);
    }
  }

  @Test
  void anOldAssignmentKeepsItsRulesUntilItsTasksChange() {
    Assignment old =
        AssignmentFormat.from("{\"tasks\": [{\"exercise\": \"king\"}, {\"exercise\": \"path\"}]}");
    assertEquals(
        List.of(Rules.PART_MARKS, Rules.PART_MARKS, Rules.PROOFS, Rules.PROOFS),
        Stream.of(
                old,
                AssignmentLink.open(AssignmentLink.of(old.withTitle("New"))),
                old.swapping(0),
                old.renewed())
            .map(Assignment::rules)
            .toList());
    assertNotEquals(old.id(), old.withTitle("New").id());
    assertEquals(old.renewed().id(), old.renewed().withTitle("New").id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"tasks\": [{\"exercise\": \"decide\", \"scores\": [null, 1, 0]}]} | Task 1: The member \"scores\" has an empty place",
        "{\"tasks\": []} | An assignment needs at least one task.",
        "{\"title\": \"x\"} | The member \"tasks\" must be a list.",
        "{\"version\": 3, \"tasks\": []} | It is in format version 3",
        "{\"version\": 2, \"tasks\": [{\"exercise\": \"build\", \"scores\": [0]}]} | Task 1 has no games",
        "{\"tasks\": [{\"scores\": [1, 1, 1]}]} | Task 1 must be an exercise",
        "{\"tasks\": [{\"exercise\": \"king\"}, {\"exercise\": \"build\", \"scores\": [0, 0, 3, 3]}]} | Task 2: No ordinary tournament has these scores."
      })
  void aBadAssignmentNamesItsFault(String json, String start) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> AssignmentFormat.from(json))
            .getMessage();
    assertTrue(message.startsWith(start), message);
  }

  /**
   * The file is never edited. It pins the id, the variants of every kind and family, and both
   * codes.
   */
  @Test
  void storedAssignmentsAndReceiptsOfVersion1KeepTheirMarks() throws IOException {
    List<?> cases =
        Json.list(
            Json.parseObject(
                    Files.readString(Path.of("src/test/resources/released/1f239da/homework.json")))
                .get("cases"),
            "cases");
    assertEquals(Family.values().length, cases.size());
    for (Object each : cases) {
      Map<?, ?> stored = (Map<?, ?>) each;
      Assignment assignment = AssignmentFormat.from((String) stored.get("file"));
      assertEquals(assignment.id(), AssignmentLink.open((String) stored.get("link")).id());
      Gradebook marks = ReceiptsTest.marked(assignment, (String) stored.get("receipts"));
      assertEquals(List.of(), marks.notes());
      assertEquals(List.of(1.0, 0.6, 1.0), marks.rows().stream().map(Gradebook.Row::mark).toList());
      assertEquals(
          stored.get("variant"),
          new Assignment(Rules.PART_MARKS, "", false, assignment.tasksFor(new Student("Ash", "")))
              .id());
    }
  }
}
