package tournamentlab.page.session;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Construct;
import tournamentlab.operation.FindPath;
import tournamentlab.operation.Shuffle;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Subject;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Ints;

/**
 * The jobs that fill in what a state still lacks: first a member for the typed scores, then B, then
 * the path from A to B. The jobs are the same for every size of tournament, but they run at once
 * for a small tournament and in the background for a large one.
 */
public final class Missing {
  /** Above this order, building a member and drawing it would hold up the page. */
  public static final int LARGEST_BUILT_AT_ONCE = 500;

  /** Above this order, B and the path are found in the background, and only if they are shown. */
  private static final int LARGEST_JOINED_AT_ONCE = 40;

  private Missing() {}

  /** The job that builds the member, if the scores are still waiting for one. */
  public static List<Need<?>> member(PageState state) {
    int[] scores = state.query().scores();
    if (scores == null || !(state.subject() instanceof Subject.Awaited)) {
      return List.of();
    }
    return List.of(
        new Need<>(
            new Construct(state.query().family(), Ints.asList(scores)),
            Need.Pace.atOnceIf(scores.length <= LARGEST_BUILT_AT_ONCE),
            (now, member) -> now.filledIn(now.state().withBuilt(member))));
  }

  /**
   * The next job that is needed for a path: finding B, and then the path. Empty once both are done.
   */
  public static List<Need<?>> path(PageState state) {
    Tournaments tournaments = state.subject().latest();
    if (tournaments == null) {
      return List.of();
    }
    boolean small = tournaments.order() <= LARGEST_JOINED_AT_ONCE;
    Need.Pace pace = Need.Pace.atOnceIf(small);
    Matrix goal = tournaments.to();
    if (goal == null) {
      return List.of(
          Need.toFillIn(
              new Shuffle(tournaments.family(), tournaments.from(), state.seed()),
              pace,
              Tournaments::withGoal));
    }
    // If a link has supplied the moves, a small tournament still gets the quick search. That costs
    // little, and lets the lab compare the link's moves with a path of its own.
    return tournaments.path() == null || (small && tournaments.awaitsQuickSearch())
        ? List.of(
            Need.toFillIn(
                new FindPath(tournaments.family(), tournaments.from(), goal, false),
                pace,
                Tournaments::afterQuickSearch))
        : List.of();
  }

  /**
   * The jobs that are quick enough to be done whatever is on screen. So a script that reads a small
   * state finds B and the path in it, even before the element is in a page.
   */
  public static List<Need<?>> quickJobs(Session session) {
    PageState state = session.state();
    return state.practice() != null
        ? List.of()
        : Stream.concat(member(state).stream(), path(state).stream())
            .filter(need -> need.pace() == Need.Pace.AT_ONCE)
            .toList();
  }

  /**
   * Runs the {@link #quickJobs} straight away. This is for an action that has to compare or
   * remember the completed state, and so cannot wait for the loop to run them.
   */
  public static Session afterQuickJobs(Session session) {
    return JobPlanner.meetAll(session, Missing::quickJobs, new ClassCache());
  }
}
