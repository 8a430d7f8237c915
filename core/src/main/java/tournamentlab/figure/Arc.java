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
 * @param head the length of the arrowhead
 */
record Arc(double x, double y, double angle, double half, double reach, double bend, double head) {
  /** The transform that puts the arc's own coordinates in place. */
  String frame() {
    return Node.frame(x, y, angle);
  }

  /** The same shape in its own coordinates. */
  Arc local() {
    return new Arc(0, 0, 0, half, reach, bend, head);
  }

  private String at(double along, double across) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return Node.point(x + along * cos - across * sin, y + along * sin + across * cos);
  }

  String line() {
    return "M"
        + at(-half, -bend / 5)
        + (bend == 0 ? "L" : "Q" + at(0, -1.8 * bend) + " ")
        + at(half, -bend / 5);
  }

  /**
   * The position and direction of the arrowhead, given as an arc whose x-axis points the way that
   * the head does. The position is in this arc's own coordinates (see {@link #local}).
   */
  Arc tip(boolean back) {
    double slope = Math.atan(1.6 * bend * reach / half / half);
    return new Arc(
        back ? -reach : reach,
        -bend * (1 - 0.8 * reach * reach / half / half),
        back ? Math.PI - slope : slope,
        0,
        0,
        0,
        head);
  }

  /** The outline of the head, in place. */
  String headOutline(boolean back) {
    Arc tip = tip(back);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Arc(
            x + tip.x * cos - tip.y * sin,
            y + tip.x * sin + tip.y * cos,
            angle + tip.angle,
            0,
            0,
            0,
            head)
        .dart();
  }

  /**
   * Draws a band's letter in a disc of this radius. The disc goes near the arc's tail, because long
   * arcs cross one another at their middles, and the arrowhead takes up the other end.
   */
  Node lettered(Band band, boolean forward, double radius) {
    double along = (forward ? -1 : 1) * Math.max(0.3 * half, half - 5.5 * radius);
    double across = half == 0 ? 0 : -bend * (1 - 0.8 * along * along / half / half);
    return new Node("g", "")
        .set("transform", "translate(" + at(along, across) + ")")
        .add(Node.circle("disc" + band.styleClass(), 0, 0, radius))
        .add(
            Node.label(
                "letter",
                0,
                -0.1 * radius,
                (band.letters().length() > 1 ? 1.15 : 1.5) * radius,
                band.letters()));
  }

  /** The outline of a {@link #tip}. */
  String dart() {
    return "M"
        + at(head / 2, 0)
        + "L"
        + at(-head / 2, 0.36 * head)
        + " "
        + at(-0.3 * head, 0)
        + " "
        + at(-head / 2, -0.36 * head)
        + "z";
  }

  /**
   * A {@link #tip} as an SVG element. Its position is given twice: as a {@code transform}
   * attribute, which exported files need, and as a style, because browsers animate only the style.
   */
  Node headNode() {
    String style =
        "transform:translate("
            + Words.decimal(x, 1)
            + "px,"
            + Words.decimal(y, 1)
            + "px) rotate("
            + Words.decimal(angle, 2)
            + "rad)";
    return Node.path("head", local().dart()).set("transform", frame()).set("style", style);
  }
}
