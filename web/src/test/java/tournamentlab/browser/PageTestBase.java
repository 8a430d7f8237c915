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
import java.util.Set;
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
import tournamentlab.page.state.Query;

/** Gives each test an empty page, and fails the test if anything is logged as an error. */
abstract class PageTestBase {
  static final String INDEX = Programs.DIST.resolve("index.html").toUri().toString();

  static final PageState EXAMPLE_16 =
      Examples.fromThePaper().stream()
          .filter(example -> example.title().startsWith("Example 16"))
          .findFirst()
          .orElseThrow()
          .state();

  /** The buttons that are in the menu, unless the element has room for them all. */
  private static final Set<String> IN_MENU =
      Set.of("Open", "Share", "Export", "Present", "Examples", "Exercises", "Help", "Undo", "Redo");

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

  /** The button, after opening the menu if that is where it is. */
  static Locator reach(Locator within, String name) {
    Locator wanted = button(within, name);
    if (IN_MENU.contains(name)) {
      Locator menu = button(within, "Menu");
      wanted.or(menu).first().waitFor();
      if (wanted.count() == 0) {
        menu.click();
      }
    }
    return wanted;
  }

  void click(String... buttons) {
    for (String name : buttons) {
      reach(page.locator("body"), name).click();
    }
  }

  /**
   * What matches a selector, without the parts that are kept hidden in the page while they are
   * away.
   */
  static Locator find(Locator within, String selector) {
    return within.locator(inUse(selector));
  }

  Locator find(String selector) {
    return page.locator(inUse(selector));
  }

  private static String inUse(String selector) {
    return ":is(" + selector + "):not(.parked *)";
  }

  /** Presses a key of the player, such as Home for the first step or End for the last. */
  void pressInPlayer(String key) {
    find(".play").press(key);
  }

  /** The step that the element's state is at. */
  static int stepOf(Locator element) {
    return (Integer) element.evaluate("lab => lab.state.step");
  }

  Locator labelled(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .and(find("input, select, textarea"))
        .first();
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
  static void awaitDropDowns(Page page) {
    page.locator(inUse("select[inert]"))
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
  }

  Locator scores() {
    return page.locator("input.scores");
  }

  /** How the page words its refusal of these scores, which is not how the library words it. */
  static String refusal(Family family, int[] scores) {
    return Query.of(family, scores).verdict().message();
  }

  Locator verdict() {
    return page.locator("#verdict");
  }

  /** The tournament as it is drawn: in the matrix, or where there is none, in the digraph. */
  Matrix drawn() {
    return drawn(find(".exhibit.tournament"));
  }

  static Matrix drawn(Locator within) {
    Locator matrix = find(within, ".matrix").first();
    Locator digraph = find(within, ".digraph").first();
    matrix
        .or(digraph)
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    return matrix.count() > 0 ? inMatrix(matrix) : inDigraph(digraph);
  }

  /** From the digits in the cells, or in a dense matrix from their shading. */
  private static Matrix inMatrix(Locator svg) {
    return fromDigits(
        svg.evaluate(
            """
        svg => {
          const shaded = [...svg.querySelectorAll('.area, .ones')], n = svg.querySelectorAll('[data-player]').length;
          return Array.from({length: n * n}, (_, cell) => {
            const own = svg.querySelector(`[data-cell="${cell}"]`), middle = new DOMPoint(cell % n + 0.5, Math.floor(cell / n) + 0.5);
            return own ? +(own.querySelector('.digit')?.textContent ?? own.matches('.one')) : +shaded.some(path => path.isPointInFill(middle));
          }).join('');
        }"""));
  }

  /**
   * From where the lines and their arrowheads lie: an arrow points at the player whom its head is
   * nearer to.
   */
  static Matrix inDigraph(Locator svg) {
    return fromDigits(
        svg.evaluate(
            """
        svg => {
          svg.getAnimations({subtree: true}).forEach(each => each.finish());
          const placed = (element, {x, y}) => new DOMPoint(x, y).matrixTransform(element.getCTM());
          const dots = [...svg.querySelectorAll('.dot')].map(dot => placed(dot, {x: 0, y: 0})), n = dots.length;
          const far = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
          const nearest = point => dots.reduce((best, dot, at) => far(dot, point) < far(dots[best], point) ? at : best, 0);
          const ends = path => path.getAttribute('d').split(/(?=M)/).filter(Boolean).map(outline => {
            const stroke = document.createElementNS(svg.namespaceURI, 'path');
            stroke.setAttribute('d', outline);
            return [0, stroke.getTotalLength()].map(length => placed(path, stroke.getPointAtLength(length)));
          });
          const wins = Array(n * n).fill(0);
          for (const arc of svg.querySelectorAll('.arc:not(.absent)')) {
            const line = arc.querySelector('.line');
            if (line.localName === 'circle') {
              wins[nearest(placed(line, {x: line.cx.baseVal.value, y: line.cy.baseVal.value})) * (n + 1)]++;
              continue;
            }
            const heads = ends(arc.querySelector('.head'));
            ends(line).forEach((stroke, at) => {
              const [i, j] = stroke.map(nearest), tip = heads[at][0];
              wins[far(tip, dots[j]) < far(tip, dots[i]) ? i * n + j : j * n + i]++;
            });
          }
          return wins.join('');
        }"""));
  }

  private static Matrix fromDigits(Object read) {
    String digits = (String) read;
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
