package tournamentlab.page.switching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.Band;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.math.game.Games;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.support.Ints;

/**
 * Decides which games get a {@link Band} of colour behind them. These are the games that still
 * differ from the goal, coloured by the cycle that they belong to.
 */
final class Bands {
  /**
   * The largest order at which every cycle is coloured. In a larger tournament only the next few
   * cycles are, because with so many bands none would stand out.
   */
  private static final int LARGEST_WITH_ALL = 12;

  private static final int NEXT_FEW = 4;

  private Bands() {}

  /** The bands of the tournament on screen. */
  static Map<Integer, Band> of(Tournaments tournaments) {
    Matrix goal = tournaments.to();
    int n = tournaments.order();
    if (goal == null || n > Picture.LARGEST_DRAWN) {
      return Map.of();
    }
    Map<Integer, Band> differing = Band.onDifferences(tournaments.onScreen(), goal);
    List<DifferenceCycle> cycles = tournaments.runs().cycles();
    if (cycles.isEmpty() || tournaments.aside() != null) {
      return n <= LARGEST_WITH_ALL ? differing : Map.of();
    }
    Map<Integer, Band> bands = new HashMap<>();
    int current = tournaments.runs().cycleOf(tournaments.step());
    int end = n <= LARGEST_WITH_ALL ? cycles.size() : Math.min(cycles.size(), current + NEXT_FEW);
    for (int cycle = current; cycle < end; cycle++) {
      for (int cell : cells(tournaments.family(), n, cycles.get(cycle))) {
        bands.put(cell, new Band(cycle));
      }
    }
    // A move shortens a cycle by also reversing a game across it (a chord), which a later move
    // turns back. Until then the chord differs from the goal, so it gets the current cycle's
    // colour.
    for (Move made :
        tournaments.moves().subList(tournaments.runs().firstMove(current), tournaments.step())) {
      for (int cell : Highlights.none(n).plus(highlights -> highlights.move(made)).cells()) {
        bands.put(cell, new Band(current));
      }
    }
    bands.keySet().retainAll(differing.keySet());
    return bands;
  }

  private static int[] cells(Family family, int n, DifferenceCycle cycle) {
    int[] players = Ints.toArray(cycle.players());
    int first = players[0];
    int last = players[players.length - 1];
    int[] cells =
        switch (cycle.kind()) {
          case PLAIN, MIRRORED, OWN_MIRROR -> Games.cells(family, n, last, first);
          case LOOP_CHAIN -> new int[] {first * n + first, last * n + last};
          case LOOP_SWAP ->
              Ints.concat(
                  Games.cells(family, n, first, first),
                  Games.cells(family, n, first, n - 1 - first));
        };
    for (int at = 1; at < players.length; at++) {
      cells = Ints.concat(cells, Games.cells(family, n, players[at - 1], players[at]));
    }
    return cells;
  }
}
