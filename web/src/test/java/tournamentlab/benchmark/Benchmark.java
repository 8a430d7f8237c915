package tournamentlab.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import tournamentlab.browser.Programs;

/**
 * Prints the tables from which docs/performance.md takes its figures. {@code -Dparts} picks from
 * {@code library}, {@code reading}, {@code paths}, {@code classes}, {@code homework} and {@code
 * page}.
 */
public final class Benchmark {
  static final Path SCRIPTS = Programs.ROOT.resolve("benchmark");

  /** Debian's own Python, which is the one that has python3-igraph and python3-scipy. */
  static final String PYTHON = System.getProperty("python", "/usr/bin/python3");

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException {
    String parts = System.getProperty("parts", "library,reading,paths,classes,homework,page");
    System.out.printf(
        "%d cores, Java %s, Node %s%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        Programs.run(SCRIPTS, Programs.node(), "--version").trim());
    if (parts.contains("library")) {
      new LibraryBenchmark().run();
    }
    if (parts.contains("reading")) {
      new ReadingBenchmark().run();
    }
    if (parts.contains("paths")) {
      new PathBenchmark().run();
    }
    if (parts.contains("classes")) {
      new ClassBenchmark().run();
    }
    if (parts.contains("homework")) {
      new HomeworkBenchmark().run();
    }
    if (parts.contains("page")) {
      new PageBenchmark().run();
    }
    System.exit(0);
  }

  static void table(String... headings) {
    System.out.println();
    row((Object[]) headings);
    System.out.println("|---".repeat(headings.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? String.format(Locale.ROOT, number < 10 ? "%.1f" : "%.0f", number)
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
