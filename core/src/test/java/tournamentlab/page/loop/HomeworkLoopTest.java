package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tournamentlab.operation.Operation;
import tournamentlab.page.exercise.ExerciseAction.AnotherExercise;
import tournamentlab.page.exercise.ExerciseAction.AskHint;
import tournamentlab.page.exercise.ExerciseAction.LeaveExercise;
import tournamentlab.page.exercise.ExerciseAction.SayFeasible;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.homework.CourseAction.CourseAnswered;
import tournamentlab.page.homework.CourseAction.CourseOpened;
import tournamentlab.page.homework.CourseAction.SaveAgain;
import tournamentlab.page.homework.DeskAction;
import tournamentlab.page.homework.DeskAction.AddTask;
import tournamentlab.page.homework.DeskAction.BackToDesk;
import tournamentlab.page.homework.DeskAction.ReplaceDraft;
import tournamentlab.page.homework.DeskAction.ShowTab;
import tournamentlab.page.homework.DeskAction.TryDraft;
import tournamentlab.page.homework.Handouts;
import tournamentlab.page.homework.HomeworkAction;
import tournamentlab.page.homework.HomeworkAction.GoToTask;
import tournamentlab.page.homework.HomeworkAction.TakeName;
import tournamentlab.page.homework.HomeworkAction.TurnTo;
import tournamentlab.page.homework.HomeworkAction.TypeName;
import tournamentlab.page.homework.SaveWords;
import tournamentlab.page.homework.Solver;
import tournamentlab.page.homework.StorageAction;
import tournamentlab.page.homework.StorageKeys;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Shelf;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.host.HostAction;
import tournamentlab.page.marking.Gradebook;
import tournamentlab.page.marking.Marking;
import tournamentlab.page.marking.MarkingAction.PasteReceipts;
import tournamentlab.page.marking.MarkingAction.ReadWork;
import tournamentlab.page.marking.MarkingAction.TakeDeskFile;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.DialogAction;
import tournamentlab.page.session.JobAction;
import tournamentlab.page.session.Part;

/** Homework through the loop: what is kept, and what hosts and course systems are told. */
class HomeworkLoopTest {
  private static final String LINK =
      "v=1&assignment=Week%203&task&exercise=decide&scores=1,1,1&task&exercise=decide&scores=0,0,3,3&end";
  private static final Assignment WEEK = AssignmentLink.open(LINK);

  private final Map<String, String> storage = new HashMap<>();

  private FakeBrowser opened(String placement) {
    return new FakeBrowser(storage, "page=" + placement, "state=" + LINK);
  }

  private FakeBrowser started(String name) {
    return opened("lab").act(new TypeName(name), new TakeName(false));
  }

  private static Progress progress(FakeBrowser browser) {
    return browser.session().homework().progress();
  }

  @Test
  void workOutlastsAReloadAndBelongsToItsName() {
    started("Ash")
        .act(new SayFeasible(true), new GoToTask(1), new AskHint(), new SayFeasible(false));
    FakeBrowser again = opened("lab");
    assertEquals(
        List.of(0.75, 1, 1),
        List.of(progress(again).mark(), progress(again).current(), progress(again).hints()));
    again.act(new TurnTo(Homework.Page.NAME), new TypeName("Elm"), new TakeName(false));
    assertEquals(0, progress(again).mark());
    again.act(new TurnTo(Homework.Page.NAME), new TypeName(" ASH"), new TakeName(false));
    assertEquals(0.75, progress(again).mark());
    assertEquals(List.of(), again.addresses());
  }

  @Test
  void goingOnFromAnOldReceiptKeepsTheBetterWork() {
    started("Ash").act(new SayFeasible(true), new GoToTask(1), new SayFeasible(false));
    opened("lab")
        .act(
            new TurnTo(Homework.Page.NAME),
            new HomeworkAction.ResumeFrom(Receipt.write(WEEK, Solver.progress(WEEK, "Ash", 1))));
    assertEquals(0.75, progress(opened("lab")).mark());
    storage.clear();
    opened("lab")
        .act(new HomeworkAction.ResumeFrom(Receipt.write(WEEK, Solver.progress(WEEK, "Ash", 1))));
    assertEquals(0.5, progress(opened("lab")).mark());
  }

