package tournamentlab.math.switching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tournamentlab.Oracle;

/**
 * Carries out, on one Hankel tournament of odd order, the proof in docs/distance.md that a part of
 * k games can be reversed in at most k − gain moves. It follows the text and asserts each thing
 * that the text claims. It shares no code with the library, and makes its moves through the {@link
 * Oracle}.
 *
 * <p>A part is a list of vertices: a cycle, whose first vertex is repeated at its end, or a path
 * between the centre and the hub.
 */
final class HankelChordProof {
  private final int[][] t;
  private final int centre;
  private final int hub;
  private int moves;

  /** The hub is numbered after the last player. */
  HankelChordProof(int[][] t) {
    this.t = t;
    this.centre = t.length / 2;
    this.hub = t.length;
  }

  int moves() {
    return moves;
  }

  int mirror(int vertex) {
    return vertex == hub ? hub : t.length - 1 - vertex;
  }

  /** Makes u beat v, and so the mirror of v beat the mirror of u. */
  void set(int u, int v) {
    int winner = u == hub ? mirror(v) : u;
    int loser = v == hub ? mirror(u) : v;
    t[winner][loser] = t[mirror(loser)][mirror(winner)] = 1;
    t[loser][winner] = t[mirror(winner)][mirror(loser)] = 0;
  }

  private boolean beats(int u, int v) {
    return t[u == hub ? mirror(v) : u][v == hub ? mirror(u) : v] == 1;
  }

  /** Reverses the games of a part, and leaves all other games as they were. */
  void undo(List<Integer> part) {
    int games = part.size() - 1;
    int first = part.get(0);
    if (first != part.get(games)) {
      undoPath(first == centre ? part : mirrored(part));
    } else if (part.contains(centre) && part.contains(hub)) {
      List<Integer> cycle = startingAt(centre, part);
      undo(cycle.subList(0, cycle.indexOf(hub) + 1));
      undo(cycle.subList(cycle.indexOf(hub), games + 1));
    } else if (games == 3) {
      reverseTriangle(first, part.get(1), part.get(2));
    } else {
      undoLongCycle(part);
    }
  }

  private void undoPath(List<Integer> path) {
    if (path.size() == 3) {
      move("hankel-three-cycle", mirror(path.get(1)), centre, path.get(1));
    } else {
      cutSecondVertex(path);
    }
  }

  private void undoLongCycle(List<Integer> given) {
    List<Integer> cycle =
        given.stream()
            .map(vertex -> startingAt(vertex, given))
            .filter(turned -> turned.get(2) != mirror(turned.get(0)))
            .findFirst()
            .orElseThrow();
    int u = cycle.get(0);
    int w = cycle.get(2);
    if (hasGame(cycle, u, w) && beats(u, w)) {
      List<Integer> image = startingAt(u, mirrored(cycle));
      assertEquals(w, image.get(1));
      int x = image.get(image.size() - 2);
      assertFalse(hasGame(cycle, x, w) && beats(x, w));
      cycle = startingAt(x, image);
    }
    if (hasGame(cycle, cycle.get(0), w)) {
      reverseOwnTriangle(cycle);
    } else {
      cutSecondVertex(cycle);
    }
  }

  /** Shortens a part by the chord between its first and third vertices. */
  private void cutSecondVertex(List<Integer> part) {
    int u = part.get(0);
    int w = part.get(2);
    assertFalse(w == mirror(u) || hasGame(part, u, w));
    List<Integer> shorter = new ArrayList<>(part);
    shorter.remove(1);
    if (beats(w, u)) {
      reverseTriangle(u, part.get(1), w);
      undo(shorter);
    } else {
      undo(shorter);
      reverseTriangle(u, part.get(1), w);
    }
  }

  /**
   * Reverses the triangle on the cycle's first three vertices, and splits the rest into new parts.
   */
  private void reverseOwnTriangle(List<Integer> cycle) {
    List<Integer> triangle = List.of(cycle.get(0), cycle.get(1), cycle.get(2), cycle.get(0));
    reverseTriangle(cycle.get(0), cycle.get(1), cycle.get(2));
    List<List<Integer>> rest = new ArrayList<>(arcs(cycle));
    rest.addAll(arcs(mirrored(cycle)));
    rest.removeIf(arc -> hasGame(triangle, arc.get(0), arc.get(1)));
    while (!rest.isEmpty()) {
      List<Integer> part = partFrom(rest.get(0).get(0), rest);
      undo(part);
      rest.removeIf(arc -> hasGame(part, arc.get(0), arc.get(1)));
    }
  }

  /** Follows arcs, never using a game twice, until they make a part. */
  private List<Integer> partFrom(int start, List<List<Integer>> arcs) {
    List<Integer> walk = new ArrayList<>(List.of(start));
    while (true) {
      int at = walk.get(walk.size() - 1);
      Optional<Integer> next =
          arcs.stream()
              .filter(arc -> arc.get(0) == at && !hasGame(walk, at, arc.get(1)))
              .map(arc -> arc.get(1))
              .findFirst();
      if (next.isEmpty()) {
        assertEquals(at, mirror(at));
        return start == mirror(start) ? walk : partFrom(at, arcs);
      }
      int earlier = walk.indexOf(next.get());
      walk.add(next.get());
      if (earlier >= 0) {
        return walk.subList(earlier, walk.size());
      }
    }
  }

  private void reverseTriangle(int u, int v, int w) {
    if (u == hub || v == hub) {
      reverseTriangle(v, w, u);
    } else if (w == hub) {
      move("hankel-four-cycle", u, v, mirror(v), mirror(u));
    } else {
      move("hankel-pair", u, v, w);
    }
  }

  private void move(String kind, int... players) {
    assertTrue(Oracle.apply("hankel", t, kind, players), () -> kind + Arrays.toString(players));
    moves++;
  }

  boolean hasGame(List<Integer> walk, int u, int v) {
    return arcs(walk).stream().anyMatch(arc -> isSameGame(arc.get(0), arc.get(1), u, v));
  }

  private boolean isSameGame(int a, int b, int u, int v) {
    return (a == u && b == v)
        || (a == v && b == u)
        || (a == mirror(u) && b == mirror(v))
        || (a == mirror(v) && b == mirror(u));
  }

  static List<List<Integer>> arcs(List<Integer> walk) {
    return IntStream.range(1, walk.size())
        .mapToObj(at -> List.of(walk.get(at - 1), walk.get(at)))
        .toList();
  }

  private List<Integer> mirrored(List<Integer> walk) {
    return IntStream.range(0, walk.size())
        .mapToObj(at -> mirror(walk.get(walk.size() - 1 - at)))
        .toList();
  }

  private static List<Integer> startingAt(int vertex, List<Integer> cycle) {
    int start = cycle.indexOf(vertex);
    return IntStream.range(0, cycle.size())
        .mapToObj(at -> cycle.get((start + at) % (cycle.size() - 1)))
        .toList();
  }
}
