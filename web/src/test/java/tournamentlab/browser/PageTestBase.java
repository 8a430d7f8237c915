package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.state.PageState;

/** Gives each test an empty page, and fails the test if anything is logged as an error. */
abstract class PageTestBase {
  static final String INDEX = Programs.DIST.resolve("index.html").toUri().toString();

  static final PageState EXAMPLE_16 =
      Examples.fromThePaper().stream()
          .filter(example -> example.title().startsWith("Example 16"))
          .findFirst()
          .orElseThrow()
          .state();

  final TournamentLab library = new TournamentLab();
  final List<String> errors = new ArrayList<>();
  Page page;

  /** Where the page was borrowed from; null if the test has one of its own. */
  private SharedPage shared;

  private final Consumer<String> onPageError = errors::add;
  private final Consumer<ConsoleMessage> onMessage = this::hear;

  @BeforeEach
  void borrowTheDesktop() {
    borrow(SharedPage.DESKTOP);
  }

  void borrow(SharedPage wanted) {
    use(wanted.borrow(), wanted);
  }

  /**
   * Opens a page in a browser profile of its own. A test needs this if it changes the page's size,
   * colours, clock, permissions or listeners, or if it stands for a second computer.
   */
  void openAlone() {
    openAlone(SharedPage.DESKTOP.options());
  }

  void openAlone(Browser.NewContextOptions options) {
    use(Programs.chromium().newContext(options).newPage(), null);
  }

  private void use(Page next, SharedPage from) {
    release();
    page = next;
    shared = from;
    page.setDefaultTimeout(20_000);
    PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    page.onPageError(onPageError);
    page.onConsoleMessage(onMessage);
  }

  private void hear(ConsoleMessage message) {
    if (message.type().equals("error")) {
      errors.add(message.text());
    }
  }

  private void release() {
    if (shared != null) {
      shared.giveBack();
      page.offPageError(onPageError);
      page.offConsoleMessage(onMessage);
    } else if (page != null) {
      page.context().close();
    }
  }

  @AfterEach
  void closePage() {
    release();
    assertEquals(List.of(), errors);
  }

  /** Opens the stand-alone page from file://, at a fragment. */
  void visit(String fragment) {
    page.navigate("about:blank");
    page.navigate(INDEX + (fragment.isEmpty() ? "" : "#" + fragment));
  }

  /** Opens the page on the paper's three Hankel moves, which have most kinds of mark. */
  void visitExample16() {
    visit(Link.encode(EXAMPLE_16));
  }

  static Locator button(Locator within, String name) {
    return within
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true))
        .first();
  }

  void click(String... buttons) {
    for (String name : buttons) {
      button(page.locator("body"), name).click();
    }
  }

  Locator labelled(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).first();
  }

  /** Makes the choices in Export, which must be open. */
  static void chooseExport(Locator within, String figure, String format) {
    within.getByLabel("Figure").last().selectOption(figure);
    within.getByLabel("Format").last().selectOption(format);
  }

  /** The file that Export gives. */
  Path exported(String figure, String format) {
    chooseExport(page.locator(".dialog"), figure, format);
    return page.waitForDownload(() -> button(page.locator(".dialog"), "Download").click()).path();
  }

  /** A new drop-down list is inert for a moment, which is less than a person needs to reach it. */
  void awaitDropDowns() {
    page.locator("select[inert]")
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
  }

  Locator scores() {
    return page.locator("input.scores");
  }

  Locator verdict() {
    return page.locator("#verdict");
  }

  /**
   * The matrix as it is drawn, from the digits in its cells, or in a dense one from their shading.
   */
  Matrix drawn() {
    return drawn(page.locator(":is(.subject, .aside) > .pictures"));
  }

  static Matrix drawn(Locator within) {
    String digits =
        (String)
            within
                .locator(".matrix")
                .first()
                .evaluate(
                    """
            svg => {
              const ones = svg.querySelector('.area:not(.shade), .ones'), n = svg.querySelectorAll('[data-player]').length;
              const shaded = cell => ones.isPointInFill(new DOMPoint(cell % n + 0.5, Math.floor(cell / n) + 0.5));
              return Array.from({length: n * n}, (_, cell) => ones ? +shaded(cell) : +svg.querySelectorAll('.digit')[cell].textContent).join('');
            }""");
    int n = (int) Math.sqrt(digits.length());
    return Board.matrix(n, (i, j) -> digits.charAt(i * n + j) == '1');
  }

  /** A matrix in the element's state property, such as "to". */
  Matrix inState(String member) {
    return library
        .readMatrix(
            (String)
                page.evaluate(
                    "m => document.querySelector('tournament-lab').state[m].join('\\n')", member),
            false)
        .matrix();
  }

  void pick(Family family) {
    click(
        family.symmetry() == Symmetry.HANKEL
            ? "Hankel"
            : family.symmetry() == Symmetry.SKEW_HANKEL
                ? "Skew-Hankel"
                : family.hasLoops() ? "Loopy" : "Ordinary");
    if (family.symmetry() != Symmetry.NONE) {
      labelled("Loops").selectOption(family.id());
    }
  }
}
