package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;

/** The main job in Safari's engine and in Firefox. */
@Tag("tools")
class OtherBrowsersTest {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private Host host;
  private String address;
  private Process browser;

  @TempDir Path folder;

  @BeforeEach
  void serveThePage() throws IOException {
    host = new Host();
    address =
        host.serve(
            "<tournament-lab></tournament-lab><script src=tournament-lab.js></script><script>"
                + Files.readString(Path.of("src/test/resources/main-job.js"))
                + "</script>",
            "");
  }

  @AfterEach
  void stop() throws InterruptedException {
    host.close();
    if (browser != null) {
      List<ProcessHandle> children = browser.descendants().toList();
      browser.destroyForcibly().waitFor();
      children.forEach(ProcessHandle::destroy);
      children.forEach(
          child -> child.onExit().completeOnTimeout(child, 5, TimeUnit.SECONDS).join());
    }
  }

  private void start(String... command) throws IOException {
    browser =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  private void assertTheMainJobWasDone() throws InterruptedException {
    String built =
        new TournamentLab()
            .construct(Family.HANKEL, 1, 2, 2, 3, 4, 4, 5)
            .toString()
            .replace(" ", "");
    assertEquals(
        String.join(
            "\n",
            "No Hankel",
            "22 Hankel",
            "Done: every player has its score.",
            built,
            "This is the goal, B.",
            "true",
            "rgb(255, 255, 255)",
            "rgb(20, 23, 28)",
            "true",
            "9,307,700,611,292,160"),
        host.reports.poll(3, TimeUnit.MINUTES));
  }

  @Test
  void firefoxDoesTheMainJob() throws IOException, InterruptedException {
    // Offline but for the loopback address, so that a new profile calls nobody.
    Files.writeString(
        folder.resolve("user.js"),
        "user_pref('network.dns.disabled', true);\nuser_pref('network.captive-portal-service.enabled', false);\nuser_pref('network.connectivity-service.enabled', false);\n");
    start("firefox-esr", "--headless", "--no-remote", "--profile", folder.toString(), address);
    assertTheMainJobWasDone();
  }

  /** Sends a WebDriver command, waiting for the driver to start if need be. */
  private JsonElement drive(String command, Map<String, ?> parameters)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(command))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(parameters)))
            .build();
    for (int tries = 0; ; tries++) {
      try {
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        assertEquals(200, response.statusCode(), response.body());
        return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
      } catch (ConnectException notYet) {
        if (tries == 300) {
          throw notYet;
        }
        Thread.sleep(100);
      }
    }
  }

  private JsonElement inLab(String session, String script)
      throws IOException, InterruptedException {
    return drive(
        session + "/execute/sync",
        Map.of(
            "args",
            List.of(),
            "script",
            "const lab = document.querySelector('tournament-lab').shadowRoot; " + script));
  }

  @Test
  void webKitDoesTheMainJobAndCopiesAnImage() throws IOException, InterruptedException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    start("xvfb-run", "-a", "WebKitWebDriver", "--port=" + port);
    String driver = "http://127.0.0.1:" + port + "/session";
    String session =
        driver
            + "/"
            + drive(driver, Map.of("capabilities", Map.of()))
                .getAsJsonObject()
                .get("sessionId")
                .getAsString();
    drive(session + "/url", Map.of("url", address));
    assertTheMainJobWasDone();

    // A real key press, since the clipboard needs a gesture.
    inLab(
        session,
        "lab.querySelector('[data-dialog=menu]')?.click(); lab.querySelector('[data-dialog=export]').click();"
            + " const format = lab.querySelector('select[aria-label=Format]'); format.value = 'PNG'; format.dispatchEvent(new Event('change'));"
            + " [...lab.querySelectorAll('.export button')].find(button => button.textContent === 'Copy').focus();");
    drive(
        session + "/actions",
        Map.of(
            "actions",
            List.of(
                Map.of(
                    "type",
                    "key",
                    "id",
                    "keys",
                    "actions",
                    List.of(
                        Map.of("type", "keyDown", "value", " "),
                        Map.of("type", "keyUp", "value", " "))))));
    String report = "";
    for (int tries = 0; tries < 300 && report.isEmpty(); tries++) {
      Thread.sleep(100);
      report = inLab(session, "return lab.querySelector('.request').textContent;").getAsString();
    }
    assertEquals("Copied.", report);
  }
}
