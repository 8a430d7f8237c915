package tournamentlab.support;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** Replacements for the stream operations that TeaVM gets wrong. */
public final class Streams {
  private Streams() {}

  /**
   * The items without repeats, in the order in which they first appear. TeaVM's {@code distinct}
   * forgets what it has seen when it follows a concatenation or a flat map.
   */
  public static <T> List<T> distinct(Stream<T> items) {
    return new ArrayList<>(new LinkedHashSet<>(items.toList()));
  }
}
