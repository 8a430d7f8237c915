package tournamentlab.page.homework;

import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Session;

/** News from the browser's storage, which keeps a student's work and a teacher's draft. */
public sealed interface StorageAction extends Action {

  /**
   * A text from the browser's storage. It arrives because the page asked for it, or because another
   * tab has changed it.
   */
  record Recalled(String key, String text) implements StorageAction {
    @Override
    public Session applyTo(Session session) {
      Homework homework = session.homework();
      return homework == null
          ? DeskKeeping.recalled(session, key, text)
          : HomeworkKeeping.recalled(session, homework, key, text);
    }
  }

  /** The browser would not keep a text. */
  record StoreRefused() implements StorageAction {
    @Override
    public Session applyTo(Session session) {
      Homework homework = session.homework();
      return homework != null
          ? session.withHomework(homework.notKeptHere())
          : session.withDelivery(
              new DeliveryStatus(
                  "This browser does not let the page keep your assignment. Save it as a file, under Hand out.",
                  "",
                  false));
    }
  }
}
