package tournamentlab.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/**
 * A page that one thread's tests use in turn, since Chromium takes longer to open a window than
 * most tests take to run.
 */
enum SharedPage {
  DESKTOP(1280, 720, false),
  PHONE(390, 844, true);

  private static final ThreadLocal<Map<SharedPage, Page>> OPEN =
      ThreadLocal.withInitial(() -> new EnumMap<>(SharedPage.class));

  /** An empty page that has the same storage as the lab, as all pages from file:// do. */
  private static final String EMPTY_FILE =
      Path.of("src/test/resources/empty.html").toUri().toString();

  private final int width;
  private final int height;
  private final boolean touch;

  SharedPage(int width, int height, boolean touch) {
    this.width = width;
    this.height = height;
    this.touch = touch;
  }

  Browser.NewContextOptions options() {
    return new Browser.NewContextOptions()
        .setViewportSize(width, height)
        .setHasTouch(touch)
        .setIsMobile(touch);
  }

  Page borrow() {
    return OPEN.get()
        .computeIfAbsent(this, unused -> Programs.chromium().newContext(options()).newPage());
  }

  /**
   * Clears away what a test can leave behind: the document, stored texts, the pointer's place and
   * print media.
   */
  void giveBack() {
    // If clearing fails, the page is not lent again.
    Page page = OPEN.get().remove(this);
    if (!page.url().equals(EMPTY_FILE)) {
      page.navigate(EMPTY_FILE);
      page.evaluate("localStorage.clear()");
      page.mouse().move(0, 0);
      page.emulateMedia(new Page.EmulateMediaOptions().setMedia(null));
    }
    OPEN.get().put(this, page);
  }
}
