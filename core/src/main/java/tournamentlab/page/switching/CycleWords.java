package tournamentlab.page.switching;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Band;
import tournamentlab.math.game.Games;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.model.CycleRuns;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.DifferenceCycle.Kind;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Words;

/**
 * The sentences that explain a path's length. The games in which A and B differ fall into cycles,
 * and each cycle takes a known number of moves to undo.
 */
public final class CycleWords {
  /**
   * The most cycles that are counted by kind. The text is made again for each frame, so counting
   * more would noticeably slow the page.
   */
  private static final int MOST_SORTED = 500;

  private static final int MOST_ADDED = 8;

  private CycleWords() {}

  /** The argument behind the {@link #sum}, a paragraph at a time. */
  public static List<String> argument(Family family) {
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    return List.of(
        "A and B have the same scores, so the games that differ can be shared out among cycles, each game in one. That is a split."
            + (mirrored
                ? " A move changes a game and its mirror game together, so a cycle goes with its mirror image."
                : ""),
        "One move cuts a corner off a cycle, and leaves a cycle with one game fewer. The last move clears a triangle. So a cycle of k games takes k − 2 moves, and more cycles mean fewer moves."
            + (mirrored
                ? " A cycle that is its own mirror image is cut on both sides at once, and takes about half as many."
                : family.hasLoops() ? " A loop counts as a game against one extra player." : ""),
        "Moves that mix cycles do no better. Lay the cycles of all the moves of any path together, and cancel each game that is turned and turned back. That joins two cycles at most, and what is left is a split that takes no more moves than the path.",
        "To rule out a better split, the lab gives each game a weight, so that every cycle weighs at least the moves that it saves. The total weight then limits what any split can save, and a search settles any gap.");
  }

  /** The sum that gives the path's length; empty for a path that is not made from cycles. */
  public static String sum(Tournaments tournaments) {
    SwitchPath path = tournaments.path();
    Matrix to = tournaments.to();
    if (path == null || to == null || path.cycles().isEmpty()) {
      return "";
    }
    String opening = Games.differences(tournaments.from(), to, "") + ", in ";
    int cycles = path.cycles().size();
    String moves = Words.number(path.moves().size());
    String total =
        cycles > 1 && cycles <= MOST_ADDED
            ? path.cycles().stream()
                .map(cycle -> Integer.toString(cycle.moves()))
                .collect(Collectors.joining(" + ", ", so ", " = " + moves + "."))
            : ", so " + moves + (cycles > 1 ? " in all." : ".");
    if (tournaments.family().symmetry() == Symmetry.NONE) {
      boolean loops =
          IntStream.range(0, tournaments.order())
              .anyMatch(i -> tournaments.from().get(i, i) != to.get(i, i));
      int most = cycles + (path.moves().size() - path.lowerBound()) / 2;
      return opening
          + Words.count(cycles, "cycle")
          + ". A cycle of k games"
          + (loops ? " and loops" : "")
          + " takes k − 2 moves"
          + total
          + (path.shortest()
              ? " No split has more cycles."
              : " No split has more than " + Words.number(most) + ".");
    }
    String closing = path.shortest() ? " No split takes fewer." : "";
    return cycles > MOST_SORTED
        ? opening
            + Words.count(cycles, "cycle")
            + " with their mirror images. Each is undone on its own"
            + total
            + closing
        : opening
            + mirrored(path.cycles())
            + total
            + closing
            + (path.cycles().stream()
                    .anyMatch(cycle -> Set.copyOf(cycle.players()).size() < cycle.players().size())
                ? " Here a cycle may pass a player twice."
                : "");
  }

  private static String mirrored(List<DifferenceCycle> cycles) {
    List<String> counts = new ArrayList<>();
    List<String> rules = new ArrayList<>();
    int pairs = count(cycles, Kind.MIRRORED);
    int lone = count(cycles, Kind.OWN_MIRROR);
    int swaps = count(cycles, Kind.LOOP_SWAP);
    if (pairs > 0) {
      counts.add(Words.count(pairs, "mirror pair") + " of cycles");
      rules.add("a pair with k games in each cycle takes k − 2 moves");
    }
    if (lone > 0) {
      counts.add(
          Words.count(lone, "cycle")
              + (lone == 1
                  ? " that is its own mirror image"
                  : " that are their own mirror images"));
      rules.add(
          "a self-mirror cycle of k games takes (k − 1) ÷ 2"
              + (pairs > 0 ? "" : " moves")
              + ", rounded down");
    }
    if (swaps > 0) {
      counts.add(Words.count(swaps, "loop swap"));
      rules.add("a loop swap takes 1");
    }
    return Words.list(counts) + ". " + Words.capitalised(String.join("; ", rules));
  }

  private static int count(List<DifferenceCycle> cycles, Kind kind) {
    return (int) cycles.stream().filter(cycle -> cycle.kind() == kind).count();
  }

  /**
   * A sentence that says which cycle a move helps to undo, such as " That undoes cycle a." It
   * starts with a space, and is empty if the path is not grouped into cycles.
   */
  static String purpose(CycleRuns runs, int move) {
    if (runs.cycles().isEmpty()) {
      return "";
    }
    int cycle = runs.cycleOf(move);
    int moves = runs.cycles().get(cycle).moves();
    String name = "cycle\u00a0" + new Band(cycle).letters();
    return moves == 1
        ? " That undoes " + name + "."
        : " That is the "
            + Words.ordinal(move - runs.firstMove(cycle) + 1)
            + " of the "
            + moves
            + " moves that undo "
            + name
            + ".";
  }
}
