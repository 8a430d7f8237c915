package tournamentlab.benchmark;

import static tournamentlab.benchmark.Benchmark.row;
import static tournamentlab.benchmark.Benchmark.table;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import tournamentlab.browser.Programs;
import tournamentlab.family.Family;
import tournamentlab.math.game.Games;
import tournamentlab.support.Words;

/** The page in headless Chromium at 1280×720. */
final class PageBenchmark {

  private final Random random = new Random(1);
  private Page page;

  private void visit(String members) {
    open("index.html", "#v=1&family=ordinary&" + members);
  }

  private void open(String file, String fragment) {
    if (page != null) {
      page.context().close();
    }
    page =
        Programs.chromium()
            .newContext(new Browser.NewContextOptions().setViewportSize(1280, 720))
            .newPage();
    page.setDefaultTimeout(120_000);
    page.addInitScript(Benchmark.SCRIPTS.resolve("page.js"));
    // A new tab's process is still starting, and on two cores would be timed with the page.
    page.waitForTimeout(1000);
    page.navigate(Programs.DIST.resolve(file).toUri() + fragment);
  }

  private void waitFor(String selector) {
    page.waitForFunction(
        "selector => bench.find(selector)",
        selector,
        new Page.WaitForFunctionOptions().setPollingInterval(50));
  }

  private void click(String choice) {
    page.evaluate("choice => bench.find(`[data-choice=${choice}]`).click()", choice);
  }

  private String coinScores(int n) {
    return Words.join(
        Games.member(Family.ORDINARY, n, (i, j) -> random.nextBoolean()).scores(), " ");
  }

  void run() throws IOException {
    table("The page, Chromium " + Programs.chromium().version(), "Measured");
    keystrokes();
    playing();
    largest();
    edits();
    counting();
    loading();
  }

  private void loading() throws IOException {
    byte[] bundle = Files.readAllBytes(Programs.DIST.resolve("tournament-lab.js"));
    ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(gzipped)) {
      gzip.write(bundle);
    }
    row(
        "The script, styles included",
        bundle.length / 1000 + " KB; " + gzipped.size() / 1000 + " KB gzipped");
    double[] times = new double[9];
    for (int load = 0; load < times.length; load++) {
      open("index.html", "");
      times[load] = ((Number) page.evaluate("bench.firstPicture")).doubleValue();
    }
    Arrays.sort(times);
    row("From navigation to the first picture, median of nine loads, ms", times[times.length / 2]);

