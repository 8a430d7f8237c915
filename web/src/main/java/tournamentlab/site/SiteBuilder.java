package tournamentlab.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tournamentlab.TournamentLab;
import tournamentlab.io.json.Json;

/** Assembles {@code dist} from TeaVM's output and the files in {@code static}. */
public final class SiteBuilder {

  static final String SCRIPT = "tournament-lab.js";

  private static final String SCRIPT_TAG = "<script src=\"" + SCRIPT + "\"></script>";
  private static final String CLASSES = "COMPILED_CLASSES;";
  private static final List<String> PAGES =
      List.of("index.html", "frame.html", "course.html", "course.css", "guide.html", "guide.css");

  private final Path source;
  private final Path dist;

  SiteBuilder(Path root) {
    source = root.resolve("static");
    dist = root.resolve("dist");
  }

  /** Takes the project's root folder. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    SiteBuilder builder = new SiteBuilder(root);
    boolean readable = Boolean.getBoolean("bundle.readable");
    String classes = Files.readString(root.resolve("web/target/teavm/classes.js"));
    String bundle = builder.bundle(readable ? classes : Minifier.minified(classes));
    builder.site(bundle);
    builder.npmPackage(bundle);
  }

  private String read(String name) throws IOException {
    return Files.readString(source.resolve(name));
  }

  private void write(String name, String text) throws IOException {
    Path file = dist.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /**
   * Puts the compiled classes and the style sheets into the wrapper, {@code bundle.js}. Characters
   * outside ASCII are escaped, so that the script does not depend on the charset of a host's page.
   */
  String bundle(String classes) throws IOException {
    String bundle =
        wrapper()
            .replace(
                "LAB_STYLES",
                styles(
                    "base",
                    "figures",
                    "layout",
                    "stage",
                    "scores",
                    "build",
                    "switching",
                    "explore",
                    "facts",
                    "dialogs",
                    "open",
                    "exercise",
                    "homework",
                    "marking",
                    "worksheet",
                    "present",
                    "print"))
            .replace("PAGE_STYLES", styles("page"))
            .replace("CALL_NAMES", callNames())
            .replace(CLASSES, classes);
    StringBuilder ascii = new StringBuilder();
    bundle
        .chars()
        .forEach(
            c -> ascii.append(c < 128 ? String.valueOf((char) c) : String.format("\\u%04x", c)));
    return ascii.toString();
  }

  private String wrapper() throws IOException {
    return read("bundle.js").replaceAll("(?m)^\\s*//.*\\n", "");
  }

  int linesAboveClasses() throws IOException {
    return (int) wrapper().lines().takeWhile(line -> !line.contains(CLASSES)).count();
  }

  /**
   * The names of the functions and constants that {@code tournament-lab.d.ts} declares, separated
   * by commas.
   */
  private String callNames() throws IOException {
    return Pattern.compile("(?m)^  (?:function|const) (\\w+)")
        .matcher(read("npm/tournament-lab.d.ts"))
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.joining(", "));
  }

  /** Style sheets without comments and spare blanks, as a JavaScript string. */
  private String styles(String... names) throws IOException {
    StringBuilder css = new StringBuilder();
    for (String name : names) {
      css.append(read("styles/" + name + ".css"));
    }
    String compact = css.toString().replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\\s+", " ");
    return "'" + compact.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  /** The text of each file that a web server needs, by its name. */
  Map<String, String> siteFiles(String bundle) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    for (String page : PAGES) {
      files.put(page, read(page));
    }
    files.put(SCRIPT, bundle);
    return files;
  }

  private void site(String bundle) throws IOException {
    Map<String, String> files = siteFiles(bundle);
    for (Map.Entry<String, String> file : files.entrySet()) {
      write(file.getKey(), file.getValue());
    }
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(dist.resolve("tournament-lab-site.zip")))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    // Inside a script element, "<script", "</script" and "<!--" could end the element early or open
    // a comment, so their "<" is escaped.
    String inline = bundle.replaceAll("(?i)<(?=/?script|!--)", "\\\\x3c");
    write(
        "tournament-lab.html",
        read("index.html").replace(SCRIPT_TAG, "<script>\n" + inline + "</script>"));
  }

  private void npmPackage(String bundle) throws IOException {
    write("npm/tournament-lab.js", bundle);
    Path own = source.resolveSibling("package.json");
    Map<String, Object> description = Json.parseObject(Files.readString(own));
    description.put("version", TournamentLab.version());
    if (Boolean.getBoolean("npm.fromGit")) {
      // npm is building a clone of its own, and will install that clone's package.json.
      Files.writeString(own, Json.write(description));
    }
    // The package gets the project's own package.json, adapted to a folder that is already built:
    // its paths lose "dist/npm/", and it has no build scripts.
    description.remove("scripts");
    write("npm/package.json", Json.write(description).replace("dist/npm/", ""));
    for (String name : List.of("npm/tournament-lab.d.ts", "npm/README.md")) {
      write(name, read(name));
    }
  }
}
