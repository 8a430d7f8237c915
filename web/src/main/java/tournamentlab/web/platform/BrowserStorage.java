package tournamentlab.web.platform;

import org.teavm.jso.JSBody;

/** Texts that outlast a visit. A sandbox, a setting or a full disk can refuse them. */
public final class BrowserStorage {
  private BrowserStorage() {}

  /** Keeps a text, or removes it if it is empty. Returns whether the browser did. */
  @JSBody(
      params = {"key", "text"},
      script =
          "try { text ? localStorage.setItem(key, text) : localStorage.removeItem(key); return true; } catch (refusal) { return false; }")
  public static native boolean put(String key, String text);

  /** Keeps a text with the tab's history entry, where it outlasts a reload and nothing else. */
  @JSBody(
      params = {"key", "text"},
      script =
          "try { var all = Object.assign({}, typeof history.state === 'object' && history.state); all[key] = text; history.replaceState(all, ''); } catch (refusal) {}")
  public static native void putInTab(String key, String text);

  /** Empty if there is none. What the tab has is the later, since it gets only what was refused. */
  @JSBody(
      params = "key",
      script =
          "try { return history.state && history.state[key] || localStorage.getItem(key) || ''; } catch (refusal) { return ''; }")
  public static native String get(String key);
}
