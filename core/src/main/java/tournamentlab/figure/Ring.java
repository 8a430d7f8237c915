package tournamentlab.figure;

/**
 * A {@link CircleLayout} at a size: where the players stand, and how the arcs between them run.
 *
 * @param dot the radius of a player
 */
record Ring(CircleLayout layout, double radius, double dot) {
  double x(int place) {
    return radius * layout.x(place);
  }

  double y(int place) {
    return radius * layout.y(place);
  }

  /** The arc between two places, with a head of this length. */
  Arc arc(int a, int b, double head) {
    double dx = x(b) - x(a);
    double dy = y(b) - y(a);
    double half = Math.max(1, Math.sqrt(dx * dx + dy * dy) / 2 - dot);
    // The arcs that meet at a player are only 180°/n apart, so each arrowhead is set back from the
    // player to where it has room.
    double setBack = Math.max(0.12 * dot, 0.6 * head * layout.count() / Math.PI - dot - head / 2);
    return new Arc(
        x(a) + dx / 2,
        y(a) + dy / 2,
        Math.atan2(dy, dx),
        half,
        Math.max(0, half - head / 2 - setBack),
        layout.mustBend(a, b) ? 2.1 * dot : 0,
        head);
  }

  /**
   * As {@link #arc}, for a crowded ring. An arc between neighbours would hide behind them, so it
   * bows inwards.
   */
  Arc clearOfPlayers(int a, int b, double head) {
    Arc straight = arc(a, b, head);
    if (radius - Math.hypot(straight.x(), straight.y()) > 2 * dot
        || layout.inMiddle(a)
        || layout.inMiddle(b)) {
      return straight;
    }
    // Longer arcs bow further, so that those of one move stay apart.
    double half = straight.half() + dot;
    double inwards =
        Math.signum(
            straight.y() * Math.cos(straight.angle()) - straight.x() * Math.sin(straight.angle()));
    return new Arc(
        straight.x(),
        straight.y(),
        straight.angle(),
        half,
        0,
        inwards * (1.5 * dot + 0.55 * half),
        head);
  }

  /**
   * A point this far from a player, straight away from the middle of the ring, as an arc of no
   * length.
   */
  Arc outside(int place, double distance) {
    double angle = layout.angle(place);
    return new Arc(
        x(place) + distance * Math.cos(angle),
        y(place) + distance * Math.sin(angle),
        angle,
        0,
        0,
        0,
        0);
  }
}
