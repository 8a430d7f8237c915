package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.io.json.Json;
import tournamentlab.page.exercise.ExerciseAction.AnotherExercise;
import tournamentlab.page.exercise.ExerciseAction.AskHint;
import tournamentlab.page.exercise.ExerciseAction.FlipAttempt;
import tournamentlab.page.exercise.ExerciseAction.MoveTowardsGoal;
import tournamentlab.page.exercise.ExerciseAction.PickForProof;
import tournamentlab.page.exercise.ExerciseAction.SayFeasible;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.host.HostAction;
import tournamentlab.page.host.HostAction.Navigate;
import tournamentlab.page.host.HostAction.SavedWork;
import tournamentlab.page.host.HostAction.SetState;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.host.model.Theme;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.scores.ScoresAction.TypeScores;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.Redraw;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.CommonAction.UseScores;
import tournamentlab.page.share.Export;
import tournamentlab.page.share.ShareAction.EditShare;
import tournamentlab.page.share.ShareAction.SaveState;
import tournamentlab.page.share.Snippets;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Speed;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ids;

/** What a host can rely on. */
class HostTest {
  private static FakeBrowser solved() {
    return new FakeBrowser("exercise=decide", "scores=1 1 1", "theme=light")
        .act(new SayFeasible(true));
  }

  @Test
  void neitherASameValueNorAMendedSlipCostsWork() {
    FakeBrowser browser = solved();
    PageState before = browser.state();
    Map.copyOf(browser.attributes).forEach(browser::set);
    for (String[] slip :
        new String[][] {
          {"theme", "blue", "dark"},
          {"controls", "few", "full"},
          {"scores", "1 x", "1 1 1"},
          {"exercise", "quiz", "decide"},
          {"view", "side", "switch"}
        }) {
      Attribute name = Ids.parse(Attribute.values(), slip[0], "attribute");
      browser.set(name, slip[1]);
      assertNotEquals("", browser.session().embedding().fault());
      browser.set(name, slip[2]);
      assertEquals("", browser.session().embedding().fault());
      assertSame(before, browser.state());
    }
    assertEquals(Theme.DARK, browser.session().embedding().theme());
    browser.set(Attribute.SCORES, "0 1 2");
    assertFalse(browser.state().exercise().solved());
  }

  @Test
  void onlyTheStudentsWorkIsAResult() {
    FakeBrowser browser = new FakeBrowser("exercise=decide", "scores=0 0 3");
    assertEquals(List.of(), browser.fired("lab-change"));
    browser.act(new SayFeasible(false), new AskHint());
    browser.set(Attribute.VIEW, "facts");
    browser.set(Attribute.STEP, "1");
    browser.set(Attribute.BESIDE, "transpose");
    browser.act(new Undo(false), new Undo(false), new AnotherExercise());
    assertEquals(
        List.of(0.5, 0.0),
        browser.fired("lab-result").stream().map(detail -> detail.get("score")).toList());
    assertEquals(List.of(0.5, 0.5), browser.reportedScores());
  }

  @SuppressWarnings("unchecked")
  private static SavedWork lastSaved(FakeBrowser browser) {
    List<Map<String, Object>> reports = browser.posted("SPLICE.reportScoreAndState");
    Map<String, Object> state = (Map<String, Object>) reports.get(reports.size() - 1).get("state");
    return new SavedWork(
        "id",
        (String) state.get("setting"),
        (String) state.get("work"),
        (Double) state.get("earned"));
  }

  @Test
  void furtherPracticeNeverLowersTheScoreEvenOnALaterVisit() {
    FakeBrowser first = solved().act(new AnotherExercise(), new PickForProof(0));
    assertEquals(List.of(1.0, 1.0), first.reportedScores());

    FakeBrowser second = new FakeBrowser("exercise=decide", "scores=1 1 1").act(lastSaved(first));
    assertEquals(Link.encode(first.state()), Link.encode(second.state()));
    assertEquals(List.of(), second.fired("lab-result"));
    assertEquals(List.of(1.0), second.act(new PickForProof(1)).reportedScores());

    FakeBrowser hasty =
        new FakeBrowser("exercise=decide", "scores=1 1 1")
            .act(new PickForProof(1), lastSaved(first));
    assertEquals(List.of(0.0, 1.0), hasty.reportedScores());
    assertArrayEquals(new int[] {1}, ((Decide) hasty.state().exercise()).picked());

    FakeBrowser other =
        new FakeBrowser("exercise=decide", "scores=0 1 2")
            .act(lastSaved(first), new PickForProof(1));
    assertEquals(List.of(0.0), other.reportedScores());
  }

  @Test
  void workThatVersion1LeftWithAHostIsRestored() {
    String task = "v=1&family=ordinary&exercise=decide&scores=1,1,1&seed=1";
    FakeBrowser browser =
        new FakeBrowser("exercise=decide", "scores=1 1 1")
            .act(new SavedWork("id", task + "&end", task + "&answer=yes&end", Double.NaN));
    assertTrue(browser.state().exercise().solved());
  }

  @Test
  void anExerciseAsksForItsSavedWorkHoweverItWasSet() {
    String link = "v=1&family=loopy&exercise=build";
    for (FakeBrowser browser :
        List.of(
            new FakeBrowser("exercise=build"),
            new FakeBrowser("state=" + link),
            new FakeBrowser().act(new SetState(Link.open(link), Map.of())),
            new FakeBrowser("page=frame").act(new Navigate(link)))) {
      assertEquals(1, browser.posted("SPLICE.getState").size());
    }
    assertEquals(
        List.of(), new FakeBrowser("page=preview", "state=" + link).posted("SPLICE.getState"));
  }

