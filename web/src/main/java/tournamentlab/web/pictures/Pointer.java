package tournamentlab.web.pictures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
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
   * The picture with highlights on what is pointed at and on everything tied to it. For a cell,
   * that is its game, its mirror game if it has one, and its two players. For a player, it is the
   * player, its mirror player if it has one, and its games, unless the matrix is too large for
   * those to be drawn.
   */
  Picture lit(Picture picture) {
    return cell < 0 && player < 0
        ? picture
        : picture.highlighting(highlights -> light(highlights, picture.family()));
  }

  private void light(Highlights.Builder highlights, Family family) {
    if (cell >= 0) {
      highlights
          .game(family, cell / order, cell % order, Highlight.LIT)
          .players(Highlight.LIT, cell / order, cell % order);
      if (byKeyboard) {
        highlights.cell(cell, Highlight.CURSOR);
      }
    } else {
      highlights.players(
          Highlight.LIT, player, family.symmetry() == Symmetry.NONE ? player : order - 1 - player);
      for (int other = 0; other < order && order <= Picture.LARGEST_DRAWN; other++) {
        highlights.pair(player, other, Highlight.LIT);
      }
    }
  }

  /** What is pointed at, in words; empty for nothing. */
  String sentence(Picture picture) {
    if (cell < 0) {
      return player < 0 ? "" : wins(picture, player);
    }
    int i = cell / order;
    int j = cell % order;
    boolean scored = i != j && !picture.isOpen(i, j);
    return "Cell ("
        + picture.number(i)
        + ", "
        + picture.number(j)
        + "): "
        + game(picture, i, j)
        + (scored ? "; score " + picture.score(i) : "")
        + ".";
  }

  /** What a cell means, in words: for example, that one player beats the other. */
  static String game(Picture picture, int i, int j) {
    if (picture.isOpen(i, j)) {
      return picture.label(i) + " against " + picture.label(j) + " is not decided yet";
    }
    if (i == j) {
      return picture.label(i)
          + (picture.shows(i, i)
              ? " has a loop"
              : picture.family().hasLoops() ? " has no loop" : " does not play itself");
    }
    String verb =
        picture.shows(i, j)
            ? picture.directed() ? " beats " : " is joined to "
            : picture.shows(j, i)
                ? " loses to "
                : picture.directed() ? " does not meet " : " is not joined to ";
    return picture.label(i) + verb + picture.label(j);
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
