package tournamentlab.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.impl.driver.Driver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The outside programs that tests and the benchmark run, found or installed. */
public final class Programs {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  public static final Path DIST = ROOT.resolve("dist");

  private static final Map<String, String> NO_DOWNLOAD =
      Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");

  /** Playwright's objects may be used only by the thread that made them. */
  private static final ThreadLocal<Browser> BROWSER = ThreadLocal.withInitial(Programs::launch);

  private Programs() {}

  /** This thread's headless Chromium. If there is none to be had, this throws. */
  public static Browser chromium() {
    return BROWSER.get();
  }

  /** Synchronized, so that two threads do not both install a browser. */
  private static synchronized Browser launch() {
    Playwright playwright = Playwright.create(new Playwright.CreateOptions().setEnv(NO_DOWNLOAD));
    Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    BrowserType.LaunchOptions options =
        new BrowserType.LaunchOptions()
            .setArgs(
                List.of(
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync"));
    findChromium().or(Programs::installChromium).ifPresent(options::setExecutablePath);
    return playwright.chromium().launch(options);
  }

  private static Optional<Path> findChromium() {
    return Stream.concat(
            Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of),
            Stream.concat(
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .flatMap(name -> onPath(name).stream()),
                Stream.of(
                        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
                        "C:/Program Files/Google/Chrome/Application/chrome.exe")
                    .map(Path::of)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Debian's package for root; for anyone else, Playwright's own build, which needs no path. */
  private static Optional<Path> installChromium() {
    if (onPath("apt-get").isPresent() && System.getProperty("user.name").equals("root")) {
      run(ROOT, "apt-get", "update", "-qq");
      run(
          ROOT,
          "env",
          "DEBIAN_FRONTEND=noninteractive",
          "apt-get",
          "install",
          "-y",
          "-qq",
          "chromium");
      return findChromium();
    }
    List<String> command = new ArrayList<>(driver());
    Collections.addAll(command, "install", "chromium");
    run(ROOT, command.toArray(String[]::new));
    return Optional.empty();
  }

  private static Optional<Path> onPath(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static List<String> driver() {
    return Driver.ensureDriverInstalled(NO_DOWNLOAD, false).createProcessBuilder().command();
  }

  /** The machine's Node, or else the one that comes inside Playwright. */
  public static String node() {
    return onPath("node").map(Path::toString).orElseGet(() -> driver().get(0));
  }

  /** Runs a command in a folder and returns what it printed. Throws if it fails. */
  public static String run(Path folder, String... command) {
    try {
      Path log = Files.createTempFile("tournament-lab", ".log");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      boolean ended = process.waitFor(20, TimeUnit.MINUTES);
      process.destroy();
      String output = Files.readString(log).replace("\r\n", "\n");
      Files.delete(log);
      if (!ended || process.exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
      }
      return output;
    } catch (IOException | InterruptedException fault) {
      throw new IllegalStateException("Could not run " + command[0], fault);
    }
  }
}