  @Test
  void backKeepsUndoAndLeavesTheAddressAlone() {
    FakeBrowser browser =
        new FakeBrowser("page=lab")
            .act(new UseScores(Family.LOOPY, "1 1"), new UseScores(Family.LOOPY, "1 2"));
    List<FakeBrowser.Address> writes = browser.addresses();
    assertEquals(List.of(true, true), writes.stream().map(FakeBrowser.Address::push).toList());
    browser.act(new Navigate(writes.get(0).fragment())).ringTimers();
    assertEquals(writes, browser.addresses());
    assertEquals("1 2", browser.act(new Undo(false)).state().query().typed());
    assertEquals("1 1", browser.act(new Undo(false)).state().query().typed());
  }

  @Test
  void shareGivesTheTaskUnlessTheWorkIsAskedFor() {
    Switch task = (Switch) new FakeBrowser("exercise=switch", "scores=1 1 1").state().exercise();
    Move move = new TournamentLab().moves(Family.ORDINARY, task.from()).get(0);
    for (FakeBrowser browser :
        List.of(
            solved(),
            new FakeBrowser("exercise=build", "scores=1 1 1").act(new FlipAttempt(0, 2)),
            new FakeBrowser("exercise=switch", "scores=1 1 1")
                .act(new AskHint(), new MoveTowardsGoal(move)))) {
      for (boolean withWork : new boolean[] {false, true}) {
        browser.act(
            new EditShare(browser.session().dialogs().shareForm().withWork(withWork)),
            new SaveState());
        Snippets snippets =
            Snippets.of(
                browser.state(),
                browser.view(),
                browser.session().dialogs().shareForm(),
                browser.session().site());
        assertEquals(withWork, Link.open(snippets.fragment()).exercise().solved());
        assertTrue(snippets.link().startsWith("https://example.org/lab/index.html#"));
        List<String> files = browser.delivered();
        assertEquals(
            withWork,
            SavedState.restore(Json.parseObject(files.get(files.size() - 1))).exercise().solved());
      }
    }
  }

  @Test
  void aClaimedBoundOrParCountsOnlyOnceItIsProved() {
    String detour = "v=1&family=ordinary&from=3.Rg&to=3.MQ&moves=aABCaCBAaABC";
    SwitchPath claimed =
        FakeBrowser.completed(Link.open(detour + "&lowerBound=3&end")).tournaments().path();
    assertEquals(List.of(3, 1), List.of(claimed.moves().size(), claimed.lowerBound()));
    assertFalse(claimed.shortest());
    assertEquals(1, ((Switch) Link.open(detour + "&exercise=switch&par=7&end").exercise()).par());

    FakeBrowser searcher = new FakeBrowser("scores=12^25").finishJobs();
    SwitchPath proven = searcher.state().tournaments().path();
    FakeBrowser reader =
        new FakeBrowser(
            "state="
                + Link.encode(searcher.state()).replaceAll("lowerBound=\\d+", "lowerBound=99"));
    assertTrue(reader.state().tournaments().path().lowerBound() < proven.lowerBound());
    assertEquals(proven, reader.finishJobs().state().tournaments().path());
  }

  @Test
  void theClipboardIsClaimedAtTheClickAndReleasedIfNothingComes() {
    FakeBrowser browser = new FakeBrowser("scores=30^61", "view=facts");
    browser.act(browser.exporting(Export.MATRIX_PNG));
    assertEquals(List.of(List.of(true)), browser.all("beginCopy"));
    assertEquals(List.of(), browser.delivered());
    assertEquals(1, browser.finishJobs().delivered().size());
    browser.act(browser.exporting(Export.CSV), new TypeScores("1 1 1")).finishJobs();
    assertEquals(
        List.of(1, 1), List.of(browser.delivered().size(), browser.all("abandonCopy").size()));
  }

  /** Order 5 is completed at once and order 61 in the background, and both must end alike. */
  @Test
  void aStepIsReachedOnceThePathIsFoundAtAnyOrder() {
    for (String scores : List.of("2^5", "30^61")) {
      FakeBrowser browser =
          new FakeBrowser("scores=" + scores, "step=2", "view=explore").finishJobs();
      browser.set(Attribute.VIEW, "switch");
      while (browser.state().tournaments().path() == null) {
        browser.turn();
      }
      assertEquals(2, browser.state().tournaments().step(), scores);
    }
  }

  @Test
  void settingPartOfTheStateThatTheElementIsInKeepsUndoAndFiresNothing() {
    FakeBrowser browser = new FakeBrowser().act(new TypeScores("1 1 2 2"));
    browser.calls.clear();
    browser.act(new SetState(SavedState.restore(Map.of("scores", "1 1 2 2")), Map.of()));
    assertEquals(List.of(), browser.fired("lab-change"));
    assertTrue(browser.session().canUndo());
  }

  @Test
  void theAddressCatchesUpWithoutAnotherDrawing() {
    FakeBrowser browser =
        new FakeBrowser("page=lab")
            .act(new TypeScores("1 1 1"), new Choose<>(Setting.SPEED, Speed.FAST));
    Action pauseOver =
        browser.all("setTimer").stream()
            .map(given -> (Action) given.get(0))
            .filter(HostAction.AddressPauseOver.class::isInstance)
            .reduce((earlier, later) -> later)
            .orElseThrow();
    int drawings = browser.drawings;
    browser.calls.clear();
    browser.act(pauseOver);
    assertEquals(1, browser.addresses().size());
    assertEquals(drawings, browser.drawings);
    assertEquals(drawings + 1, browser.act(new Redraw()).drawings);
  }
}
