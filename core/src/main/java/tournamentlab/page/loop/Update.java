package tournamentlab.page.loop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.page.homework.HomeworkKeeping;
import tournamentlab.page.host.Address;
import tournamentlab.page.host.HostEvents;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.JobPlanner;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.support.Words;

/**
 * Works out the next session, and the effects to perform, from a session and an action. It never
 * calls the browser.
 */
final class Update {
  private final Views views;

  /**
   * The cache for the jobs that are run at once. It only saves time, and never changes an answer.
   */
  private final ClassCache cache = new ClassCache();

  /** The new session, and what the browser is to do about it. */
  record Outcome(Session session, List<Effect> effects) {}

  Update(Views views) {
    this.views = views;
  }

  /**
   * Applies the action, and then updates everything that depends on the session: the jobs, the
   * timeline, the homework record, the host, the address and full screen.
   */
  Outcome of(Session before, Action action) {
    Session session;
    try {
      session = action.applyTo(before);
    } catch (IllegalArgumentException refusal) {
      session = before.withNotice(Words.message(refusal));
    }
    session = JobPlanner.settle(session, now -> Needs.of(now, views), cache);
    session = session.withTimeline(timeline(session));
    session = HomeworkKeeping.recordActivity(session);
    session = HostEvents.report(session);
    session = Address.follow(session);
    session = followInFullScreen(before, session);
    return new Outcome(session.afterAction(), session.effects());
  }

  private @Nullable Timeline timeline(Session session) {
    boolean playable =
        session.surroundings() != null && session.shows(Part.STEPS) && !session.shows(Part.WHY);
    return playable ? views.stageBuilder().view(session).timeline(session) : null;
  }

  /**
   * Enters or leaves full screen when a presentation begins or ends, whether the cause was a
   * button, Undo, Back or the host. An element that is already presenting when it enters a page
   * does not ask for full screen, because browsers allow that only after a click.
   */
  private static Session followInFullScreen(Session before, Session session) {
    return before.surroundings() == null
            || before.shows(Part.PRESENTATION) == session.shows(Part.PRESENTATION)
        ? session
        : session.asking(browser -> browser.fullScreen(session.shows(Part.PRESENTATION)));
  }
}
