package tournamentlab.figure;

import tournamentlab.support.Text;

/**
 * Draws one player of a digraph: its dot, number, name and score. All of these are placed relative
 * to one point, so that the page can let the player glide from one layout to another.
 */
final class PlayerDrawing {
  private final Picture picture;
  private final int player;
  private final String highlight;
  private final Node group;

  PlayerDrawing(Picture picture, int player, double x, double y, double dot) {
    this.picture = picture;
    this.player = player;
    this.highlight = picture.highlights().ofPlayer(player);
    String number = picture.number(player);
    boolean filled = Highlight.colours(highlight);
    boolean lit = Highlight.LIT.isIn(highlight) || Highlight.TIED.isIn(highlight);
    this.group =
        new Node("g", "player" + highlight)
            .gliding(x, y)
            .set("data-player", player)
            .add(
                Node.circle(filled ? "dot filled" : "dot", 0, 0, dot)
                    .set("stroke-width", lit ? 3.4 : 1.5))
            .add(
                Node.label(
                    filled ? "number on-colour" : "number",
                    0,
                    0,
                    dot * (number.length() > 3 ? 0.62 : number.length() > 2 ? 0.78 : 1.02),
                    number));
  }

  /**
   * Adds the score in small plain text, unless it is empty. The arguments are as for {@link
   * #named}.
   */
  PlayerDrawing scored(String score, String side, String frame) {
    if (!score.isEmpty()) {
      group.add(
          Node.label(
                  Text.trim(
                      (Highlight.KEPT.isIn(highlight) || picture.hasReached(player)
                              ? "score sum "
                              : "score quiet ")
                          + side),
                  0,
                  0,
                  15,
                  score)
              .set("transform", frame));
    }
    return this;
  }

  /**
   * Adds the name, if there is one.
   *
   * @param side "start", "end", or empty for a name that is centred
   * @param frame where it stands, from the dot's middle
   */
  PlayerDrawing named(String fitted, String side, double size, String frame) {
    if (picture.names().given()) {
      group.add(Node.label(Text.trim("name " + side), 0, 0, size, fitted).set("transform", frame));
      String whole = picture.names().label(player);
      group.add(fitted.contains(whole) ? null : new Node("title", "").add(whole));
    }
    return this;
  }

  Node node() {
    return group;
  }
}
