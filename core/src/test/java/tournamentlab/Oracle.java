package tournamentlab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Brute force from the definitions alone, on plain arrays and family ids. It shares no code with
 * the library, and must stay that way.
 */
public final class Oracle {
  private static final Map<String, Map<List<Integer>, List<int[][]>>> CLASSES =
      new ConcurrentHashMap<>();

  private Oracle() {}

  /** Whether cell (i, j) keeps every rule that ties it to a cell no later than {@code known}. */
  private static boolean cellFits(String family, int[][] t, int i, int j, int known) {
    int n = t.length;
    int im = n - 1 - i;
    int jm = n - 1 - j;
    boolean skew = family.startsWith("skew");
    boolean hankel = family.startsWith("hankel");
    boolean mainLoops = family.endsWith("loopy") && !family.endsWith("h-loopy");
    boolean hankelLoops = family.endsWith("h-loopy") || family.endsWith("doubly-loopy");
    if ((i == j && (!mainLoops || (skew && i == im)))
        || (skew && i != j && j == im && !hankelLoops)) {
      return t[i][j] == 0;
    }
    boolean fits = i == j || j * n + i > known || t[i][j] + t[j][i] == 1;
    if (hankel && jm * n + im <= known) {
      fits &= t[i][j] == t[jm][im];
    }
    if (skew && j != im && im * n + jm <= known) {
      fits &= i == j ? t[i][i] + t[im][im] == 1 : t[i][j] == t[im][jm];
    }
    return fits;
  }

  public static boolean isMember(String family, int[][] t) {
    int n = t.length;
    return IntStream.range(0, n * n)
        .allMatch(cell -> cellFits(family, t, cell / n, cell % n, n * n));
  }

  /** Every member of the family, by score vector. */
  public static Map<List<Integer>, List<int[][]>> classes(String family, int n) {
    return CLASSES.computeIfAbsent(
        family + n,
        unused -> {
          Map<List<Integer>, List<int[][]>> classes = new LinkedHashMap<>();
          fill(family, new int[n][n], 0, classes);
          return classes;
        });
  }

  private static void fill(
      String family, int[][] t, int cell, Map<List<Integer>, List<int[][]>> classes) {
    int n = t.length;
    if (cell == n * n) {
      classes.computeIfAbsent(scores(t), unused -> new ArrayList<>()).add(copy(t));
      return;
    }
    for (int value = 0; value < 2; value++) {
      t[cell / n][cell % n] = value;
      if (cellFits(family, t, cell / n, cell % n, cell)) {
        fill(family, t, cell + 1, classes);
      }
    }
  }

  public static List<Integer> scores(int[][] t) {
    return Arrays.stream(t).map(row -> Arrays.stream(row).sum()).toList();
  }

