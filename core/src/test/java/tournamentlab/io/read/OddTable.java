package tournamentlab.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random tournament, written as a table in a harsher mix of styles than {@link ResultsWriter}
 * has: two players, names of two words between blanks, codes for headings, triangles, standings and
 * remarks. It shares no code with the readers. The releases' records refer to these tables by their
 * seeds, so no table may ever change.
 */
public final class OddTable {
  private static final List<List<String>> NAMES =
      List.of(
          List.of(
              "Ashford", "Elmwood", "Firbank", "Oakham", "Yewdale", "Pinner", "Teakton", "Larchby"),
          List.of("Ash", "Elm", "Fir", "Oak", "Yew", "Hêtre", "Zürich", "Bay"),
          List.of(
              "Red Oak", "Le Mans", "São Paulo", "St. Ives", "Elm", "New York", "Fir", "Old Ash"),
          List.of("Team 1", "Team 2", "Team 3", "Team 4", "Team 5", "Team 6", "Team 7", "Team 8"),
          List.of("A", "B", "C", "D", "E", "F", "G", "H"),
          List.of("P1", "P2", "P3", "P4", "P5", "P6", "P7", "P8"));

  public final String text;

  private final Random random;
  private final int n;
  private final boolean[][] beats;
  private final List<String> names;
  private final String delimiter;
  private final boolean listed;
  private boolean invisible;

