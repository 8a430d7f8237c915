package tournamentlab.benchmark;

import static tournamentlab.benchmark.Benchmark.row;
import static tournamentlab.benchmark.Benchmark.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.TournamentLab;
import tournamentlab.browser.Programs;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.game.Games;
import tournamentlab.result.Sample;

/** Shortest paths in the bundle, between a member from coins and a random one of its class. */
final class PathBenchmark {
  private record Pair(Family family, Matrix from, Matrix to) {
    String json() {
      return "[\""
          + family.id()
          + "\","
          + Arrays.deepToString(from.toArray())
          + ","
          + Arrays.deepToString(to.toArray())
          + "]";
    }
  }

  private record Result(double millis, int moves, int lowerBound) {}

  private final TournamentLab lab = new TournamentLab();
  private final Random random = new Random(1);

  void run() throws IOException {
    table(
        "`path` with `shortest`: proven; median and slowest ms",
        "n = 20, 100 pairs",
        "n = 25, 20 pairs",
        "n = 30, 10 pairs");
    for (Family family : Family.values()) {
      row(family.id(), summary(family, 20, 100), summary(family, 25, 20), summary(family, 30, 10));
    }
    table(
        "Past proof, ordinary, 3 pairs", "Moves ÷ d, worst", "Moves ÷ bound, worst", "Slowest, ms");
    for (int n : new int[] {40, 60, 201}) {
      large(n);
    }
    besideScipy();
  }

  private List<Pair> pairs(Family family, int n, int count) {
    List<Pair> pairs = new ArrayList<>();
    while (pairs.size() < count) {
      Matrix from = Games.member(family, n, (i, j) -> random.nextBoolean());
      Sample other = lab.sample(family, from.scores(), random.nextInt(), 1, SamplingMethod.WALK);
      pairs.add(new Pair(family, from, other.matrices().get(0)));
    }
    return pairs;
  }

  /** The words of each line that a command prints, given the file of the pairs. */
  private static List<String[]> output(List<Pair> pairs, String... command) throws IOException {
    Path file = Files.createTempFile("pairs", ".json");
    Files.writeString(
        file, pairs.stream().map(Pair::json).collect(Collectors.joining(",", "[", "]")));
    String[] whole =
        Stream.concat(Arrays.stream(command), Stream.of(file.toString())).toArray(String[]::new);
    String printed = Programs.run(Benchmark.SCRIPTS, whole);
    Files.delete(file);
    return printed.lines().map(line -> line.split(" ", -1)).toList();
  }

  private static List<Result> inBundle(List<Pair> pairs) throws IOException {
    return output(
            pairs,
            Programs.node(),
            "paths.js",
            Programs.DIST.resolve("tournament-lab.js").toString())
        .stream()
        .map(
            words ->
                new Result(
                    Double.parseDouble(words[0]),
                    Integer.parseInt(words[1]),
                    Integer.parseInt(words[2])))
        .toList();
  }

  private String summary(Family family, int n, int count) throws IOException {
    List<Result> results = inBundle(pairs(family, n, count));
    double[] times = results.stream().mapToDouble(Result::millis).sorted().toArray();
    long proven = results.stream().filter(result -> result.moves() == result.lowerBound()).count();
    return String.format(Locale.ROOT, "%d; %.0f, %.0f", proven, times[count / 2], times[count - 1]);
  }

  private void large(int n) throws IOException {
    List<Pair> pairs = pairs(Family.ORDINARY, n, 3);
    List<Result> results = inBundle(pairs);
    double perGame = 0;
    double overBound = 0;
    double slowest = 0;
    for (int at = 0; at < pairs.size(); at++) {
      Result result = results.get(at);
      int d = Games.distance(Family.ORDINARY, pairs.get(at).from(), pairs.get(at).to());
      perGame = Math.max(perGame, (double) result.moves() / d);
      overBound = Math.max(overBound, (double) result.moves() / result.lowerBound());
      slowest = Math.max(slowest, result.millis());
    }
    row(
        "n = " + n,
        String.format(Locale.ROOT, "%.3f", perGame),
        String.format(Locale.ROOT, "%.3f", overBound),
        slowest);
  }

  private void besideScipy() throws IOException {
    List<Pair> pairs = pairs(Family.ORDINARY, 20, 20);
    List<Result> ours = inBundle(pairs);
    List<String[]> theirs = output(pairs, Benchmark.PYTHON, "packing.py");
    long same =
        IntStream.range(0, pairs.size())
            .filter(at -> ours.get(at).moves() == Integer.parseInt(theirs.get(at)[1]))
            .count();
    double bundle = ours.stream().mapToDouble(Result::millis).sum();
    double scipy = theirs.stream().mapToDouble(words -> Double.parseDouble(words[0])).sum();
    table(
        "Ordinary, n = 20",
        "Same length",
        "Bundle, ms in all",
        "`milp`, ms in all",
        "`milp` ÷ bundle");
    row(pairs.size() + " pairs", same, bundle, scipy, scipy / bundle);
  }
}
