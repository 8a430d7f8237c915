package tournamentlab.library.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.regular;
import static tournamentlab.Fixtures.scores;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.SamplingMethod;
import tournamentlab.library.support.Natural;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.state.Scene;

class EngineTest {
  private final List<Engine.Outcome> outcomes = new ArrayList<>();
  private Packet last;
  private final Engine engine =
      new Engine(
          (id, outcome, packet) -> {
            outcomes.add(outcome);
            last = packet;
          });

  private <T> T run(Task<T> task) {
    engine.start(1, task.request());
    while (engine.busy()) {
      engine.turn(() -> false);
    }
    return outcomes.get(outcomes.size() - 1) == Engine.Outcome.DONE
        ? task.answer().apply(last)
        : null;
  }

  @Test
  void answersAreThoseOfTheLibrary() {
    TournamentLab lab = new TournamentLab();
    Scene scene = Examples.opening().scene();
    Family family = scene.family();
    assertEquals(
        lab.shortestPath(family, scene.from(), scene.to()),
        run(Tasks.path(family, scene.from(), scene.to(), true)));
    assertEquals(
        lab.sample(family, scene.scores(), 4, 3, SamplingMethod.AUTO),
        run(Tasks.sample(family, scene.scores(), 4, 3, SamplingMethod.AUTO)));
    assertEquals(
        lab.indexOf(family, scene.to()).toString(),
        run(Tasks.indexOf(family, scene.to())).toString());
    assertEquals(
        lab.facts(scene.to()).hamiltonianCycle(),
        run(Tasks.facts(family, scene.to())).hamiltonianCycle());
    assertEquals(
        run(Tasks.members(family, scene.scores(), Natural.ZERO, 22)),
        run(Tasks.graph(family, scene.scores())).graph().members());
    assertEquals(
        22, lab.readMatrix(run(Tasks.listing(family, scene.scores(), 100)), false).count());
    assertEquals(15, run(Tasks.vectors(family, 7)).size());
  }

  @Test
  void aLongCountReportsProgressAndCanBeCancelled() {
    engine.start(1, Tasks.count(Family.ORDINARY, regular(21, 10)).request());
    engine.turn(() -> false);
    engine.cancel(1);
    assertEquals(List.of(Engine.Outcome.PROGRESS), outcomes);
    assertFalse(engine.busy());
    assertEquals(
        "3035991776725501434069099002640396043332019814400",
        run(Tasks.count(Family.ORDINARY, regular(21, 10))).toString());
  }

  @Test
  void aJobThatIsStartedTwiceRunsOnce() {
    engine.start(1, Tasks.count(Family.ORDINARY, regular(5, 2)).request());
    assertEquals(Natural.of(24), run(Tasks.count(Family.ORDINARY, regular(5, 2))));
    assertEquals(List.of(Engine.Outcome.DONE), outcomes);
  }

  @Test
  void aJobPastTheBudgetEndsWithItsOwnOutcome() {
    assertNull(run(Tasks.count(Family.ORDINARY, regular(41, 20))));
    assertEquals(List.of(Engine.Outcome.OVER_BUDGET), outcomes);
  }

  @Test
  void theSwitchGraphIsLaidOutTheSameWayEachTimeWithItsNodesApart() {
    for (String text : List.of("2 2 2 2 2", "2 2 2 3 3 3")) {
      int[] places = run(Tasks.graph(Family.ORDINARY, scores(text))).places();
      assertArrayEquals(places, run(Tasks.graph(Family.ORDINARY, scores(text))).places());
      for (int a = 0; a < places.length; a += 2) {
        for (int b = 0; b < a; b += 2) {
          assertTrue(Math.hypot(places[a] - places[b], places[a + 1] - places[b + 1]) > 24);
        }
      }
    }
  }
}
