package tournamentlab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Node;
import tournamentlab.math.game.Games;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.SwitchPath;

/** Inputs and assertions that the tests share. */
public final class Fixtures {
  private Fixtures() {}

  /** The largest order at which the oracle lists the whole family quickly. */
  public static int oracleOrder(Family family) {
    return switch (family) {
      case ORDINARY -> 6;
      case LOOPY -> 5;
      case HANKEL, SKEW_HANKEL -> 8;
      default -> 7;
    };
  }

  /** A check on one class of the oracle. */
  public interface ClassCheck {
    void on(int[] scores, List<int[][]> members);
  }

  public static void forEachSmallClass(Family family, ClassCheck check) {
    for (int n = 1; n <= oracleOrder(family); n++) {
      Oracle.classes(family.id(), n).forEach((scores, members) -> check.on(array(scores), members));
    }
  }

  public static int[] array(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  public static int[] scores(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  /** A matrix from words of 0s and 1s. */
  public static Matrix matrix(String rows) {
    return Matrix.of(
        Arrays.stream(rows.split(" "))
            .map(row -> row.chars().map(c -> c - '0').toArray())
            .toArray(int[][]::new));
  }

  /** A random member with shuffled labels, anywhere from nearly regular to nearly transitive. */
  public static Matrix randomMember(Family family, int n, Random random) {
    double spread = random.nextInt(3) * random.nextDouble() * 8;
    double[] strength = random.doubles(n, -1, 1).map(x -> x * spread).toArray();
    for (int i = 0; i < n / 2 && family.symmetry() != Symmetry.NONE; i++) {
      strength[n - 1 - i] = family.symmetry() == Symmetry.HANKEL ? -strength[i] : strength[i];
    }
    return Games.member(family, n, (i, j) -> strength[i] - strength[j] + random.nextGaussian() > 0);
  }

  public static int[] regular(int n, int score) {
    return IntStream.range(0, n).map(unused -> score).toArray();
  }

  /** The text after a few random edits: insertions of awkward pieces, deletions and cuts. */
  public static String damaged(String text, Random random) {
    String[] pieces =
        "0 1 9 -1 ½ x , ; \" ' \\ { } [ ] ( ) & % # = : ^ . | ~ -> \\\\ \\begin{ \t \n \r é"
            .split(" ", -1);
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      switch (random.nextInt(8)) {
        case 0 -> damaged.setLength(at);
        case 1 -> damaged.delete(0, at);
        case 2, 3, 4 -> damaged.delete(at, at + 1 + random.nextInt(3));
        default ->
            damaged.insert(
                at, random.nextInt(8) == 0 ? " " : pieces[random.nextInt(pieces.length)]);
      }
    }
    return damaged.toString();
  }

  public static void assertInClass(Family family, int[] scores, Matrix matrix) {
    int[][] rows = matrix.toArray();
    assertTrue(Oracle.isMember(family.id(), rows), () -> family + " does not hold " + matrix);
    assertArrayEquals(scores, array(Oracle.scores(rows)));
  }

  /** Replays a path with the oracle's moves, which keep every step inside the class. */
  public static void assertPath(Family family, Matrix from, Matrix to, SwitchPath path) {
    int[][] rows = from.toArray();
    int d = Oracle.distance(family.id(), rows, to.toArray());
    for (Move move : path.moves()) {
      assertTrue(Oracle.apply(family.id(), rows, move.kind().id(), move.players()), move::toString);
      if (rows.length <= 8) {
        assertInClass(family, from.scores(), Matrix.of(rows));
      }
    }
    assertEquals(to, Matrix.of(rows));
    assertTrue(path.moves().size() <= d, () -> "longer than d from " + from + " to " + to);
    assertTrue(3 * path.lowerBound() >= d && path.lowerBound() <= path.moves().size());
    if (!path.cycles().isEmpty()) {
      assertCycles(family, from, to, path);
    }
  }

  /** Each cycle's run of moves must turn that cycle from A's way to B's, and nothing else. */
  private static void assertCycles(Family family, Matrix from, Matrix to, SwitchPath path) {
    int last = from.order() - 1;
    int[][] played = from.toArray();
    int[][] turned = from.toArray();
    Iterator<Move> moves = path.moves().iterator();
    for (DifferenceCycle cycle : path.cycles()) {
      List<Integer> p = cycle.players();
      int k = p.size();
      List<int[]> cells = new ArrayList<>();
      for (int at = cycle.kind().id().startsWith("loop") ? 1 : 0; at < k; at++) {
        int u = p.get((at + k - 1) % k);
        int v = p.get(at);
        assertTrue(from.get(u, v));
        cells.addAll(List.of(new int[] {u, v}, new int[] {v, u}));
        if (cycle.kind() == DifferenceCycle.Kind.MIRRORED) {
          cells.addAll(List.of(new int[] {last - u, last - v}, new int[] {last - v, last - u}));
        }
      }
      int first = p.get(0);
      int end = cycle.kind() == DifferenceCycle.Kind.LOOP_SWAP ? last - first : p.get(k - 1);
      if (cycle.kind().id().startsWith("loop")) {
        cells.addAll(List.of(new int[] {first, first}, new int[] {end, end}));
      }
      if (cycle.kind() == DifferenceCycle.Kind.LOOP_SWAP) {
        cells.addAll(List.of(new int[] {first, end}, new int[] {end, first}));
      }
      for (int[] cell : cells) {
        turned[cell[0]][cell[1]] ^= 1;
        assertEquals(to.get(cell[0], cell[1]), turned[cell[0]][cell[1]] == 1);
      }
      assertEquals(
          switch (cycle.kind()) {
            case PLAIN, MIRRORED -> k - 2;
            case OWN_MIRROR -> (k - 1) / 2;
            case LOOP_CHAIN -> k - 1;
            case LOOP_SWAP -> 1;
          },
          cycle.moves());
      for (int made = 0; made < cycle.moves(); made++) {
        Move move = moves.next();
        Oracle.apply(family.id(), played, move.kind().id(), move.players());
      }
      assertTrue(last > 30 || Arrays.deepEquals(turned, played), cycle::toString);
    }
    assertFalse(moves.hasNext());
    assertTrue(Arrays.deepEquals(turned, played));
  }

  /** A drawing's elements and texts, from the top down. */
  public static Stream<Node> nodes(Node drawing) {
    return Stream.concat(Stream.of(drawing), drawing.children.stream().flatMap(Fixtures::nodes));
  }
}
