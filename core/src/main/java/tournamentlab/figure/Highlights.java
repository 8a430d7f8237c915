package tournamentlab.figure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.math.game.Games;
import tournamentlab.math.switching.Moves;
import tournamentlab.support.Ints;

/**
 * What is highlighted in a picture. It is immutable: {@link #plus} returns a new object.
 *
 * @param onCells the highlights of each cell that has any, by row · order + column
 * @param onPlayers the highlights of each player that has any
 */
public record Highlights(
    int order, Map<Integer, Set<Highlight>> onCells, Map<Integer, Set<Highlight>> onPlayers) {
  private static final List<Highlight> IN_ORDER = List.of(Highlight.values());

  public Highlights {
    onCells = Map.copyOf(onCells);
    onPlayers = Map.copyOf(onPlayers);
  }

  public static Highlights none(int order) {
    return new Highlights(order, Map.of(), Map.of());
  }

  /**
   * A copy of these highlights, together with any that {@code more} adds to the builder that it is
   * given.
   */
  public Highlights plus(Consumer<Builder> more) {
    Builder builder = new Builder(this);
    more.accept(builder);
    return new Highlights(order, builder.cells, builder.players);
  }

  /**
   * The style classes for a cell's highlights, each with a space before it, such as " main lit".
   */
  public String ofCell(int i, int j) {
    return onCells.isEmpty() ? "" : styleClasses(onCells.get(i * order + j));
  }

  /** The style classes for a player's highlights, each with a space before it. */
  public String ofPlayer(int player) {
    return styleClasses(onPlayers.get(player));
  }

  private static String styleClasses(@Nullable Set<Highlight> highlights) {
    String classes = "";
    for (int at = 0; highlights != null && at < IN_ORDER.size(); at++) {
      classes += highlights.contains(IN_ORDER.get(at)) ? IN_ORDER.get(at).styleClass() : "";
    }
    return classes;
  }

  public boolean isEmpty() {
    return onCells.isEmpty() && onPlayers.isEmpty();
  }

  /** The highlighted cells, as row · n + column, in ascending order. */
  public int[] cells() {
    return Ints.sorted(Ints.toArray(List.copyOf(onCells.keySet())));
  }

  public int[] players() {
    return Ints.sorted(Ints.toArray(List.copyOf(onPlayers.keySet())));
  }

  /** Whether some arc is highlighted, in which case the other arcs are drawn faded. */
  boolean singlesOutArcs() {
    return !onCells.isEmpty();
  }

  /** Where a cell goes in a derived picture, as row · n + column; −1 for nowhere. */
  public interface CellMap {
    int of(int row, int column);
  }

  /** Collects highlights for {@link #plus}. */
  public static final class Builder {
    private final int order;
    private final Map<Integer, Set<Highlight>> cells;
    private final Map<Integer, Set<Highlight>> players;

    private Builder(Highlights start) {
      order = start.order;
      cells = new HashMap<>(start.onCells);
      players = new HashMap<>(start.onPlayers);
    }

    /** Highlights one cell, given as row · n + column. */
    public Builder cell(int cell, Highlight highlight) {
      add(cells, cell, highlight);
      return this;
    }

    /** Highlights the cells (i, j) and (j, i), and so the arc between the two players. */
    public Builder pair(int i, int j, Highlight highlight) {
      return cell(i * order + j, highlight).cell(j * order + i, highlight);
    }

    /**
     * Highlights the cells (i, j) and (j, i), and gives the mirror cells that are tied to them a
     * highlight of their own.
     */
    public Builder game(Family family, int i, int j, Highlight own, Highlight tied) {
      for (int cell : Games.cells(family, order, i, j)) {
        cell(cell, cell == i * order + j || cell == j * order + i ? own : tied);
      }
      return this;
    }

    public Builder players(Highlight highlight, int... highlighted) {
      for (int player : highlighted) {
        add(players, player, highlight);
      }
      return this;
    }

    /** Highlights every game that these players play among themselves. */
    public Builder gamesAmong(int[] group, Highlight highlight) {
      for (int a = 0; a < group.length; a++) {
        for (int b = 0; b < a; b++) {
          pair(group[a], group[b], highlight);
        }
      }
      return this;
    }

    /** Highlights the arcs along a path, or around a cycle. */
    public Builder chain(int[] chain, boolean closed, Highlight highlight) {
      for (int i = 0; i < chain.length - (closed ? 0 : 1); i++) {
        pair(chain[i], chain[(i + 1) % chain.length], highlight);
      }
      return players(highlight, chain);
    }

    /** Highlights everything that a move changes. */
    public Builder move(Move move) {
      int[] moved = move.players();
      if (moved.length > 2) {
        return chain(moved, true, Highlight.MAIN)
            .chain(move.mirrorCycle(order), true, Highlight.MIRROR);
      }
      int[] ends = Moves.involved(move, order);
      return chain(ends, false, Highlight.MAIN)
          .pair(ends[0], ends[0], Highlight.MAIN)
          .pair(ends[1], ends[1], Highlight.MAIN);
    }

    /** Highlights a move that has just been made or taken back, so that it is seen to happen. */
    public Builder turning(Move move) {
      for (int cell :
          Ints.concat(Moves.cells(move, order), Moves.cells(move.inverse(order), order))) {
        cell(cell, Highlight.TURNED);
      }
      return move(move);
    }

    /**
     * Copies the cell highlights of another picture to the cells that {@code map} sends them to.
     * The two players of each such cell get its highlight too.
     */
    public Builder follow(Highlights source, CellMap map) {
      source.onCells.forEach(
          (cell, highlights) -> {
            int image = map.of(cell / source.order, cell % source.order);
            for (Highlight highlight : image < 0 ? Set.<Highlight>of() : highlights) {
              // A loop becomes a game of two cells. Any other game brings both of its cells along.
              cell(image, highlight).players(highlight, image / order, image % order);
              if (cell % (source.order + 1) == 0) {
                pair(image / order, image % order, highlight);
              }
            }
          });
      return this;
    }

    /**
     * Adds a highlight to a cell or a player. Anything that would be both {@link Highlight#MAIN}
     * and {@link Highlight#MIRROR}, such as a player on both cycles of a move, is shown only as
     * {@code MAIN}.
     */
    private static void add(Map<Integer, Set<Highlight>> highlights, int key, Highlight highlight) {
      Set<Highlight> both = new HashSet<>(highlights.getOrDefault(key, Set.of()));
      both.add(highlight);
      if (both.contains(Highlight.MAIN)) {
        both.remove(Highlight.MIRROR);
      }
      highlights.put(key, Set.copyOf(both));
    }
  }
}
