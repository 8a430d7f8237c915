package tournamentlab.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tournamentlab.io.json.Json;
import tournamentlab.page.homework.StorageKeys;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.SavedState;

/**
 * Each line is one student's homework: the assignment's link and its file, the student's name and
 * id, the key and the text that the browser stored, the receipt, and what all that came to.
 */
class ReleasedHomeworkTest {
  /** For each task, the student's variant with the latest work on it, and what it has earned. */
  static List<Map<String, Object>> outcome(Progress progress) {
    return progress.attempts().stream()
        .map(
            attempt -> {
              Map<String, Object> members =
                  SavedState.save(Examples.opening().withPractice(attempt.practice()), true);
              members.keySet().removeAll(List.of("format", "version"));
              members.put("score", Double.toString(attempt.practice().exercise().score()));
              members.put("earned", Double.toString(attempt.earned()));
              members.put("wrong", attempt.wrong());
              return Json.parseObject(Json.write(members));
            })
        .toList();
  }

  @Test
  void everyReleasedAssignmentKeepsItsVariantsItsSavedWorkAndItsMarks() throws IOException {
    for (String line : Releases.lines("homework.tsv")) {
      String[] fields = line.split("\t", -1);
      Student student = new Student(fields[2], fields[3]);
      List<?> tasks = Json.list(Json.parseObject(fields[7]).get("tasks"), "tasks");
      for (Assignment assignment :
          List.of(AssignmentLink.open(fields[0]), AssignmentFormat.from(fields[1]))) {
        assertEquals(fields[4], StorageKeys.work(assignment, student), line);
        List<Map<String, Object>> saved =
            outcome(ProgressCode.find(assignment, student, fields[5]));
        List<Map<String, Object>> handedIn =
            outcome(HandedIn.findAll("the pin", fields[6]).get(0).receipt().progressOn(assignment));
        assertEquals(tasks.size(), saved.size(), line);
        for (int task = 0; task < tasks.size(); task++) {
          Map<?, ?> then = (Map<?, ?>) tasks.get(task);
          for (Object member : then.keySet()) {
            assertEquals(then.get(member), saved.get(task).get(member), member + " of " + line);
          }
          // A receipt holds the best work and not the latest, so only what it earns is compared.
          for (String member : List.of("earned", "wrong", "hints")) {
            assertEquals(then.get(member), handedIn.get(task).get(member), member + " of " + line);
          }
        }
      }
    }
  }
}
