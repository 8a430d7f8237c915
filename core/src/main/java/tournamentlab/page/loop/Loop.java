package tournamentlab.page.loop;

import java.util.ArrayDeque;
import java.util.Queue;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Session;

/** Holds the session of one element. This is the only place where that session is replaced. */
public final class Loop {
  /** What a loop needs of a browser. */
  public interface Shell {
    void draw(Session session);

    void perform(Effect effect);
  }

  private final Shell shell;
  private final Views views = new Views();
  private final Update update = new Update(views);
  private final Queue<Action> waiting = new ArrayDeque<>();
  private Session session = Session.blank();
  private boolean busy;

  public Loop(Shell shell) {
    this.shell = shell;
  }

  public Session session() {
    return session;
  }

  /**
   * The views that are used to update the session. The drawing code uses the same instances, so
   * that what they have cached is not worked out twice.
   */
  public Views views() {
    return views;
  }

  /**
   * Applies an action, draws the page, and performs the effects. An action that arrives in the
   * meantime is queued and applied afterwards. That happens, for example, when drawing removes the
   * focused element and the browser fires a blur event.
   */
  public void dispatch(Action action) {
    waiting.add(action);
    if (busy) {
      return;
    }
    busy = true;
    try {
      while (!waiting.isEmpty()) {
        Action next = waiting.remove();
        Update.Outcome outcome = update.of(session, next);
        session = outcome.session();
        if (session.surroundings() != null && next.redraws()) {
          shell.draw(session);
        }
        outcome.effects().forEach(shell::perform);
      }
    } finally {
      busy = false;
    }
  }
}
