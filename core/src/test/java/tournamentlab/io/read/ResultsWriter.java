package tournamentlab.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a random tournament in a random mix of the styles that people use. It shares no code with
 * the readers.
 */
final class ResultsWriter {
  /** What is wrong with one pair, if anything. */
  enum Defect {
    NONE,
    DRAW,
    GAP,
    CONTRADICTION
  }

  private static final List<String> WORDS =
      List.of(
          "Ash", "Elm", "Fir", "Oak", "Yew", "Hêtre", "Pine", "Teak", "Larch", "Birch", "Zürich",
          "東京");
  private static final List<String> PHRASES =
      List.of("Red Oak", "Le Mans", "São Paulo", "St. Ives", "O'Neil");
  private static final List<String> AWKWARD = List.of("N", "W", "L", "Total", "Winner", "1860");

  final int n;
  final boolean[][] beats;
  final Defect defect;
  final int one;
  final int other;

  /** The names that a reader should find, or null. */
  List<String> names;

  private final Random random;
  private final String delimiter;

  ResultsWriter(Random random, boolean sound) {
    this.random = random;
    n = 3 + random.nextInt(8);
    beats = new boolean[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        beats[i][j] = random.nextBoolean();
        beats[j][i] = !beats[i][j];
      }
    }
    defect = sound ? Defect.NONE : any(Defect.DRAW, Defect.GAP, Defect.CONTRADICTION);
    one = random.nextInt(n - 1);
    other = one + 1 + random.nextInt(n - 1 - one);
    delimiter = any(",", ";", "\t", " | ", " ");
    List<String> pool = new ArrayList<>(WORDS);
    pool.addAll(spaced() ? List.of() : PHRASES);
    pool.addAll(spaced() || random.nextInt(3) > 0 ? List.of() : AWKWARD);
    Collections.shuffle(pool, random);
    names = List.copyOf(pool.subList(0, n));
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean spaced() {
    return delimiter.equals(" ");
  }

  private Defect defect(int i, int j) {
    return Math.min(i, j) == one && Math.max(i, j) == other ? defect : Defect.NONE;
  }

  /**
   * Whether the columns under headings come in any order, and the headings are now and then words
   * that no reader knows.
   */
  boolean scrambled;

