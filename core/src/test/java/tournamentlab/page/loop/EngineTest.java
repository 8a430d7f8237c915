package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.regular;
import static tournamentlab.Fixtures.scores;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Fixtures;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.format.ReadOptions;
import tournamentlab.operation.Count;
import tournamentlab.operation.Input;
import tournamentlab.operation.LayOutGraph;
import tournamentlab.operation.Operation;
import tournamentlab.operation.Packet;
import tournamentlab.operation.ReadMatrix;
import tournamentlab.page.session.Answer;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;

class EngineTest {
  private final List<Answer.Status> statuses = new ArrayList<>();
  private Packet last;
  private final Engine engine =
      new Engine(
          (id, status, packet) -> {
            statuses.add(status);
            last = packet;
          });

  private static Count regularCount(int n) {
    return new Count(Family.ORDINARY, Ints.asList(regular(n, n / 2)));
  }

  private <T> T run(Operation<T> operation) {
    engine.start(1, Engine.read(operation.request()));
    while (engine.busy()) {
      engine.turn(() -> false);
    }
    return statuses.get(statuses.size() - 1) == Answer.Status.DONE
        ? last.get(operation.answers())
        : null;
  }

  @Test
  void aLongCountReportsProgressAndCanBeCancelled() {
    engine.start(1, regularCount(21));
    engine.turn(() -> false);
    engine.cancel(1);
    assertEquals(List.of(Answer.Status.RUNNING), statuses);
    assertFalse(engine.busy());
    assertEquals(
        "3035991776725501434069099002640396043332019814400", run(regularCount(21)).toString());
  }

  @Test
  void aJobThatIsStartedTwiceRunsOnce() {
    engine.start(1, regularCount(5));
    assertEquals(Natural.of(24), run(regularCount(5)));
    assertEquals(List.of(Answer.Status.DONE), statuses);
  }

  @Test
  void aJobPastTheBudgetEndsWithItsOwnStatus() {
    assertNull(run(regularCount(41)));
    assertEquals(List.of(Answer.Status.OVER_BUDGET), statuses);
  }

  @Test
  void theSwitchGraphIsLaidOutTheSameWayEachTimeWithItsNodesApart() {
    for (String text : List.of("2 2 2 2 2", "2 2 2 3 3 3")) {
      LayOutGraph layOut =
          new LayOutGraph(Family.ORDINARY, Ints.asList(scores(text)), List.of(), false);
      int[] places = run(layOut).places();
      assertArrayEquals(places, run(layOut).places());
      for (int a = 0; a < places.length; a += 2) {
        for (int b = 0; b < a; b += 2) {
          assertTrue(Math.hypot(places[a] - places[b], places[a + 1] - places[b + 1]) > 24);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "text", "json", "latex", "dot", "digraph6"})
  void aLargeFileIsReadInSlicesAndCanBeCancelled(String format) {
    Matrix member = Fixtures.randomMember(Family.ORDINARY, 800, new Random(1));
    byte[] file =
        new TournamentLab()
            .write(format, Family.ORDINARY, member, null)
            .getBytes(StandardCharsets.UTF_8);
    ReadMatrix reading = new ReadMatrix(Input.of(file), ReadOptions.DEFAULT, false);
    assertEquals(member, run(reading).attempt().draft().matrix());
    assertTrue(statuses.size() > 10, statuses::toString);

    statuses.clear();
    engine.start(1, reading);
    engine.turn(() -> false);
    engine.start(2, regularCount(5));
    engine.turn(() -> false);
    engine.cancel(1);
    assertEquals(List.of(Answer.Status.RUNNING, Answer.Status.DONE), statuses);
    assertFalse(engine.busy());
  }
}
