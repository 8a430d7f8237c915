package tournamentlab.page.loop;

import java.util.List;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.page.action.HomeworkKeeping;
import tournamentlab.page.action.HostAction;
import tournamentlab.page.action.HostEvents;
import tournamentlab.page.saved.Link;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.JobPlanner;
import tournamentlab.page.session.Needs;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Placement;
import tournamentlab.page.session.Published;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Limits;
import tournamentlab.support.Words;

/** The page's one decision: what a session and an action lead to. It calls no browser. */
public final class Update {
  /** Browsers refuse or warn when the address changes many times a second. */
  private static final int ADDRESS_PAUSE_MILLIS = 350;

  /** A state too big for the address is kept with the history entry instead, up to this order. */
  private static final int LARGEST_KEPT = 500;

  /** Room for the typed scores of the largest tournament that can be drawn. */
  private static final int LONGEST_KEPT_SCORES = 10 * Limits.PLAYERS;

  /** The new session, and what the browser is to do about it. */
  public record Outcome(Session session, List<Effect> effects) {}

  private Update() {}

  /** The outcome of an action. The cache only saves time on the jobs that are done at once. */
  public static Outcome of(Session before, Action action, ClassCache cache) {
    Session session;
    try {
      session = action.applyTo(before);
    } catch (IllegalArgumentException refusal) {
      session = before.withNotice(Words.message(refusal));
    }
    session = JobPlanner.settle(session, Needs::of, cache);
    if (session.playback().playing() && Timeline.of(session) == null) {
      session = session.withPlayback(session.playback().paused());
    }
    session = followInAddress(HostEvents.report(HomeworkKeeping.recordActivity(session)));
    session = followInFullScreen(before, session);
    return new Outcome(session.afterAction(), session.effects());
  }

  /**
   * A presentation has the whole screen, whatever began or ended it: a button, Undo, Back or the
   * host. An element that enters a page already presenting does not ask, since no click has allowed
   * it.
   */
  private static Session followInFullScreen(Session before, Session session) {
    return before.surroundings() == null
            || before.shows(Part.PRESENTATION) == session.shows(Part.PRESENTATION)
        ? session
        : session.asking(new Effect.FullScreen(session.shows(Part.PRESENTATION)));
  }

  /**
   * Keeps the stand-alone page's address equal to its state, so that Reload and Back work. An
   * assignment keeps its own address, which must never hold a student's work.
   */
  private static Session followInAddress(Session session) {
    Published published = session.published();
    PageState state = session.state();
    if (session.embedding().placement() != Placement.LAB
        || session.surroundings() == null
        || session.homework() != null
        || state.equals(published.written())
        || (published.pause() != 0 && !published.push())) {
      return session;
    }
    String link = Link.ifShort(state);
    boolean keepable =
        state.tournaments().order() <= LARGEST_KEPT
            && state.query().typed().length() <= LONGEST_KEPT_SCORES;
    String kept = link.isEmpty() && keepable ? Link.encode(state) : null;
    Published wrote = published.wrote(state);
    // Packing a large state takes a frame or two, which would show while a path is playing.
    int pause = (state.tournaments().order() > 100 ? 10 : 1) * ADDRESS_PAUSE_MILLIS;
    return session
        .withPublished(wrote)
        .asking(
            new Effect.WriteAddress(
                published.push(), link.isEmpty() ? Link.outline(state) : link, kept))
        .asking(new Effect.Wait(new HostAction.AddressPauseOver(wrote.pause()), pause));
  }
}