  @Test
  void twoTabsLoseNoneOfEachOthersWork() {
    FakeBrowser first = started("Ash");
    FakeBrowser second = opened("lab").act(new GoToTask(1), new SayFeasible(false));
    // The first tab was asleep, and has not heard of that work.
    first.act(new SayFeasible(true));
    assertEquals(
        List.of(0.25, 0.75), List.of(progress(second).mark(), progress(opened("lab")).mark()));
    int stores = second.all("store").size();
    second.act(new StorageAction.StoredElsewhere(StorageKeys.work(WEEK, new Student("Ash", ""))));
    assertEquals(
        List.of(0.75, stores), List.of(progress(second).mark(), second.all("store").size()));
  }

  @Test
  void nothingLeadsOutOfTheTasks() {
    FakeBrowser browser =
        started("Ash")
            .act(
                new GoToTask(1),
                new Undo(false),
                new LeaveExercise(),
                new AnotherExercise(),
                new BackToDesk(),
                new HostAction.Navigate("v=1&family=ordinary&scores=1,1,1&end"));
    assertArrayEquals(new int[] {0, 0, 3, 3}, browser.state().exercise().scores());
    assertFalse(browser.session().shows(Part.TOOLBAR) || browser.session().mode().hasStage());
  }

  @Test
  void aSpliceHostGetsTheMeanAndGivesTheWorkBack() {
    FakeBrowser browser =
        opened("frame")
            .act(
                new TypeName("Ash"),
                new TakeName(false),
                new SayFeasible(true),
                new GoToTask(1),
                new SayFeasible(false),
                new SayFeasible(true));
    assertEquals(List.of(0.5, 0.75, 0.75), browser.reportedScores());
    assertEquals(
        Map.of("exercise", "decide", "score", 0.0, "solved", false, "earned", 0.75, "task", 2),
        browser.fired("lab-result").get(2));
    Map<?, ?> state = (Map<?, ?>) browser.posted("SPLICE.reportScoreAndState").get(2).get("state");
    storage.clear();
    FakeBrowser elsewhere = opened("frame");
    assertEquals(1, elsewhere.posted("SPLICE.getState").size());
    elsewhere.act(
        new HostAction.SavedWork(
            "id",
            (String) state.get("setting"),
            (String) state.get("work"),
            (Double) state.get("earned")));
    assertEquals(
        List.of("Ash", 0.75),
        List.of(progress(elsewhere).student().name(), progress(elsewhere).mark()));
    assertEquals(List.of(), elsewhere.reportedScores());
  }

  private static Map<String, String> lastSave(FakeBrowser browser) {
    List<List<Object>> saves = browser.all("saveToCourse");
    List<Map<String, String>> commits = FakeBrowser.argument(saves.get(saves.size() - 1), 0);
    return commits.get(commits.size() - 1);
  }

  @Test
  void aCourseKeepsAHigherMarkAndStatusEvenIfItsWorkIsOfOtherTasks() {
    FakeBrowser browser =
        opened("scorm")
            .act(
                new CourseOpened(
                    Map.of(
                        "cmi.core.student_id",
                        "s1",
                        "cmi.core.score.raw",
                        "66.666",
                        "cmi.core.lesson_status",
                        "completed",
                        "cmi.suspend_data",
                        "1;00000000;0;;")),
                new SayFeasible(true));
    assertEquals(
        List.of("66.67", "completed"),
        List.of(
            lastSave(browser).get("cmi.core.score.raw"),
            lastSave(browser).get("cmi.core.lesson_status")));
    assertEquals(List.of(), browser.all("postToParent"));
  }

  @Test
  void workThatACourseRefusedReachesItOnTheNextVisit() {
    Action opening = new CourseOpened(Map.of("cmi.core.student_id", "s1"));
    FakeBrowser refused = opened("scorm").act(opening);
    assertNull(lastSave(refused).get("cmi.core.score.raw"));
    refused.act(new SayFeasible(true), new CourseAnswered(Course.Connection.REFUSED));
    assertTrue(SaveWords.warning(refused.session().homework()).contains("did not save"));
    FakeBrowser next = opened("scorm").act(opening);
    assertEquals("50", lastSave(next).get("cmi.core.score.raw"));
    next.act(
        new SaveAgain(true),
        new CourseAnswered(Course.Connection.FINISHED),
        new GoToTask(1),
        new SayFeasible(false));
    assertEquals(
        List.of("completed", 0.5),
        List.of(lastSave(next).get("cmi.core.lesson_status"), progress(next).mark()));
  }