    for (String file : List.of("index.html", "guide.html")) {
      List<Object> longest = new ArrayList<>();
      for (int load = 0; load < 5; load++) {
        open(file, "");
        page.waitForTimeout(1000);
        longest.add(page.evaluate("bench.longest || '<50'"));
      }
      row(
          "Longest task in each of five loads of " + file + ", ms",
          longest.stream().map(Object::toString).collect(Collectors.joining(", ")));
    }
    row("Frames a second, scrolling the whole guide", page.evaluate("bench.scrollingRate()"));
  }

  private void keystrokes() {
    for (int n : new int[] {7, 20}) {
      List<String> vectors = IntStream.range(0, 60).mapToObj(i -> coinScores(n)).toList();
      visit("scores=0");
      row(
          "A keystroke that gives new feasible scores, n = " + n,
          page.evaluate("v => bench.spread(v.length, i => bench.set('.scores', v[i]))", vectors));
    }
    row(
        "A keystroke that leaves them half typed, n = 20",
        page.evaluate("bench.spread(60, i => bench.set('.scores', '9 '.repeat(19) + i))"));
  }

  private void playing() {
    for (String scores : List.of("14%5E15,15%5E15", "249%5E250,250%5E250")) {
      visit("scores=" + scores);
      waitFor(".length");
      page.waitForFunction(
          "/±/.test(bench.find('#verdict').textContent) && !bench.find('progress')");
      String n = scores.startsWith("14") ? "30" : "500 (bitmap)";
      row(
          "Frames a second, playing at 2×, n = " + n,
          page.evaluate("bench.framesPerSecond('2', 4)"));
      row(
          "Frames a second, a move every frame, n = " + n,
          page.evaluate("bench.framesPerSecond('100', 4)"));
    }
    int moves = Integer.parseInt(page.locator(".scrubber").getAttribute("max"));
    row(
        "A jump of the scrubber, " + Words.number(moves) + " moves",
        page.evaluate("m => bench.spread(40, i => bench.set('.scrubber', (i * 7919) % m))", moves));
  }

  private void largest() {
    visit("scores=0");
    waitFor(".length");
    page.waitForTimeout(500);
    page.evaluate("bench.takeLongest()");
    longest(
        "typing the scores",
        () ->
            page.evaluate("v => { setTimeout(() => bench.set('.scores', v)); }", coinScores(2000)),
        "canvas");
    longest("finding B and the path", () -> {}, ".scrubber");
    longest(
        "jumping to the end of the path", () -> later("bench.set('.scrubber', 1e9)"), ".length");
    longest("listing moves", () -> later("bench.press('Make them yourself')"), ".moves .list");
    longest(
        "opening Build", () -> later("bench.find('[data-choice=build]').click()"), ".algorithm");
    longest(
        "opening Facts", () -> later("bench.find('[data-choice=facts]').click()"), ".fact-list");
    longest(
        "flipping a game",
        () ->
            later(
                "bench.press('Edit games'); bench.find('[role=grid]').focus(); for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) setTimeout(() => bench.find('[role=grid]').dispatchEvent(new KeyboardEvent('keydown', {key})))"),
        ".fact-list");
  }

  private void later(String action) {
    page.evaluate("() => { setTimeout(() => { " + action + " }); }");
  }

  private void longest(String name, Runnable action, String done) {
    action.run();
    page.waitForTimeout(200);
    waitFor(done);
    page.waitForTimeout(500);
    row("Longest task, n = 2000: " + name, page.evaluate("bench.takeLongest()"));
  }

  private void edits() {
    visit("scores=" + coinScores(20).replace(' ', ','));
    click("facts");
    page.evaluate("bench.press('Edit games')");
    CDPSession session = page.context().newCDPSession(page);
    List<String> heaps = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      page.evaluate(
          "async () => { for (let i = 0; i < 200; i++) await bench.repaint(() => [0, 1].forEach(other => bench.find(`.digraph [data-player='${i % 19 + other}']`).dispatchEvent(new MouseEvent('click', {bubbles: true})))); }");
      session.send("HeapProfiler.collectGarbage");
      heaps.add(
          String.format(
              Locale.ROOT,
              "%.1f",
              session.send("Runtime.getHeapUsage").get("usedSize").getAsDouble() / (1 << 20)));
    }
    row("Heap in MB after each 200 of 1,200 edits, n = 20", String.join(", ", heaps));
  }

  private void counting() {
    visit("scores=0");
    long start = System.nanoTime();
    page.evaluate("bench.set('.scores', '12^25')");
    page.waitForFunction("/\\d ordinary|counted/.test(bench.find('#verdict').textContent)");
    double seconds = (System.nanoTime() - start) / 1e9;
    row(
        "Counting regular n = 25",
        String.format(
            Locale.ROOT,
            "%.1f s; the largest Chromium process peaks at %s",
            seconds,
            peakMemory()));
  }

  /**
   * The high-water mark of resident memory, which includes the worker and its tables. Linux only.
   */
  private static String peakMemory() {
    return ProcessHandle.current()
        .descendants()
        .flatMap(
            process -> {
              try {
                String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
                return status.contains("chrom")
                    ? Pattern.compile("VmHWM:\\s*(\\d+)").matcher(status).results()
                    : Stream.empty();
              } catch (IOException gone) {
                return Stream.empty();
              }
            })
        .map(found -> Long.parseLong(found.group(1)) / 1024)
        .max(Long::compare)
        .map(megabytes -> megabytes + " MB")
        .orElse("an unknown size");
  }
}
