package tournamentlab.page.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.MoveKind;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.operation.DrawSample;
import tournamentlab.operation.IndexOf;
import tournamentlab.operation.LayOutGraph;
import tournamentlab.operation.ListClasses;
import tournamentlab.operation.ListMembers;
import tournamentlab.operation.ListVectors;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Natural;

/**
 * The operations that the tabs of Explore need. The methods {@link #members} and {@link #graph}
 * return null while their tab is not on screen.
 */
public final class ExploreJobs {
  private ExploreJobs() {}

  static List<Need<?>> needs(Session session) {
    PageState state = session.state();
    if (!(state.subject() instanceof Tournaments tournaments)) {
      return ofVectors(state);
    }
    boolean small = ClassSize.isSmall(tournaments);
    List<Need<?>> ofTab =
        switch (state.get(Setting.TAB)) {
          case MEMBERS -> {
            ListMembers page = members(session);
            yield page == null
                ? List.of()
                : List.of(Need.toShow(page, small), Need.toShow(index(tournaments), small));
          }
          case CLASSES ->
              List.of(
                  Need.toShow(
                      classes(tournaments),
                      tournaments.order() <= (tournaments.family() == Family.LOOPY ? 5 : 7)));
          case SAMPLE ->
              List.of(
                  Need.toShow(
                      sample(state), small && state.get(Setting.METHOD) != SamplingMethod.WALK));
          case GRAPH -> ofGraph(session);
          case VECTORS -> ofVectors(state);
        };
    return Stream.concat(Stream.<Need<?>>of(ClassSize.need(tournaments)), ofTab.stream()).toList();
  }

  private static List<Need<?>> ofVectors(PageState state) {
    return List.of(Need.toShow(vectors(state), vectors(state).order() <= 5));
  }

  private static List<Need<?>> ofGraph(Session session) {
    LayOutGraph question = graph(session);
    if (question == null) {
      return List.of();
    }
    Natural size = ClassSize.of(session);
    List<Need<?>> needs = new ArrayList<>();
    needs.add(
        Need.toShow(
            question,
            ClassSize.isSmall(session.tournaments()) && size != null && size.atMost(50) < 50));
    if (session.shows(Part.PATH)) {
      needs.addAll(Missing.path(session.state()));
    }
    needs.addAll(detour(session, question));
    return needs;
  }

  /**
   * If the path uses a kind of move that is turned off, this gives the need that replaces it with a
   * route through the switch graph. The list is empty if the graph has no such route.
   */
  private static List<Need<?>> detour(Session session, LayOutGraph question) {
    LayOutGraph.Drawn drawn = session.valueOf(question);
    if (drawn == null || question.merged() || !pathIsBarred(session.state())) {
      return List.of();
    }
    SwitchGraph graph = drawn.graph();
    Tournaments tournaments = session.tournaments();
    int[] route =
        graph.route(
            graph.members().indexOf(tournaments.from()), graph.members().indexOf(tournaments.to()));
    return route.length == 0
        ? List.of()
        : List.of(
            Need.toFillIn(
                question,
                Need.Pace.BACKGROUND,
                (now, unused) -> now.withGivenMoves(graph.movesAlong(now.family(), route), 0)));
  }

  static boolean explores(Session session, ExploreTab tab) {
    return session.state().get(Setting.TAB) == tab;
  }

  static int pageSize(Tournaments tournaments) {
    return tournaments.order() > 200 ? 6 : 24;
  }

  public static @Nullable ListMembers members(Session session) {
    Natural size = ClassSize.of(session);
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

  public static ListClasses classes(Tournaments tournaments) {
    return new ListClasses(tournaments.family(), tournaments.scoreList());
  }

  /** Whether the class is known to have too many members for each to get a node. */
  public static boolean mustMerge(Session session) {
    Answer<Natural> count = session.answerTo(ClassSize.count(session.tournaments()));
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
    return merged || ClassSize.of(session) != null
        ? new LayOutGraph(
            state.tournaments().family(),
            state.tournaments().scoreList(),
            state.get(Setting.OFF),
            merged)
        : null;
  }

  /** Whether the path makes a kind of move that the switch graph has turned off. */
  static boolean pathIsBarred(PageState state) {
    List<MoveKind> off = state.get(Setting.OFF);
    return !off.isEmpty()
        && state.tournaments().moves().stream().anyMatch(move -> off.contains(move.kind()));
  }

  public static ListVectors vectors(PageState state) {
    int chosen = state.get(Setting.VECTORS);
    return new ListVectors(
        state.query().family(),
        chosen > 0 ? chosen : Math.min(state.order(), ScoreVectors.LARGEST_ORDER));
  }
}
