package tournamentlab.figure;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Tournaments side by side.
 *
 * @param ofClasses whether each stands for its isomorphism class
 */
public record GalleryFigure(Family family, List<Tile> tiles, boolean ofClasses) implements Figure {
  private static final int PITCH = 200;
  private static final int LINE = 20;

  /**
   * One tournament of a gallery.
   *
   * @param noun what it is, such as "Member"
   * @param number its number, perhaps cut short
   */
  public record Tile(Matrix member, String noun, String number, List<String> details) {}

  @Override
  public FigureKind kind() {
    return FigureKind.GALLERY;
  }

  @Override
  public String title() {
    return ofClasses
        ? "A tournament of each isomorphism class"
        : "Tournaments with the same scores";
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.gallery(this);
  }

  /** How to read the tiles; empty if they need no words. */
  public String key() {
    int n = tiles.get(0).member().order();
    if (!ofClasses) {
      return n > Miniature.LARGEST_DIGRAPH || tiles.size() == 1
          ? ""
          : "The blue arrows are the games that differ from the first tournament here.";
    }
    long rings =
        tiles.stream().filter(tile -> Miniature.rotation(family, tile.member()) != null).count();
    String ring =
        "A class with a symmetry is drawn as a ring, which looks the same when it is turned. Arrows that run anticlockwise are blue. ";
    String row =
        "Where the players stand in a row, they are ranked from left to right. Only the upsets are drawn, so every other game was won by the player on the left.";
    return Text.trim(
        (rings > 0 ? ring : "")
            + (rings < tiles.size() && n <= Miniature.LARGEST_BY_UPSETS ? row : ""));
  }

  public Node picture(Tile tile) {
    return ofClasses
        ? Miniature.shapeOf(family, tile.member())
        : Miniature.against(family, tile.member(), tiles.get(0).member());
  }

  @Override
  public Node draw() {
    int columns = Math.min(tiles.size(), tiles.size() > 16 ? 6 : 4);
    int side = PITCH - 20;
    int rowPitch = side + LINE * (ofClasses ? 5 : 2);
    int rows = (tiles.size() + columns - 1) / columns;
    int width = Math.max(2, columns) * PITCH;
    Lettering key = new Lettering(width - 20);
    if (!key().isEmpty()) {
      key.paragraph("quiet", key());
    }
    String scores = Words.shorten(Words.join(tiles.get(0).member().scores(), " "), width / 20);
    Node sheet = Node.svg("figure", 0, -2 * LINE, width, rows * rowPitch + key.height() + 2 * LINE);
    sheet.add(
        Node.label(
            "sum",
            width / 2.0,
            -LINE,
            17,
            (ofClasses ? "Classes" : "Tournaments") + " with scores " + scores));
    for (int at = 0; at < tiles.size(); at++) {
      Tile tile = tiles.get(at);
      int row = at / columns;
      double middle = (at % columns + 0.5) * width / columns;
      double y = row * rowPitch + side + 18;
      sheet.add(
          picture(tile).placed(middle - PITCH / 2.0 + 10, row * rowPitch + 6, PITCH - 20, side));
      sheet.add(Node.label("sum", middle, y, 15, tile.noun() + " " + tile.number()));
      for (String detail : tile.details()) {
        y += LINE;
        sheet.add(Node.label("quiet", middle, y, Math.min(14, 330.0 / detail.length()), detail));
      }
    }
    return sheet.add(key.at(10, rows * rowPitch));
  }
}
