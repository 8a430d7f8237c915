package tournamentlab.page.switching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.Picture;
import tournamentlab.figure.StripFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.math.isomorphism.Isomorphism;
import tournamentlab.operation.FindIsomorphism;
import tournamentlab.operation.FindPath;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.Exhibit.Role;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.Stage;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.page.switching.model.GamesShown;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.result.SwitchPath;

/** Switch: the path from A to B, one move at a time. */
public final class SwitchView implements LabView {

  /**
   * From this order on, a digraph with all its arcs looks like a grey disc. So by default only the
   * games that differ from B are drawn.
   */
  private static final int CROWDED = 16;

  @Override
  public List<Need<?>> needs(Session session) {
    List<Need<?>> needs = new ArrayList<>();
    if (session.shows(Part.PATH)) {
      needs.addAll(Missing.path(session.state()));
      FindPath search = search(session);
      if (search != null) {
        needs.add(Need.toFillIn(search, Need.Pace.AFTER_PAUSE, Tournaments::afterSearch));
      }
    }
    FindIsomorphism isomorphism = isomorphism(session.tournaments());
    if (isomorphism != null && session.shows(Part.PANEL)) {
      needs.add(Need.toShow(isomorphism, ClassSize.isSmall(session.tournaments())));
    }
    return needs;
  }

  /**
   * The job that searches for a shortest path; null if it could not improve on the current path.
   */
  public static @Nullable FindPath search(Session session) {
    Tournaments tournaments = session.tournaments();
    Matrix to = tournaments.to();
    return to != null && tournaments.awaitsSearch() && !session.state().stale()
        ? new FindPath(tournaments.family(), tournaments.from(), to, true)
        : null;
  }

  /**
   * The job that finds out whether B is just A with its players relabelled. It is null if B is not
   * known yet, if B equals A, or if there are too many players.
   */
  public static @Nullable FindIsomorphism isomorphism(Tournaments tournaments) {
    Matrix to = tournaments.to();
    return to == null
            || to.equals(tournaments.from())
            || tournaments.order() > Isomorphism.LARGEST_ORDER
        ? null
        : new FindIsomorphism(tournaments.family(), tournaments.from(), to);
  }

  @Override
  public @Nullable Move move(Session session) {
    return session.shows(Part.PATH)
        ? SwitchNarration.of(session.state(), session.playback()).move()
        : null;
  }

  @Override
  public Picture picture(Session session) {
    if (session.shows(Part.STEPS)) {
      return picture(session.state(), move(session));
    }
    // In a figure with no controls for stepping, the games that differ from B are highlighted only
    // if the state says explicitly which games to draw.
    return session.shows(Part.PATH) && session.state().get(Setting.GAMES) != GamesShown.AUTO
        ? picture(session.state(), null)
        : session.tournaments().picture();
  }

  /** The picture with the games that differ from B, and with this move if it is not null. */
  public static Picture picture(PageState state, @Nullable Move move) {
    Tournaments tournaments = state.tournaments();
    Picture picture =
        tournaments
            .picture()
            .differingFrom(differingOnly(state) ? tournaments.to() : null)
            .withHighlights(Highlights.none(tournaments.order()).withBands(Bands.of(tournaments)));
    return move == null ? picture : picture.highlighting(highlights -> highlights.move(move));
  }

  /** Whether only the games that still differ from B are drawn. */
  public static boolean differingOnly(PageState state) {
    return state.get(Setting.GAMES) == GamesShown.DIFFERING
        || (state.get(Setting.GAMES) == GamesShown.AUTO
            && state.tournaments().order() >= CROWDED
            && !state.get(Setting.EDITING));
  }

  @Override
  public Stage stage(Session session, List<Exhibit> tournament) {
    List<Exhibit> strip =
        session.shows(Part.STRIP) && playsAsStrip(session.state())
            ? Exhibit.of(strip(session.tournaments()))
            : List.of();
    if (!strip.isEmpty() && session.mode() == Mode.LAB) {
      return new Stage(strip, List.of());
    }
    return new Stage(
        Stream.concat(tournament.stream(), strip.stream()).toList(),
        session.shows(Part.PANEL) ? goal(session.tournaments()) : List.of());
  }

  private static List<Exhibit> goal(Tournaments tournaments) {
    Matrix to = tournaments.to();
    if (to == null) {
      return List.of();
    }
    Picture picture = Picture.of(tournaments.family(), to, tournaments.names());
    Figure figure =
        tournaments.order() > Miniature.LARGEST_DIGRAPH
            ? new TournamentFigure.AsMatrix(picture)
            : new TournamentFigure.AsDigraph(picture);
    return List.of(new Exhibit(Role.GOAL, List.of(figure), ""));
  }

  @Override
  public Timeline timeline(Session session) {
    return Timeline.ofPath(session.tournaments());
  }

  @Override
  public @Nullable Figure figure(Session session, FigureKind kind) {
    return kind == FigureKind.STRIP ? strip(session.tournaments()) : null;
  }

  /** Whether there is a path, and it is short enough to be shown all at once. */
  public static boolean hasStrip(Tournaments tournaments) {
    StripFigure strip = strip(tournaments);
    return strip != null && strip.drawable();
  }

  /** Whether Switch shows the path as a strip, with all its steps at once. */
  public static boolean playsAsStrip(PageState state) {
    return state.view() == View.SWITCH
        && state.get(Setting.LIST) == SwitchList.STRIP
        && hasStrip(state.tournaments());
  }

  private static @Nullable StripFigure strip(Tournaments tournaments) {
    SwitchPath path = tournaments.path();
    return path == null
        ? null
        : new StripFigure(tournaments.family(), tournaments.from(), path, tournaments.names());
  }
}
