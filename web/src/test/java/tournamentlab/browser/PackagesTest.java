package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tournamentlab.TournamentLab;
import tournamentlab.io.json.Json;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.state.View;

/** What the build hands out works outside the checkout, and so do the examples in the docs. */
class PackagesTest extends PageTestBase {
  @TempDir Path folder;

  private void runsTheMainJob(Path index) {
    page.navigate(index.toUri().toString());
    click("Ordinary");
    scores().fill("6^13");
    assertThat(verdict()).containsText("9,307,700,611,292,160");
    click("Switch");
    pressInPlayer("End");
    assertEquals(inState("to"), drawn());
  }

  @Test
  void theSingleFileRunsAlone() throws IOException {
    runsTheMainJob(
        Files.copy(Programs.DIST.resolve("tournament-lab.html"), folder.resolve("lab.html")));
  }

  @Test
  void theZipRunsUnpacked() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(
            Files.newInputStream(Programs.DIST.resolve("tournament-lab-site.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.copy(zip, folder.resolve(entry.getName()));
      }
    }
    runsTheMainJob(folder.resolve("index.html"));
  }

  @Test
  void theTypeDeclarationsNameEveryCall() throws IOException {
    visit("");
    String declarations = Files.readString(Programs.DIST.resolve("npm/tournament-lab.d.ts"));
    assertEquals(
        page.evaluate("Object.keys(TournamentLab)"),
        Pattern.compile("(?:function|const) (\\w+)")
            .matcher(declarations)
            .results()
            .map(found -> found.group(1))
            .toList());
  }

  @Test
  void theTypeDeclarationsNameEveryViewAndKindOfExercise() throws IOException {
    String declarations = Files.readString(Programs.DIST.resolve("npm/tournament-lab.d.ts"));
    Map.of("View", View.values(), "ExerciseKind", ExerciseKind.values())
        .forEach(
            (type, constants) -> {
              String union =
                  Arrays.stream(constants)
                      .map(each -> "'" + each.id() + "'")
                      .collect(Collectors.joining(" | "));
              assertTrue(declarations.contains("type " + type + " = " + union + ";"), union);
            });
  }

  @Test
  void theLibraryThePackageAndHelpGiveTheNumberInThePom() throws IOException {
    Matcher number =
        Pattern.compile("<revision>(.+)</revision>")
            .matcher(Files.readString(Programs.ROOT.resolve("pom.xml")));
    assertTrue(number.find());
    String version = number.group(1);
    assertEquals(version, TournamentLab.version());
    assertEquals(
        version,
        Json.parseObject(Files.readString(Programs.DIST.resolve("npm/package.json")))
            .get("version"));
    visit("");
    assertEquals(version, page.evaluate("TournamentLab.version"));
    click("Help");
    assertThat(find(".dialog")).containsText("Tournament Lab " + version);
  }

  private static List<String> examples(String language) throws IOException {
    List<String> examples = new ArrayList<>();
    for (String file : List.of("README.md", "docs/api.md", "static/npm/README.md")) {
      Pattern.compile("(?s)```" + language + "\n(.*?)```")
          .matcher(Files.readString(Programs.ROOT.resolve(file)))
          .results()
          .forEach(found -> examples.add(found.group(1)));
    }
    assertFalse(examples.isEmpty());
    return examples;
  }

  /** In an example, the comment after a line that prints is what it prints. */
  private static String promisedOutput(String example) {
    return Pattern.compile("(?:log|println)\\(.*; // (.*)")
        .matcher(example)
        .results()
        .map(found -> found.group(1) + "\n")
        .collect(Collectors.joining());
  }

  private void runsTheJavaScriptExamples() throws IOException {
    for (String example : examples("js")) {
      Files.writeString(folder.resolve("example.js"), example);
      assertEquals(promisedOutput(example), Programs.run(folder, Programs.node(), "example.js"));
    }
  }

  private void install() throws IOException {
    Path installed = Files.createDirectories(folder.resolve("node_modules/tournament-lab"));
    for (String name : List.of("package.json", "tournament-lab.js", "tournament-lab.d.ts")) {
      Files.copy(Programs.DIST.resolve("npm").resolve(name), installed.resolve(name));
    }
  }

  @Test
  void theJavaScriptExamplesRun() throws IOException {
    install();
    runsTheJavaScriptExamples();
  }

  @Test
  void aModuleImportsEveryCallByName() throws IOException {
    install();
    Files.writeString(
        folder.resolve("example.mjs"),
        """
      import lab, * as named from 'tournament-lab';
      import {count} from 'tournament-lab';
      console.log(count('ordinary', [1, 1, 1]), Object.keys(lab).filter(name => named[name] !== lab[name]));
      """);
    assertEquals("2n []\n", Programs.run(folder, Programs.node(), "example.mjs"));
  }

  @Test
  @Tag("tools")
  void whatTheDeclarationsAllowCompilesAndRuns() throws IOException {
    install();
    Files.copy(Path.of("src/test/resources/example.ts"), folder.resolve("example.ts"));
    Programs.run(
        folder, "tsc", "--strict", "--target", "es2020", "--module", "node16", "example.ts");
    assertEquals("2n 1 2 abc\n", Programs.run(folder, Programs.node(), "example.js"));
  }

  /** The features that are newest among those that the styles might be tempted by. */
  @Test
  void theStylesAskForNothingThatBrowsersOf2023Lack() throws IOException {
    String bundle = Files.readString(Programs.DIST.resolve("tournament-lab.js"));
    assertEquals(
        List.of(),
        Stream.of("light-dark(", ":has(", "subgrid", "@scope", "@starting-style", "(from ")
            .filter(bundle::contains)
            .toList());
  }

  @Test
  @Tag("tools")
  void npmPacksAndInstallsThePackage() throws IOException {
    Files.writeString(folder.resolve("package.json"), "{}");
    String archive =
        Programs.run(
                folder,
                "npm",
                "pack",
                "--silent",
                "--offline",
                Programs.DIST.resolve("npm").toString())
            .trim();
    Programs.run(folder, "npm", "install", "--offline", "--no-audit", "--no-fund", "./" + archive);
    assertTrue(Files.exists(folder.resolve("node_modules/tournament-lab/tournament-lab.d.ts")));
    runsTheJavaScriptExamples();
  }

  /** On the module path, so that an example can use only what the module exports. */
  @Test
  void theJavaExamplesRun() throws IOException, java.net.URISyntaxException {
    String modules =
        Path.of(TournamentLab.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            + File.pathSeparator
            + Path.of(Nullable.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    for (String example : examples("java")) {
      Files.writeString(folder.resolve("Example.java"), example);
      assertEquals(
          promisedOutput(example),
          Programs.run(
              folder,
              java,
              "-Dfile.encoding=UTF-8",
              "-p",
              modules,
              "--add-modules",
              "tournamentlab",
              "Example.java"));
    }
  }

  @Test
  @Tag("tools")
  void theExampleThatReadsGentourngPrintsWhatTheDocsSay() throws IOException {
    install();
    Matcher example =
        Pattern.compile("(?s)```js converse.js\n(.*?)```.*?```console\n\\$ (.*?)\n(.*?)```")
            .matcher(Files.readString(Programs.ROOT.resolve("docs/api.md")));
    assertTrue(example.find());
    Files.writeString(folder.resolve("converse.js"), example.group(1));
    String command =
        example
            .group(2)
            .replace("gentourng", "nauty-gentourng")
            .replace("node ", "'" + Programs.node() + "' ");
    assertEquals(example.group(3), Programs.run(folder, "sh", "-c", command));
  }
}
