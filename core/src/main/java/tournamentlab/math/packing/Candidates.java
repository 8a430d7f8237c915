package tournamentlab.math.packing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;

/** Parts that a split may be made from, each once, with the numbers of their games. */
final class Candidates {
  private static final int WORK_A_PART = 300;

  final Parts parts = new Parts();

  private final GameGraph graph;
  private final Effort effort;
  private final Set<List<Integer>> known = new HashSet<>();
  private final IntList games = new IntList();
  private final IntList starts = new IntList();

  Candidates(GameGraph graph, Effort effort) {
    this.graph = graph;
    this.effort = effort;
    starts.add(0);
  }

  /** Adds those of the parts that are new. A part and its mirror image are the same. */
  Candidates add(Parts more) {
    for (int part = 0; part < more.size(); part++) {
      int[] its = new int[more.games(part)];
      for (int at = 0; at < its.length; at++) {
        its[at] = graph.game(more.vertex(part, at), more.vertex(part, at + 1));
      }
      Arrays.sort(its);
      if (known.add(Ints.asList(its))) {
        parts.add(more.walk(part));
        for (int game : its) {
          games.add(game);
        }
        starts.add(games.size());
      }
    }
    effort.spend(WORK_A_PART * more.size());
    return this;
  }

  /** The candidates as they are now. */
  Incidence incidence() {
    int[] ids = Ints.range(parts.size());
    return new Incidence(
        graph.games, ids, Ints.map(ids, parts::gain), starts.toArray(), games.toArray());
  }
}
