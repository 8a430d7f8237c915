package tournamentlab.library.figure;

import java.util.List;
import tournamentlab.library.facts.Standings;

/**
 * The players in a column, best first, with only the upsets drawn: every other game was won by the
 * player who stands higher. A box holds each strong component.
 */
public final class RankedDrawing {
  private static final int PITCH = 40;
  private static final int DOT = 14;

  private RankedDrawing() {}

  public static Node draw(Picture picture, Standings standings, int longestName) {
    int n = picture.order();
    List<String> names = picture.fittedLabels(longestName);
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
    Node arcs = new Node("g", "arcs" + (standings.upsets() > 60 ? " dense" : ""));
    Node dots = new Node("g", "");
    double right = DOT;
    int letters = 0;
    for (int low = 0; low < n; low++) {
      for (int high = 0; high < low; high++) {
        if (picture.shows(low, high)) {
          double bow = bow(low - high);
          right = Math.max(right, DOT + bow);
          arcs.add(
              upset(low, high, picture.marks().ofCell(low, high)).set("data-cell", low * n + high));
        }
      }
      String mark = picture.marks().ofPlayer(low);
      String name = picture.names().given() ? names.get(low) : "";
      letters = Math.max(letters, name.length());
      dots.add(
          new Node("g", "player")
              .set("data-player", low)
              .add(Node.circle("dot" + mark, 0, low * PITCH, DOT))
              .add(Node.label("number" + mark, 0, low * PITCH, DOT, picture.number(low)))
              .add(Node.label("name end" + mark, -DOT - 10, low * PITCH, 16, name)));
    }
    double left = DOT + 14 + 10 * letters;
    // Small orders get a margin, so that their players are not drawn huge.
    double margin = DOT + 8 + Math.max(0, 7 - n) * PITCH / 2.0;
    return Node.svg(
            "figure digraph", -left, -margin, left + right + 14, (n - 1) * PITCH + 2 * margin)
        .add(boxes)
        .add(arcs)
        .add(dots);
  }

  /** How far an upset over that many places swings out. */
  private static double bow(int places) {
    return 0.5 * places * PITCH;
  }

  /**
   * Half a circle from the winner up to the loser, with its head where it is clear of the others.
   */
  private static Node upset(int winner, int loser, String mark) {
    double radius = bow(winner - loser);
    String outline =
        "M"
            + Node.point(DOT, winner * PITCH)
            + "A"
            + Node.point(radius, radius)
            + " 0 0 0 "
            + Node.point(DOT, loser * PITCH);
    return new Node("g", "arc" + mark)
        .add(Node.path("line", outline))
        .add(
            new Arc(DOT + radius, (winner + loser) * PITCH / 2.0, -Math.PI / 2, 0, 0, 0, 12)
                .headNode())
        .add(Node.path("hit", outline));
  }
}
