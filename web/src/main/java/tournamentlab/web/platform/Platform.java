package tournamentlab.web.platform;

import elemental2.dom.CanvasRenderingContext2D;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.HTMLCanvasElement;
import elemental2.dom.HTMLImageElement;
import elemental2.dom.ImageData;
import elemental2.dom.ShadowRoot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Browser facilities that Elemental2 1.2.3 lacks, or types as unions. Each is one call to the
 * platform, with no logic of the page's.
 */
public final class Platform {
  private Platform() {}

  @JSBody(script = "return performance.now();")
  public static native double now();

  @JSBody(
      params = {"action", "delay"},
      script = "return setTimeout(action, delay);")
  public static native int later(Callback action, int delay);

  @JSBody(params = "action", script = "requestAnimationFrame(action);")
  public static native void nextFrame(Callback action);

  @JSBody(params = "action", script = "queueMicrotask(action);")
  public static native void soon(Callback action);

  /**
   * Applies CSS to a shadow root or a document. It uses a constructed style sheet, which is allowed
   * even under a content security policy that forbids inline styles. Such a sheet works in only one
   * document, so {@code sheets} maps each document to its own sheet.
   */
  @JSBody(
      params = {"root", "css", "sheets"},
      script =
          "var owner = root.ownerDocument || root; if (!owner.defaultView) { return; }"
              + " if (!sheets.has(owner)) { sheets.set(owner, new owner.defaultView.CSSStyleSheet()); sheets.get(owner).replaceSync(css); }"
              + " if (!root.adoptedStyleSheets.includes(sheets.get(owner))) { root.adoptedStyleSheets = root.adoptedStyleSheets.concat(sheets.get(owner)); }")
  public static native void adopt(elemental2.dom.Node root, String css, JSObject sheets);

  @JSBody(script = "return new WeakMap();")
  public static native JSObject weakMap();

  @JSBody(
      params = {"map", "key"},
      script = "map.set(key, true);")
  public static native void remember(JSObject map, JSObject key);

  @JSBody(
      params = {"map", "key"},
      script = "return map.has(key);")
  public static native boolean remembers(JSObject map, @Nullable JSObject key);

  /**
   * Resolves an address against the page that holds the element. If the text is not a valid
   * address, it is returned unchanged.
   */
  @JSBody(
      params = {"element", "address"},
      script =
          "try { return new URL(address, element.baseURI).href; } catch (refusal) { return address; }")
  public static native String absolute(Element element, String address);

  @JSBody(
      params = {"element", "type"},
      script = "element.dispatchEvent(new Event(type));")
  public static native void signal(Element element, String type);

  @JSBody(params = "host", script = "return host.attachShadow({mode: 'open'});")
  public static native ShadowRoot attachShadow(Element host);

  /**
   * Sets an element's style through the CSS object model, which is allowed even where a content
   * security policy forbids a {@code style} attribute.
   */
  @JSBody(
      params = {"element", "css"},
      script = "element.style.cssText = css;")
  public static native void setStyle(Element element, String css);

  @JSBody(params = "element", script = "element.focus({preventScroll: true});")
  public static native void focusInPlace(Element element);

  @JSBody(params = "element", script = "element.scrollIntoView({block: 'nearest'});")
  public static native void scrollIntoView(Element element);

  @JSBody(
      params = {"target", "type", "detail"},
      script = "target.dispatchEvent(new CustomEvent(type, {bubbles: true, detail: detail}));")
  public static native void fire(Element target, String type, JSObject detail);

  @JSBody(
      params = {"element", "action"},
      script = "new ResizeObserver(action).observe(element);")
  public static native void onResize(Element element, Callback action);

  @JSBody(
      params = {"element", "near", "far"},
      script =
          "new IntersectionObserver(function (seen) { (seen.pop().isIntersecting ? near : far)(); },"
              + " {rootMargin: '400px'}).observe(element);")
  public static native void onNearness(Element element, Callback near, Callback far);

  @JSBody(
      params = {"first", "second"},
      script = "return !!(first.compareDocumentPosition(second) & 4);")
  public static native boolean precedes(Element first, JSObject second);

  /** The files that an input holds or that a drop carries, as an array. */
  @JSBody(
      params = "event",
      script = "return Array.from((event.dataTransfer || event.target).files || []);")
  public static native JSObject files(Event event);

  /**
   * Calls {@code each} with {@code {path, file}} for every file of an input or a drop, those in
   * folders too. The file is null if the browser would not open it.
   */
  @JSBody(
      params = {"event", "each"},
      script =
          "function walk(entry) { var path = entry.fullPath.slice(1), failed = function () { each({path: path, file: null}); };"
              + " if (entry.isFile) { entry.file(function (file) { each({path: path, file: file}); }, failed); return; }"
              + " var reader = entry.createReader(), more = function () { reader.readEntries(function (found) { found.forEach(walk); if (found.length) { more(); } }, failed); }; more(); }"
              + " var drop = event.dataTransfer, items = Array.from(drop ? drop.items : []).filter(function (item) { return item.kind === 'file'; });"
              + " Array.from((drop || event.target).files || []).forEach(function (file, at) { var entry = items[at] && items[at].webkitGetAsEntry();"
              + " if (entry && entry.isDirectory) { walk(entry); } else { each({path: file.webkitRelativePath || file.name, file: file}); } });")
  public static native void eachFile(Event event, Callback each);

  @JSBody(params = "event", script = "return event.dataTransfer.types.includes('Files');")
  public static native boolean carriesFiles(Event event);

  @JSBody(
      params = {"file", "done", "failed"},
      script = "file.arrayBuffer().then(done, failed);")
  public static native void read(JSObject file, Callback done, Callback failed);

