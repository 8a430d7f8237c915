package tournamentlab.library.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.library.game.Games;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Text;
import tournamentlab.library.switching.Moves;

/** What is highlighted in a picture: style classes on cells and on players. */
public final class Marks {
  /** The first half of a move, or whatever a sentence is about. */
  public static final String MAIN = " main";

  /** What follows by symmetry. */
  public static final String MIRROR = " mirror";

  /** Under the pointer or the keyboard's cursor. */
  public static final String LIT = " lit";

  public static final String PICKED = " picked";
  public static final String FAULT = " fault";

  private static final String CURSOR = " cursor";

  private final int order;
  private final Map<Integer, String> cells = new HashMap<>();
  private final Map<Integer, String> players = new HashMap<>();

  public Marks(int order) {
    this.order = order;
  }

  /** Marks the cells (i, j) and (j, i), and so the arc between the two players. */
  public Marks pair(int i, int j, String mark) {
    add(cells, i * order + j, mark);
    add(cells, j * order + i, mark);
    return this;
  }

  /** Marks a pair, and the other cells of its game as its mirror. */
  public Marks game(Family family, int i, int j, String mark) {
    pair(i, j, mark);
    for (int cell : Games.cells(family, order, i, j)) {
      add(cells, cell, mark.equals(MAIN) ? MIRROR : mark);
    }
    return this;
  }

  /** Singles out the one cell that the keyboard is on. */
  public void cursor(int cell) {
    add(cells, cell, CURSOR);
  }

  public Marks players(int[] marked, String mark) {
    for (int player : marked) {
      add(players, player, mark);
    }
    return this;
  }

  /** Marks the arcs along a path, or around a cycle. */
  public Marks chain(int[] chain, boolean closed, String mark) {
    for (int i = 0; i < chain.length - (closed ? 0 : 1); i++) {
      pair(chain[i], chain[(i + 1) % chain.length], mark);
    }
    return players(chain, mark);
  }

  /** Marks everything that a move changes. */
  public Marks move(Move move) {
    int[] moved = move.players();
    if (moved.length > 2) {
      return chain(moved, true, MAIN).chain(move.mirrorCycle(order), true, MIRROR);
    }
    int[] ends = Moves.involved(move, order);
    return chain(ends, false, MAIN).pair(ends[0], ends[0], MAIN).pair(ends[1], ends[1], MAIN);
  }

  private static void add(Map<Integer, String> marks, int key, String mark) {
    String old = marks.getOrDefault(key, "");
    if (!old.contains(mark) && !(mark.equals(MIRROR) && old.contains(MAIN))) {
      marks.put(key, (mark.equals(MAIN) ? old.replace(MIRROR, "") : old) + mark);
    }
  }

  public String ofCell(int i, int j) {
    return cells.isEmpty() ? "" : cells.getOrDefault(i * order + j, "");
  }

  public String ofPlayer(int player) {
    return players.getOrDefault(player, "");
  }

  /** The marked cells, as row · n + column, in ascending order. */
  public int[] cells() {
    return Ints.sorted(Ints.toArray(new ArrayList<>(cells.keySet())));
  }

  public int[] players() {
    return Ints.sorted(Ints.toArray(new ArrayList<>(players.keySet())));
  }

  /** Where a cell goes in a derived picture, as row · n + column; −1 for nowhere. */
  public interface CellMap {
    int of(int row, int column);
  }

  /**
   * Takes over the marks on the cells of another picture, and marks the players at both ends of
   * each.
   */
  public Marks follow(Marks source, CellMap map) {
    for (int cell : source.cells()) {
      int image = map.of(cell / source.order, cell % source.order);
      String mark =
          source
              .ofCell(cell / source.order, cell % source.order)
              .replace(LIT, "")
              .replace(CURSOR, "");
      if (image >= 0 && !mark.isEmpty()) {
        pair(image / order, image % order, mark)
            .players(new int[] {image / order, image % order}, mark);
      }
    }
    return this;
  }

  /** The marks as text, a line each; players have negative keys. */
  public String written() {
    StringBuilder text = new StringBuilder();
    cells.forEach((cell, mark) -> text.append(cell.intValue()).append(mark).append('\n'));
    players.forEach((player, mark) -> text.append(-1 - player).append(mark).append('\n'));
    return text.toString();
  }

  /** Undoes {@link #written}. */
  public void restore(String text) {
    for (String line : Text.split(text, '\n')) {
      int key = line.isEmpty() ? 0 : (int) Text.number(line.substring(0, line.indexOf(' ')));
      if (!line.isEmpty()) {
        (key < 0 ? players : cells)
            .put(key < 0 ? -1 - key : key, line.substring(line.indexOf(' ')));
      }
    }
  }

  /** Whether some arc is highlighted, so that the others should step back. */
  boolean singlesOutArcs() {
    return !cells.isEmpty();
  }
}
