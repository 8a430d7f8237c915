package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Sweep;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.figure.CyclesFigure;
import tournamentlab.figure.MoveWords;
import tournamentlab.figure.Picture;
import tournamentlab.math.game.Games;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.SwitchAction.ShowMoves;
import tournamentlab.page.switching.SwitchAction.TakeOfferedPath;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.support.Names;

/** The page finds the shortest path unasked, and says why it is shortest. */
class ShortestPathTest {
  /**
   * An element whose quick path is not a shortest one. At order 29 the full search takes seconds.
   */
  private static FakeBrowser withALongerPath() {
    return Sweep.WHOLE
        ? new FakeBrowser("scores=14^29")
        : new FakeBrowser("scores=10^21", "seed=6");
  }

  @Test
  void aPathThatNobodyHasStartedGivesWayToTheShortest() {
    FakeBrowser browser = withALongerPath();
    int first = browser.state().tournaments().moves().size();
    Tournaments tournaments = browser.finishJobs().state().tournaments();
    assertTrue(tournaments.path().shortest() && tournaments.moves().size() < first);
    assertNull(tournaments.offer());
    assertFalse(browser.session().canUndo());
  }

  @Test
  void aPathInUseStaysAndTheShortestIsOffered() {
    FakeBrowser browser = withALongerPath().act(new JumpTo(2)).act(new JumpTo(0));
    List<Move> started = browser.state().tournaments().moves();
    Tournaments tournaments = browser.finishJobs().state().tournaments();
    assertEquals(started, tournaments.moves());
    assertEquals(tournaments.offer().moves().size(), tournaments.path().lowerBound());

    assertTrue(browser.act(new TakeOfferedPath()).state().tournaments().path().shortest());
    assertEquals(started, browser.act(new Undo(false)).finishJobs().state().tournaments().moves());
  }

  @Test
  void theCyclesDoTheSum() {
    // A 4-cycle and a triangle, which share player 1.
    FakeBrowser browser =
        new FakeBrowser(
                "from=011010 001111 000111 100011 000001 100000",
                "to=001101 100111 010011 001011 100000 000010")
            .act(new ShowMoves(SwitchList.PATH, true));
    assertEquals(
        List.of("7 games differ: between A and B", "1 move: a cycle of 3", "2 moves: a cycle of 4"),
        ((CyclesFigure) browser.subject())
            .tiles().stream().map(tile -> tile.title() + ": " + tile.detail()).toList());
    assertEquals(
        "Reversing a triangle cuts one corner off a cycle, so a cycle of k games takes k − 2 moves. A move reverses at most three games. Here 7 differ, so no path has fewer than 3 moves.",
        browser.sentence().whole());
  }

  @ParameterizedTest
  @EnumSource
  void atEveryStepTheBoldGamesAreThoseThatStillDiffer(Family family) {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      int n = 6 + trial % 7;
      FakeBrowser browser =
          FakeBrowser.showing(family, Games.member(family, n, (i, j) -> random.nextBoolean()));
      for (int step = 0; step <= browser.state().tournaments().moves().size(); step++) {
        Tournaments tournaments = browser.act(new JumpTo(step)).state().tournaments();
        Picture picture = browser.picture();
        for (int cell = 0; cell < n * n; cell++) {
          assertEquals(
              tournaments.onScreen().get(cell / n, cell % n)
                  != tournaments.to().get(cell / n, cell % n),
              picture.differs(cell / n, cell % n));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void parIsProvenAndTheHintsKeepToIt(Family family) {
    Switch task = (Switch) Exercises.generate(ExerciseKind.SWITCH, family, 20, 1);
    assertEquals(
        new TournamentLab().shortestPath(family, task.from(), task.to()).lowerBound(), task.par());
    while (!task.solved()) {
      Move next = task.bestMove();
      assertEquals(MoveWords.sentence(next, 20, Names.NONE), task.hint(2, Names.NONE));
      task = task.make(next);
    }
    assertEquals(task.par(), task.moves().size());
  }
}