  /** A blob of a string or of bytes. */
  @JSBody(
      params = {"content", "type"},
      script = "return new Blob([content], {type: type});")
  public static native JSObject blob(@Nullable JSObject content, String type);

  @JSBody(params = "blob", script = "return URL.createObjectURL(blob);")
  public static native String addressOf(JSObject blob);

  @JSBody(params = "address", script = "URL.revokeObjectURL(address);")
  public static native void release(String address);

  /**
   * Starts a write to the clipboard before its content is ready; {@link #finishCopy} supplies the
   * content later, through a promise. This is needed because WebKit allows a write to start only
   * while the click is being handled. Firefox before 127 has no ClipboardItem, and can copy only
   * text.
   */
  @JSBody(
      params = "type",
      script =
          "var copy = {}, item = {};"
              + " item[type] = new Promise(function (give, abandon) { copy.give = give; copy.abandon = abandon; });"
              + " copy.written = new Promise(function (done) { done(self.ClipboardItem || type !== 'text/plain'"
              + "  ? navigator.clipboard.write([new ClipboardItem(item)])"
              + "  : item[type].then(function (blob) { return blob.text(); }).then(function (text) { return navigator.clipboard.writeText(text); })); });"
              + " Promise.allSettled([item[type], copy.written]); return copy;")
  public static native JSObject beginCopy(String type);

  @JSBody(
      params = {"copy", "blob", "done", "failed"},
      script = "copy.give(blob); copy.written.then(done, failed);")
  public static native void finishCopy(
      JSObject copy, JSObject blob, Callback done, Callback failed);

  @JSBody(params = "copy", script = "copy.abandon();")
  public static native void abandonCopy(JSObject copy);

  /** Whether this is a sandboxed frame. Its permissions cannot be read from inside. */
  @JSBody(script = "return parent !== window && origin === 'null';")
  public static native boolean sandboxed();

  /**
   * Makes an element fill the screen, or ends that. If the browser refuses, no harm is done: the
   * presentation then fills the window or the element. The script tests {@code :fullscreen} instead
   * of reading the document's {@code fullscreenElement}, because for an element in a shadow root
   * that property names the root's host.
   */
  @JSBody(
      params = {"element", "on"},
      script =
          "var owner = element.ownerDocument;"
              + " Promise.allSettled([on ? element.requestFullscreen && element.requestFullscreen() : element.matches(':fullscreen') && owner.exitFullscreen()]);")
  public static native void setFullScreen(Element element, boolean on);

  /** Prints, and returns whether the browser began to. */
  @JSBody(
      script =
          "var began = false; function hear() { began = true; } addEventListener('beforeprint', hear); print(); removeEventListener('beforeprint', hear); return began;")
  public static native boolean print();

  @JSBody(params = "canvas", script = "return canvas.getContext('2d');")
  public static native CanvasRenderingContext2D context(HTMLCanvasElement canvas);

  @JSBody(params = "image", script = "return new Int32Array(image.data.buffer);")
  public static native org.teavm.jso.typedarrays.Int32Array pixels(ImageData image);

  @JSBody(
      params = {"canvas", "image"},
      script = "canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);")
  public static native void paint(HTMLCanvasElement canvas, HTMLImageElement image);

  @JSBody(
      params = {"canvas", "done"},
      script = "canvas.toBlob(done);")
  public static native void toPng(HTMLCanvasElement canvas, Callback done);

  @JSBody(
      params = "text",
      script = "return encodeURIComponent(text.toWellFormed ? text.toWellFormed() : text);")
  public static native String encode(String text);

  /**
   * Starts a worker, or returns null if the host refuses at once. Some hosts refuse only later,
   * with an error event, which goes to {@code failed}.
   */
  @JSBody(
      params = {"address", "hear", "failed"},
      script =
          "try { var worker = new Worker(address); worker.onmessage = hear; worker.onerror = failed; return worker; }"
              + " catch (refusal) { return null; }")
  public static native @Nullable JSObject worker(String address, Callback hear, Callback failed);

  @JSBody(params = "worker", script = "worker.terminate();")
  public static native void terminate(JSObject worker);

  /**
   * Posts a message to a worker. Inside a worker, pass null for {@code worker} to post to the page.
   */
  @JSBody(
      params = {"worker", "message"},
      script = "(worker || self).postMessage(message);")
  public static native void post(@Nullable JSObject worker, JSObject message);

  @JSBody(params = "hear", script = "self.onmessage = hear;")
  public static native void listenInWorker(Callback hear);

  @JSBody(script = "return parent !== window;")
  public static native boolean framed();

  /**
   * Posts a message to the parent frame. It is addressed to any origin, because the parent's origin
   * is unknown. That is safe, since the message holds nothing that is not on the screen.
   */
  @JSBody(params = "message", script = "parent.postMessage(message, '*');")
  public static native void postToParent(JSObject message);

  /** The data of a message event if the parent sent it, otherwise null. */
  @JSBody(params = "event", script = "return event.source === parent ? event.data : null;")
  public static native @Nullable JSObject fromParent(Event event);

  @JSBody(script = "return location.href;")
  public static native String address();

  /** The text kept with the current history entry, or null. */
  @JSBody(script = "return typeof history.state === 'string' ? history.state : null;")
  public static native @Nullable String historyState();

  /**
   * Sets the page's address, as a new history entry or in place of the current one. A sandbox or a
   * rate limit can refuse this. The refusal is ignored, and the page keeps working with its old
   * address.
   */
  @JSBody(
      params = {"push", "state", "address"},
      script =
          "try { history[push ? 'pushState' : 'replaceState'](state, '', address); } catch (refusal) {}")
  public static native void setAddress(boolean push, @Nullable String state, String address);
}
