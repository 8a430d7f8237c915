package tournamentlab.page.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.figure.StripFigure;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.state.Origin;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;

/**
 * One of the lab's views, such as Build or Switch. The rest of the page uses a view only through
 * these methods. An instance may cache what it has worked out, but its answers must depend only on
 * the arguments, so that any other instance would give the same answers.
 */
public interface LabView extends FigureSource {
  /**
   * Whether the view can show the state's subject. If it cannot, {@link StandIn} takes its place,
   * and the view is asked nothing else.
   */
  default boolean takes(Session session) {
    return session.state().subject() instanceof Tournaments;
  }

  /** The jobs whose answers the view shows. */
  default List<Need<?>> needs(Session session) {
    return List.of();
  }

  /** The tournament that the view is about; null if it has none. */
  default @Nullable Matrix tournament(Session session) {
    return session.state().subject() instanceof Tournaments shown ? shown.onScreen() : null;
  }

  /**
   * The view's tournament as it is drawn and exported, with the view's highlights; null if it has
   * none.
   */
  default @Nullable Picture picture(Session session) {
    return session.state().subject() instanceof Tournaments shown ? shown.picture() : null;
  }

  /**
   * Arranges the stage: which figures are shown large, and which are shown small beside them.
   *
   * @param tournament the pictures of the tournament; empty if a host has left them out
   */
  Stage stage(Session session, List<Exhibit> tournament);

  /** The steps that Play goes through; null if there are none. */
  default @Nullable Timeline timeline(Session session) {
    return null;
  }

  /**
   * Whether a step of the {@link #timeline} shows the move that comes next, and not what has just
   * been done.
   */
  default boolean stepsShowMoves() {
    return false;
  }

  /** What is said under the view's figures. */
  default Sentence sentence(Session session) {
    return Sentence.NONE;
  }

  /**
   * A small picture of each step of the {@link #timeline}. It is asked for only if the steps are
   * few, and is empty if the view has no such pictures.
   */
  default List<StripFigure.Frame> film(Session session) {
    return List.of();
  }

  /** The move that the view is talking about, or null. */
  default @Nullable Move move(Session session) {
    return null;
  }

  /**
   * Whether the view's main figure is something other than the tournament, such as a gallery. If
   * so, the place for that figure is left empty while the figure is being worked out.
   */
  default boolean hasOwnSubject(Session session) {
    return false;
  }

  @Override
  default @Nullable Figure figure(Session session, FigureKind kind) {
    return null;
  }

  /**
   * Whether the user has opened real results, but the view shows a tournament that the lab has made
   * up for the same players.
   */
  default boolean showsInvented(Session session) {
    Origin origin = session.state().origin();
    Matrix shown = origin == null ? null : tournament(session);
    return origin != null && shown != null && !origin.isReal(shown);
  }

  /** Whether {@link #figure} may also be asked while another view is on, as for an export. */
  default boolean lendsFigures() {
    return false;
  }

  /** The tournament from which the family's definition takes its example. */
  default @Nullable Matrix example(Session session) {
    return tournament(session);
  }

  /** Whether the view offers "Edit games" and "Also show". */
  default boolean offersChanges() {
    return false;
  }

  /** Whether a click on a game offers to reverse it, while the games are not being edited. */
  default boolean offersToReverse(Session session) {
    return offersChanges();
  }

  /** Whether the standings on stage have controls. */
  default boolean offersRankings() {
    return false;
  }

  /** Whether the view has downloads of its own, which an iframe needs permission for. */
  default boolean offersDownloads() {
    return false;
  }

  /** Whether the view shows the progress of counting the class, so that the verdict need not. */
  default boolean showsCounting() {
    return false;
  }

  /** What a presentation's title adds to the scores, or empty. */
  default String subtitle(Session session) {
    return "";
  }

  /** What a presenter's clicker does. After a refusal comes its theorem. */
  default Action nextSlide(Session session, boolean forward) {
    return tournament(session) == null
        ? new CommonAction.Choose<>(Setting.WHY, forward)
        : new PlayAction.StepOnce(forward);
  }

  /** The state as it is printed, with nothing cut short that a reader would click to see. */
  default PageState onPaper(PageState state) {
    return state;
  }
}
