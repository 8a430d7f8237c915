package tournamentlab.page.stage;

import tournamentlab.page.session.Action;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.state.Setting;

/** The actions of the bar with Play: playing, pausing, and going to a step. */
public sealed interface PlayAction extends Action {
  /**
   * Starts playing, or pauses if already playing. At the last step, playing starts from the
   * beginning.
   */
  record TogglePlay() implements PlayAction {
    @Override
    public Session applyTo(Session session) {
      Timeline timeline = session.timeline();
      if (timeline == null || timeline.length() == 0 || session.playback().playing()) {
        return session.withPlayback(session.playback().paused());
      }
      int next = timeline.position() >= timeline.length() ? 0 : timeline.position() + 1;
      return play(session.withPlayback(session.playback().started()), timeline, next);
    }
  }

  /**
   * The timer for the next step has gone off. It is ignored if playback has been paused or
   * restarted since the timer was set.
   */
  record Tick(int run) implements PlayAction {
    @Override
    public Session applyTo(Session session) {
      Timeline timeline = session.timeline();
      boolean current = session.playback().playing() && session.playback().run() == run;
      return timeline != null && current
          ? play(session, timeline, timeline.position() + 1)
          : session;
    }
  }

  /** Stops at a step, or at the nearer end if there is no such step. */
  record JumpTo(int step) implements PlayAction {
    @Override
    public Session applyTo(Session session) {
      Timeline timeline = session.timeline();
      return timeline == null
          ? session
          : moveTo(session.withPlayback(session.playback().paused()), timeline, step);
    }
  }

  private static Session play(Session session, Timeline timeline, int step) {
    Session moved = moveTo(session, timeline, step);
    return step >= timeline.length()
        ? moved.withPlayback(moved.playback().paused())
        : moved.asking(
            new Effect.Wait(
                new Tick(moved.playback().run()), moved.state().get(Setting.SPEED).millis()));
  }

  private static Session moveTo(Session session, Timeline timeline, int step) {
    int target = Math.max(0, Math.min(timeline.length(), step));
    return session
        .skippingUndo(session.state().atStep(target))
        .withPlayback(session.playback().stepped(target - timeline.position()));
  }
}
