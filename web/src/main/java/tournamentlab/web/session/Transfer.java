package tournamentlab.web.session;

import elemental2.dom.DomGlobal;
import elemental2.dom.HTMLAnchorElement;
import elemental2.dom.HTMLCanvasElement;
import elemental2.dom.HTMLImageElement;
import org.teavm.jso.JSObject;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;

/** Hands text and pictures to the user: as a download, or on the clipboard. */
public final class Transfer {
  private final Lab lab;

  /** What happened last, to be shown and announced. */
  private String report = "";

  /** Text that the browser refused to copy, to be shown for copying by hand. */
  private String uncopied = "";

  public Transfer(Lab lab) {
    this.lab = lab;
  }

  public static void download(String name, JSObject blob) {
    HTMLAnchorElement link = (HTMLAnchorElement) DomGlobal.document.createElement("a");
    String address = Platform.addressOf(blob);
    link.href = address;
    link.download = name;
    link.click();
    Platform.later(unused -> Platform.release(address), 10_000);
  }

  /** Copies the text, or downloads it under the name. */
  public void give(boolean copy, String name, String text) {
    // Excel reads a CSV file as UTF-8 only if it has a byte-order mark.
    String marked = !copy && name.endsWith(".csv") ? "\uFEFF" + text : text;
    give(copy, name, Platform.blob(marked, copy ? "text/plain" : "application/octet-stream"), text);
  }

  private void give(boolean copy, String name, JSObject blob, String byHand) {
    if (copy) {
      Platform.copy(
          blob,
          unused -> tell("Copied.", ""),
          unused ->
              tell(
                  byHand.isEmpty()
                      ? "The browser refused to copy. Download it instead."
                      : "The browser refused to copy. Select the text and copy it:",
                  byHand));
    } else {
      download(name, blob);
      tell("Saved as " + name + ".", "");
    }
  }

  /** As {@link #give}, for an SVG figure as a PNG image at twice its size. */
  public void givePng(boolean copy, String name, String svg) {
    HTMLImageElement image = (HTMLImageElement) DomGlobal.document.createElement("img");
    image.addEventListener(
        "error",
        unused ->
            tell(
                "This site's policy does not allow the image to be made. Take the SVG instead.",
                ""));
    image.addEventListener(
        "load",
        unused -> {
          HTMLCanvasElement canvas = (HTMLCanvasElement) DomGlobal.document.createElement("canvas");
          canvas.width = 2 * image.naturalWidth;
          canvas.height = 2 * image.naturalHeight;
          Platform.paint(canvas, image);
          Platform.toPng(canvas, blob -> give(copy, name, blob, ""));
        });
    image.src = "data:image/svg+xml," + Platform.encode(svg);
  }

  private void tell(String newReport, String text) {
    lab.run(
        () -> {
          report = newReport;
          uncopied = text;
        });
  }

  public void clear() {
    report = "";
    uncopied = "";
  }

  public Ui draw() {
    return Html.div(
        "",
        Html.status("muted", report),
        uncopied.isEmpty()
            ? null
            : Html.el("textarea", "")
                .with("value", uncopied)
                .with("readonly", "")
                .label("Text to copy"));
  }
}
