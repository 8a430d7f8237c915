package tournamentlab.page.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Picture;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.state.Origin;

/**
 * One of the lab's views, such as Build or Switch. The rest of the page asks the view these
 * questions, and needs to know nothing else about it. An instance may remember work that it has
 * done, but any other instance gives the same answers.
 */
public interface LabView extends FigureSource {
  /** The jobs whose answers the view shows. */
  default List<Need<?>> needs(Session session) {
    return List.of();
  }

  /** The tournament that the view is about. */
  default Matrix tournament(Session session) {
    return session.tournaments().onScreen();
  }

  /** That tournament as it is drawn and exported, with the view's highlights. */
  default Picture picture(Session session) {
    return session.tournaments().picture();
  }

  /**
   * Says which figures get the room, and which stand small beside them.
   *
   * @param tournament the pictures of the tournament; empty if a host has left them out
   */
  Stage stage(Session session, List<Exhibit> tournament);

  /** The steps that Play goes through; null if there are none. */
  default @Nullable Timeline timeline(Session session) {
    return null;
  }

  /** The move that the view is talking about, or null. */
  default @Nullable Move move(Session session) {
    return null;
  }

  /**
   * Whether the subject is something other than the tournament. Its place is then kept free while
   * it is being worked out.
   */
  default boolean hasOwnSubject(Session session) {
    return false;
  }

  /** Whether the view must give way to a refusal when the typed scores have no tournament. */
  default boolean needsFeasibleScores(Session session) {
    return true;
  }

  @Override
  default @Nullable Figure figure(Session session, FigureKind kind) {
    return null;
  }

  /** Whether the user has opened real results, and the view shows others for the same players. */
  default boolean showsInvented(Session session) {
    Origin origin = session.state().origin();
    return origin != null && !session.state().stale() && !origin.isReal(tournament(session));
  }
}
