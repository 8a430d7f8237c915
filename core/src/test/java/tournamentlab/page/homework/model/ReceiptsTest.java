package tournamentlab.page.homework.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tournamentlab.Fixtures;
import tournamentlab.family.Family;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Operation;
import tournamentlab.operation.Packet;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.Solver;
import tournamentlab.page.loop.Engine;
import tournamentlab.page.marking.Gradebook;
import tournamentlab.page.marking.Marking;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.support.Names;

class ReceiptsTest {
  private static final Assignment WEEK = Solver.ofEachKind(Family.HANKEL, 6);

  private static String receipt(String name, int solved) {
    return Receipt.write(WEEK, Solver.progress(WEEK, name, solved));
  }

  static Gradebook marked(Assignment assignment, String text) {
    return Marking.of(assignment, Submission.of(null, HandedIn.findAll("the mail", text)))
        .run(new ClassCache());
  }

  private static Map<String, Double> marks(Gradebook marks) {
    return marks.marked().stream()
        .collect(Collectors.toMap(row -> row.student().name(), Gradebook.Row::mark));
  }

  @Test
  void aReceiptSurvivesWhatMailDoesToIt() {
    String clean = receipt("Zoë [TLAB ENDTLAB] 李", 3);
    String flowed = clean.replace('\n', ' ');
    for (String mangled :
        List.of(
            clean,
            clean.replace("\n", "\r\n"),
            clean.replace("\n", "\r"),
            flowed,
            clean.replace("\n", "\n> > "),
            clean.replace("\n", "\n\n"),
            clean.replace("\n", "&nbsp;<br>\n</div><div class=\"MsoNormal\">"),
            clean.replace("\n", "=0D=0A").replaceAll("(.{20})", "$1=\r\n"),
            "Content-Transfer-Encoding: base64\r\nContent-Type: text/plain\r\n\r\n"
                + Base64.getMimeEncoder().encodeToString(clean.getBytes(StandardCharsets.UTF_8))
                + "\r\n--boundary--")) {
      Gradebook marks =
          marked(
              WEEK,
              "From: z@example.org\nSubject: Receipt [WEEKEND]\n\nHello,\n"
                  + mangled
                  + "\n-- \nSent from my phone");
      assertEquals(Map.of("Zoë [TLAB ENDTLAB] 李", 0.6), marks(marks), mangled);
      assertEquals(List.of(), marks.notes());
    }
  }

  @Test
  void badReceiptsAreNamedAndTheOthersCount() {
    Assignment other = WEEK.swapping(0).withTitle("Week 4");
    String cut = receipt("Cut", 5);
    Gradebook marks =
        marked(
            WEEK,
            receipt("Ash", 5)
                + cut.substring(0, cut.length() - 30)
                + "\n"
                + receipt("Elm", 1)
                + receipt("Ash", 5)
                + receipt("elm", 2)
                + Receipt.write(other, Solver.progress(other, "Fir", 5))
                + receipt("Oak", 4).replaceFirst("TLAB2\n....", "TLAB2\n")
                + receipt("Yew", 0)
                + cut.substring(60));
    assertEquals(Map.of("Ash", 1.0, "Elm", 0.4, "Yew", 0.0), marks(marks));
    assertEquals(
        List.of(
            "The receipt of Cut for Week 3, at line N of the mail, does not count. It is damaged: its start or its end is cut off.",
            "The receipt of Fir for Week 4, at line N of the mail, does not count. It is from another assignment, or another version of this one.",
            "The receipt of Oak for Week 3, at line N of the mail, does not count. It is damaged: part of its code is missing or changed.",
            "The receipt at line N of the mail does not count. It is damaged: its start or its end is cut off.",
            "The receipt of Ash at line N of the mail is repeated, and counts once.",
            "The receipt of elm at line N of the mail is not the first under that name. It earns 40% and the other 20%; the mark that counts is 40%."),
        marks.notes().stream().map(note -> note.replaceAll("line \\d+", "line N")).toList());
    assertEquals(List.of(other.id()), marks.others());
    assertEquals(
        List.of(
            "Ash: ",
            "Cut: The receipt is damaged",
            "Elm: ",
            "Fir: The receipt is for another assignment",
            "Oak: The receipt is damaged",
            "Yew: "),
        marks.rows().stream().map(row -> row.student().name() + ": " + row.remark()).toList());
  }

  @Test
  void noDamageGivesAnotherMark() {
    Random random = new Random(1);
    String clean = receipt("Ash", 3);
    for (int trial = 0; trial < 2000; trial++) {
      Map<String, Double> marks = marks(marked(WEEK, Fixtures.damaged(clean, random)));
      assertTrue(marks.isEmpty() || marks.equals(Map.of("Ash", 0.6)), marks::toString);
    }
  }

