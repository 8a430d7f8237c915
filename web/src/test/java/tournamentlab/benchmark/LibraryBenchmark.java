package tournamentlab.benchmark;

import static tournamentlab.benchmark.Benchmark.row;
import static tournamentlab.benchmark.Benchmark.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.TournamentLab;
import tournamentlab.browser.Programs;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.library.game.Games;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Words;

/** The script interface in Node, beside the JVM and the baselines. Both have a heap of 512 MB. */
final class LibraryBenchmark {
  private static final int RUNS = 7;

  private record Timing(double cold, double best, double megabytes, String refusal) {}

  private final TournamentLab lab = new TournamentLab();
  private final Random random = new Random(1);

  void run() throws IOException {
    construction();
    counting();
    pathLengths();
    growth();
    limits();
  }

  private static Timing bundle(int runs, String call, String arguments) throws IOException {
    Path file =
        Files.writeString(Files.createTempFile("arguments", ".json"), "[" + arguments + "]");
    String[] words =
        Programs.run(
                Benchmark.SCRIPTS,
                Programs.node(),
                "--expose-gc",
                "--max-old-space-size=512",
                "measure.js",
                Programs.DIST.resolve("tournament-lab.js").toString(),
                call,
                file.toString(),
                Integer.toString(runs))
            .split(" ", 4);
    Files.delete(file);
    return new Timing(
        Double.parseDouble(words[0]),
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]),
        words[3].trim());
  }

  private static double jvm(int runs, Supplier<Object> work) {
    double best = Double.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      System.gc();
      long start = System.nanoTime();
      Objects.requireNonNull(work.get());
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    return best;
  }

  private static String arguments(Family family, int[] scores) {
    return "\"" + family.id() + "\"," + Arrays.toString(scores);
  }

  /** The feasible scores that are nearest to being all equal. */
  private int[] regular(Family family, int n) {
    return Ints.toArray(
        lab.check(family, IntStream.range(0, n).map(i -> (n - 1) / 2).toArray()).nearest());
  }

  /** The scores of a tournament decided by coins. */
  private int[] coinScores(Family family, int n) {
    return Games.member(family, n, (i, j) -> random.nextBoolean()).scores();
  }

  private void construction() throws IOException {
    // Debian's own Python, which is the one that has python3-igraph.
    double igraph =
        Double.parseDouble(
            Programs.run(
                    Benchmark.SCRIPTS,
                    System.getProperty("python", "/usr/bin/python3"),
                    "realize.py",
                    "1999")
                .trim());
    table(
        "`construct`, n = 1999",
        "First call, ms",
        "Bundle, ms",
        "JVM, ms",
        "Bundle ÷ JVM",
        "igraph ÷ bundle");
    row("igraph", "", igraph, "", "", "");
    Timing rows = bundle(RUNS, "rows", "1999");
    row(
        "just making 1999 rows of zeros",
        rows.cold(),
        rows.best(),
        jvm(RUNS, () -> new int[1999][1999]),
        "",
        igraph / rows.best());
    for (Family family : Family.values()) {
      int[] scores = regular(family, 1999);
      Timing timing = bundle(RUNS, "construct", arguments(family, scores));
      double jvm = jvm(RUNS, () -> lab.construct(family, scores).toArray());
      row(
          family.id(),
          timing.cold(),
          timing.best(),
          jvm,
          timing.best() / jvm,
          igraph / timing.best());
    }
  }

  private void counting() throws IOException {
    table(
        "`count`, ordinary, n = 21",
        "Plain BigInt, ms",
        "First call, ms",
        "Plain ÷ first call",
        "Bundle, ms",
        "JVM, ms",
        "Bundle ÷ JVM");
    Map<String, int[]> vectors = new LinkedHashMap<>();
    vectors.put("regular", regular(Family.ORDINARY, 21));
    vectors.put("mildly irregular, 9⁷ 10⁷ 11⁷", lab.readScores("9^7 10^7 11^7"));
    vectors.put("decided by coins", coinScores(Family.ORDINARY, 21));
    for (Map.Entry<String, int[]> vector : vectors.entrySet()) {
      int[] scores = vector.getValue();
      String[] command =
          Stream.concat(
                  Stream.of(Programs.node(), "plain-count.js"),
                  Arrays.stream(scores).mapToObj(Integer::toString))
              .toArray(String[]::new);
      String[] plain = Programs.run(Benchmark.SCRIPTS, command).trim().split(" ", 2);
      if (!plain[1].equals(lab.count(Family.ORDINARY, scores).toString())) {
        throw new IllegalStateException("The baseline counts " + plain[1]);
      }
      Timing timing = bundle(3, "count", arguments(Family.ORDINARY, scores));
      double jvm = jvm(3, () -> new TournamentLab().count(Family.ORDINARY, scores));
      double baseline = Double.parseDouble(plain[0]);
      row(
          vector.getKey(),
          baseline,
          timing.cold(),
          baseline / timing.cold(),
          timing.best(),
          jvm,
          timing.best() / jvm);
    }
    table("`count`, the slowest promised classes found", "First call, ms");
    for (String hard :
        List.of(
            "ordinary:5^2 6^2 7^2 8^2 9^2 10 11^2 12^2 13^2 14^2 15^2",
            "loopy:5 6^2 7^2 8^2 9^2 10 11 12^2 13^2 14^2 15^2 16^2",
            "hankel:5 6 6 7 7 8 9 9 10 11 11 12 12 13 13 14 14 15 16 16 17 18 18 19 19 20",
            "skew-hankel:7 8 9 10 10 11 12 13 14 14 15 16 17 17 16 15 14 14 13 12 11 10 10 9 8 7")) {
      Family family = Family.of(hard.substring(0, hard.indexOf(':')));
      int[] scores = lab.readScores(hard.substring(hard.indexOf(':') + 1));
      Timing timing = bundle(1, "count", arguments(family, scores));
      row(family.id() + ", n = " + scores.length + timing.refusal(), timing.cold());
    }
  }

  private List<Matrix> twoMembers(Family family, int[] scores) {
    return lab.sample(family, scores, random.nextInt(), 2, SamplingMethod.WALK).matrices();
  }

  private void pathLengths() {
    table("`path`, n = 201, moves ÷ d, worst of 5 pairs", "Regular scores", "Scores from coins");
    for (Family family : Family.values()) {
      row(
          family.id(),
          worstRatio(family, regular(family, 201)),
          worstRatio(family, coinScores(family, 201)));
    }
  }

  private String worstRatio(Family family, int[] scores) {
    double worst = 0;
    for (int pair = 0; pair < 5; pair++) {
      List<Matrix> ends = twoMembers(family, scores);
      worst =
          Math.max(
              worst,
              (double) lab.path(family, ends.get(0), ends.get(1)).moves().size()
                  / Games.distance(family, ends.get(0), ends.get(1)));
    }
    return String.format(Locale.ROOT, "%.3f", worst);
  }

  private void growth() throws IOException {
    table("Growth", "Bundle, ms", "Result, MB", "JVM, ms", "Bundle ÷ JVM");
    for (int n : new int[] {100, 1000}) {
      List<Matrix> ends = twoMembers(Family.ORDINARY, regular(Family.ORDINARY, n));
      int[][] from = ends.get(0).toArray();
      int[][] to = ends.get(1).toArray();
      compare(
          "`path`, n = " + n,
          "path",
          "\"ordinary\"," + Arrays.deepToString(from) + "," + Arrays.deepToString(to),
          () ->
              lab.path(Family.ORDINARY, Matrix.of(from), Matrix.of(to)).moves().stream()
                  .map(move -> move.label(n))
                  .toList());
    }
    for (int n : new int[] {200, 2000}) {
      int[] scores = coinScores(Family.ORDINARY, n);
      compare(
          "`construct`, n = " + n,
          "construct",
          arguments(Family.ORDINARY, scores),
          () -> lab.construct(Family.ORDINARY, scores).toArray());
    }
    for (String format : List.of("csv", "json", "latex", "dot", "digraph6")) {
      for (int n : new int[] {200, 2000}) {
        String text =
            lab.write(
                format,
                Family.ORDINARY,
                Games.member(Family.ORDINARY, n, (i, j) -> random.nextBoolean()),
                null);
        compare(
            "`readMatrix`, " + format + ", n = " + n,
            "readMatrix",
            quoted(text),
            () -> lab.readMatrix(text, false).matrix().toArray());
      }
    }
    for (int n : new int[] {100_000, 1_000_000}) {
      int[] scores = random.ints(n, 0, n).toArray();
      String text = Words.join(scores, " ");
      compare(
          "`check`, infeasible, n = " + Words.number(n),
          "check",
          arguments(Family.ORDINARY, scores),
          () -> lab.check(Family.ORDINARY, scores));
      compare(
          "`readScores`, n = " + Words.number(n),
          "readScores",
          quoted(text),
          () -> lab.readScores(text));
    }
  }

  private static String quoted(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
  }

  private static void compare(String name, String call, String arguments, Supplier<Object> onJvm)
      throws IOException {
    Timing timing = bundle(5, call, arguments);
    double jvm = jvm(5, onJvm);
    row(name + timing.refusal(), timing.best(), timing.megabytes(), jvm, timing.best() / jvm);
  }

  private void limits() throws IOException {
    table("Past a limit", "Refused after, ms");
    refused("1,000,001 scores", "check", arguments(Family.ORDINARY, new int[1_000_001]));
    refused(
        "2,001 players", "construct", arguments(Family.ORDINARY, regular(Family.ORDINARY, 2001)));
    refused("a file over 32 MB", "readMatrix", quoted("0".repeat(32 * 1024 * 1024 + 1)));
    refused(
        "a table of 4,000 players, in 32 MB",
        "readMatrix",
        quoted(("0 ".repeat(4000) + "\n").repeat(4000)));
    refused("16 million short lines", "readMatrix", quoted("0\n".repeat(16_000_000)));
    refused(
        "over a million moves",
        "moves",
        "\"ordinary\","
            + Arrays.deepToString(
                lab.construct(Family.ORDINARY, regular(Family.ORDINARY, 999)).toArray()));
    refused(
        "counting, regular n = 29",
        "count",
        arguments(Family.ORDINARY, regular(Family.ORDINARY, 29)));
    refused(
        "counting, regular n = 31",
        "count",
        arguments(Family.ORDINARY, regular(Family.ORDINARY, 31)));
    List<Matrix> ends = twoMembers(Family.ORDINARY, regular(Family.ORDINARY, 21));
    String pair =
        "\"ordinary\","
            + Arrays.deepToString(ends.get(0).toArray())
            + ","
            + Arrays.deepToString(ends.get(1).toArray());
    row(
        "shortest path, n = 21 (gives the short one)",
        bundle(1, "path", pair + ",{\"shortest\":true}").cold());
  }

  private static void refused(String name, String call, String arguments) throws IOException {
    Timing timing = bundle(1, call, arguments);
    row(name, timing.refusal().isEmpty() ? "NOT REFUSED" : timing.cold());
  }
}
