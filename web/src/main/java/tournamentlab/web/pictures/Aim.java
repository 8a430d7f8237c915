package tournamentlab.web.pictures;

import static tournamentlab.web.dom.Html.data;

import elemental2.dom.DOMRect;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.MouseEvent;
import java.util.List;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.figure.Picture;
import tournamentlab.support.Text;
import tournamentlab.web.dom.Html;

/**
 * Works out what the mouse or a finger is on. Arcs are thin and cross each other, so in the digraph
 * this goes by distance and not by which element was hit.
 */
final class Aim {
  /** How far from an arc or a player the pointer may be, in pixels. */
  private static final double MOUSE_REACH = 7;

  private static final double FINGER_REACH = 18;

  /**
   * A finger does not land exactly, so an arc that is only this many pixels further than the
   * nearest may be the one that was meant.
   */
  private static final double FINGER_DOUBT = 4;

  /** A finger close to a player's dot means the player, even though arcs end there. */
  private static final double PLAYER_SLACK = 3;

  private Aim() {}

  /**
   * What is under the pointer in the matrix or the ranked digraph, whose elements say what they
   * are.
   */
  static Pointer byElement(Event event, int n) {
    return new Pointer(
        n,
        Math.max(data(event, "data-cell"), cellInGrid(event, n)),
        data(event, "data-player"),
        false);
  }

  /**
   * What the pointer may mean in the digraph, the likeliest first. There are several only for a
   * finger near a crossing. If {@code playersFirst}, a near miss of a player counts as a hit.
   */
  static List<Pointer> inDigraph(
      Event event, DigraphDrawing drawing, Picture picture, boolean finger, boolean playersFirst) {
    int n = picture.order();
    Element svg = ((Element) event.currentTarget).querySelector("svg");
    DOMRect box = svg.getBoundingClientRect();
    List<Double> view =
        Text.words(svg.getAttribute("viewBox")).stream()
            .map(
                number ->
                    number.startsWith("-")
                        ? -Text.number(number.substring(1))
                        : Text.number(number))
            .toList();
    double unitsAPixel = Math.max(view.get(2) / box.width, view.get(3) / box.height);
    double x =
        view.get(0)
            + view.get(2) / 2
            + (((MouseEvent) event).clientX - box.left - box.width / 2) * unitsAPixel;
    double y =
        view.get(1)
            + view.get(3) / 2
            + (((MouseEvent) event).clientY - box.top - box.height / 2) * unitsAPixel;
    double reach = (finger ? FINGER_REACH : MOUSE_REACH) * unitsAPixel;
    int player =
        Math.max(
            data(event, "data-player"),
            drawing.playerAt(x, y, playersFirst ? reach : finger ? PLAYER_SLACK * unitsAPixel : 0));
    return player >= 0
        ? List.of(new Pointer(n, -1, player, false))
        : drawing.gamesAt(picture, x, y, reach, finger ? FINGER_DOUBT * unitsAPixel : 0).stream()
            .limit(finger ? 4 : 1)
            .map(cell -> new Pointer(n, cell, -1, false))
            .toList();
  }

  /**
   * The cell under the mouse in a matrix whose cells are not separate elements, such as the bitmap,
   * worked out from the mouse's position. Returns −1 if the mouse is not over such a matrix.
   */
  private static int cellInGrid(Event event, int n) {
    Element grid = Html.target(event).closest(".grid");
    if (grid == null) {
      return -1;
    }
    DOMRect box = grid.getBoundingClientRect();
    int row = (int) ((((MouseEvent) event).clientY - box.top) / box.height * n);
    int column = (int) ((((MouseEvent) event).clientX - box.left) / box.width * n);
    return Math.max(0, Math.min(n - 1, row)) * n + Math.max(0, Math.min(n - 1, column));
  }
}
