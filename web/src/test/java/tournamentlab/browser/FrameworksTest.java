package tournamentlab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tournamentlab.TournamentLab;
import tournamentlab.io.json.Json;

/**
 * The element in real reveal.js, React, Vue and Bootstrap. The lab itself is installed as a user
 * would install it: by npm, from a git address, into a folder outside the checkout.
 */
@Tag("tools")
class FrameworksTest extends PageTestBase {
  private static final List<String> PACKAGES =
      List.of(
          "reveal.js@6.0.2",
          "react@19.3.1",
          "react-dom@19.3.1",
          "@types/react@19.3.4",
          "vue@3.5.48",
          "bootstrap@5.3.9",
          "esbuild@0.28.2");

  private static final String LINK = "v=1&family=hankel&scores=1,2,2,3,4,4,5&view=build&end";

  @TempDir static Path repository;
  @TempDir static Path project;

  /**
   * The repository is a copy of the files as they stand, so that work not yet committed is tested.
   */
  @BeforeAll
  static void install() throws IOException {
    List<String> built = List.of(".git", "target", "dist", "node_modules");
    try (Stream<Path> all = Files.walk(Programs.ROOT)) {
      for (Path file : all.filter(Files::isRegularFile).map(Programs.ROOT::relativize).toList()) {
        if (IntStream.range(0, file.getNameCount())
            .noneMatch(at -> built.contains(file.getName(at).toString()))) {
          Files.createDirectories(repository.resolve(file).getParent());
          Files.copy(Programs.ROOT.resolve(file), repository.resolve(file));
        }
      }
    }
    Programs.run(repository, "git", "init", "--quiet");
    Programs.run(repository, "git", "add", ".");
    Programs.run(
        repository,
        "git",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "--quiet",
        "--message=Test");
    Files.writeString(project.resolve("package.json"), "{}");
    Programs.run(
        project,
        Stream.concat(
                Stream.of("npm", "install", "--no-audit", "--no-fund", "git+" + repository.toUri()),
                PACKAGES.stream())
            .toArray(String[]::new));
  }

  @Test
  void thePackageFromGitHasTheReleasesNumber() throws IOException {
    assertEquals(
        TournamentLab.version(),
        Json.parseObject(installed("tournament-lab/package.json")).get("version"));
  }

