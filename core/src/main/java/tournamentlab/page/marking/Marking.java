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
   * The marking job, which is needed for as long as the desk is on Mark. So the marks are still
   * there when the teacher comes back from reading a student's work. A long job starts only after a
   * pause, because dropped files arrive one by one and each would start it again.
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