  private static String forged(String name, String progress) {
    String content = name + "\n\n" + progress;
    return "[TLAB1 "
        + Base32.encode((Checksum.written(content) + content).getBytes(StandardCharsets.UTF_8))
        + " ENDTLAB]";
  }

  @Test
  void aMarkComesFromTheWorkAlone() {
    assertEquals(
        Map.of("Ash", 0.0),
        marks(marked(WEEK, forged("Ash", "2;" + WEEK.id() + ";0" + ";0,,,10000".repeat(5)))));
    String borrowed = ProgressCode.write(WEEK, Solver.progress(WEEK, "Elm", 5));
    assertEquals(Map.of("Elm", 1.0), marks(marked(WEEK, forged("Elm", borrowed))));
    assertTrue(marks(marked(WEEK, forged("Ash", borrowed))).getOrDefault("Ash", 0.0) < 1);
    Random random = new Random(2);
    for (int trial = 0; trial < 2000; trial++) {
      Gradebook marks = marked(WEEK, forged("Elm", Fixtures.damaged(borrowed, random)));
      assertEquals(1, marks.marked().size() + marks.notes().size());
    }
  }

  @Test
  void theTableKeepsNamesAsText() {
    assertEquals(
        List.of(
            "Student,Id,Mark,Task 1: Decide,Task 2: Build,Task 3: Switch,Task 4: King,Task 5: Path,Hints,Hints on task 1,Hints on task 2,Hints on task 3,Hints on task 4,Hints on task 5,Remark",
            "'=1+1,,20,100,0,0,0,0,1,1,0,0,0,0,",
            "\"Ash, \"\"A\"\"\",,40,100,100,0,0,0,1,1,0,0,0,0,"),
        marked(WEEK, receipt("Ash, \"A\"", 2) + receipt("=1+1", 1)).csv(WEEK).lines().toList());
  }

  @Test
  void laterWorkNeverLowersWhatTheReceiptShows() {
    Assignment plain =
        AssignmentLink.open("v=1&assignment=&task&exercise=decide&scores=0,0,3,3&end");
    Progress progress = Progress.of(plain, new Student("Ash", ""));
    Decide task = (Decide) progress.attempt().task().exercise();
    progress = progress.with(progress.attempt().after(task.answer(false)).after(task.answer(true)));
    assertEquals(Map.of("Ash", 0.5), marks(marked(plain, Receipt.write(plain, progress))));
    Progress resumed =
        ProgressCode.read(plain, progress.student(), ProgressCode.write(plain, progress));
    assertEquals(List.of(0.5, 0.0), List.of(resumed.mark(), resumed.attempt().work().score()));
  }

  @Test
  void workThatIsTooLongLeavesTheMarksAndTheCurrentTask() {
    Assignment large = new Assignment("", false, List.of());
    for (int seed = 0; seed < Assignment.MOST_TASKS; seed++) {
      large =
          large.plus(
              Practice.of(
                  Exercises.generate(ExerciseKind.SWITCH, Family.ORDINARY, 16, seed % 2),
                  Names.NONE,
                  seed));
    }
    Progress progress = Solver.progress(large, "Ash", 49).at(48);
    assertTrue(ProgressCode.write(large, progress).length() > 2000);
    for (int room : new int[] {2000, 700}) {
      String code = ProgressCode.write(large, progress, room);
      Progress resumed = ProgressCode.read(large, progress.student(), code);
      assertTrue(code.length() <= room);
      assertEquals(
          List.of(0.98, 48, 1, true),
          List.of(
              resumed.mark(),
              resumed.current(),
              resumed.hints(),
              resumed.attempt().work().solved()));
    }
  }

  @Test
  void aWorkerGivesTheSameMarksAndNotes() {
    Assignment other = WEEK.swapping(0).withTitle("Week 4");
    List<HandedIn> found =
        HandedIn.findAll(
            "the mail",
            receipt("Ash", 3)
                + receipt("Elm", 0)
                + Receipt.write(other, Solver.progress(other, "Fir", 5))
                + "[TLAB1 cut");
    for (Assignment assignment : List.of(WEEK, Assignment.EMPTY)) {
      Operation<Gradebook> job = Marking.of(assignment, Submission.of(null, found));
      Gradebook sent = (Gradebook) Engine.read(job.request()).run(new ClassCache());
      assertEquals(
          job.run(new ClassCache()), new Packet().put(job.answers(), sent).get(job.answers()));
    }
  }
}
