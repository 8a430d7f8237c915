package tournamentlab.web.pictures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.page.stage.GameWords;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Key;

/**
 * The cell or the player that the mouse or the keyboard is on, shared by the two pictures.
 *
 * @param cell as row · n + column, or −1
 * @param player a player, or −1
 */
record Pointer(int order, int cell, int player, boolean byKeyboard) {
  static final Pointer NOWHERE = new Pointer(0, -1, -1, false);

  int row() {
    return cell / order;
  }

  int column() {
    return cell % order;
  }

  /** This pointer if it belongs to a picture of that order; otherwise one that is on nothing. */
  Pointer in(int n) {
    return n == order ? this : new Pointer(n, -1, -1, false);
  }

  /** The pointer after an arrow key inside the matrix; null for any other key. */
  @Nullable Pointer movedInMatrix(Key key) {
    if (key.down() == 0 && key.across() == 0) {
      return null;
    }
    int row = Math.max(0, Math.min(order - 1, Math.max(0, cell) / order + key.down()));
    int column = Math.max(0, Math.min(order - 1, Math.max(0, cell) % order + key.across()));
    return new Pointer(order, row * order + column, -1, true);
  }

  /** The pointer after an arrow key around the players; null for any other key. */
  @Nullable Pointer movedInDigraph(Key key) {
    int step = key.down() + key.across();
    return step == 0
        ? null
        : new Pointer(order, -1, (Math.max(0, player) + step + order) % order, true);
  }

  /**
   * The picture with what is pointed at, and all that is tied to it, lit. For a cell that is its
   * game; for a player, the games that it has won. If they do not take the colours, they are only
   * drawn more heavily.
   */
  Picture lit(Picture picture, boolean takesColours) {
    if (cell < 0 && player < 0) {
      return picture;
    }
    if (takesColours) {
      return picture
          .plain()
          .highlighting(highlights -> light(highlights, picture, Highlight.MAIN, Highlight.MIRROR));
    }
    // Other bold games would be taken for the one that is pointed at, so they turn grey meanwhile.
    return (cell >= 0 && picture.hiddenGoal() == null ? picture.comparedWith(null) : picture)
        .highlighting(highlights -> light(highlights, picture, Highlight.LIT, Highlight.TIED));
  }

  private void light(
      Highlights.Builder highlights, Picture picture, Highlight own, Highlight tied) {
    Family family = picture.family();
    if (cell >= 0) {
      highlights.game(family, row(), column(), own, tied).players(Highlight.LIT, row(), column());
      if (byKeyboard) {
        highlights.cell(cell, Highlight.CURSOR);
      }
      return;
    }
    highlights
        .players(
            Highlight.TIED,
            family.symmetry() == Symmetry.NONE ? new int[0] : new int[] {order - 1 - player})
        .players(own, player);
    for (int other : order <= Picture.LARGEST_DRAWN ? picture.beaten(player) : new int[0]) {
      highlights.pair(player, other, own);
    }
  }

  /** What is pointed at, in words; empty for nothing. */
  String sentence(Picture picture) {
    return cell >= 0
        ? GameWords.game(Sentence.NONE, picture, row(), column()).text()
        : player < 0 ? "" : wins(picture, player);
  }

  static String wins(Picture picture, int player) {
    int[] beaten = picture.beaten(player);
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < Math.min(beaten.length, Picture.LARGEST_DRAWN); i++) {
      labels.add(beaten[i] == player ? "itself (a loop)" : picture.label(beaten[i]));
    }
    String whom =
        beaten.length > labels.size()
            ? beaten.length + " players"
            : labels.isEmpty() ? "nobody" : Words.list(labels);
    return picture.label(player) + (picture.directed() ? " beats " : " is joined to ") + whom + ".";
  }
}
