package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.regular;
import static tournamentlab.Fixtures.scores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.MoveKind;
import tournamentlab.family.SamplingMethod;
import tournamentlab.format.Format;
import tournamentlab.format.ReadOptions;
import tournamentlab.library.counting.ClassCache;
import tournamentlab.library.figure.PathFormat;
import tournamentlab.library.operation.Construct;
import tournamentlab.library.operation.Count;
import tournamentlab.library.operation.DrawSample;
import tournamentlab.library.operation.EstimateSize;
import tournamentlab.library.operation.FindFacts;
import tournamentlab.library.operation.FindIsomorphism;
import tournamentlab.library.operation.FindPath;
import tournamentlab.library.operation.IndexOf;
import tournamentlab.library.operation.Input;
import tournamentlab.library.operation.LayOutGraph;
import tournamentlab.library.operation.ListClasses;
import tournamentlab.library.operation.ListMembers;
import tournamentlab.library.operation.ListVectors;
import tournamentlab.library.operation.MemberAt;
import tournamentlab.library.operation.Operation;
import tournamentlab.library.operation.OperationKind;
import tournamentlab.library.operation.Packet;
import tournamentlab.library.operation.Rank;
import tournamentlab.library.operation.ReadMatrix;
import tournamentlab.library.operation.Shuffle;
import tournamentlab.library.operation.WriteMatrix;
import tournamentlab.library.operation.WriteMembers;
import tournamentlab.library.operation.WritePath;
import tournamentlab.library.operation.WritePicture;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Natural;
import tournamentlab.page.narration.BuildNarration;
import tournamentlab.page.saved.Link;
import tournamentlab.page.session.Answer;
import tournamentlab.page.state.Scene;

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
    engine.start(1, OperationKind.read(operation.request()));
    while (engine.busy()) {
      engine.turn(() -> false);
    }
    return statuses.get(statuses.size() - 1) == Answer.Status.DONE
        ? last.get(operation.answers())
        : null;
  }

  /** A value in a form that shows what its arrays hold. */
  private static Object opened(Object value) {
    if (value instanceof Record) {
      return Arrays.stream(value.getClass().getRecordComponents())
          .map(
              part -> {
                try {
                  return opened(part.getAccessor().invoke(value));
                } catch (ReflectiveOperationException fault) {
                  throw new LinkageError(fault.getMessage(), fault);
                }
              })
          .toList();
    }
    return value instanceof int[] array
        ? Ints.asList(array)
        : value instanceof List<?> list ? list.stream().map(EngineTest::opened).toList() : value;
  }

  @Test
  void everyOperationAndItsAnswerCrossToAWorkerUnchanged() {
    Scene scene = Link.open("v=1&family=hankel&scores=1,2,2,3,4,4,5").scene();
    Family family = scene.family();
    List<Integer> scores = scene.scoreList();
    Names names = Names.of(List.of("a", "b", "c", "d", "e", "f", "g"));
    List<Operation<?>> operations =
        List.of(
            new Construct(family, scores),
            new Shuffle(family, scene.from(), -4),
            new FindPath(family, scene.from(), scene.to(), true),
            new Count(family, scores),
            new MemberAt(family, scores, "21"),
            new IndexOf(family, scene.to()),
            new ListMembers(family, scores, Natural.of(20), 24),
            new WriteMembers(family, scores, 100),
            new DrawSample(family, scores, -(5L << 40) - 1, 3, SamplingMethod.WALK),
            new LayOutGraph(family, scores, List.of(MoveKind.HANKEL_PAIR), true),
            new ListVectors(family, 7),
            new FindFacts(null, scene.to()),
            new ReadMatrix(Input.of("&BP_\n&BWO"), ReadOptions.DEFAULT.withIndex(1), true),
            new WriteMatrix(Format.TIKZ, family, scene.to(), names),
            new WritePath(PathFormat.JSON, family, scene.from(), scene.path(), names),
            new WritePicture(
                Format.SVG_MATRIX,
                BuildNarration.of(Link.open("v=1&family=hankel&scores=1,2,2,3,4,4,5&buildStep=2"))
                    .picture(),
                false),
            new EstimateSize(family, scores, false),
            new ListClasses(family, scores),
            new FindIsomorphism(family, scene.from(), scene.from()),
            new Rank(scene.to()));
    for (Operation<?> operation : operations) {
      assertEquals(opened(operation), opened(OperationKind.read(operation.request())));
      assertEquals(
          opened(operation.run(new ClassCache())), opened(run(operation)), operation::toString);
    }
    assertEquals(
        List.of(OperationKind.values()),
        operations.stream()
            .map(operation -> operation.request().constant(OperationKind.values()))
            .toList());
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
}
