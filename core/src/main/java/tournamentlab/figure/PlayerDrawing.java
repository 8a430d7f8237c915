package tournamentlab.figure;

import tournamentlab.support.Text;

/**
 * Draws one player of a digraph: its dot, number, name and score. All of these are placed relative
 * to one point, so that the page can let the player glide from one layout to another.
 */
final class PlayerDrawing {
  private final Picture picture;
  private final int player;
  private final double dot;
  private final String highlight;
  private final Node group;

  PlayerDrawing(Picture picture, int player, double x, double y, double dot) {
    this.picture = picture;
    this.player = player;
    this.dot = dot;
    this.highlight = picture.highlights().ofPlayer(player);
    String number = picture.number(player);
    this.group =
        new Node("g", "player")
            .gliding(x, y)
            .set("data-player", player)
            .add(Node.circle("dot" + highlight, 0, 0, dot))
            .add(
                Node.label(
                    "number" + highlight, 0, 0, dot * (number.length() > 2 ? 0.72 : 1.05), number));
  }

  /**
   * A key for caching a player's drawing. Within one layout, the player looks the same as long as
   * this text stays the same.
   */
  static String look(Picture picture, int player) {
    int[] targets = picture.targets();
    return picture.highlights().ofPlayer(player)
        + picture.score(player)
        + (targets == null ? "" : "/" + targets[player]);
  }

  /**
   * Adds a badge with the score, on the rim of the dot in this direction. The badge is hollow while
   * the score differs from the player's target.
   */
  PlayerDrawing scored(double angle) {
    int wins = picture.score(player);
    int[] targets = picture.targets();
    group.add(
        badge(
            targets == null || targets[player] == wins ? "" : " unmet",
            1.28 * dot * Math.cos(angle),
            1.28 * dot * Math.sin(angle),
            0.6 * dot,
            Integer.toString(wins)));
    return this;
  }

  static Node badge(String style, double x, double y, double radius, String text) {
    return new Node("g", "")
        .add(
            Node.rect("badge" + style, x - radius, y - radius, 2 * radius, 2 * radius)
                .set("rx", 0.45 * radius))
        .add(Node.label("score" + style, x, y, (text.length() > 1 ? 1.2 : 1.45) * radius, text));
  }

  /**
   * Adds the name, if there is one.
   *
   * @param side "start", "end", or empty for a name that is centred
   * @param frame where it stands, from the dot's middle
   */
  PlayerDrawing named(String fitted, String side, double size, String frame) {
    if (picture.names().given()) {
      group.add(
          Node.label(Text.trim("name " + side) + highlight, 0, 0, size, fitted)
              .set("transform", frame));
      String whole = picture.names().label(player);
      group.add(fitted.endsWith(whole) ? null : new Node("title", "").add(whole));
    }
    return this;
  }

  Node node() {
    return group;
  }
}
