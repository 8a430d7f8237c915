package tournamentlab.operation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.family.SamplingMethod;
import tournamentlab.figure.PathFormat;
import tournamentlab.figure.Picture;
import tournamentlab.format.Format;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.page.build.BuildView;
import tournamentlab.page.loop.Engine;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.saved.Link;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Natural;

/**
 * Every operation, and its answer, crosses to a worker unchanged. A codec that reads in another
 * order than it writes can pass unseen only where the two values are equal, so the samples must
 * also tell every two components of a record apart.
 */
class CodecTest {
  private static final List<Operation<?>> SAMPLES = samples();

  private static List<Operation<?>> samples() {
    Tournaments tournaments =
        FakeBrowser.completed(Link.open("v=1&family=hankel&scores=1,2,2,3,4,4,5")).tournaments();
    Family family = tournaments.family();
    List<Integer> scores = tournaments.scoreList();
    Names names = Names.of(List.of("a", "b", "c", "d", "e", "f", "g"));
    Matrix loopy =
        FakeBrowser.completed(Link.open("v=1&family=loopy&scores=1,2,3,3,4,5")).tournaments().to();
    Picture building =
        new BuildView()
            .narration(Link.open("v=1&family=hankel&scores=1,2,2,3,4,4,5&buildStep=2"))
            .picture();
    return List.of(
        new Construct(family, scores),
        new Shuffle(family, tournaments.from(), -4),
        new FindPath(family, tournaments.from(), tournaments.to(), true),
        new Count(family, scores),
        new MemberAt(family, scores, "21"),
        new IndexOf(family, tournaments.to()),
        new ListMembers(family, scores, Natural.of(20), 24),
        new WriteMembers(family, scores, 100),
        new DrawSample(family, scores, -(5L << 40) - 1, 3, SamplingMethod.WALK),
        new LayOutGraph(family, scores, List.of(MoveKind.HANKEL_THREE_CYCLE), true),
        new ListVectors(family, 7),
        new FindFacts(null, loopy),
        new FindFacts(
            Family.ORDINARY,
            Link.open("v=1&family=ordinary&scores=1,1,1,4,4,4").tournaments().from()),
        new ReadMatrix(Input.of("&BP_\n&BWO"), ReadOptions.DEFAULT.withIndex(1), true),
        new ReadMatrix(
            Input.of("Left,Right\nAsh,Elm\nElm,Fir".getBytes(StandardCharsets.UTF_8)),
            ReadOptions.DEFAULT.withMajority(true),
            false),
        new ReadMatrix(Input.of("winner,loser\nAsh,Elm\nElm,Fir"), ReadOptions.DEFAULT, false),
        new ReadMatrix(
            Input.of("Cup\nHome,Away,x,y\nAsh,Elm,2,1"), ReadOptions.DEFAULT.withReading(1), false),
        new ReadMatrix(
            Input.of(",a,b\na,-,7\nb,?,-"),
            ReadOptions.DEFAULT.withLayout(
                new Layout(
                    Layout.Separator.COMMA,
                    Layout.Kind.CROSS_TABLE,
                    List.of(Layout.Column.NAME, Layout.Column.GAMES, Layout.Column.GAMES),
                    Map.of(0, Layout.Row.HEADINGS),
                    Map.of("?", Layout.Meaning.LOSS))),
            false),
        new ReadMatrix(Input.of("0 1\n1 2"), ReadOptions.DEFAULT, false),
        new WriteMatrix(Format.TIKZ, family, tournaments.to(), names),
        new WritePath(PathFormat.JSON, family, tournaments.from(), tournaments.path(), names),
        new WritePicture(Format.SVG_MATRIX, building.comparedWith(tournaments.to())),
        new WritePicture(
            Format.SVG_DIGRAPH,
            building
                .comparedWith(tournaments.to())
                .without(Picture.Omission.SETTLED_GAMES)
                .without(Picture.Omission.SCORES)),
        new WritePicture(Format.TIKZ, Picture.of(family, tournaments.from(), names).fromZero()),
        new EstimateSize(family, scores, false),
        new ListClasses(family, scores),
        new FindIsomorphism(family, tournaments.from(), tournaments.to()),
        new Rank(tournaments.to()));
  }

  @Test
  void thereIsASampleOfEveryOperation() {
    assertEquals(
        Arrays.stream(Operation.class.getPermittedSubclasses())
            .filter(kind -> kind != OuterOperation.class)
            .collect(Collectors.toSet()),
        SAMPLES.stream().map(Object::getClass).collect(Collectors.toSet()));
  }

  @Test
  void everyOperationAndItsAnswerCrossUnchanged() {
    SAMPLES.forEach(CodecTest::assertCrosses);
  }

  private static <T> void assertCrosses(Operation<T> operation) {
    assertEquals(opened(operation), opened(Engine.read(operation.request())));
    T answer = operation.run(new ClassCache());
    Codec<T> codec = operation.answers();
    assertEquals(
        opened(answer), opened(new Packet().put(codec, answer).get(codec)), operation::toString);
  }

  @Test
  void theSamplesTellEveryTwoComponentsApart() {
    Map<String, Boolean> differ = new TreeMap<>();
    for (Operation<?> operation : SAMPLES) {
      compareComponents(operation, differ);
      compareComponents(operation.run(new ClassCache()), differ);
    }
    differ.values().removeIf(apart -> apart);
    assertEquals(Set.of(), differ.keySet());
  }

  private static void compareComponents(Object value, Map<String, Boolean> differ) {
    if (value instanceof List<?> items) {
      items.forEach(item -> compareComponents(item, differ));
    } else if (value instanceof Record) {
      RecordComponent[] components = value.getClass().getRecordComponents();
      List<Object> parts = parts(value);
      for (int i = 0; i < parts.size(); i++) {
        compareComponents(parts.get(i), differ);
        for (int j = 0; j < i; j++) {
          differ.merge(
              value.getClass().getSimpleName()
                  + ": "
                  + components[j].getName()
                  + ", "
                  + components[i].getName(),
              !Objects.equals(opened(parts.get(i)), opened(parts.get(j))),
              Boolean::logicalOr);
        }
      }
    }
  }

  /** A value in a form that compares what its arrays hold. A flag travels as a number. */
  private static Object opened(Object value) {
    if (value instanceof Record) {
      return parts(value).stream().map(CodecTest::opened).toList();
    } else if (value instanceof List<?> items) {
      return items.stream().map(CodecTest::opened).toList();
    } else if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return value instanceof int[] numbers
        ? Ints.asList(numbers)
        : value instanceof byte[] bytes ? Arrays.toString(bytes) : value;
  }

  private static List<Object> parts(Object record) {
    List<Object> parts = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        parts.add(component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException fault) {
        throw new LinkageError(fault.getMessage(), fault);
      }
    }
    return parts;
  }
}