  private List<List<String>> inAnyOrder(List<List<String>> rows) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, rows.get(0).size()).boxed().toList());
    Collections.shuffle(order, random);
    return rows.stream().map(row -> order.stream().map(row::get).toList()).toList();
  }

  /** The headings, with each two that belong together perhaps in unknown words. */
  private List<String> inAnyWords(List<String> headings) {
    List<String> unknown =
        new ArrayList<>(
            List.of("Erster", "Zweiter", "Wert", "Anzahl", "lado", "otro", "x", "y", "甲", "乙"));
    Collections.shuffle(unknown, random);
    List<String> words = new ArrayList<>(headings);
    for (int at = 0; at < words.size(); at += 2) {
      // A draw is only known to be one by its heading.
      boolean replaced =
          random.nextInt(3) == 0 && !List.of("Draw", "Weight").contains(words.get(at));
      for (int place = at; replaced && place < Math.min(words.size(), at + 2); place++) {
        words.set(place, unknown.get(place));
      }
    }
    return words;
  }

  private String joined(List<List<String>> rows) {
    String title = random.nextInt(4) == 0 ? "Spring league 2026\n\n" : "";
    String edge = delimiter.equals(" | ") ? "|" : "";
    return title
        + rows.stream()
            .map(row -> edge + String.join(delimiter, row) + edge + "\n")
            .collect(Collectors.joining());
  }

  private double points(int i) {
    return IntStream.range(0, n)
        .mapToDouble(
            j ->
                switch (defect(i, j)) {
                  case NONE -> beats[i][j] ? 1 : 0;
                  case DRAW -> 0.5;
                  case GAP -> 0;
                  case CONTRADICTION -> 1;
                })
        .sum();
  }

  String crossTable() {
    String[] cells =
        any(
            new String[] {"1", "0", "½"},
            new String[] {"1", "0", "0.5"},
            new String[] {"W", "L", "D"},
            new String[] {"1", "0", "="},
            new String[] {"7–3", "3–7", "5–5"},
            new String[] {"2:0", "0:2", "1:1"});
    String diagonal =
        any("x", "*", "-", "—", spaced() ? "X" : "", cells[0].equals("1") ? "0" : "x");
    String head = any("names", "shuffled", "numbers", "none");
    boolean lossesInRows = !head.equals("none") && cells[0].equals("1") && random.nextInt(6) == 0;
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    if (head.equals("shuffled")) {
      Collections.shuffle(order, random);
    }
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    BiConsumer<String, IntFunction<String>> perhaps =
        (heading, column) -> {
          if (random.nextInt(3) == 0) {
            columns.put(heading, column);
          }
        };
    perhaps.accept(any("Rk.", "#", "No."), i -> "" + (i + 1));
    perhaps.accept(
        spaced() ? "Title" : any("", "Title"), i -> any("GM", "IM", "FM", spaced() ? "CM" : ""));
    columns.put(
        lossesInRows ? "Loser\\Winner" : any("Name", "Player", "Team", "Winner\\Loser"),
        names::get);
    perhaps.accept(any("Rtg", "Elo"), i -> "" + (1800 + random.nextInt(900)));
    for (int j : order) {
      // The key must not collide with another column's, so the heading is cut from it later.
      columns.put(
          (head.equals("numbers") ? "" + (j + 1) : names.get(j)) + "\0",
          i ->
              i == j
                  ? diagonal
                  : switch (defect(i, j)) {
                    case NONE -> cells[beats[i][j] != lossesInRows ? 0 : 1];
                    case DRAW -> cells[2];
                    case GAP -> spaced() ? "-" : "";
                    case CONTRADICTION -> cells[0];
                  });
    }
    // Without a heading, only totals before it show that a column of 0s and 1s is no player's.
    if (!head.equals("none")
        || (!lossesInRows && IntStream.range(0, n).anyMatch(i -> points(i) > 1))) {
      int before = columns.size();
      perhaps.accept(any("Pts.", "Total", "W"), i -> ("" + points(i)).replace(".0", ""));
      if (!head.equals("none") || columns.size() > before) {
        perhaps.accept(any("TB1", "Tie-break"), i -> "" + random.nextInt(2));
        perhaps.accept("SB", i -> random.nextInt(20) + any(".00", ".25", ".50"));
        List<Integer> places =
            IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -points(i)))
                .toList();
        perhaps.accept("Place", i -> "" + (places.indexOf(i) + 1));
      }
    }
    List<List<String>> rows = new ArrayList<>();
    if (!head.equals("none")) {
      rows.add(columns.keySet().stream().map(heading -> heading.replace("\0", "")).toList());
    }
    IntStream.range(0, n)
        .forEach(i -> rows.add(columns.values().stream().map(column -> column.apply(i)).toList()));
    if (scrambled && !spaced() && List.of("names", "shuffled").contains(head)) {
      return joined(inAnyOrder(rows));
    }
    return (random.nextInt(8) == 0 && head.equals("none")
        ? n + "\n" + joined(rows).replace("Spring league 2026\n", "")
        : joined(rows));
  }

  String list() {
    String style =
        any(
            "bare",
            "headed",
            "weight",
            "draw",
            "scores",
            "result",
            "winner",
            "words",
            "arrows",
            "networkx",
            "scored lines");
    if (style.equals("networkx")) {
      names = WORDS.subList(0, n);
    }
    if (List.of("headed", "weight", "draw", "scores", "result", "arrows", "networkx")
            .contains(style)
        && random.nextInt(5) == 0) {
      names = null;
    }
    boolean dated = random.nextBoolean() && !style.equals("bare");
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        Defect kind = defect(i, j);
        boolean drawless = List.of("bare", "headed", "arrows").contains(style);
        if (kind != Defect.GAP && !(kind == Defect.DRAW && drawless)) {
          rows.add(game(style, beats[i][j] ? i : j, beats[i][j] ? j : i, kind == Defect.DRAW));
        }
        if (kind == Defect.CONTRADICTION) {
          rows.add(game(style, beats[i][j] ? j : i, beats[i][j] ? i : j, false));
        }
      }
    }
    Collections.shuffle(rows, random);
    if (rows.get(0).size() == 1) {
      return rows.stream().map(row -> row.get(0) + "\n").collect(Collectors.joining());
    }
    if (!style.equals("bare")) {
      rows.add(
          0,
          List.of(
                  switch (style) {
                    case "headed" -> any("winner,loser", "From,To");
                    case "weight" -> "Source,Target,Weight";
                    case "draw" -> "Winner,Loser,Draw";
                    case "scores" ->
                        any(
                            "Home,Away,HG,AG",
                            "Player1,Player2,Score1,Score2",
                            "Team,Opponent,For,Against",
                            "Host,Guest,Host_goals,Guest_goals",
                            "home_team,away_team,home_score,away_score");
                    case "result" -> "White,Black,Result";
                    default -> "Home,Away,Winner";
                  })
              .stream()
              .flatMap(line -> Arrays.stream(line.split(",")))
              .toList());
    }
    // Between blanks, a score between two names is a sentence, and the left one's whatever stands
    // above it.
    boolean scrambles = scrambled && !style.equals("bare") && !(spaced() && style.equals("result"));
    if (scrambles && names != null) {
      rows.set(0, inAnyWords(rows.get(0)));
    }
    for (int row = 0; row < rows.size() && dated; row++) {
      rows.set(
          row,
          Stream.concat(
                  Stream.of(
                      row == 0 ? "Round" : "" + (1 + row / 2),
                      row == 0 ? "Date" : "2026-03-" + (10 + row % 20)),
                  rows.get(row).stream())
              .toList());
    }
    return joined(scrambles ? inAnyOrder(rows) : rows);
  }

  String label(int player) {
    return names == null ? "" + (player + 1) : names.get(player);
  }

  private List<String> game(String style, int winner, int loser, boolean drawn) {
    String won = label(winner);
    String lost = label(loser);
    boolean home = random.nextBoolean();
    String first = home ? won : lost;
    String second = home ? lost : won;
    int low = random.nextInt(3);
    int high = drawn ? low : low + 1 + random.nextInt(2);
    return switch (style) {
      case "weight" -> List.of(won, lost, drawn ? "0.5" : "1");
      case "draw" -> List.of(won, lost, drawn ? "TRUE" : "FALSE");
      case "scores" -> List.of(first, second, "" + (home ? high : low), "" + (home ? low : high));
      case "result" -> List.of(first, second, drawn ? "½-½" : home ? "1-0" : "0-1");
      case "winner" -> List.of(first, second, drawn ? "draw" : won);
      case "words" ->
          List.of(first + (drawn ? " drew with " : home ? " beats " : " lost to ") + second + ".");
      case "arrows" -> List.of(won + " -> " + lost);
      case "networkx" -> List.of(won + " " + lost + (drawn ? " {'weight': 0.5}" : " {}"));
      case "scored lines" ->
          List.of(first + " " + (home ? high + "-" + low : low + "-" + high) + " " + second);
      default -> List.of(won, lost);
    };
  }
}
