package tournamentlab.figure;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The outlines of a ring's arrows, each worked out when it is first asked for. Turning coordinates
 * into text is slow, and a ring's arrows are the same in every tournament.
 */
final class Outlines {
  /** The outlines that miniatures share. There are only a few hundred kinds of those. */
  private static final Map<List<Object>, Outlines> SHARED = new ConcurrentHashMap<>();

  private final Ring ring;
  private final double head;
  private final int count;
  private final @Nullable String[] lines;
  private final @Nullable String[] heads;

  /** {@code head} is the length of the arrowheads; 0 for none. */
  Outlines(Ring ring, double head) {
    this.ring = ring;
    this.head = head;
    this.count = ring.layout().count();
    this.lines = new String[count * count];
    this.heads = new String[count * count];
  }

  static Outlines shared(Ring ring, double head) {
    return SHARED.computeIfAbsent(List.of(ring, head), unused -> new Outlines(ring, head));
  }

  String line(int from, int to) {
    String line = lines[from * count + to];
    if (line == null) {
      line = arc(from, to).line(from > to);
      lines[from * count + to] = line;
    }
    return line;
  }

  String head(int from, int to) {
    String dart = heads[from * count + to];
    if (dart == null) {
      dart = arc(from, to).tip(from > to).dart();
      heads[from * count + to] = dart;
    }
    return dart;
  }

  private Arc arc(int from, int to) {
    return ring.arc(Math.min(from, to), Math.max(from, to), head);
  }
}