  /** The matrix times itself. */
  public static int[][] square(int[][] t) {
    int n = t.length;
    int[][] product = new int[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        for (int k = 0; k < n; k++) {
          product[i][j] += t[i][k] * t[k][j];
        }
      }
    }
    return product;
  }

  public static int[][] copy(int[][] t) {
    return Arrays.stream(t).map(int[]::clone).toArray(int[][]::new);
  }

  /** The number of games in which two members differ: each is counted at its first cell. */
  public static int distance(String family, int[][] a, int[][] b) {
    int n = a.length;
    int games = 0;
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        games += a[i][j] != b[i][j] && (!family.contains("hankel") || i + j < n) ? 1 : 0;
      }
    }
    return games;
  }

  /** Makes the move in place, as the table of moves defines it. False if it is not available. */
  public static boolean apply(String family, int[][] t, String kind, int... p) {
    int last = t.length - 1;
    if (Arrays.stream(p).distinct().count() != p.length || !kinds(family).contains(kind)) {
      return false;
    }
    boolean pure =
        p.length == 3 && p[0] + p[1] != last && p[1] + p[2] != last && p[0] + p[2] != last;
    return switch (kind) {
      case "three-cycle" -> reverse(t, p);
      case "hankel-pair" ->
          pure && reverse(t, p) && reverse(t, last - p[2], last - p[1], last - p[0]);
      case "skew-pair" ->
          pure && reverse(t, p) && reverse(t, last - p[0], last - p[1], last - p[2]);
      case "hankel-three-cycle" -> 2 * p[1] == last && p[0] + p[2] == last && reverse(t, p);
      case "hankel-four-cycle" -> p[0] + p[3] == last && p[1] + p[2] == last && reverse(t, p);
      case "skew-four-cycle" -> p[0] + p[2] == last && p[1] + p[3] == last && reverse(t, p);
      case "edge-loop" -> shift(t, p[0], p[1], p[1], p[0]);
      default -> shift(t, p[0], last - p[0], p[0], last - p[0]);
    };
  }

  /** Moves the 1s of two rows from one column to another, where both must be 0. */
  private static boolean shift(int[][] t, int row, int otherRow, int from, int to) {
    if (t[row][from] + t[otherRow][from] != 2 || t[row][to] + t[otherRow][to] != 0) {
      return false;
    }
    t[row][from] = t[otherRow][from] = 0;
    t[row][to] = t[otherRow][to] = 1;
    return true;
  }

  private static boolean reverse(int[][] t, int... cycle) {
    int k = cycle.length;
    if (IntStream.range(0, k).anyMatch(at -> t[cycle[at]][cycle[(at + 1) % k]] == 0)) {
      return false;
    }
    for (int at = 0; at < k; at++) {
      t[cycle[at]][cycle[(at + 1) % k]] = 0;
      t[cycle[(at + 1) % k]][cycle[at]] = 1;
    }
    return true;
  }

  /** The ids of the kinds of move that a family has. */
  public static List<String> kinds(String family) {
    return switch (family) {
      case "ordinary" -> List.of("three-cycle");
      case "loopy" -> List.of("three-cycle", "edge-loop");
      case "hankel", "hankel-loopy" ->
          List.of("hankel-pair", "hankel-three-cycle", "hankel-four-cycle");
      case "skew-hankel-doubly-loopy" -> List.of("skew-pair", "skew-four-cycle", "loop-swap");
      default -> List.of("skew-pair", "skew-four-cycle");
    };
  }

  /** The members one move away, by their text. */
  public static Map<String, int[][]> neighbours(String family, int[][] t) {
    int n = t.length;
    Map<String, int[][]> found = new HashMap<>();
    int[][] trial = copy(t);
    for (String kind : kinds(family)) {
      int size =
          kind.contains("four")
              ? 4
              : kind.equals("edge-loop") ? 2 : kind.equals("loop-swap") ? 1 : 3;
      for (int code = 0; code < Math.pow(n, size); code++) {
        int[] p =
            Arrays.copyOf(
                new int[] {code % n, code / n % n, code / n / n % n, code / n / n / n}, size);
        boolean promising =
            size < 3 || (t[p[0]][p[1]] == 1 && t[p[1]][p[2]] == 1 && t[p[size - 1]][p[0]] == 1);
        if (promising && apply(family, trial, kind, p)) {
          found.put(Arrays.deepToString(trial), trial);
          trial = copy(t);
        }
      }
    }
    return found;
  }

  /** The distance from a member to each member of its class, by breadth-first search. */
  public static Map<String, Integer> distancesFrom(String family, int[][] start) {
    Map<String, Integer> distances = new HashMap<>(Map.of(Arrays.deepToString(start), 0));
    Deque<int[][]> queue = new ArrayDeque<>();
    queue.add(start);
    while (!queue.isEmpty()) {
      int[][] t = queue.remove();
      int next = distances.get(Arrays.deepToString(t)) + 1;
      neighbours(family, t)
          .forEach(
              (text, neighbour) -> {
                if (distances.putIfAbsent(text, next) == null) {
                  queue.add(neighbour);
                }
              });
    }
    return distances;
  }
}
