package tournamentlab.figure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.math.game.Games;
import tournamentlab.math.switching.Moves;
import tournamentlab.support.Ints;

/**
 * What is highlighted in a picture. It is a value: {@link #plus} makes another.
 *
 * @param onCells the marks of each cell that has any, by row · order + column
 * @param onPlayers the marks of each player that has any
 * @param bands the band of each cell that has one
 */
public record Marks(
    int order,
    Map<Integer, Set<Mark>> onCells,
    Map<Integer, Set<Mark>> onPlayers,
    Map<Integer, Band> bands) {
  public Marks {
    onCells = Map.copyOf(onCells);
    onPlayers = Map.copyOf(onPlayers);
    bands = Map.copyOf(bands);
  }

  public static Marks none(int order) {
    return new Marks(order, Map.of(), Map.of(), Map.of());
  }

  /** These marks, and those that are put on the builder. */
  public Marks plus(Consumer<Builder> more) {
    Builder builder = new Builder(this);
    more.accept(builder);
    return new Marks(order, builder.cells, builder.players, bands);
  }

  public Marks withBands(Map<Integer, Band> others) {
    return new Marks(order, onCells, onPlayers, others);
  }

  /** The cells that have a band, in ascending order. */
  int[] bandedCells() {
    return Ints.sorted(Ints.toArray(List.copyOf(bands.keySet())));
  }

  Band bandOf(int cell) {
    return bands.getOrDefault(cell, Band.PLAIN);
  }

  /** The style classes of a cell, each after a blank. */
  public String ofCell(int i, int j) {
    return onCells.isEmpty() ? "" : styleClasses(onCells.get(i * order + j));
  }

  /** The style classes of a player, each after a blank. */
  public String ofPlayer(int player) {
    return styleClasses(onPlayers.get(player));
  }

  private static String styleClasses(@Nullable Set<Mark> marks) {
    return marks == null
        ? ""
        : marks.stream().sorted().map(Mark::styleClass).collect(Collectors.joining());
  }

  /** The marked cells, as row · n + column, in ascending order. */
  public int[] cells() {
    return Ints.sorted(Ints.toArray(List.copyOf(onCells.keySet())));
  }

  public int[] players() {
    return Ints.sorted(Ints.toArray(List.copyOf(onPlayers.keySet())));
  }

  /** Whether some arc is highlighted, so that the others should step back. */
  boolean singlesOutArcs() {
    return !onCells.isEmpty();
  }

  /** Where a cell goes in a derived picture, as row · n + column; −1 for nowhere. */
  public interface CellMap {
    int of(int row, int column);
  }

  /** Collects marks for {@link #plus}. */
  public static final class Builder {
    private final int order;
    private final Map<Integer, Set<Mark>> cells;
    private final Map<Integer, Set<Mark>> players;

    private Builder(Marks start) {
      order = start.order;
      cells = new HashMap<>(start.onCells);
      players = new HashMap<>(start.onPlayers);
    }

    /** Marks one cell, given as row · n + column. */
    public Builder cell(int cell, Mark mark) {
      add(cells, cell, mark);
      return this;
    }

    /** Marks the cells (i, j) and (j, i), and so the arc between the two players. */
    public Builder pair(int i, int j, Mark mark) {
      return cell(i * order + j, mark).cell(j * order + i, mark);
    }

    /** Marks a pair, and the other cells of its game as its mirror. */
    public Builder game(Family family, int i, int j, Mark mark) {
      pair(i, j, mark);
      for (int cell : Games.cells(family, order, i, j)) {
        cell(cell, mark == Mark.MAIN ? Mark.MIRROR : mark);
      }
      return this;
    }

    public Builder players(Mark mark, int... marked) {
      for (int player : marked) {
        add(players, player, mark);
      }
      return this;
    }

    /** Marks the arcs along a path, or around a cycle. */
    public Builder chain(int[] chain, boolean closed, Mark mark) {
      for (int i = 0; i < chain.length - (closed ? 0 : 1); i++) {
        pair(chain[i], chain[(i + 1) % chain.length], mark);
      }
      return players(mark, chain);
    }

    /** Marks everything that a move changes. */
    public Builder move(Move move) {
      int[] moved = move.players();
      if (moved.length > 2) {
        return chain(moved, true, Mark.MAIN).chain(move.mirrorCycle(order), true, Mark.MIRROR);
      }
      int[] ends = Moves.involved(move, order);
      return chain(ends, false, Mark.MAIN)
          .pair(ends[0], ends[0], Mark.MAIN)
          .pair(ends[1], ends[1], Mark.MAIN);
    }

    /**
     * Takes over the marks on the cells of another picture, and marks the players at both ends of
     * each.
     */
    public Builder follow(Marks source, CellMap map) {
      source.onCells.forEach(
          (cell, marks) -> {
            int image = map.of(cell / source.order, cell % source.order);
            for (Mark mark : image < 0 ? Set.<Mark>of() : marks) {
              pair(image / order, image % order, mark).players(mark, image / order, image % order);
            }
          });
      return this;
    }

    /** What is in both halves of a move shows as the first half. */
    private static void add(Map<Integer, Set<Mark>> marks, int key, Mark mark) {
      Set<Mark> both = new HashSet<>(marks.getOrDefault(key, Set.of()));
      both.add(mark);
      if (both.contains(Mark.MAIN)) {
        both.remove(Mark.MIRROR);
      }
      marks.put(key, Set.copyOf(both));
    }
  }
}
