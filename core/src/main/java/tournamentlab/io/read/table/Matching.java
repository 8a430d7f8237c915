package tournamentlab.io.read.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches the players of a cross table to the headings of their columns. */
public final class Matching {
  private Matching() {}

  /**
   * For each label, its place among the headings; null unless the two lists hold the same texts. If
   * a label occurs several times, its occurrences are matched to the equal headings from left to
   * right.
   */
  public static int @Nullable [] places(List<String> labels, List<String> headings) {
    Map<String, Queue<Integer>> free = new HashMap<>();
    for (int place = 0; place < headings.size(); place++) {
      free.computeIfAbsent(headings.get(place), unused -> new ArrayDeque<>()).add(place);
    }
    int[] places = new int[labels.size()];
    for (int i = 0; i < places.length; i++) {
      Queue<Integer> left = free.get(labels.get(i));
      if (left == null || left.isEmpty()) {
        return null;
      }
      places[i] = left.remove();
    }
    return labels.size() == headings.size() ? places : null;
  }

  /**
   * Like {@link #places}, for headings that are codes such as ASH for Ashford. Null unless each
   * name starts with exactly one of them.
   */
  public static int @Nullable [] placesOfCodes(List<String> names, List<String> codes) {
    Set<String> known = codes.stream().map(Matching::plain).collect(Collectors.toSet());
    List<String> starts = new ArrayList<>();
    for (String name : names) {
      String plain = plain(name);
      List<String> fitting =
          IntStream.rangeClosed(2, plain.length())
              .mapToObj(end -> plain.substring(0, end))
              .filter(known::contains)
              .toList();
      if (fitting.size() != 1) {
        return null;
      }
      starts.add(fitting.get(0));
    }
    return places(starts, codes.stream().map(Matching::plain).toList());
  }

  private static String plain(String text) {
    return String.join("", Headings.words(text));
  }

  /** The labels of n players who are numbered from {@code first}. */
  public static List<String> numbers(int first, int n) {
    return IntStream.range(first, first + n).mapToObj(Integer::toString).toList();
  }
}
