package tournamentlab.web.pictures;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.span;

import elemental2.dom.DOMRect;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.HTMLCanvasElement;
import elemental2.dom.ImageData;
import elemental2.dom.MouseEvent;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;

/**
 * A large matrix as one pixel a cell, which can be zoomed. Only words that changed are repainted.
 */
final class Bitmap {
  /** Pixels as little-endian RGBA. A 0 is clear, so that one palette suits light and dark. */
  private static final int ONE = 0xFF9C7A64;

  private static final int OPEN = 0x40909090;
  private static final int MOST_MARKS = 60;

  private int zoom = 1;
  private @Nullable Element canvas;
  private @Nullable ImageData image;
  private int[] pixels = new int[0];
  private int[] paintedOnes = new int[0];
  private int[] paintedFilled = new int[0];
  private final Memo<Boolean> painted = new Memo<>();

  /** The cell under a pointer, as row · n + column; −1 if it is off the bitmap. */
  int cellAt(Event event, int n) {
    if (!Html.target(event).localName.equals("canvas")) {
      return -1;
    }
    DOMRect box = Html.target(event).getBoundingClientRect();
    int row = (int) ((((MouseEvent) event).clientY - box.top) / box.height * n);
    int column = (int) ((((MouseEvent) event).clientX - box.left) / box.width * n);
    return Math.max(0, Math.min(n - 1, row)) * n + Math.max(0, Math.min(n - 1, column));
  }

  Ui draw(Picture picture) {
    int n = picture.order();
    Node overlay =
        new Node("svg", "overlay").set("viewBox", "0 0 " + n + " " + n).set("aria-hidden", "true");
    if (picture.family().symmetry() != Symmetry.NONE) {
      overlay.add(new Node("path", "axis").set("d", "M0 " + n + "L" + n + " 0"));
    }
    int[] players = picture.marks().players();
    for (int i = 0;
        i < players.length && players.length <= MOST_MARKS && picture.marks().cells().length == 0;
        i++) {
      String middle = players[i] + ".5";
      overlay.add(
          new Node("path", "outline" + picture.marks().ofPlayer(players[i]))
              .set("d", "M0 " + middle + "h" + n + "M" + middle + " 0v" + n));
    }
    int[] cells = picture.marks().cells();
    double side = Math.max(1, n / 45.0 / zoom);
    for (int i = 0; i < Math.min(cells.length, MOST_MARKS); i++) {
      int row = cells[i] / n;
      int column = cells[i] % n;
      overlay.add(
          new Node("rect", "outline" + picture.marks().ofCell(row, column))
              .set("x", column + 0.5 - side / 2)
              .set("y", row + 0.5 - side / 2)
              .set("width", side)
              .set("height", side));
    }
    Ui sheet =
        el("canvas", 400 * zoom > n ? "sharp" : "")
            .with("data-key", n)
            .with("width", n)
            .with("height", n)
            .whenDrawn(element -> paint(element, picture));
    return div("sheet", sheet, overlay).with("style", "width:" + 100 * zoom + "%");
  }

  Ui zoomButtons(int n) {
    return div(
        "row zoom",
        button("−", () -> zoom /= 2).label("Zoom out").enabled(zoom > 1),
        span("muted", zoom + "×"),
        button("+", () -> zoom *= 2).label("Zoom in").enabled(16 * zoom < n));
  }

  private void paint(Element element, Picture picture) {
    boolean fresh = canvas == null || !canvas.isConnected;
    canvas = element;
    painted.get(
        () -> repaint((HTMLCanvasElement) element, picture, fresh),
        picture.matrix(),
        picture.filled(),
        fresh ? new int[0] : null);
  }

  private boolean repaint(HTMLCanvasElement target, Picture picture, boolean fresh) {
    int n = picture.order();
    int[] ones = picture.matrix().toBits();
    Matrix decided = picture.filled();
    int[] filled = decided == null ? new int[0] : decided.toBits();
    boolean all =
        fresh || image == null || pixels.length != n * n || filled.length != paintedFilled.length;
    if (image == null || pixels.length != n * n) {
      image = Platform.context(target).createImageData(n, n);
      pixels = Platform.pixels(image).toJavaArray();
    }
    int stride = ones.length / n;
    int top = n;
    int bottom = 0;
    for (int word = 0; word < ones.length; word++) {
      if (all
          || ones[word] != paintedOnes[word]
          || (decided != null && filled[word] != paintedFilled[word])) {
        int row = word / stride;
        paintWord(
            row * n + word % stride * 32,
            Math.min(32, n - word % stride * 32),
            ones[word],
            decided == null ? -1 : filled[word]);
        top = Math.min(top, row);
        bottom = row + 1;
      }
    }
    paintedOnes = ones;
    paintedFilled = filled;
    if (top < bottom) {
      Platform.context(target).putImageData(image, 0, 0, 0, top, n, bottom - top);
    }
    return true;
  }

  private void paintWord(int first, int count, int ones, int filled) {
    int[] target = pixels;
    for (int bit = 0; bit < count; bit++) {
      target[first + bit] = ((filled >> bit) & 1) == 0 ? OPEN : ONE & -((ones >> bit) & 1);
    }
  }
}
