package tournamentlab.page.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.SamplingMethod;
import tournamentlab.figure.Picture;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.operation.EstimateSize;
import tournamentlab.operation.FindIsomorphism;
import tournamentlab.operation.FindPath;
import tournamentlab.operation.LayOutGraph;
import tournamentlab.operation.ListMembers;
import tournamentlab.operation.ListVectors;
import tournamentlab.operation.Operation;
import tournamentlab.operation.ReadMatrix;
import tournamentlab.page.state.ExploreTab;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.support.Natural;

/** Which jobs a session needs. Those that are missing get started, and all others are stopped. */
public final class Needs {
  private static final int LONGEST_READ_AT_ONCE = 10_000;

  private static final int LARGEST_RANKED_AT_ONCE = 14;

  private final Session session;
  private final PageState state;
  private final Tournaments tournaments;
  private final boolean small;
  private final List<Need<?>> needs = new ArrayList<>();

  private Needs(Session session) {
    this.session = session;
    this.state = session.state();
    this.tournaments = state.tournaments();
    this.small = Questions.isSmall(tournaments);
  }

  public static List<Need<?>> of(Session session) {
    Needs found = new Needs(session);
    found.needs.addAll(Missing.quickJobs(session));
    if (session.surroundings() != null) {
      found.addAll();
    }
    return found.needs;
  }

  private void addAll() {
    Need<?> request = session.jobs().request();
    if (request != null) {
      needs.add(request);
    }
    ReadMatrix reading =
        session.dialogs().shown() == Dialog.OPEN ? session.dialogs().openForm().question() : null;
    if (reading != null) {
      show(reading, reading.input().length() < LONGEST_READ_AT_ONCE);
    }
    needs.addAll(Marking.needs(session));
    if (!session.mode().hasStage()) {
      return;
    }
    needs.addAll(Missing.member(state));
    if (state.view() == View.EXPLORE || session.shows(Part.COUNT)) {
      needs.add(
          new Need<>(
              Questions.count(tournaments),
              small ? Need.Pace.AT_ONCE : Need.Pace.AFTER_PAUSE,
              null));
      addEstimate(Questions.estimate(session, true));
      addEstimate(Questions.estimate(session, false));
    }
    switch (state.view()) {
      case SWITCH -> {
        addPath();
        FindIsomorphism isomorphism = Questions.isomorphism(tournaments);
        if (isomorphism != null && session.shows(Part.PANEL)) {
          show(isomorphism, small);
        }
      }
      case EXPLORE -> addExplore();
      case FACTS -> {
        show(Questions.facts(tournaments), tournaments.order() <= Picture.LARGEST_DRAWN);
        show(Questions.standings(tournaments), tournaments.order() <= LARGEST_RANKED_AT_ONCE);
      }
      case BUILD -> {}
    }
  }

  private void addEstimate(@Nullable EstimateSize estimate) {
    if (estimate != null) {
      needs.add(new Need<>(estimate, Need.Pace.AFTER_PAUSE, null));
    }
  }

  private void show(Operation<?> operation, boolean atOnce) {
    needs.add(Need.toShow(operation, atOnce));
  }

  private void addPath() {
    if (!session.shows(Part.PATH)) {
      return;
    }
    needs.addAll(Missing.path(state));
    FindPath search = Questions.search(session);
    if (search != null) {
      takeIn(search, Need.Pace.AFTER_PAUSE, Tournaments::afterSearch);
    }
  }

  private <T> void takeIn(
      Operation<T> operation, Need.Pace pace, BiFunction<Tournaments, T, Tournaments> fill) {
    needs.add(Need.toFillIn(operation, pace, fill));
  }

  /** Replaces a path that makes a barred kind of move, if the graph has another. */
  private void addDetour(LayOutGraph question) {
    LayOutGraph.Drawn drawn = session.valueOf(question);
    if (drawn == null || question.merged() || !Questions.pathIsBarred(state)) {
      return;
    }
    SwitchGraph graph = drawn.graph();
    int[] route =
        graph.route(
            graph.members().indexOf(tournaments.from()), graph.members().indexOf(tournaments.to()));
    if (route.length > 0) {
      takeIn(
          question,
          Need.Pace.BACKGROUND,
          (now, unused) -> now.keeping(graph.movesAlong(now.family(), route), 0));
    }
  }

  private void addExplore() {
    ListMembers members = Questions.members(session);
    if (members != null) {
      show(members, small);
      show(Questions.index(tournaments), small);
    }
    LayOutGraph graph = Questions.graph(session);
    Natural size = Questions.size(session);
    if (graph != null) {
      show(graph, small && size != null && size.atMost(50) < 50);
      addPath();
      addDetour(graph);
    }
    if (state.get(Setting.TAB) == ExploreTab.SAMPLE) {
      show(Questions.sample(state), small && state.get(Setting.METHOD) != SamplingMethod.WALK);
    } else if (state.get(Setting.TAB) == ExploreTab.CLASSES) {
      show(
          Questions.classes(tournaments),
          tournaments.order() <= (tournaments.family() == Family.LOOPY ? 5 : 7));
    } else if (state.get(Setting.TAB) == ExploreTab.VECTORS) {
      ListVectors vectors = Questions.vectors(state);
      show(vectors, vectors.order() <= 5);
    }
  }
}
