package tournamentlab.web.platform;

import java.util.List;
import java.util.stream.Stream;
import org.teavm.jso.JSBody;

/**
 * Stores texts in the browser from one visit to the next. Storing can fail because of a sandbox, a
 * browser setting or a full disk.
 */
public final class BrowserStorage {
  private BrowserStorage() {}

  /** Keeps a text, or removes it if it is empty. Returns whether the browser did. */
  @JSBody(
      params = {"key", "text"},
      script =
          "try { text ? localStorage.setItem(key, text) : localStorage.removeItem(key); return true; } catch (refusal) { return false; }")
  public static native boolean put(String key, String text);

  /**
   * Stores a text with the tab's current history entry, as a fallback for when {@link #put} fails.
   * There the text survives a reload, but other tabs and later visits do not get it.
   */
  @JSBody(
      params = {"key", "text"},
      script =
          "try { var all = Object.assign({}, typeof history.state === 'object' && history.state); all[key] = text; history.replaceState(all, ''); } catch (refusal) {}")
  public static native void putInTab(String key, String text);

  /**
   * The copies of a text: the one in the tab's history entry, and the one in local storage. Either
   * may be the later.
   */
  public static List<String> copies(String key) {
    return Stream.of(inTab(key), inLocalStorage(key)).filter(text -> !text.isEmpty()).toList();
  }

  @JSBody(
      params = "key",
      script =
          "var kept = history.state && history.state[key]; return typeof kept === 'string' ? kept : '';")
  public static native String inTab(String key);

  @JSBody(
      params = "key",
      script = "try { return localStorage.getItem(key) || ''; } catch (refusal) { return ''; }")
  private static native String inLocalStorage(String key);
}