  /** The first block of code in this language in the manual's recipes. */
  private static String recipe(String heading, String language) throws IOException {
    return Pattern.compile("(?s)### " + heading + ".*?```" + language + "\n(.*?)```")
        .matcher(Files.readString(Programs.ROOT.resolve("docs/embedding.md")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static String installed(String file) throws IOException {
    return Files.readString(project.resolve("node_modules").resolve(file));
  }

  /** Opens a page whose script is this source, bundled. */
  private void run(Host host, String body, String source) throws IOException {
    Files.writeString(project.resolve("app.jsx"), source);
    Programs.run(
        project,
        "node_modules/.bin/esbuild",
        "app.jsx",
        "--bundle",
        "--jsx=automatic",
        "--log-level=error",
        "--outfile=app-1f2e.js");
    host.add("app-1f2e.js", Files.readString(project.resolve("app-1f2e.js")));
    page.navigate(host.serve(body + "<script src=app-1f2e.js></script>", ""));
  }

  @Test
  void theInstalledPackageComputesAndItsTypesKnowTheTag() throws IOException {
    assertEquals(
        "22n\n",
        Programs.run(
            project,
            Programs.node(),
            "-p",
            "require('tournament-lab').count('hankel', [1, 2, 2, 3, 4, 4, 5])"));
    Files.writeString(
        project.resolve("typed.tsx"),
        recipe("React", "jsx")
            + """
            const lab = document.createElement('tournament-lab');
            lab.scores = [1, 1, 1];
            lab.state = 'v=1';
            lab.addEventListener('lab-result', event => event.detail.earned.toFixed() + lab.state.view);
            // @ts-expect-error There is no such family.
            export const wrong = <tournament-lab family="round" />;
            """);
    Programs.run(
        project,
        "tsc",
        "--strict",
        "--noEmit",
        "--jsx",
        "react-jsx",
        "--target",
        "es2020",
        "--module",
        "node16",
        "typed.tsx");
  }

  @Test
  void aSlideKeepsItsKeysAndTheLabFitsIt() throws IOException {
    try (Host host = new Host()) {
      run(
          host,
          "<style>"
              + installed("reveal.js/dist/reveal.css")
              + "</style><div class=reveal><div class=slides>"
              + recipe("reveal.js", "html")
              + "<section>The end</section></div></div>",
          "import Reveal from 'reveal.js'; import 'tournament-lab'; window.deck = new Reveal({transition: 'none'}); deck.initialize();");
      page.waitForFunction("deck.isReady()");
      scores().clear();
      scores().pressSequentially("1 1 2 3 3 f?b");
      IntStream.range(0, 4).forEach(unused -> page.keyboard().press("Backspace"));
      page.keyboard().press("Home");
      page.keyboard().press("ArrowRight");
      assertThat(verdict()).containsText("8 ordinary");
      button(page.locator("body"), "Step forward").press("Space");
      assertEquals(1, stepOf(page.locator("tournament-lab")));
      assertEquals(
          List.of(0, false, false),
          page.evaluate("[deck.getIndices().h, deck.isPaused(), deck.isOverview()]"));

      for (String view : List.of("Build", "Explore", "Facts", "Switch")) {
        click(view);
        assertEquals(
            0, page.locator(".lab").evaluate("lab => lab.scrollHeight - lab.clientHeight"), view);
        assertTrue(find(".subject").boundingBox().height > 250, view);
      }
      assertThat(find(".play")).isInViewport();

      click("List the moves");
      find(".list").click();
      page.keyboard().press("PageDown");
      assertEquals(1, page.evaluate("deck.getIndices().h"));
    }
  }

  @Test
  void reactRendersALinkAControlledStateAndAFreshObjectEachTime() throws IOException {
    try (Host host = new Host()) {
      run(
          host,
          "<div id=app></div>",
          recipe("React", "jsx")
              + """
              import {createRoot} from 'react-dom/client';
              window.renders = 0;
              function App() {
                const [held, hold] = useState({scores: [1, 1, 1]});
                const [clicks, setClicks] = useState(0);
                renders++;
                return <>
                  <button onClick={() => setClicks(clicks + 1)}>Render {clicks}</button>
                  <tournament-lab id="linked" controls="player" state="LINK" />
                  <tournament-lab id="damaged" state="v=1&scores=1,1&from=x" />
                  <tournament-lab id="held" state={held} onlab-change={event => hold(event.target.state)} />
                  <tournament-lab id="fresh" state={{scores: [2, 2, 2, 2, 2]}} show="scores verdict link" />
                  <div id="recipe"><Lesson /></div>
                </>;
              }
              createRoot(document.getElementById('app')).render(<App />);
              """
                  .replace("LINK", LINK));
      assertKeepsWork("#held", "#fresh");
      assertThat(find("#damaged .error")).containsText("cannot show this");
      assertTrue((Integer) page.evaluate("renders") < 15);
      reach(page.locator("#held"), "Undo").click();
      assertThat(find("#held .scores")).hasValue("1 1 1");
      find("#recipe .scores").fill("0 1");
      assertThat(find("#recipe > p")).hasText("0, 1");

      // A bundle has no lab beside it.
      assertThat(page.getByText("Open in the lab")).hasCount(0);
      reach(page.locator("#held"), "Share").click();
      assertThat(find("#held .warning")).containsText("has not said where its lab is");
      assertThat(find("#held .snippet")).hasCount(0);
      reach(page.locator("#recipe"), "Share").click();
      assertThat(find("#recipe .snippet textarea").first())
          .hasValue(Pattern.compile("^https://example.org/lab/index.html#v=1"));
    }
  }

  @Test
  void vueRendersTheSame() throws IOException {
    String template =
        """
        <button @click="clicks++">Render {{ clicks }}</button>
        <tournament-lab id="linked" controls="player" state="LINK"></tournament-lab>
        <tournament-lab id="held" :state="held" @lab-change="held = $event.target.state"></tournament-lab>
        <tournament-lab id="fresh" :state="{scores: [2, 2, 2, 2, 2], seed: 1 + 0 * clicks}" show="scores verdict"></tournament-lab>
        <tournament-lab id="listed" :scores="[0, 1]" :names="['Lee, Jo', 'Al']" view="facts"></tournament-lab>
        """
            .replace("LINK", LINK);
    try (Host host = new Host()) {
      run(
          host,
          "<div id=app></div>",
          """
          import {createApp} from 'vue/dist/vue.esm-browser.prod.js';
          import 'tournament-lab';
          const app = createApp({data: () => ({clicks: 0, held: {scores: [1, 1, 1]}}), template: `TEMPLATE`});
          app.config.compilerOptions.isCustomElement = tag => tag === 'tournament-lab';
          app.mount('#app');
          """
              .replace("TEMPLATE", template));
      assertKeepsWork("#held", "#fresh");
      assertThat(find("#listed .standings")).containsText("Lee, Jo");
    }
  }

  private void assertKeepsWork(String... labs) {
    assertThat(find("#linked .algorithm")).containsText("mirror");
    for (String lab : labs) {
      Locator field = find(lab + " .scores");
      field.clear();
      field.pressSequentially("1 1 2 2");
    }
    click("Render 0", "Render 1");
    for (String lab : labs) {
      assertThat(find(lab + " .verdict")).containsText("4 ordinary");
    }
  }

  @Test
  void bootstrapGivesItRoomAndItsColours() throws IOException {
    openAlone();
    try (Host host = new Host()) {
      String lab = "<tournament-lab scores='1 1 1' show='matrix digraph'></tournament-lab>";
      run(
          host,
          "<style>"
              + installed("bootstrap/dist/css/bootstrap.min.css")
              + "</style>"
              + recipe("Bootstrap", "html")
              + "<div class=d-flex><p>Text</p>"
              + lab
              + "</div><table><tr><td>Text<td>"
              + lab
              + "</table>",
          "import 'tournament-lab'; dispatchEvent(new Event('beforeprint'));");
      for (int width : new int[] {1280, 360}) {
        page.setViewportSize(width, 720);
        assertThat(page.locator(".lab")).hasCount(3);
        page.locator(".lab")
            .all()
            .forEach(each -> assertTrue(each.boundingBox().width > 0.7 * width));
        assertEquals(width, page.evaluate("document.documentElement.scrollWidth"));
      }
      page.evaluate("document.documentElement.dataset.bsTheme = 'dark'");
      assertThat(find(".lab.dark")).hasCount(3);
    }
  }
}
