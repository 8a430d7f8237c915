package tournamentlab.benchmark;

import static tournamentlab.benchmark.Benchmark.row;
import static tournamentlab.benchmark.Benchmark.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Games;
import tournamentlab.support.Words;

/**
 * The readers. A short run is mostly the engine warming up, which varies much, so each figure is a
 * median over processes.
 */
final class ReadingBenchmark {
  private static final int RUNS = 5;

  private final TournamentLab lab = new TournamentLab();
  private final Random random = new Random(1);

  void run() throws IOException {
    table("Reading", "First call, ms", "Bundle, ms", "Result, MB", "JVM, ms");
    for (String format : List.of("csv", "json", "latex", "dot", "digraph6")) {
      for (int n : new int[] {200, 2000}) {
        Matrix matrix = Games.member(Family.ORDINARY, n, (i, j) -> random.nextBoolean());
        String text = lab.write(format, Family.ORDINARY, matrix, null);
        measure(
            "readMatrix",
            format + ", n = " + n,
            text,
            () -> lab.readMatrix(text, false).matrix().toArray());
      }
    }
    for (int n : new int[] {100, 1000}) {
      String text = listOfGames(n);
      measure(
          "readMatrix",
          "a list of games, n = " + n,
          text,
          () -> lab.readMatrix(text, false).matrix().toArray());
    }
    for (int n : new int[] {100_000, 1_000_000}) {
      String text = Words.join(random.ints(n, 0, n).toArray(), " ");
      measure("readScores", "n = " + Words.number(n), text, () -> lab.readScores(text));
    }
  }

  private void measure(String call, String input, String text, Supplier<Object> onJvm)
      throws IOException {
    String arguments = Timing.quoted(text);
    List<Timing> timings = new ArrayList<>();

    for (int left = text.length() < 1_000_000 ? 21 : 5; left > 0; left--) {
      timings.add(Timing.of(RUNS, call, arguments));
    }
    row(
        "`" + call + "`, " + input + timings.get(0).refusal(),
        median(timings, Timing::cold),
        median(timings, Timing::best),
        median(timings, Timing::megabytes),
        Timing.onJvm(RUNS, onJvm));
  }

  private static double median(List<Timing> timings, ToDoubleFunction<Timing> figure) {
    double[] sorted = timings.stream().mapToDouble(figure).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private String listOfGames(int n) {
    StringBuilder text = new StringBuilder("Home,Away,Result\n");
    for (int home = 0; home < n; home++) {
      for (int away = 0; away < home; away++) {
        text.append("P" + home + ",P" + away + (random.nextBoolean() ? ",1-0\n" : ",0-1\n"));
      }
    }
    return text.toString();
  }
}
