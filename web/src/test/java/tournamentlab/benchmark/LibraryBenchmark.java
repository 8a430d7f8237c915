package tournamentlab.benchmark;

import static tournamentlab.benchmark.Benchmark.row;
import static tournamentlab.benchmark.Benchmark.table;
import static tournamentlab.benchmark.Timing.arguments;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tournamentlab.TournamentLab;
import tournamentlab.browser.Programs;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/** The script interface in Node, beside the JVM and the baselines. Both have a heap of 512 MB. */
final class LibraryBenchmark {
  private static final int RUNS = 7;

  private final TournamentLab lab = new TournamentLab();
  private final Random random = new Random(1);

  void run() throws IOException {
    construction();

    pathLengths();
    growth();
    limits();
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

    double igraph =
        Double.parseDouble(
            Programs.run(Benchmark.SCRIPTS, Benchmark.PYTHON, "realize.py", "1999").trim());
    table(
        "`construct`, n = 1999",
        "First call, ms",
        "Bundle, ms",
        "JVM, ms",
        "Bundle ÷ JVM",
        "igraph ÷ bundle");
    row("igraph", "", igraph, "", "", "");
    Timing rows = Timing.of(RUNS, "rows", "1999");
    row(
        "just making 1999 rows of zeros",
        rows.cold(),
        rows.best(),
        Timing.onJvm(RUNS, () -> new int[1999][1999]),
        "",
        igraph / rows.best());
    for (Family family : Family.values()) {
      int[] scores = regular(family, 1999);
      Timing timing = Timing.of(RUNS, "construct", arguments(family, scores));
      double jvm = Timing.onJvm(RUNS, () -> lab.construct(family, scores).toArray());
      row(
          family.id(),
          timing.cold(),
          timing.best(),
          jvm,
          timing.best() / jvm,
          igraph / timing.best());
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
    for (int n : new int[] {100_000, 1_000_000}) {
      int[] scores = random.ints(n, 0, n).toArray();

      compare(
          "`check`, infeasible, n = " + Words.number(n),
          "check",
          arguments(Family.ORDINARY, scores),
          () -> lab.check(Family.ORDINARY, scores));
    }
  }

  private static void compare(String name, String call, String arguments, Supplier<Object> onJvm)
      throws IOException {
    Timing timing = Timing.of(5, call, arguments);
    double jvm = Timing.onJvm(5, onJvm);
    row(name + timing.refusal(), timing.best(), timing.megabytes(), jvm, timing.best() / jvm);
  }

  private void limits() throws IOException {
    table("Past a limit", "Refused after, ms");
    refused("1,000,001 scores", "check", arguments(Family.ORDINARY, new int[1_000_001]));
    refused(
        "2,001 players", "construct", arguments(Family.ORDINARY, regular(Family.ORDINARY, 2001)));
    refused("a file over 32 MB", "readMatrix", Timing.quoted("0".repeat(32 * 1024 * 1024 + 1)));
    refused(
        "a table of 4,000 players, in 32 MB",
        "readMatrix",
        Timing.quoted(("0 ".repeat(4000) + "\n").repeat(4000)));
    refused("16 million short lines", "readMatrix", Timing.quoted("0\n".repeat(16_000_000)));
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
    refused(
        "an estimate, n = 501",
        "estimate",
        arguments(Family.ORDINARY, regular(Family.ORDINARY, 501)));
    refused(
        "isomorphism classes, regular n = 13",
        "isomorphismClasses",
        arguments(Family.ORDINARY, regular(Family.ORDINARY, 13)));
  }

  private static void refused(String name, String call, String arguments) throws IOException {
    Timing timing = Timing.of(1, call, arguments);
    row(name, timing.refusal().isEmpty() ? "NOT REFUSED" : timing.cold());
  }
}
