package tournamentlab.benchmark;

import static tournamentlab.benchmark.Benchmark.row;
import static tournamentlab.benchmark.Benchmark.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.game.Games;
import tournamentlab.library.support.Words;

/**
 * The readers; with {@code -Dagainst=FILE}, beside another build of the bundle. A short run is
 * mostly the engine warming up, which varies much, so each figure is a median over processes, and
 * the two builds take turns.
 */
final class ReadingBenchmark {
  private static final int RUNS = 5;

  private final TournamentLab lab = new TournamentLab();
  private final Random random = new Random(1);
  private final String against = System.getProperty("against", "");

  void run() throws IOException {
    table(
        "Reading",
        "First call, ms",
        "Bundle, ms",
        "Result, MB",
        "JVM, ms",
        "Other build: first call, ms",
        "Other build, ms");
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
    for (int n : new int[] {100_000, 1_000_000}) {
      String text = Words.join(random.ints(n, 0, n).toArray(), " ");
      measure("readScores", "n = " + Words.number(n), text, () -> lab.readScores(text));
    }
  }

  private void measure(String call, String input, String text, Supplier<Object> onJvm)
      throws IOException {
    String arguments = Timing.quoted(text);
    List<Timing> ours = new ArrayList<>();
    List<Timing> theirs = new ArrayList<>();
    for (int left = text.length() < 1_000_000 ? 21 : 5; left > 0; left--) {
      ours.add(Timing.of(RUNS, call, arguments));
      if (!against.isEmpty()) {
        theirs.add(Timing.of(Path.of(against), RUNS, call, arguments));
      }
    }
    row(
        "`" + call + "`, " + input + ours.get(0).refusal(),
        median(ours, Timing::cold),
        median(ours, Timing::best),
        median(ours, Timing::megabytes),
        Timing.onJvm(RUNS, onJvm),
        median(theirs, Timing::cold),
        median(theirs, Timing::best));
  }

  private static Object median(List<Timing> timings, ToDoubleFunction<Timing> figure) {
    double[] sorted = timings.stream().mapToDouble(figure).sorted().toArray();
    return sorted.length == 0 ? "" : sorted[sorted.length / 2];
  }
}
