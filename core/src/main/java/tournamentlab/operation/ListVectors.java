package tournamentlab.operation;

import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.support.FixedList;
import tournamentlab.support.IntList;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;
import tournamentlab.support.Text;

/** Every feasible vector of a small order, with the size of its class. */
public record ListVectors(Family family, int order) implements Operation<List<ScoreVectors.Entry>> {

  @Override
  public Job<List<ScoreVectors.Entry>> job(ClassCache cache) {
    return ScoreVectors.of(family, order);
  }

  @Override
  public Packet request() {
    return OperationKind.LIST_VECTORS.request().put(family).put(order);
  }

  static ListVectors read(Packet in) {
    return new ListVectors(in.family(), in.number());
  }

  @Override
  public Codec<List<ScoreVectors.Entry>> answers() {
    return new Codec<>(ListVectors::pack, this::unpack);
  }

  /**
   * Packs all entries into one array and one text. The receiver unpacks an entry only when it is
   * asked for, since there may be tens of thousands and only a page of them is shown.
   */
  private static void pack(Packet out, List<ScoreVectors.Entry> entries) {
    IntList scores = new IntList();
    StringBuilder sizes = new StringBuilder();
    for (ScoreVectors.Entry entry : entries) {
      for (int score : entry.scores()) {
        scores.add(score);
      }
      sizes.append(entry.size().toString()).append(' ');
    }
    out.put(scores.toArray()).put(sizes.toString());
  }

  private List<ScoreVectors.Entry> unpack(Packet in) {
    int[] scores = in.ints();
    List<String> sizes = Text.split(in.text(), ' ');
    return FixedList.computed(
        scores.length / order,
        index ->
            new ScoreVectors.Entry(
                Arrays.copyOfRange(scores, index * order, (index + 1) * order),
                Natural.parse(sizes.get(index))));
  }
}
