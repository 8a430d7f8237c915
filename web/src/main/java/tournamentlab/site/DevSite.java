package tournamentlab.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.json.Json;

/** The site as its sources stand now. It is kept in memory, so {@code dist} is left alone. */
final class DevSite {
  private static final String MAP = SiteBuilder.SCRIPT + ".map";

  /** Turns Java sources into a script. */
  interface Compiler {
    QuickCompiler.Script compile(List<Path> sources) throws IOException, QuickCompiler.Failure;
  }

  /**
   * The result of a build.
   *
   * @param files the text of each file, by its name; none if there are errors
   * @param errors empty if the build worked
   */
  record Built(Map<String, String> files, String errors) {}

  private final Path root;
  private final List<Path> javaFolders;
  private final Compiler compiler;
  private Map<Path, FileTime> javaSaved = Map.of();
  private Map<Path, FileTime> staticSaved = Map.of();
  private QuickCompiler.@Nullable Script script;
  private Built built = new Built(Map.of(), "");

  DevSite(Path root, List<Path> javaFolders, Compiler compiler) {
    this.root = root;
    this.javaFolders = javaFolders;
    this.compiler = compiler;
  }

  /** The site, after rebuilding whatever has been saved since the last call. */
  synchronized Built current() {
    Instant start = Instant.now();
    try {
      Map<Path, FileTime> javaNow = timesSaved(javaFolders, ".java");
      Map<Path, FileTime> staticNow = timesSaved(List.of(root.resolve("static")), "");
      boolean javaChanged = !javaNow.equals(javaSaved);
      if (!javaChanged && staticNow.equals(staticSaved)) {
        return built;
      }
      javaSaved = javaNow;
      staticSaved = staticNow;
      if (javaChanged) {
        script = null;
        System.out.println("Compiling...");
        script = compiler.compile(List.copyOf(javaNow.keySet()));
      }
      if (script != null) {
        built = new Built(files(script), "");
        System.out.printf(
            Locale.ROOT,
            "Built in %.1f s.%n",
            Duration.between(start, Instant.now()).toMillis() / 1000.0);
      }
    } catch (QuickCompiler.Failure failure) {
      fail(String.valueOf(failure.getMessage()));
    } catch (IOException | UncheckedIOException fault) {
      // An editor may have been half-way through replacing a file, so the next call tries again.
      staticSaved = Map.of();
      javaSaved = script == null ? Map.of() : javaSaved;
      fail(fault.toString());
    }
    return built;
  }

  private void fail(String errors) {
    if (!errors.equals(built.errors())) {
      System.out.println(errors);
    }
    built = new Built(Map.of(), errors);
  }

  /** Both modules are compiled as one, so core's module descriptor is left out. */
  private static Map<Path, FileTime> timesSaved(List<Path> folders, String ending)
      throws IOException {
    Map<Path, FileTime> times = new HashMap<>();
    for (Path folder : folders) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          if (file.toString().endsWith(ending) && !file.endsWith("module-info.java")) {
            times.put(file, Files.getLastModifiedTime(file));
          }
        }
      }
    }
    return times;
  }

  private Map<String, String> files(QuickCompiler.Script compiled) throws IOException {
    SiteBuilder builder = new SiteBuilder(root);
    // TeaVM names its own map in a comment, which would end up in the middle of the bundle.
    String classes = compiled.text().replaceAll("//# sourceMappingURL=.*", "");
    Map<String, String> files =
        builder.siteFiles(builder.bundle(classes) + "//# sourceMappingURL=" + MAP + "\n");
    // A semicolon in the mappings skips a line: here, those of the wrapper above the classes.
    Map<String, Object> map = Json.parseObject(compiled.map());
    map.put("mappings", ";".repeat(builder.linesAboveClasses()) + map.get("mappings"));
    List<@Nullable String> contents = new ArrayList<>();
    for (Object name : Json.list(map.get("sources"), "sources")) {
      contents.add(source(String.valueOf(name)));
    }
    map.put("sourcesContent", contents);
    files.put(MAP, Json.write(map));
    return files;
  }

  /** The text of a source file that the map names; null for one of TeaVM's own. */
  private @Nullable String source(String name) throws IOException {
    for (Path folder : javaFolders) {
      Path file = folder.resolve(name);
      if (javaSaved.containsKey(file)) {
        return Files.readString(file);
      }
    }
    return null;
  }
}
