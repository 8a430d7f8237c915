package tournamentlab.figure;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Ints;

/**
 * Why a path has its length: the games in which A and B differ, as a sum of cycles that stand side
 * by side.
 *
 * @param whole all the games that differ
 * @param parts a picture for each cycle; or, if there are many, one for each length
 */
public record CyclesFigure(Tile whole, List<Tile> parts) implements Figure {
  private static final int SIDE = 220;
  private static final int PITCH = SIDE + 36;

  /**
   * One picture, with two lines under it.
   *
   * @param picture null if there are too many players to draw
   * @param players the players that are drawn, in ascending order
   * @param current whether the next move is in this picture
   */
  public record Tile(
      @Nullable Picture picture,
      List<Integer> players,
      String title,
      String detail,
      boolean current) {
    public @Nullable Node draw() {
      return picture == null
          ? null
          : new DigraphDrawing(picture.without(Picture.Omission.SCORES), Ints.toArray(players), 7)
              .draw(picture);
    }
  }

  @Override
  public FigureKind kind() {
    return FigureKind.CYCLES;
  }

  @Override
  public String title() {
    return "The games in which A and B differ, split into cycles";
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.cycles(this);
  }

  /** The whole, and then its parts. */
  public List<Tile> tiles() {
    return Stream.concat(Stream.of(whole), parts.stream()).toList();
  }

  /** The sign that stands before a tile. */
  public static String sign(int tile) {
    return tile == 0 ? "" : tile == 1 ? "=" : "+";
  }

  @Override
  public Node draw() {
    List<Tile> tiles = tiles();
    Node sheet = Node.svg("figure", -10, -10, tiles.size() * PITCH - 16, SIDE + 74);
    for (int at = 0; at < tiles.size(); at++) {
      Tile tile = tiles.get(at);
      Node drawing = tile.draw();
      double middle = at * PITCH + SIDE / 2.0;
      sheet
          .add(drawing == null ? null : drawing.placed(at * PITCH, 0, SIDE, SIDE))
          .add(Node.label("quiet", at * PITCH - 18, SIDE / 2.0, 28, sign(at)))
          .add(Node.label("sum", middle, SIDE + 20, 16, tile.title()))
          .add(Node.label("quiet", middle, SIDE + 42, 14, tile.detail()));
    }
    return sheet;
  }
}
