package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tournamentlab.page.exercise.ExerciseAction;
import tournamentlab.page.exercise.ExerciseAction.FlipAttempt;
import tournamentlab.page.exercise.ExerciseAction.PickForProof;
import tournamentlab.page.exercise.ExerciseAction.PickInTournament;
import tournamentlab.page.exercise.ExerciseAction.SayFeasible;
import tournamentlab.page.exercise.ExerciseAction.StartOver;
import tournamentlab.page.exercise.ExerciseAction.SubmitPicks;
import tournamentlab.page.homework.HomeworkAction.TakeName;
import tournamentlab.page.homework.HomeworkAction.TypeName;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.support.Names;

/** The marking of version 2, as a student meets it. */
class ProofRulesTest {
  private final Map<String, String> storage = new HashMap<>();
  private String link = "";

  private FakeBrowser started(String task) {
    link =
        AssignmentLink.of(AssignmentLink.open("v=1&assignment=&task&" + task + "&end").renewed());
    return reloaded().act(new TypeName("Ash"), new TakeName(false));
  }

  private FakeBrowser reloaded() {
    return new FakeBrowser(storage, "page=lab", "state=" + link);
  }

  private static Progress progress(FakeBrowser browser) {
    return browser.session().homework().progress();
  }

  private static FakeBrowser pick(FakeBrowser browser, int... players) {
    Arrays.stream(players).forEach(player -> browser.act(new PickInTournament(player)));
    return browser;
  }

  private static String feedback(FakeBrowser browser) {
    return browser.state().exercise().feedback(Names.NONE);
  }

  @Test
  void aYesEarnsNothingUntilItsTournamentIsBuilt() {
    FakeBrowser student =
        started("exercise=decide&scores=2,1,2,1").act(new SayFeasible(true), new FlipAttempt(0, 3));
    assertEquals(0, progress(student).mark());
    student.act(new ExerciseAction.TakeBackYes());
    FakeBrowser again =
        reloaded().act(new SayFeasible(true), new FlipAttempt(0, 2), new FlipAttempt(2, 3));
    assertEquals(1, progress(again).mark());
    assertEquals(
        Map.of("exercise", "decide", "score", 0.0, "solved", false, "earned", 0.0, "task", 1),
        again.fired("lab-result").get(1));
  }

  @Test
  void eachWrongAnswerHalvesTheMarkAndNeitherUndoNorAReloadTakesItBack() {
    started("exercise=decide&scores=0,0,3,3")
        .act(
            new SayFeasible(false),
            new PickForProof(0),
            new SayFeasible(false),
            new SayFeasible(false),
            new Undo(false),
            new Undo(false),
            new Undo(true),
            new StartOver());
    assertEquals(1, progress(reloaded()).attempt().wrong());
    FakeBrowser student =
        reloaded()
            .act(
                new PickForProof(2),
                new SayFeasible(false),
                new PickForProof(3),
                new SayFeasible(false));
    Progress done = progress(student);
    assertEquals(List.of(0.25, true), List.of(done.mark(), done.allSolved()));
    Assignment assignment = AssignmentLink.open(link);
    assertEquals(0.25, Receipt.of(assignment, done.atItsBest()).progressOn(assignment).mark());
  }

  @Test
  void aPathIsNotJudgedUntilItIsSubmitted() {
    String task = "exercise=path&from=0100%200010%201001%201100";
    FakeBrowser student = pick(started(task), 3, 2, 1, 0);
    String beforeWrong = feedback(student);
    student.act(new SubmitPicks(), new SubmitPicks());
    assertTrue(feedback(student).startsWith("The line breaks"));
    pick(student.act(new StartOver()), 0, 1, 2, 3);
    assertEquals(List.of(beforeWrong, 0.0), List.of(feedback(student), progress(student).mark()));
    assertEquals(0.5, progress(reloaded().act(new SubmitPicks())).mark());
  }

  @Test
  void aKingIsNotJudgedUntilItIsSubmittedAndItsRightStepsAreKept() {
    FakeBrowser student =
        pick(started("exercise=king&from=01100%2000110%2000011%2010001%2011000"), 0, 1, 1, 2);
    assertTrue(feedback(student).startsWith("Nothing is checked"));
    student.act(new SubmitPicks());
    assertTrue(feedback(student).startsWith("No: player 2 loses to player 5."), feedback(student));
    assertEquals(0.5, progress(pick(reloaded(), 2).act(new SubmitPicks())).mark());
  }
}
