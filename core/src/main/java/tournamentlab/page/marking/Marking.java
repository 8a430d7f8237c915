package tournamentlab.page.marking;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Operation;
import tournamentlab.operation.OuterOperation;
import tournamentlab.operation.Packet;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;

/** The jobs behind the table of marks. */
public final class Marking {
  private Marking() {}

  /** The job that marks these submissions. */
  public static Operation<Gradebook> of(Assignment assignment, List<Submission> submissions) {
    return new MarkReceipts(assignment, submissions);
  }

  public static Operation<Gradebook> question(Session session) {
    return of(session.desk().draft(), session.inbox().submissions());
  }

  /** What is known of the job that unpacks the next archive; null if none is waiting. */
  public static @Nullable Answer<?> unpacking(Session session) {
    List<Inbox.Archive> archives = session.inbox().archives();
    return archives.isEmpty() ? null : session.answerTo(new Unpack(archives.get(0)));
  }

  /**
   * The jobs are needed for as long as the desk is on Mark. So the marks are still there when the
   * teacher comes back from reading a student's work. Archives are unpacked first. A long marking
   * starts only after a pause, because dropped files arrive one by one and each would start it
   * again.
   */
  public static List<Need<?>> needs(Session session) {
    if (session.desk().tab() != Desk.Tab.MARK) {
      return List.of();
    }
    List<Inbox.Archive> archives = session.inbox().archives();
    if (!archives.isEmpty()) {
      return List.of(
          new Need<>(
              new Unpack(archives.get(0)),
              Need.Pace.BACKGROUND,
              (now, contents) -> now.withInbox(now.inbox().unpacked(contents))));
    }
    MarkReceipts question = new MarkReceipts(session.desk().draft(), session.inbox().submissions());
    return List.of(
        new Need<>(question, question.isQuick() ? Need.Pace.AT_ONCE : Need.Pace.AFTER_PAUSE, null));
  }

  /** The job in a request to the worker, which opens by saying whether it is an {@link Unpack}. */
  public static OuterOperation<?> read(Packet request) {
    return request.flag() ? Unpack.read(request) : MarkReceipts.read(request);
  }
}
