package tournamentlab.math.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tournamentlab.math.game.Board;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;

/** Kosaraju's algorithm on a matrix, without recursion. O(n²). */
final class StrongComponents {
  private StrongComponents() {}

  /** The components, each in ascending order, with no arc from one to an earlier one. */
  static List<List<Integer>> of(Board arcs, Board reversed) {
    IntList finished = new IntList();
    boolean[] seen = new boolean[arcs.order];
    for (int player = arcs.order - 1; player >= 0; player--) {
      search(arcs, player, seen, finished);
    }
    List<List<Integer>> components = new ArrayList<>();
    Arrays.fill(seen, false);
    for (int player : Ints.reversed(finished.toArray())) {
      if (!seen[player]) {
        IntList component = new IntList();
        search(reversed, player, seen, component);
        components.add(Ints.asList(Ints.sorted(component.toArray())));
      }
    }
    return components;
  }

  private static void search(Board arcs, int start, boolean[] seen, IntList finished) {
    if (seen[start]) {
      return;
    }
    int[] stack = new int[arcs.order];
    int[] next = new int[arcs.order];
    stack[0] = start;
    seen[start] = true;
    for (int top = 0; top >= 0; ) {
      int other = next[top]++;
      if (other == arcs.order) {
        finished.add(stack[top--]);
      } else if (!seen[other] && arcs.get(stack[top], other)) {
        seen[other] = true;
        stack[++top] = other;
        next[top] = 0;
      }
    }
  }
}
