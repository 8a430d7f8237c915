package tournamentlab.browser;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** An empty page and a fresh web server for each test. */
abstract class HostedTestBase extends PageTestBase {
  static final String SCRIPT = "<script src=tournament-lab.js></script>";

  Host host;

  @BeforeEach
  void startHost() throws IOException {
    host = new Host();
  }

  @AfterEach
  void stopHost() {
    host.close();
  }

  void embed(String body) {
    page.navigate(host.serve(body + SCRIPT, ""));
  }

  /** As {@link #embed}, but keeps the script that is loaded already, which is quicker in a loop. */
  void embedNext(String body) {
    if (page.url().equals(host.address("host"))) {
      page.evaluate("html => { document.body.innerHTML = html; }", body);
    } else {
      embed(body);
    }
  }
}