  public OddTable(int seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    n = any(2, 3, 3, 4, 4, 5, 6, 8);
    beats = new boolean[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        beats[i][j] = random.nextBoolean();
        beats[j][i] = !beats[i][j];
      }
    }
    names = NAMES.get(random.nextInt(NAMES.size())).subList(0, n);
    delimiter = any(",", ",", ";", "\t", "|", " ", " ", "aligned");
    listed = oneIn(4);
    text =
        (oneIn(5) ? any("Spring league\n", "Group B, 2026\n\n", "# results\n") : "")
            + joined(listed ? list() : crossTable())
            + (oneIn(10) ? "\nSource: the club\n" : "");
  }

  /**
   * Whether a reading is this tournament. A list gives its players in another order, so there they
   * go by name.
   */
  public boolean isReadAs(int[][] matrix, List<String> found) {
    if (matrix.length != n || (listed && (found == null || !found.containsAll(names)))) {
      return false;
    }
    int[] place =
        IntStream.range(0, n).map(i -> listed ? found.indexOf(names.get(i)) : i).toArray();
    return IntStream.range(0, n * n)
        .allMatch(
            cell -> (matrix[place[cell / n]][place[cell % n]] == 1) == beats[cell / n][cell % n]);
  }

  /**
   * Whether a player's row is wholly empty, as in a triangle without names. Nothing in the text
   * then shows that player.
   */
  public boolean hasInvisibleRow() {
    return invisible;
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  private int wins(int i) {
    return (int) IntStream.range(0, n).filter(j -> beats[i][j]).count();
  }

  /** A column of a cross table: its heading, and its cell for each player. */
  private List<String> column(String heading, IntFunction<String> cell) {
    return Stream.concat(Stream.of(heading), IntStream.range(0, n).mapToObj(cell)).toList();
  }

  private List<List<String>> crossTable() {
    boolean named = !oneIn(4);
    String heads =
        named
            ? any("names", "names", "codes", "numbers", "none")
            : any("names", "numbers", "none", "none");
    boolean headed = !heads.equals("none");
    List<List<String>> columns = new ArrayList<>();
    if (named ? oneIn(4) : heads.equals("numbers") && oneIn(2)) {
      columns.add(column(any("#", "No.", "Pos"), i -> "" + (i + 1)));
    }
    if (named) {
      columns.add(column(any("", "", "Team", "Name", "Club"), names::get));
    }
    int firstGame = columns.size();
    columns.addAll(games(heads));
    List<String> standings =
        !named && !headed
            ? List.of()
            : headed
                ? any(
                    List.<String>of(),
                    List.<String>of(),
                    List.of("Total"),
                    List.of("W", "L"),
                    List.of("P", "W", "L", "Pts"),
                    List.of("Won", "Lost"),
                    List.of("Pts", "Rank"))
                : any(List.<String>of(), List.of("Total"));
    standings.forEach(heading -> columns.add(column(heading, i -> "" + standing(heading, i))));
    List<List<String>> rows = new ArrayList<>();
    IntStream.rangeClosed(headed ? 0 : 1, n)
        .forEach(row -> rows.add(columns.stream().map(column -> column.get(row)).toList()));
    invisible = rows.stream().anyMatch(row -> String.join("", row).isEmpty());
    if (named && oneIn(10)) {
      rows.add(
          IntStream.range(0, firstGame + n)
              .mapToObj(
                  at ->
                      at >= firstGame
                          ? "" + (n - 1 - wins(at - firstGame))
                          : at == firstGame - 1 ? "Total" : "")
              .toList());
    }
    return rows;
  }

  private int standing(String heading, int i) {
    return switch (heading) {
      case "L", "Lost" -> n - 1 - wins(i);
      case "P" -> n - 1;
      case "Pts" -> 2 * wins(i);
      case "Rank" -> 1 + (int) IntStream.range(0, n).filter(j -> wins(j) > wins(i)).count();
      default -> wins(i);
    };
  }

  private List<List<String>> games(String heads) {
    List<String> cells =
        any(
            List.of("1", "0"),
            List.of("1", "0"),
            List.of("1", "0"),
            List.of("W", "L"),
            List.of("2-1", "1-2"),
            List.of("1", "-1"));
    String blank = delimiter.equals(" ") ? any("-", ".") : any("", "-");
    String diagonal = any("x", "-", "*", blank, cells.get(0).equals("1") ? "0" : "X");
    String filled = any("all", "all", "all", "all", "upper", "lower");
    return IntStream.range(0, n)
        .mapToObj(
            j ->
                column(
                    switch (heads) {
                      case "numbers" -> "" + (j + 1);
                      case "codes" -> code(names.get(j));
                      default -> names.get(j);
                    },
                    i ->
                        i == j
                            ? diagonal
                            : filled.equals(i < j ? "lower" : "upper")
                                ? blank
                                : cells.get(beats[i][j] ? 0 : 1)))
        .toList();
  }

  private static String code(String name) {
    String letters = name.replace("Team ", "T").replaceAll("[ .]", "").toUpperCase(Locale.ROOT);
    return letters.substring(0, Math.min(3, letters.length()));
  }

  private List<List<String>> list() {
    String style =
        any(
            "Winner,Loser",
            "pairs",
            "Home,Away,Result",
            "Home,Away,HG,AG",
            "scores",
            "beats",
            "between",
            "dash",
            "dash and half",
            "versus");
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        rows.add(game(style, names.get(beats[i][j] ? i : j), names.get(beats[i][j] ? j : i)));
      }
    }
    Collections.shuffle(rows, random);
    if (style.contains(",")) {
      rows.add(0, List.of(style.split(",")));
    }
    return rows;
  }

  private List<String> game(String style, String winner, String loser) {
    boolean home = random.nextBoolean();
    String first = home ? winner : loser;
    String second = home ? loser : winner;
    int low = random.nextInt(3);
    int high = low + 1 + random.nextInt(3);
    String own = "" + (home ? high : low);
    String other = "" + (home ? low : high);
    return switch (style) {
      case "Home,Away,Result" -> List.of(first, second, own + "-" + other);
      case "Home,Away,HG,AG", "scores" -> List.of(first, second, own, other);
      case "beats" -> List.of(winner + " beats " + loser);
      case "between" -> List.of(first + " " + own + "-" + other + " " + second);
      case "dash" -> List.of(first + " - " + second + " " + own + ":" + other);
      case "dash and half" ->
          List.of(
              first
                  + " - "
                  + second
                  + " "
                  + own
                  + ":"
                  + other
                  + " (0:"
                  + random.nextInt(Integer.parseInt(other) + 1)
                  + ")");
      case "versus" -> List.of(first + " vs " + second + " " + own + "-" + other);
      default -> List.of(winner, loser);
    };
  }

  private String joined(List<List<String>> rows) {
    int width =
        2 + rows.stream().flatMap(List::stream).mapToInt(String::length).max().orElseThrow();
    return rows.stream()
        .map(
            row ->
                row.size() == 1
                    ? row.get(0)
                    : switch (delimiter) {
                      case "|" -> "| " + String.join(" | ", row) + " |";
                      case "aligned" ->
                          row.stream()
                              .map(cell -> cell + " ".repeat(width - cell.length()))
                              .collect(Collectors.joining())
                              .stripTrailing();
                      default -> String.join(delimiter, row);
                    })
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
