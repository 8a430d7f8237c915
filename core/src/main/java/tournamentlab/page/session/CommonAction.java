package tournamentlab.page.session;

import tournamentlab.family.Family;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/** The actions that any part of the page may offer. */
public sealed interface CommonAction extends Action {

  /** A family and scores, chosen by a click. */
  record UseScores(Family family, String text) implements CommonAction {
    @Override
    public Session applyTo(Session session) {
      return session.recordingUndo(session.state().withPractice(null).withInput(family, text));
    }
  }

  /** Any change of one setting. */
  record Choose<T>(Setting<T> setting, T value) implements CommonAction {
    @Override
    public Session applyTo(Session session) {
      PageState chosen = session.state().with(setting, value);
      // A change of view pauses playback, because the new view has different steps. It also closes
      // "Why?", which would take up the place of the new view's own text.
      return setting.equals(Setting.VIEW)
          ? session
              .skippingUndo(chosen.without(Setting.WHY))
              .withPlayback(session.playback().paused())
          : session.skippingUndo(chosen);
    }
  }

  /**
   * Does something that changes the stage, and brings the stage into view. It is for controls that
   * stand below the stage on a narrow screen.
   */
  record AndShowStage(Action change) implements CommonAction {
    @Override
    public Session applyTo(Session session) {
      return change.applyTo(session).asking(Browser::showTop);
    }
  }

  /** Enters or leaves the presentation, which takes the whole screen where the browser allows. */
  record Present(boolean on) implements CommonAction {
    @Override
    public Session applyTo(Session session) {
      return session.skippingUndo(session.state().with(Setting.PRESENTING, on)).showing(null);
    }
  }

  /** Takes back the last edit, or with {@code redo} makes it again. */
  record Undo(boolean redo) implements CommonAction {
    @Override
    public Session applyTo(Session session) {
      Session after = redo ? session.redo() : session.undo();
      return session.state().practice() == null || after.state().equals(session.state())
          ? after
          : after.withActivity(Activity.WORK);
    }
  }

  /** Shows an error, or with empty text takes it away. */
  record Notify(String text) implements CommonAction {
    @Override
    public Session applyTo(Session session) {
      return session.withNotice(text);
    }
  }

  /**
   * Draws the page again without changing the session. It is for a widget that keeps some state of
   * its own, such as what the pointer is on, and has changed that state.
   */
  record Redraw() implements CommonAction {
    @Override
    public Session applyTo(Session session) {
      return session;
    }
  }
}
