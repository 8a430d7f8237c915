package tournamentlab.library.work;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.family.SamplingMethod;
import tournamentlab.library.counting.ScoreVectors;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Text;
import tournamentlab.result.Facts;
import tournamentlab.result.Reading;
import tournamentlab.result.Sample;
import tournamentlab.result.SwitchPath;

/** The long jobs of the page. Each request is written here, and read in {@link Services}. */
public final class Tasks {
  /** The switch graph with the places of its nodes. */
  public record DrawnGraph(SwitchGraph graph, int[] places) {}

  /** What the Open dialog previews. */
  public record Opened(Reading reading, List<Family> families) {}

  private Tasks() {}

  private static Packet ask(String service, Family family) {
    return new Packet().put(service).put(family.id());
  }

  public static Task<Matrix> construct(Family family, int[] scores) {
    return new Task<>(ask("construct", family).put(scores), Packet::matrix);
  }

  public static Task<Matrix> partner(Family family, Matrix member, int seed) {
    return new Task<>(ask("partner", family).putMatrix(member).put(seed), Packet::matrix);
  }

  public static Task<SwitchPath> path(Family family, Matrix from, Matrix to, boolean shortest) {
    return new Task<>(
        ask("path", family).putMatrix(from).putMatrix(to).putFlag(shortest), Packet::path);
  }

  public static Task<Natural> count(Family family, int[] scores) {
    return new Task<>(ask("count", family).put(scores), Tasks::natural);
  }

  public static Task<Natural> indexOf(Family family, Matrix member) {
    return new Task<>(ask("index", family).put(member.scores()).putMatrix(member), Tasks::natural);
  }

  public static Task<List<Matrix>> members(Family family, int[] scores, Natural first, int count) {
    return new Task<>(
        ask("members", family).put(scores).put(first.toString()).put(count),
        answer -> answer.list(Packet::matrix));
  }

  /** The first members of the class as digraph6, one a line. */
  public static Task<String> listing(Family family, int[] scores, int count) {
    return new Task<>(ask("listing", family).put(scores).put(count), Packet::text);
  }

  public static Task<Sample> sample(
      Family family, int[] scores, int seed, int size, SamplingMethod method) {
    return new Task<>(
        ask("sample", family).put(scores).put(seed).put(size).put(method.id()),
        answer -> new Sample(answer.list(Packet::matrix), answer.flag()));
  }

  public static Task<DrawnGraph> graph(Family family, int[] scores) {
    return new Task<>(
        ask("graph", family).put(scores),
        answer ->
            new DrawnGraph(
                new SwitchGraph(
                    answer.list(Packet::matrix),
                    answer.list(
                        edge ->
                            new SwitchGraph.Edge(
                                edge.number(), edge.number(), MoveKind.of(edge.text())))),
                answer.ints()));
  }

  /** The entries stay packed, since there may be tens of thousands and only a page is shown. */
  public static Task<List<ScoreVectors.Entry>> vectors(Family family, int order) {
    return new Task<>(
        ask("vectors", family).put(order),
        answer -> {
          int[] scores = answer.ints();
          List<String> sizes = Text.split(answer.text(), ' ');
          return new AbstractList<ScoreVectors.Entry>() {
            @Override
            public ScoreVectors.Entry get(int index) {
              return new ScoreVectors.Entry(
                  Arrays.copyOfRange(scores, index * order, (index + 1) * order),
                  Natural.parse(sizes.get(index)));
            }

            @Override
            public int size() {
              return scores.length / order;
            }
          };
        });
  }

  public static Task<Facts> facts(Family family, Matrix member) {
    return new Task<>(ask("facts", family).putMatrix(member), FactsPacket::read);
  }

  /** Reads pasted text, or if that is null the bytes of a file, which come four to a number. */
  public static Task<Opened> read(
      @Nullable String text,
      int[] bytes,
      int length,
      boolean majority,
      int choice,
      boolean transpose) {
    Packet request =
        ask("read", Family.ORDINARY)
            .putFlag(majority)
            .put(choice)
            .putFlag(transpose)
            .putFlag(text == null);
    return new Task<>(
        text == null ? request.put(length).put(bytes) : request.put(text),
        answer ->
            new Opened(
                new Reading(
                    answer.matrix(),
                    answer.listOrNull(Packet::text),
                    answer.list(Packet::text),
                    answer.number()),
                answer.list(family -> Family.of(family.text()))));
  }

  /** One of the exports: of the matrix, or of the path from it if that is not null. */
  public static Task<String> write(
      String format, Family family, Matrix matrix, Names names, @Nullable SwitchPath path) {
    Packet request =
        ask("write", family)
            .put(format)
            .putMatrix(matrix)
            .putList(names.list(), Packet::put)
            .putFlag(path != null);
    return new Task<>(path == null ? request : request.putPath(path), Packet::text);
  }

  private static Natural natural(Packet answer) {
    return Natural.parse(answer.text());
  }
}
