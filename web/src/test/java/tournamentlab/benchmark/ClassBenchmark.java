package tournamentlab.benchmark;

import static tournamentlab.benchmark.Benchmark.row;
import static tournamentlab.benchmark.Benchmark.table;
import static tournamentlab.benchmark.Timing.arguments;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tournamentlab.TournamentLab;
import tournamentlab.browser.Programs;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Games;
import tournamentlab.result.Estimate;
import tournamentlab.support.Words;

/** Counting, estimating, isomorphism and ranking in the bundle, beside their baselines. */
final class ClassBenchmark {
  private final TournamentLab lab = new TournamentLab();
  private final Random random = new Random(1);

  void run() throws IOException {
    counting();
    slowestCounts();
    estimates();
    isomorphism();
    ranking();
  }

  private Matrix byCoins(Family family, int n) {
    return Games.member(family, n, (i, j) -> random.nextBoolean());
  }

  private void counting() throws IOException {
    table(
        "`count`, ordinary, n = 21",
        "Plain BigInt, ms",
        "First call, ms",
        "Plain ÷ first call",
        "Bundle, ms");
    for (String text : List.of("10^21", "9^7 10^7 11^7", "8^3 10^15 12^3")) {
      int[] scores = lab.readScores(text);
      String[] command =
          Stream.concat(
                  Stream.of(Programs.node(), "plain-count.js"),
                  Arrays.stream(scores).mapToObj(Integer::toString))
              .toArray(String[]::new);
      String[] plain = Programs.run(Benchmark.SCRIPTS, command).trim().split(" ", 2);
      if (!plain[1].equals(lab.count(Family.ORDINARY, scores).toString())) {
        throw new IllegalStateException("The baseline counts " + plain[1]);
      }
      Timing timing = Timing.of(3, "count", arguments(Family.ORDINARY, scores));
      double baseline = Double.parseDouble(plain[0]);
      row("`" + text + "`", baseline, timing.cold(), baseline / timing.cold(), timing.best());
    }
  }

  private void slowestCounts() throws IOException {

    table("`count`, the slowest promised classes found, and a wide one", "First call, ms");
    for (String hard :
        List.of(
            "ordinary:5^2 6^2 7^2 8^2 9^2 10 11^2 12^2 13^2 14^2 15^2",
            "loopy:5 6^2 7^2 8^2 9^2 10 11 12^2 13^2 14^2 15^2 16^2",
            "hankel:5 6 6 7 7 8 9 9 10 11 11 12 12 13 13 14 14 15 16 16 17 18 18 19 19 20",
            "skew-hankel:7 8 9 10 10 11 12 13 14 14 15 16 17 17 16 15 14 14 13 12 11 10 10 9 8 7",
            "ordinary:1 " + Words.join(IntStream.range(1, 199).toArray(), " ") + " 198")) {
      Family family = Family.of(hard.substring(0, hard.indexOf(':')));
      int[] scores = lab.readScores(hard.substring(hard.indexOf(':') + 1));
      Timing timing = Timing.of(1, "count", arguments(family, scores));
      row(family.id() + ", n = " + scores.length + timing.refusal(), timing.cold());
    }
  }

  private void estimates() throws IOException {
    table(
        "`estimate`, scores from coins",
        "Reached, ±%",
        "Draws",
        "First call, ms",
        "Process peak, MB");
    for (Family family : Family.values()) {
      estimate(family, 60, family.symmetry() == Symmetry.NONE ? 0.01 : 0.03);
    }
    estimate(Family.ORDINARY, 300, 0.03);
    estimate(Family.ORDINARY, 500, 0.01);
  }

  private void estimate(Family family, int n, double error) throws IOException {
    int[] scores = byCoins(family, n).scores();
    Estimate estimate = lab.estimate(family, scores, 1, error);
    Timing timing =
        Timing.of(1, "estimate", arguments(family, scores) + ",{\"relativeError\":" + error + "}");
    row(
        family.id() + ", n = " + n,
        100 * estimate.relativeError(),
        estimate.draws(),
        timing.cold(),
        timing.peak());
  }

  private void isomorphism() throws IOException {
    table("`isomorphismClasses`, ordinary", "Classes", "First call, ms", "`gentourng`, ms");
    classes("5^11", "-d5", "-D5", "11");
    // gentourng cannot be given a vector, only bounds on the scores.
    classes("2 3 3 4 4 4 5 5 6", "-d2", "-D6", "9");
  }

  private void classes(String text, String least, String most, String order) throws IOException {
    int[] scores = lab.readScores(text);
    long start = System.nanoTime();
    Programs.run(Benchmark.SCRIPTS, "nauty-gentourng", "-q", "-u", least, most, order);
    double nauty = (System.nanoTime() - start) / 1e6;
    row(
        "`" + text + "`",
        lab.isomorphismClasses(Family.ORDINARY, scores).size(),
        Timing.of(1, "isomorphismClasses", arguments(Family.ORDINARY, scores)).cold(),
        nauty);
  }

  private void ranking() throws IOException {
    table(
        "`ranking`, n = 20, results from coins",
        "Upsets",
        "First call, ms",
        "Bundle, ms",
        "igraph, ms");
    for (int trial = 1; trial <= 3; trial++) {
      Matrix member = byCoins(Family.ORDINARY, 20);
      String[] command =
          Stream.concat(
                  Stream.of(Benchmark.PYTHON, "feedback.py"),
                  Arrays.stream(member.toString().split(" ", -1)))
              .toArray(String[]::new);
      String[] igraph = Programs.run(Benchmark.SCRIPTS, command).trim().split(" ", 2);
      if (Integer.parseInt(igraph[1]) != lab.ranking(member).upsets().size()) {
        throw new IllegalStateException("igraph finds " + igraph[1] + " upsets in " + member);
      }
      Timing timing = Timing.of(3, "ranking", Arrays.deepToString(member.toArray()));
      row(
          "tournament " + trial,
          igraph[1],
          timing.cold(),
          timing.best(),
          Double.parseDouble(igraph[0]));
    }
  }
}
