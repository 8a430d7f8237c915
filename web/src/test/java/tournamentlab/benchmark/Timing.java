package tournamentlab.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import tournamentlab.browser.Programs;
import tournamentlab.family.Family;

/**
 * One call of the bundle's script interface, timed in a Node process of its own.
 *
 * @param cold the first run, in ms
 * @param megabytes the heap that the result holds
 * @param peak the most megabytes that the process had
 * @param refusal the call's error, or empty
 */
record Timing(double cold, double best, double megabytes, double peak, String refusal) {
  static Timing of(int runs, String call, String arguments) throws IOException {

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
            .split(" ", 5);
    Files.delete(file);
    return new Timing(
        Double.parseDouble(words[0]),
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]),
        Double.parseDouble(words[3]),
        words[4].trim());
  }

  static String arguments(Family family, int[] scores) {
    return "\"" + family.id() + "\"," + Arrays.toString(scores);
  }

  /** The text as a JSON string. */
  static String quoted(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
  }

  /** The best of so many runs in this process, in ms. */
  static double onJvm(int runs, Supplier<Object> work) {
    double best = Double.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      System.gc();
      long start = System.nanoTime();
      Objects.requireNonNull(work.get());
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    return best;
  }
}