  private FakeBrowser atDesk(Desk.Tab tab) {
    return new FakeBrowser(storage, "page=lab")
        .act(new DialogAction.ShowDialog(Dialog.EXERCISES), new ShowTab(tab));
  }

  @Test
  void aDraftOutlastsAReloadAndWhatWasHandedOutOutlastsTheDraft() {
    FakeBrowser teacher =
        atDesk(Desk.Tab.SET)
            .act(
                new ReplaceDraft(unused -> WEEK),
                new ShowTab(Desk.Tab.HAND_OUT),
                new ShowTab(Desk.Tab.SET),
                new AddTask(ExerciseKind.KING, false));
    Desk next = atDesk(Desk.Tab.MARK).session().desk();
    assertEquals(teacher.session().desk().draft().id(), next.draft().id());
    assertEquals(List.of(WEEK.id()), next.shelf().entries().stream().map(Shelf.Entry::id).toList());
    FakeBrowser opening =
        new FakeBrowser(storage, "page=lab")
            .act(
                new OpenFile(
                    "week.html", Handouts.page(WEEK, "").getBytes(StandardCharsets.UTF_8)));
    assertEquals(WEEK.id(), opening.session().desk().draft().id());
    assertEquals(
        List.of(next.draft().id(), WEEK.id()),
        atDesk(Desk.Tab.SET).session().desk().shelf().entries().stream()
            .map(Shelf.Entry::id)
            .toList());
    atDesk(Desk.Tab.SET)
        .act(new AddTask(ExerciseKind.PATH, false), new DeskAction.TakeAssignment(() -> WEEK));
    assertEquals(3, atDesk(Desk.Tab.MARK).session().desk().shelf().entries().size());
  }

  @Test
  void aTrialAndAStudentsWorkAreNeitherKeptNorReported() {
    FakeBrowser teacher = atDesk(Desk.Tab.SET).act(new ReplaceDraft(unused -> WEEK));
    Map<String, String> before = Map.copyOf(storage);
    teacher.act(
        new TryDraft(0),
        new SayFeasible(true),
        new BackToDesk(),
        new ReadWork(Receipt.of(WEEK, Solver.progress(WEEK, "Ash", 1)), 1),
        new SayFeasible(false));
    assertEquals(0.5, progress(teacher).mark());
    teacher.act(new BackToDesk());
    assertTrue(teacher.session().mode().hasStage() && teacher.session().shows(Part.DESK));
    assertEquals(
        List.of(before, List.of(), List.of()),
        List.of(storage, teacher.reportedScores(), teacher.fired("lab-result")));
  }

  @Test
  void receiptsAreMarkedByAJobAndNeitherCancelNorABadFileCostsAny() {
    String mail =
        IntStream.range(0, 60)
            .mapToObj(
                student -> Receipt.write(WEEK, Solver.progress(WEEK, "S" + student, student % 3)))
            .collect(Collectors.joining("Dear teacher,\n"));
    FakeBrowser teacher =
        atDesk(Desk.Tab.MARK)
            .act(
                new PasteReceipts("> https://example.org/#" + LINK + "\n" + mail),
                new TakeDeskFile("ash.pdf", new byte[] {'%', 'P', 'D', 'F'}),
                new TakeDeskFile(
                    "ash.txt",
                    ("\uFEFF" + Receipt.write(WEEK, Solver.progress(WEEK, "Åsh", 2)))
                        .getBytes(StandardCharsets.UTF_16LE)));
    Operation<Gradebook> question = Marking.question(teacher.session());
    int ticket = teacher.session().answerTo(question).ticket();
    teacher.act(new JobAction.CancelJob(ticket)).finishJobs();
    assertNull(teacher.session().valueOf(question));
    teacher.act(new JobAction.RetryJob(ticket)).finishJobs();

    assertEquals(61, teacher.session().valueOf(question).rows().size());
    assertEquals(
        List.of(
            "The file ash.pdf was not used. It could not be read. Open it yourself, and paste the receipt if it shows one."),
        teacher.session().valueOf(question).notes());
  }
}
