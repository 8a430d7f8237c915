package tournamentlab.web.pictures;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Symmetry;
import tournamentlab.library.figure.Marks;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.Words;

/** The cell or the player that the mouse or the keyboard is on, shared by the two pictures. */
final class Pointer {
  /** As row · n + column, or −1. */
  int cell = -1;

  int player = -1;
  boolean byKeyboard;
  private int order;

  /** Returns whether that is a change. */
  boolean moveTo(int newCell, int newPlayer, boolean keyboard) {
    boolean changed = cell != newCell || player != newPlayer;
    cell = newCell;
    player = newPlayer;
    byKeyboard = keyboard;
    return changed;
  }

  /** Moves by an arrow key inside the matrix. Returns false for any other key. */
  boolean moveInMatrix(String key) {
    int row = Math.max(0, cell) / order + (cell < 0 ? 0 : step(key, "ArrowUp", "ArrowDown"));
    int column = Math.max(0, cell) % order + (cell < 0 ? 0 : step(key, "ArrowLeft", "ArrowRight"));
    if (key.startsWith("Arrow")) {
      moveTo(
          Math.max(0, Math.min(order - 1, row)) * order + Math.max(0, Math.min(order - 1, column)),
          -1,
          true);
    }
    return key.startsWith("Arrow");
  }

  /** Moves by an arrow key around the players. Returns false for any other key. */
  boolean moveInDigraph(String key) {
    int step = step(key, "ArrowUp", "ArrowDown") + step(key, "ArrowLeft", "ArrowRight");
    if (step != 0) {
      moveTo(-1, player < 0 ? 0 : (player + step + order) % order, true);
    }
    return step != 0;
  }

  private static int step(String key, String back, String forward) {
    return key.equals(back) ? -1 : key.equals(forward) ? 1 : 0;
  }

  /** Lights what is pointed at, with everything that is tied to it. */
  void light(Picture picture) {
    int n = picture.order();
    if (n != order) {
      order = n;
      moveTo(-1, -1, false);
    }
    Marks marks = picture.marks();
    if (cell >= 0) {
      marks
          .game(picture.family(), cell / n, cell % n, Marks.LIT)
          .players(new int[] {cell / n, cell % n}, Marks.LIT);
      if (byKeyboard) {
        marks.cursor(cell);
      }
    } else if (player >= 0) {
      marks.players(
          new int[] {
            player, picture.family().symmetry() == Symmetry.NONE ? player : n - 1 - player
          },
          Marks.LIT);
      for (int other = 0; other < n && n <= Picture.LARGEST_DRAWN; other++) {
        marks.pair(player, other, Marks.LIT);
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
    String where =
        "Cell (" + (i + picture.firstNumber()) + ", " + (j + picture.firstNumber()) + "): ";
    if (picture.isOpen(i, j)) {
      return where + "not decided yet.";
    }
    if (i == j) {
      return where + picture.label(i) + (picture.shows(i, i) ? " has a loop." : " has no loop.");
    }
    String verb =
        picture.shows(i, j)
            ? picture.directed() ? " beats " : " is joined to "
            : picture.shows(j, i) ? " loses to " : " does not meet ";
    return where
        + picture.label(i)
        + verb
        + picture.label(j)
        + "; score "
        + picture.beaten(i).length
        + ".";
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
