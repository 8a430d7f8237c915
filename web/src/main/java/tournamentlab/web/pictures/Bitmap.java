package tournamentlab.web.pictures;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.target;

import elemental2.dom.Element;
import elemental2.dom.HTMLCanvasElement;
import elemental2.dom.ImageData;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;

/**
 * Draws a large matrix as pixels on a canvas, which the user can zoom. The canvas covers only the
 * visible part of the matrix and a margin around it. If that part has more cells than the canvas
 * has pixels, only a sample of the cells is painted, so painting costs the same at any order.
 */
final class Bitmap {
  /**
   * The colour of a cell that holds a 1. Colours here are little-endian RGBA, that is, 0xAABBGGRR.
   * A cell that holds a 0 is transparent, so that the same colours suit the light and the dark
   * theme.
   */
  private static final int ONE = 0xFF8A7F77;

  private static final int OPEN = 0x40909090;
  private static final int MOST_PIXELS = 600;
  private static final int MOST_HIGHLIGHTS = 60;

  private final Memo<Boolean> painted = new Memo<>();
  private @Nullable ImageData image;
  private @Nullable Element canvas;
  private int canvases;
  private int chosenZoom = 1;

  /**
   * {@code across} and {@code down} give the middle of the view, as fractions of the matrix's width
   * and height. {@code moved} is true while the frame has yet to be scrolled to that point.
   */
  private double across = 0.5;

  private double down = 0.5;
  private boolean moved;

  /** Brings a cell into the middle of the view. */
  void centreOn(int row, int column, int n) {
    across = (column + 0.5) / n;
    down = (row + 0.5) / n;
    moved = true;
  }

  /**
   * Ties a scrolling frame to this bitmap. When the user scrolls, the bitmap is redrawn around the
   * new position. After a zoom or {@link #centreOn}, the frame is scrolled to match.
   */
  Ui scrolling(Ui frame) {
    return frame
        .on(
            "scroll",
            event -> {
              Element view = target(event);
              across = (view.scrollLeft + view.clientWidth / 2.0) / view.scrollWidth;
              down = (view.scrollTop + view.clientHeight / 2.0) / view.scrollHeight;
              return Ui.REDRAW;
            })
        .whenDrawn(
            view -> {
              if (moved) {
                view.scrollLeft = across * view.scrollWidth - view.clientWidth / 2.0;
                view.scrollTop = down * view.scrollHeight - view.clientHeight / 2.0;
              }
              moved = false;
            });
  }

  Ui draw(Picture picture) {
    int n = picture.order();
    int zoom = zoom(n);
    int span = Math.min(n, 2 * n / zoom);
    int left = Math.max(0, Math.min(n - span, (int) (across * n) - span / 2));
    int top = Math.max(0, Math.min(n - span, (int) (down * n) - span / 2));
    int side = Math.min(span, MOST_PIXELS);
    Ui pixels =
        el("canvas", span < 400 ? "sharp" : "")
            .with("width", side)
            .with("height", side)
            .with(
                "style",
                "left:"
                    + percent(left, n)
                    + ";top:"
                    + percent(top, n)
                    + ";width:"
                    + percent(span, n))
            .whenDrawn(
                element -> {
                  canvases += canvas == null || !canvas.isConnected ? 1 : 0;
                  canvas = element;
                  painted.get(
                      () -> paint((HTMLCanvasElement) element, picture, top, left, span),
                      picture.cells(),
                      picture.hiddenGoal(),
                      top,
                      left,
                      span,
                      canvases);
                });
    return div("sheet grid", pixels, overlay(picture)).with("style", "width:" + 100 * zoom + "%");
  }

  private static String percent(int cells, int n) {
    return Words.decimal(100.0 * cells / n, 4) + "%";
  }

  private Node overlay(Picture picture) {
    int n = picture.order();
    Node overlay =
        new Node("svg", "figure overlay")
            .set("viewBox", "0 0 " + n + " " + n)
            .set("aria-hidden", "true");
    if (picture.family().symmetry() != Symmetry.NONE) {
      overlay.add(new Node("path", "axis").set("d", "M0 " + n + "L" + n + " 0"));
    }
    int[] players = picture.highlights().players();
    int[] cells = picture.highlights().cells();
    for (int i = 0;
        i < players.length && players.length <= MOST_HIGHLIGHTS && cells.length == 0;
        i++) {
      String middle = players[i] + ".5";
      overlay.add(
          new Node("path", "outline" + picture.highlights().ofPlayer(players[i]))
              .set("d", "M0 " + middle + "h" + n + "M" + middle + " 0v" + n));
    }
    double side = Math.max(1, n / 45.0 / zoom(n));
    for (int i = 0; i < Math.min(cells.length, MOST_HIGHLIGHTS); i++) {
      int row = cells[i] / n;
      int column = cells[i] % n;
      overlay.add(
          Node.rect(
              "outline" + picture.highlights().ofCell(row, column),
              column + 0.5 - side / 2,
              row + 0.5 - side / 2,
              side,
              side));
    }
    return overlay;
  }

  /** The zoom that was chosen, unless it is too deep for a matrix of this order. */
  private int zoom(int n) {
    return 8 * chosenZoom < n ? chosenZoom : 1;
  }

  Ui zoomButtons(int n) {
    int zoom = zoom(n);
    return div(
        "row zoom",
        zoomButton("−", "Zoom out", zoom / 2).enabled(zoom > 1),
        span("muted", zoom + "×"),
        zoomButton("+", "Zoom in", zoom * 2).enabled(16 * zoom < n));
  }

  private Ui zoomButton(String sign, String name, int factor) {
    return Html.handledButton(
            "",
            sign,
            unused -> {
              chosenZoom = factor;
              moved = true;
              return Ui.REDRAW;
            })
        .label(name);
  }

  private boolean paint(HTMLCanvasElement target, Picture picture, int top, int left, int span) {
    int side = Math.min(span, MOST_PIXELS);
    ImageData data =
        image != null && image.width == side
            ? image
            : Platform.context(target).createImageData(side, side);
    image = data;
    int[] pixels = Platform.pixels(data).toJavaArray();
    int[] ones = picture.matrix().toBits();
    Matrix goal = picture.hiddenGoal();
    int[] agreeing = goal == null ? new int[0] : goal.toBits();
    for (int word = 0; word < agreeing.length; word++) {
      ones[word] &= ~agreeing[word];
    }
    int[] unknown = picture.cells().isComplete() ? null : picture.cells().unknown().toBits();
    int stride = ones.length / picture.order();
    int[] columns = Ints.map(Ints.range(side), x -> left + x * span / side);
    for (int y = 0; y < side; y++) {
      paintRow(pixels, y * side, columns, ones, unknown, (top + y * span / side) * stride);
    }
    Platform.context(target).putImageData(data, 0, 0);
    return true;
  }

  private static void paintRow(
      int[] pixels, int first, int[] columns, int[] ones, int @Nullable [] unknown, int row) {
    for (int x = 0; x < columns.length; x++) {
      int word = row + (columns[x] >> 5);
      boolean open = unknown != null && ((unknown[word] >> columns[x]) & 1) != 0;
      pixels[first + x] = open ? OPEN : ONE & -((ones[word] >> columns[x]) & 1);
    }
  }
}
