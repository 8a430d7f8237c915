package tournamentlab.page.marking;

import java.util.List;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;

/** The job behind the table of marks. */
public final class Marking {
  private Marking() {}

  public static MarkReceipts question(Session session) {
    return new MarkReceipts(session.desk().draft(), session.inbox().receipts());
  }

  /**
   * The marks are kept for as long as the desk is on Mark, so they are still there when the teacher
   * comes back from a student's work. A long job waits for a pause, since dropped files arrive one
   * by one.
   */
  public static List<Need<?>> needs(Session session) {
    if (session.desk().tab() != Desk.Tab.MARK) {
      return List.of();
    }
    MarkReceipts question = question(session);
    return List.of(
        new Need<>(question, question.isQuick() ? Need.Pace.AT_ONCE : Need.Pace.AFTER_PAUSE, null));
  }
}
