package tournamentlab.math.packing;

import org.jspecify.annotations.Nullable;
import tournamentlab.support.Job;

/**
 * Raises the gain of a split and lowers the upper bound on that gain, until the two meet or the
 * budget is spent. First {@link WeightBound} finds weights for the games, which give the bound.
 * Then two searches take turns. {@link Annealing} looks for a split with more gain. {@link
 * ExactCover} either finds a split that reaches the bound, or proves that there is none and so
 * lowers the bound.
 */
final class SplitSearch implements Job<Split> {
  private static final int STEPS_A_TURN = 20_000;
  private static final int ANNEALED_EXCESS = LightParts.UNIT / 3;
  private static final int MOST_LISTED = 40_000;

  /**
   * The work that annealing may do before the exact search gets a turn. It is enough to settle most
   * cases, and the exact search then never has to list its parts.
   */
  private static final double HEAD_START = 2e6;

  private final GameGraph graph;
  private final double budget;
  private final Effort effort = new Effort();
  private final WeightBound bound;
  private Split best;
  private @Nullable Annealing annealing;
  private Parts annealed = new Parts();
  private double annealingWork;
  private @Nullable ExactCover exact;
  private Parts covering = new Parts();
  private boolean tooManyToList;

  SplitSearch(Difference difference, Split first, double budget) {
    this.graph = new GameGraph(difference);
    this.budget = budget;
    this.best = first;
    this.bound = new WeightBound(graph, first.parts(), effort);
  }

  @Override
  public @Nullable Split advance() {
    if (!bound.settled()) {
      bound.improve();
      best = best.bounded(bound.total() / LightParts.UNIT, graph.difference);
    } else if (tooManyToList || annealingWork < HEAD_START + effort.spent() / 2) {
      double before = effort.spent();
      anneal();
      annealingWork += effort.spent() - before;
    } else {
      cover();
    }
    return best.proven() || progress() >= 1 ? best : null;
  }

  @Override
  public double progress() {
    return Math.min(1, effort.spent() / budget);
  }

  private LightParts.Listing lightParts(int excess) {
    return new LightParts(graph, bound.weights(), effort).upTo(excess, MOST_LISTED);
  }

  private void anneal() {
    if (annealing == null) {
      Candidates candidates =
          new Candidates(graph, effort).add(lightParts(ANNEALED_EXCESS).parts());
      annealed = candidates.parts;
      annealing = new Annealing(candidates.incidence(), bound.weights(), effort);
    }
    take(annealed, annealing.beat(best.parts().totalGain(), STEPS_A_TURN));
  }

  private void cover() {
    if (exact == null) {
      LightParts.Listing listing = lightParts(bound.total() - LightParts.UNIT * best.mostGain());
      tooManyToList = !listing.complete();
      if (tooManyToList) {
        return;
      }
      Candidates candidates = new Candidates(graph, effort).add(listing.parts());
      covering = candidates.parts;
      exact = new ExactCover(candidates.incidence(), bound.weights(), best.mostGain(), effort);
    }
    if (exact.exhausted()) {
      best = best.bounded(best.mostGain() - 1, graph.difference);
      exact = null;
    } else {
      take(covering, exact.step());
    }
  }

  private void take(Parts candidates, int @Nullable [] packing) {
    if (packing != null) {
      best = new Split(graph.completed(candidates, packing), best.mostGain());
    }
  }
}
