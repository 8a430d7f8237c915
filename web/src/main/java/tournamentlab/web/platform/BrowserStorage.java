package tournamentlab.web.platform;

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
   * The text stored under a key, or empty if there is none. A text in the tab's history entry is
   * taken to be newer than one in local storage, because it was put there only after local storage
   * had refused it.
   */
  @JSBody(
      params = "key",
      script =
          "try { return history.state && history.state[key] || localStorage.getItem(key) || ''; } catch (refusal) { return ''; }")
  public static native String get(String key);
}
