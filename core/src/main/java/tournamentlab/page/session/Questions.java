package tournamentlab.page.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.MoveKind;
import tournamentlab.math.counting.Estimation;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.math.isomorphism.Isomorphism;
import tournamentlab.operation.Count;
import tournamentlab.operation.DrawSample;
import tournamentlab.operation.EstimateSize;
import tournamentlab.operation.FindFacts;
import tournamentlab.operation.FindIsomorphism;
import tournamentlab.operation.FindPath;
import tournamentlab.operation.IndexOf;
import tournamentlab.operation.LayOutGraph;
import tournamentlab.operation.ListClasses;
import tournamentlab.operation.ListMembers;
import tournamentlab.operation.ListVectors;
import tournamentlab.operation.Rank;
import tournamentlab.page.state.ExploreTab;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.result.Estimate;
import tournamentlab.support.Natural;

/**
 * What each part of the screen asks the library; null where that part is not on show. {@link Needs}
 * starts these jobs, and views look their answers up.
 */
public final class Questions {
  /** Up to this order, questions about a class take a millisecond or so. */
  private static final int LARGEST_SMALL = 9;

  /** Below this order the exact count comes as soon as an estimate would. */
  private static final int LEAST_ESTIMATED = 15;

  private Questions() {}

  /** Whether the class is small enough for its jobs to be run at once, before drawing. */
  public static boolean isSmall(Tournaments tournaments) {
    return tournaments.order() <= LARGEST_SMALL;
  }

  public static Count count(Tournaments tournaments) {
    return new Count(tournaments.family(), tournaments.scoreList());
  }

  /** The size of the class on show, if it is known. */
  public static @Nullable Natural size(Session session) {
    return session.valueOf(count(session.tournaments()));
  }

  public static boolean explores(Session session, ExploreTab tab) {
    return session.mode().hasStage()
        && session.state().view() == View.EXPLORE
        && session.state().get(Setting.TAB) == tab;
  }

  /** The full search, while Switch shows a path that it could improve on. */
  public static @Nullable FindPath search(Session session) {
    Tournaments tournaments = session.tournaments();
    Matrix to = tournaments.to();
    return to != null
            && tournaments.awaitsSearch()
            && session.state().view() == View.SWITCH
            && !session.state().stale()
        ? new FindPath(tournaments.family(), tournaments.from(), to, true)
        : null;
  }

  public static int pageSize(Tournaments tournaments) {
    return tournaments.order() > 200 ? 6 : 24;
  }

  public static @Nullable ListMembers members(Session session) {
    Natural size = size(session);
    if (size == null || !explores(session, ExploreTab.MEMBERS)) {
      return null;
    }
    Tournaments tournaments = session.tournaments();
    Natural first = session.state().get(Setting.FIRST);
    return new ListMembers(
        tournaments.family(),
        tournaments.scoreList(),
        first.compareTo(size) < 0 ? first : Natural.ZERO,
        pageSize(tournaments));
  }

  public static IndexOf index(Tournaments tournaments) {
    return new IndexOf(tournaments.family(), tournaments.onScreen());
  }

  public static DrawSample sample(PageState state) {
    Tournaments tournaments = state.tournaments();
    int size = tournaments.order() > 200 ? 2 : tournaments.order() > 60 ? 6 : 16;
    return new DrawSample(
        tournaments.family(),
        tournaments.scoreList(),
        state.seed(),
        size,
        state.get(Setting.METHOD));
  }

  /** Whether the class is known to have too many members for each to get a node. */
  public static boolean mustMerge(Session session) {
    Answer<Natural> count = session.answerTo(count(session.tournaments()));
    Natural size = count.value();
    return size == null
        ? !count.running()
        : size.atMost(SwitchGraph.MOST_MEMBERS + 1) > SwitchGraph.MOST_MEMBERS;
  }

  public static @Nullable LayOutGraph graph(Session session) {
    PageState state = session.state();
    if (!explores(session, ExploreTab.GRAPH)) {
      return null;
    }
    boolean merged = state.get(Setting.MERGED) || mustMerge(session);
    return merged || size(session) != null
        ? new LayOutGraph(
            state.tournaments().family(),
            state.tournaments().scoreList(),
            state.get(Setting.OFF),
            merged)
        : null;
  }

  /** Whether the path makes a kind of move that the switch graph has turned off. */
  public static boolean pathIsBarred(PageState state) {
    List<MoveKind> off = state.get(Setting.OFF);
    return !off.isEmpty()
        && state.tournaments().moves().stream().anyMatch(move -> off.contains(move.kind()));
  }

  public static ListVectors vectors(PageState state) {
    int chosen = state.get(Setting.VECTORS);
    return new ListVectors(
        state.query().family(),
        chosen > 0 ? chosen : Math.min(state.tournaments().order(), ScoreVectors.LARGEST_ORDER));
  }

  public static FindFacts facts(Tournaments tournaments) {
    return new FindFacts(tournaments.family(), tournaments.onScreen());
  }

  public static Rank standings(Tournaments tournaments) {
    return new Rank(tournaments.onScreen());
  }

  public static ListClasses classes(Tournaments tournaments) {
    return new ListClasses(tournaments.family(), tournaments.scoreList());
  }

  /** Whether B is A under other labels, where B is known and differs from A. */
  public static @Nullable FindIsomorphism isomorphism(Tournaments tournaments) {
    Matrix to = tournaments.to();
    return to == null
            || to.equals(tournaments.from())
            || tournaments.order() > Isomorphism.LARGEST_ORDER
        ? null
        : new FindIsomorphism(tournaments.family(), tournaments.from(), to);
  }

  /** The estimate to ask for while there is no count: a rough one, and then one to within 1%. */
  public static @Nullable EstimateSize estimate(Session session, boolean rough) {
    Tournaments tournaments = session.tournaments();
    if (tournaments.order() < LEAST_ESTIMATED
        || tournaments.order() > Estimation.LARGEST_ORDER
        || size(session) != null) {
      return null;
    }
    EstimateSize first = new EstimateSize(tournaments.family(), tournaments.scoreList(), true);
    Estimate known = session.valueOf(first);
    return rough
        ? first
        : known == null || known.relativeError() <= 0.01
            ? null
            : new EstimateSize(tournaments.family(), tournaments.scoreList(), false);
  }

  /** The best estimate so far; null if there is none, or if the count is known. */
  public static @Nullable Estimate bestEstimate(Session session) {
    EstimateSize rough = estimate(session, true);
    EstimateSize fine = estimate(session, false);
    Estimate best = fine == null ? null : session.valueOf(fine);
    return best != null || rough == null ? best : session.valueOf(rough);
  }

  /** Whether the lab lists the score vectors, the one view that does not depend on the scores. */
  public static boolean listsVectors(Session session) {
    return session.mode() == Mode.LAB
        && session.shows(Part.PANEL)
        && explores(session, ExploreTab.VECTORS);
  }
}
