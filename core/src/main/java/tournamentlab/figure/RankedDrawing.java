package tournamentlab.figure;

import java.util.List;
import tournamentlab.math.facts.Standings;
import tournamentlab.support.Ints;

/**
 * The players in a column, best first, with only the upsets drawn: every other game was won by the
 * player who stands higher. A box holds each strong component. The elements are arranged as in
 * {@link DigraphDrawing} and centred on the same point, so that the players can glide from one
 * drawing to the other.
 */
public final class RankedDrawing {
  private static final int PITCH = 46;
  private static final int DOT = 17;

  private RankedDrawing() {}

  public static Node draw(Picture picture, Standings standings, int longestName) {
    int n = picture.order();
    List<String> names = picture.fittedLabels(longestName);
    double top = -(n - 1) * PITCH / 2.0;
    Node arcs = new Node("g", "arcs").set("stroke-width", standings.upsets() > 60 ? 0.8 : 1.8);
    double right = DOT;
    // If few enough cells are highlighted to be a path or a cycle, all of its games are drawn, even
    // those that are not upsets.
    boolean isChain = picture.highlights().cells().length <= 2 * n;
    for (int low = 0; low < n; low++) {
      for (int high = 0; high < low; high++) {
        if (picture.shows(low, high)
            || (isChain && Highlight.MAIN.isIn(picture.highlights().ofCell(low, high)))) {
          right = Math.max(right, DOT + bow(low - high));
          arcs.add(
              game(low, high, picture.shows(low, high), picture.highlights().ofCell(low, high))
                  .set("data-cell", low * n + high));
        }
      }
    }
    Node dots = new Node("g", "");
    boolean scored = !picture.omits(Picture.Omission.SCORES);
    int beforeName = DOT + 12 + (scored ? 60 : 0);
    int letters = 0;
    for (int place : Ints.sortedBy(Ints.range(n), Ints.toArray(standings.order()))) {
      letters = Math.max(letters, picture.names().given() ? names.get(place).length() : 0);
      dots.add(
          new PlayerDrawing(picture, place, 0, top + place * PITCH, DOT)
              .scored(
                  scored ? picture.scoreLabel(place, true) : "", "end", Node.frame(-DOT - 12, 0, 0))
              .named(names.get(place), "end", 17, Node.frame(-beforeName, 0, 0))
              .node());
    }
    double left = beforeName + 6 + 10 * letters;
    // Small orders get a margin, so that their players are not drawn huge.
    double down = -top + DOT + 8 + Math.max(0, 8 - n) * PITCH / 2.0;
    return Node.svg("figure digraph", -left, -down, left + right + 14, 2 * down)
        .add(
            new Node("g", "games")
                .set("data-key", "ranked")
                .set("transform", Node.frame(0, top, 0))
                .add(boxes(standings))
                .add(arcs))
        .add(dots);
  }

  private static Node boxes(Standings standings) {
    Node boxes = new Node("g", "");
    int start = 0;
    for (int end : standings.ends()) {
      boxes.add(
          Node.rect(
                  "component",
                  -DOT - 4,
                  start * PITCH - DOT - 4,
                  2 * DOT + 8,
                  (end - 1 - start) * PITCH + 2 * DOT + 8)
              .set("rx", DOT + 4));
      start = end;
    }
    return boxes;
  }

  /** How far an upset over that many places swings out. */
  private static double bow(int places) {
    return 0.5 * places * PITCH;
  }

  /**
   * Draws a game as half a circle between two places. The arrowhead is at the middle of the curve,
   * where it is clear of the other heads.
   */
  private static Node game(int low, int high, boolean upset, String highlight) {
    double radius = bow(low - high);
    String outline =
        "M"
            + Node.point(DOT, low * PITCH)
            + "A"
            + Node.point(radius, radius)
            + " 0 0 0 "
            + Node.point(DOT, high * PITCH);
    return new Node("g", "arc" + highlight)
        .set("stroke-width", highlight.isEmpty() ? null : "3.4")
        .add(Node.path("line", outline))
        .add(
            Arc.headAt(DOT + radius, (low + high) * PITCH / 2.0, (upset ? -1 : 1) * Math.PI / 2, 16)
                .headNode())
        .add(Node.path("hit", outline));
  }
}
