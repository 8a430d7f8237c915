package tournamentlab.page.homework;

import java.util.List;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Session;

/** News from the browser's storage, which keeps a student's work and a teacher's draft. */
public sealed interface StorageAction extends Action {

  /** The stored copies of the student who last worked on the open assignment. */
  record StudentRead(List<String> copies) implements StorageAction {
    @Override
    public Session applyTo(Session session) {
      Homework homework = session.homework();
      Student last = copies.isEmpty() ? null : Student.read(copies.get(0));
      return homework == null || homework.progress() != null || last == null
          ? session
          : HomeworkKeeping.start(session, homework, Progress.of(homework.assignment(), last));
    }
  }

  /** The stored copies of a student's work. */
  record WorkRead(String key, List<String> copies, WorkCopies.Occasion occasion)
      implements StorageAction {
    @Override
    public Session applyTo(Session session) {
      return key.equals(WorkCopies.key(session))
          ? WorkCopies.merge(session, copies, occasion)
          : session;
    }
  }

  /**
   * The stored copies of the teacher's draft. If {@code edited}, the draft on the desk is to be
   * stored next.
   */
  record DraftRead(List<String> copies, boolean edited) implements StorageAction {
    @Override
    public Session applyTo(Session session) {
      return DeskKeeping.draftRead(session, copies, edited);
    }
  }

  /** The stored copies of the teacher's shelf. */
  record ShelfRead(List<String> copies) implements StorageAction {
    @Override
    public Session applyTo(Session session) {
      return DeskKeeping.shelfRead(session, copies);
    }
  }

  /** Another tab has changed what is stored under a key. */
  record StoredElsewhere(String key) implements StorageAction {
    @Override
    public Session applyTo(Session session) {
      return key.equals(WorkCopies.key(session))
          ? WorkCopies.save(session, WorkCopies.Occasion.OTHER_TAB)
          : session;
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
