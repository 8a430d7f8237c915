package tournamentlab.figure;

import tournamentlab.support.Words;

/**
 * The shape of one arc, which runs along its own x-axis from −{@code half} to {@code half}.
 * Reversing it only slides and turns its head, which the page can animate.
 *
 * @param x the x-coordinate of the arc's midpoint; {@code y} is the other coordinate
 * @param angle the direction of the arc's x-axis, in radians
 * @param reach how far the middle of the head is from the midpoint
 * @param bend how far the arc bows out, to pass a player in its way
 * @param head the length of the arrowhead; 0 for a line without one
 */
record Arc(double x, double y, double angle, double half, double reach, double bend, double head) {
  /** An arrowhead alone, with its middle at this point. */
  static Arc headAt(double x, double y, double angle, double head) {
    return new Arc(x, y, angle, 0, 0, 0, head);
  }

  private String at(double along, double across) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return Node.point(x + along * cos - across * sin, y + along * sin + across * cos);
  }

  /** How far the curve is from the x-axis, at a place along it. */
  private double offset(double along) {
    return -bend * (1 - 0.8 * along * along / half / half);
  }

  /**
   * The line. Where the head is at its end, the line stops inside the head, which keeps the tip
   * sharp.
   */
  String line(boolean back) {
    double end = head > 0 && reach + head >= half ? reach : half;
    double from = back ? -end : -half;
    double to = back ? half : end;
    return "M"
        + at(from, offset(from))
        + (bend == 0 ? "L" : "Q" + at(0, -1.8 * bend) + " ")
        + at(to, offset(to));
  }

  /** The arrowhead, in its place. */
  Arc tip(boolean back) {
    double along = back ? -reach : reach;
    double slope = Math.atan(1.6 * bend * reach / half / half);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return headAt(
        x + along * cos - offset(along) * sin,
        y + along * sin + offset(along) * cos,
        angle + (back ? Math.PI - slope : slope),
        head);
  }

  /** The outline of a {@link #tip}. */
  String dart() {
    return head == 0
        ? ""
        : "M"
            + at(head / 2, 0)
            + "L"
            + at(-head / 2, 0.36 * head)
            + "Q"
            + at(-head / 4, 0)
            + " "
            + at(-head / 2, -0.36 * head)
            + "z";
  }

  /** A {@link #tip} as an element. */
  Node headNode() {
    return Node.path("head", headAt(0, 0, 0, head).dart())
        .set("transform", Node.frame(x, y, angle));
  }

  /** A {@link #tip} as an element that the styles move into place from where {@code before} was. */
  Node headNode(Arc before) {
    return headNode().set("style", "--from:" + before.asStyle() + ";transform:" + asStyle());
  }

  private String asStyle() {
    return "translate("
        + Words.decimal(x, 1)
        + "px,"
        + Words.decimal(y, 1)
        + "px) rotate("
        + Words.decimal(angle, 2)
        + "rad)";
  }

  /** How far a point is from the line. */
  double distanceTo(double pointX, double pointY) {
    double along = (pointX - x) * Math.cos(angle) + (pointY - y) * Math.sin(angle);
    double across = (pointY - y) * Math.cos(angle) - (pointX - x) * Math.sin(angle);
    double nearest = Math.max(-half, Math.min(half, along));
    return Math.hypot(along - nearest, across - offset(nearest));
  }
}
