package tournamentlab.browser;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Audits a page with axe-core. */
final class Axe {
  private static final String AXE = axeSource();

  /** The library's own runner sends the script again for every audit, which is slow. */
  private static String axeSource() {
    try (InputStream script = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
      return new String(script.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private Axe() {}

  /** What is wrong with the page, by the rules of WCAG 2.2 AA and axe's best practices. */
  static List<String> violations(Page page) {
    // A drop-down list that is still inert is hidden from axe, and its heading would seem empty.
    PageTestBase.awaitDropDowns(page);
    if (!(Boolean) page.evaluate("'axe' in window")) {
      page.addScriptTag(new Page.AddScriptTagOptions().setContent(AXE));
    }
    List<?> found =
        (List<?>)
            page.evaluate(
                """
      async () => {
        const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
        const results = await axe.run({runOnly, preload: false, resultTypes: ['violations']});
        return results.violations.map(rule => rule.id + ' ' + rule.nodes[0].html + rule.nodes[0].failureSummary);
      }""");
    return found.stream().map(String::valueOf).toList();
  }
}
