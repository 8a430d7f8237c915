package tournamentlab.page.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.operation.LayOutGraph;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.Stage;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Memo;

/** Explore: the whole class, as a gallery or as its switch graph, and the other score vectors. */
public final class ExploreView implements LabView {
  private final Galleries galleries = new Galleries();
  private final Memo<GraphNarration> graph = new Memo<>();
  private final Memo<Integer> node = new Memo<>();

  @Override
  public List<Need<?>> needs(Session session) {
    return ExploreJobs.needs(session);
  }

  @Override
  public boolean hasOwnSubject(Session session) {
    return session.shows(Part.PANEL) || session.shows(Part.GALLERY) || session.shows(Part.GRAPH);
  }

  /**
   * The lab's list of score vectors stays on screen when the typed scores are infeasible, because
   * that list is where the user can find feasible ones.
   */
  @Override
  public boolean takes(Session session) {
    return LabView.super.takes(session)
        || (session.mode() == Mode.LAB
            && session.shows(Part.PANEL)
            && ExploreJobs.explores(session, ExploreTab.VECTORS));
  }

  @Override
  public Stage stage(Session session, List<Exhibit> tournament) {
    if (!hasOwnSubject(session)) {
      return new Stage(tournament, List.of());
    }
    Figure gallery = galleries.of(session);
    return new Stage(Exhibit.of(gallery == null ? graph(session) : gallery), tournament);
  }

  /** The path can be played along the switch graph, unless it makes a move that is turned off. */
  @Override
  public @Nullable Timeline timeline(Session session) {
    return ExploreJobs.graph(session) != null && !ExploreJobs.pathIsBarred(session.state())
        ? Timeline.ofPath(session.tournaments())
        : null;
  }

  @Override
  public @Nullable Figure figure(Session session, FigureKind kind) {
    return switch (kind) {
      case GALLERY -> galleries.of(session);
      case GRAPH -> graph(session);
      default -> null;
    };
  }

  /** The switch graph with the sentences about it; null while no switch graph is on screen. */
  public @Nullable GraphNarration graphNarration(Session session) {
    LayOutGraph question = ExploreJobs.graph(session);
    LayOutGraph.Drawn drawn = question == null ? null : session.valueOf(question);
    if (question == null || drawn == null) {
      return null;
    }
    Tournaments tournaments = session.tournaments();
    return graph.get(
        () -> GraphNarration.of(session.state(), drawn, question.merged()),
        drawn.places(),
        tournaments.from(),
        tournaments.path());
  }

  private @Nullable Figure graph(Session session) {
    GraphNarration told = graphNarration(session);
    if (told == null) {
      return null;
    }
    Matrix shown = session.tournaments().onScreen();
    return told.figure().at(node.get(() -> told.nodeOf(shown), told.figure(), shown));
  }

  @Override
  public boolean offersDownloads() {
    return true;
  }

  @Override
  public boolean showsCounting() {
    return true;
  }
}
