package tournamentlab.page.stage;

import tournamentlab.page.session.Action;
import tournamentlab.page.session.Playback;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.switching.model.SwitchList;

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
      int next = timeline.next() > timeline.length() ? 0 : timeline.next();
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

  /** Goes one step forward, or one back. */
  record StepOnce(boolean forward) implements PlayAction {
    @Override
    public Session applyTo(Session session) {
      Timeline timeline = session.timeline();
      return timeline == null
          ? session
          : new JumpTo(forward ? timeline.next() : timeline.position() - 1).applyTo(session);
    }
  }

  /** The arrows of the move to this step have turned round, so the next move can light up. */
  record Turned(int step, int direction) implements PlayAction {
    @Override
    public Session applyTo(Session session) {
      boolean current =
          session.state().step() == step && session.playback().direction() == direction;
      return current ? session.withPlayback(session.playback().stepped(0)) : session;
    }
  }

  private static Session play(Session session, Timeline timeline, int step) {
    Session moved = moveTo(session, timeline, step);
    return step >= timeline.length()
        ? moved.withPlayback(moved.playback().paused())
        : moved.asking(
            browser ->
                browser.setTimer(
                    new Tick(moved.playback().run()), moved.state().get(Setting.SPEED).millis()));
  }

  /**
   * Goes to a step. A move is seen to happen first: its arrows turn round, and keep their colour
   * for a moment afterwards.
   */
  private static Session moveTo(Session session, Timeline timeline, int step) {
    int target = Math.max(0, Math.min(timeline.length(), step));
    PageState state = session.state().atStep(target).without(Setting.THROUGH);
    int turn = state.get(Setting.SPEED).turnMillis(session.playback().playing());
    boolean seen = turn > 0 && !state.showsConstruction() && session.tournaments().aside() == null;
    Playback playback = session.playback().stepped(seen ? target - timeline.position() : 0);
    Session moved =
        session
            .skippingUndo(
                state.get(Setting.LIST) == SwitchList.HAND ? state.without(Setting.LIST) : state)
            .withPlayback(playback);
    return playback.direction() == 0
        ? moved
        : moved.asking(
            browser -> browser.setTimer(new Turned(target, playback.direction()), turn * 8 / 5));
  }
}
