package tournamentlab.web.element;

import elemental2.dom.DomGlobal;
import elemental2.dom.HTMLAnchorElement;
import elemental2.dom.HTMLCanvasElement;
import elemental2.dom.HTMLImageElement;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.page.homework.Handouts;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.DeliveryAction;
import tournamentlab.page.session.DeliveryAction.Delivered;
import tournamentlab.web.platform.OwnSource;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * Copies text and pictures to the clipboard, or downloads them, and reports the outcome as far as
 * the browser reveals it. For example, a page can know that a download was started, but not that
 * the file was saved.
 */
final class Courier {
  /**
   * The least length of a PNG's longer side. A figure can then fill the height of a 4K slide and
   * stay sharp.
   */
  private static final int PNG_PIXELS = 2400;

  private final Consumer<Action> dispatcher;

  /** The write to the clipboard that is waiting for its content. */
  private @Nullable JSObject copy;

  Courier(Consumer<Action> dispatcher) {
    this.dispatcher = dispatcher;
  }

  void beginCopy(boolean image) {
    abandonCopy();
    copy = Platform.beginCopy(image ? "image/png" : "text/plain");
  }

  void abandonCopy() {
    if (copy != null) {
      Platform.abandonCopy(copy);
      copy = null;
    }
  }

  void deliver(Delivery how, String text) {
    if (!how.isImage()) {
      give(
          how,
          text,
          Platform.blob(Values.of(text), how.copy() ? "text/plain" : "application/octet-stream"));
      return;
    }
    HTMLImageElement image = (HTMLImageElement) DomGlobal.document.createElement("img");
    image.addEventListener(
        "error",
        unused -> {
          abandonCopy();
          tell(DeliveryAction.Outcome.IMAGE_REFUSED, how, "");
        });
    image.addEventListener(
        "load",
        unused -> {
          double scale = (double) PNG_PIXELS / Math.max(image.naturalWidth, image.naturalHeight);
          HTMLCanvasElement canvas = (HTMLCanvasElement) DomGlobal.document.createElement("canvas");
          canvas.width = (int) (Math.max(2, scale) * image.naturalWidth);
          canvas.height = (int) (Math.max(2, scale) * image.naturalHeight);
          Platform.paint(canvas, image);
          Platform.toPng(canvas, blob -> give(how, "", blob));
        });
    image.src = "data:image/svg+xml," + Platform.encode(text);
  }

  void deliverHandout(Assignment assignment, boolean scorm) {
    String name = Handouts.fileName(assignment.heading()) + (scorm ? "-scorm.zip" : ".html");
    JSObject content =
        scorm
            ? Values.unsigned(Handouts.scormPackage(assignment, OwnSource.text()))
            : Values.of(Handouts.page(assignment, OwnSource.text()));
    download(name, content);
  }

  void download(String name, @Nullable JSObject content) {
    give(new Delivery(false, name), "", Platform.blob(content, "application/octet-stream"));
  }

  /** If the browser refuses to copy, {@code text} is shown so that it can be copied by hand. */
  private void give(Delivery how, String text, JSObject blob) {
    if (!how.copy()) {
      HTMLAnchorElement link = (HTMLAnchorElement) DomGlobal.document.createElement("a");
      String address = Platform.addressOf(blob);
      link.href = address;
      link.download = how.fileName();
      link.click();
      Platform.later(unused -> Platform.release(address), 10_000);
      tell(
          Platform.sandboxed()
              ? DeliveryAction.Outcome.DOWNLOAD_FROM_SANDBOX
              : DeliveryAction.Outcome.DOWNLOAD_STARTED,
          how,
          text);
    } else if (copy != null) {
      Platform.finishCopy(
          copy,
          blob,
          unused -> tell(DeliveryAction.Outcome.COPIED, how, text),
          unused -> tell(DeliveryAction.Outcome.COPY_REFUSED, how, text));
      copy = null;
    }
  }

  private void tell(DeliveryAction.Outcome outcome, Delivery how, String text) {
    dispatcher.accept(new Delivered(outcome, how.fileName(), text));
  }

  void print() {
    if (!Platform.print() && Platform.sandboxed()) {
      dispatcher.accept(new Delivered(DeliveryAction.Outcome.PRINT_REFUSED, "", ""));
    }
  }
}
