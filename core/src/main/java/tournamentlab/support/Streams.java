package tournamentlab.support;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** What TeaVM's streams get wrong. */
public final class Streams {
  private Streams() {}

  /**
   * The first of each item. TeaVM's {@code distinct} forgets what it has seen when it follows a
   * concatenation or a flat map.
   */
  public static <T> List<T> distinct(Stream<T> items) {
    return new ArrayList<>(new LinkedHashSet<>(items.toList()));
  }
}
