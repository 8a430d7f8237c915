package tournamentlab.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tournamentlab.browser.Programs;

class DevServerTest {
  @TempDir Path root;
  private HttpServer server;
  private int saves;
  private int compilations;

  @BeforeEach
  void copyTheStaticFiles() throws IOException {
    try (Stream<Path> all = Files.walk(Programs.ROOT.resolve("static"))) {
      for (Path file : all.toList()) {
        Files.copy(file, root.resolve(Programs.ROOT.relativize(file)));
      }
    }
    Files.createDirectory(root.resolve("java"));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  /** Each save gets a time of its own, however coarse the file system's clock is. */
  private void save(String name, String text) throws IOException {
    Files.setLastModifiedTime(
        Files.writeString(root.resolve(name), text), FileTime.fromMillis(10_000L * ++saves));
  }

  private HttpResponse<String> get(String path) throws IOException, InterruptedException {
    URI address = URI.create("http://localhost:" + server.getAddress().getPort() + path);
    return HttpClient.newHttpClient()
        .send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
  }

  /** Stands for the compiler, and gives the one source as it is. */
  private QuickCompiler.Script copied(List<Path> sources)
      throws IOException, QuickCompiler.Failure {
    compilations++;
    String source = Files.readString(sources.get(0));
    if (source.equals("broken")) {
      throw new QuickCompiler.Failure("A.java:1: error");
    }
    return new QuickCompiler.Script(source, "{\"sources\": [], \"mappings\": \"\"}");
  }

  @Test
  void whatIsSavedIsServedAndAnErrorIsShownUntilItIsMended() throws Exception {
    save("java/A.java", "firstDraft();");
    server = DevServer.serve(new DevSite(root, List.of(root.resolve("java")), this::copied), 0);
    assertTrue(server.getAddress().getAddress().isLoopbackAddress());
    assertEquals(Files.readString(root.resolve("static/index.html")), get("/").body());
    assertEquals(404, get("/../java/A.java").statusCode());

    save("static/styles/base.css", ".restyled {}");
    save("static/guide.html", "Rewritten");
    assertTrue(get("/tournament-lab.js").body().contains(".restyled {}"));
    assertEquals("Rewritten", get("/guide.html").body());
    assertEquals(1, compilations);

    save("java/A.java", "broken");
    assertEquals(500, get("/").statusCode());
    save("static/guide.html", "Rewritten again");
    assertEquals("A.java:1: error", get("/guide.html").body());

    save("java/A.java", "secondDraft();");
    assertTrue(get("/tournament-lab.js").body().contains("secondDraft();"));
    assertEquals(3, compilations);
  }

  @Test
  @Tag("sweep")
  void theQuickBundleRunsAndItsMapLeadsBackToTheJava() throws Exception {
    // A number of its own shows that the bundle is made from the sources, and not from Maven's
    // classes.
    save(
        "java/Release.java",
        "package tournamentlab; class Release { static final String NUMBER = \"draft\"; }");
    List<Path> java =
        List.of(
            Programs.ROOT.resolve("core/src/main/java"),
            root.resolve("java"),
            Programs.ROOT.resolve("web/src/main/java"));
    QuickCompiler compiler = new QuickCompiler(root.resolve("quick"));
    server = DevServer.serve(new DevSite(root, java, compiler::compile), 0);
    save("tournament-lab.js", get("/tournament-lab.js").body());
    save("tournament-lab.js.map", get("/tournament-lab.js.map").body());
    save(
        "probe.js",
        """
        const fs = require('fs'), {SourceMap} = require('module');
        const lines = fs.readFileSync('tournament-lab.js', 'utf8').split('\\n');
        const map = JSON.parse(fs.readFileSync('tournament-lab.js.map', 'utf8'));
        const at = lines.findIndex(line => line.includes('Bordering_countLoops('));
        const found = new SourceMap(map).findEntry(at, lines[at].length - 1);
        const source = map.sourcesContent[map.sources.findIndex(name => found.originalSource.endsWith(name))];
        const lab = require('./tournament-lab.js');
        console.log(lab.version, lab.count('ordinary', [1, 1, 1]), source.split('\\n')[found.originalLine].trim());
        """);
    assertEquals("draft 2n work.countLoops();\n", Programs.run(root, Programs.node(), "probe.js"));
  }
}
