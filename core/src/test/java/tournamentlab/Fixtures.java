package tournamentlab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.Symmetry;
import tournamentlab.library.game.Games;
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

  /** Passes if the call returns, or throws one of the project's own errors, which are sentences. */
  public static void resultOrClearError(String input, Runnable call) {
    try {
      call.run();
    } catch (RuntimeException fault) {
      if (!(fault instanceof IllegalArgumentException)
          || fault instanceof NumberFormatException
          || !fault.getMessage().endsWith(".")) {
        throw new AssertionError("Unclear error for " + input.replace('\n', '¶'), fault);
      }
    }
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
  }
}
