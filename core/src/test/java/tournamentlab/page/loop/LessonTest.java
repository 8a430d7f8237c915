package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.page.examples.Shape;
import tournamentlab.page.exercise.ExerciseAction.AnotherExercise;
import tournamentlab.page.exercise.ExerciseAction.LeaveExercise;
import tournamentlab.page.exercise.ExerciseAction.StartExercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.explore.ExploreAction;
import tournamentlab.page.explore.ExploreAction.ToggleMoveKind;
import tournamentlab.page.explore.ExploreView;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.scores.ScoresAction.PassWin;
import tournamentlab.page.scores.VerdictText;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.UseScores;
import tournamentlab.page.share.Export;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.stage.PlayAction.StepOnce;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.support.Names;

/** What a student and a lecturer rely on, as far as it can be seen without a browser. */
class LessonTest {
  private static FakeBrowser lab(String family, String scores) {
    return new FakeBrowser("page=lab").act(new UseScores(Family.of(family), scores)).finishJobs();
  }

  private static String exported(FakeBrowser browser, Export export) {
    browser.act(browser.exporting(export)).finishJobs();
    List<String> copies = browser.delivered();
    return copies.get(copies.size() - 1);
  }

  @Test
  void thePageOpensOnAnOrdinaryTournamentWithAShortestPath() {
    Tournaments tournaments = new FakeBrowser("page=lab").session().tournaments();
    assertEquals(Family.ORDINARY, tournaments.family());
    assertEquals(
        new TournamentLab()
            .path(Family.ORDINARY, tournaments.from(), tournaments.to())
            .moves()
            .size(),
        tournaments.moves().size());
  }

  @Test
  void refusedScoresNameTheFamiliesThatFit() {
    assertEquals(
        List.of(Family.ORDINARY, Family.LOOPY),
        VerdictText.otherFamilies(lab("hankel", "1 1 1 3").state().query()));
  }

  @ParameterizedTest
  @EnumSource
  void everyShapeIsFeasibleAtEveryOrder(Family family) {
    TournamentLab library = new TournamentLab();
    for (Shape shape : Shape.values()) {
      for (int order = 1; order < 35; order++) {
        int[] scores = library.readScores(shape.scores(family, order, order));
        assertEquals(order, scores.length);
        assertTrue(library.check(family, scores).exists(), shape + " " + order);
      }
    }
    assertEquals("15^31", Shape.REGULAR.scores(Family.ORDINARY, 31, 0));
  }

  @ParameterizedTest
  @EnumSource
  void theMenuSetsSwitchExercisesOfTwoMovesOrMore(Family family) {
    FakeBrowser browser = lab(family.id(), Examples.vector(family, true));
    browser.act(new StartExercise(ExerciseKind.SWITCH, false));
    for (int round = 0; round < 10; round++) {
      assertTrue(((Switch) browser.state().exercise()).par() >= 2);
      browser.act(new AnotherExercise());
    }
  }

  @Test
  void leavingAnExerciseBringsBackTheScores() {
    FakeBrowser browser = lab("loopy", "2 3 2 3 2");
    browser.act(
        new StartExercise(ExerciseKind.DECIDE, false), new AnotherExercise(), new LeaveExercise());
    assertEquals("2 3 2 3 2", browser.state().query().typed());
    assertEquals(Family.LOOPY, browser.state().family());
  }

  @Test
  void aWinIsPassedWithItsMirror() {
    assertEquals(
        "1 2 2 2 3",
        lab("hankel", "2 2 2 2 2").act(new PassWin(0), new PassWin(2)).state().query().typed());
  }

  @Test
  void aHalfBuiltStepIsExportedAsItStands() {
    FakeBrowser browser =
        lab("ordinary", "2 2 2 2 2").act(new Choose<>(Setting.VIEW, View.BUILD), new JumpTo(1));
    String latex = exported(browser, Export.LATEX);
    assertEquals(8, latex.split("mathbf", -1).length - 1);
    assertTrue(latex.contains("\\cdot"));
    assertEquals(4, exported(browser, Export.TIKZ).split("very thick", -1).length - 1);
  }

  @Test
  void whatIsKnownOfAClassCanBeExported() {
    FakeBrowser browser = lab("ordinary", "1 1 2 2");
    browser.act(
        new Choose<>(Setting.VIEW, View.EXPLORE), new Choose<>(Setting.TAB, ExploreTab.SAMPLE));
    assertEquals(16, exported(browser, Export.GALLERY_DIGRAPH6).lines().count());
    assertEquals("k,sum,bound\n1,1,0\n2,2,1\n3,4,3\n4,6,6\n", exported(browser, Export.CHART_CSV));
    browser.act(new ExploreAction.DownloadVectors()).finishJobs();
    assertTrue(browser.delivered().get(2).contains("\n1 1 2 2,4\n"));
    browser.act(new Choose<>(Setting.TAB, ExploreTab.GRAPH));
    assertEquals(1 + 4, exported(browser, Export.GRAPH_SVG).split("<svg", -1).length - 1);
  }

  @Test
  void thePathKeepsToTheMovesThatAreOn() {
    FakeBrowser browser = lab("loopy", "2 2 2 2");
    browser.act(
        new Choose<>(Setting.VIEW, View.EXPLORE),
        new Choose<>(Setting.TAB, ExploreTab.GRAPH),
        new ToggleMoveKind(MoveKind.THREE_CYCLE));
    List<Move> moves = browser.finishJobs().session().tournaments().moves();
    assertFalse(moves.isEmpty());
    assertTrue(moves.stream().allMatch(move -> move.kind() == MoveKind.EDGE_LOOP));
    browser.act(new ToggleMoveKind(MoveKind.EDGE_LOOP)).finishJobs();
    assertFalse(new ExploreView().graphNarration(browser.session()).figure().joined());
  }

  @Test
  void longNamesStayDistinct() {
    Names names =
        Names.of(
            List.of("Manchester United Reserves", "Manchester United Women", "Manchester City"));
    assertEquals(3, Set.copyOf(names.fitted(10)).size());
  }

  @Test
  void aStepForwardFromAFinishedConstructionStartsIt() {
    FakeBrowser browser = new FakeBrowser("scores=1 1 2 2", "view=build");
    int last = browser.session().timeline().length();
    assertEquals(last, browser.session().timeline().position());
    for (int step = 0; step <= last + 1; step++) {
      // Once it has been stepped through, it stays at its end.
      assertEquals(
          Math.min(step, last), browser.act(new StepOnce(true)).session().timeline().position());
    }
  }
}
