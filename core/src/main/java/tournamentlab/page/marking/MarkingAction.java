package tournamentlab.page.marking;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.DeskKeeping;
import tournamentlab.page.homework.Handouts;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.marking.model.SheetForm;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Session;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** Bringing in a class's receipts, and looking at their marks. */
public sealed interface MarkingAction extends Action {

  /**
   * The text in the field for receipts has changed. If the draft has no tasks and the text contains
   * an assignment's link, that assignment is opened.
   */
  record PasteReceipts(String text) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      Desk desk = session.desk();
      Limits.checkFileSize(text.length());
      Session pasted =
          session.withInbox(
              session.inbox().withPasted(text, Submissions.inText("the pasted text", text)));
      try {
        return desk.draft().tasks().isEmpty() && AssignmentFormat.isIn(text)
            ? DeskKeeping.opened(pasted, AssignmentFormat.from(text))
            : pasted;
      } catch (IllegalArgumentException damaged) {
        return pasted.withNotice(Words.message(damaged));
      }
    }
  }

  /** A file that the browser could not read. It gets a note, and its student a row. */
  record MissDeskFile(String path, String reason) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      return DeskFiles.received(session, List.of(Submission.unread(path, reason)));
    }
  }

  /**
   * A chosen or dropped file: receipts, an archive of them, a gradebook's sheet or an assignment.
   */
  record TakeDeskFile(String path, byte[] bytes) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      return DeskFiles.take(session, path, bytes);
    }
  }

  /** A file that the teacher has chosen as the gradebook's sheet. */
  record TakeSheet(String name, byte[] bytes) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      // The buttons are easily mixed up, and these two kinds of file cannot be meant as a sheet.
      return AssignmentFormat.isPage(bytes) || Text.fold(name).endsWith(".zip")
          ? DeskFiles.take(session, name, bytes)
          : DeskFiles.takeSheet(session, name, bytes);
    }
  }

  /** Changes a choice about the sheet; or, with null, puts the sheet away. */
  record EditSheet(@Nullable SheetForm form) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      return session.withInbox(session.inbox().with(form)).withDelivery(DeliveryStatus.NONE);
    }
  }

  /** Keeps a student's mark out of every download, or lets it in again. */
  record Withhold(Student student, boolean on) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      Inbox inbox = session.inbox().withholding(student, on);
      SheetForm form = inbox.sheet();
      return session
          .withInbox(form == null ? inbox : inbox.with(form.choosingFor(null)))
          .withDelivery(DeliveryStatus.NONE);
    }
  }

  /** Downloads the sheet with the marks in it. */
  record TakeFilledSheet(SheetFilling filling) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      byte[] file = filling.file();
      return session.asking(browser -> browser.deliverFile(filling.fileName(), file));
    }
  }

  /** Takes away all receipts, and the sheet. */
  record ClearReceipts() implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      return session.withInbox(Inbox.EMPTY);
    }
  }

  /** Shows the work behind a cell of the marks. */
  record ReadWork(Receipt receipt, int task) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      return DeskKeeping.cover(
          session,
          Homework.Role.TEACHER_READING,
          receipt.progressOn(session.desk().draft()).at(task));
    }
  }

  /** Downloads the table of marks. */
  record TakeMarks(Gradebook marks) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      Assignment assignment = session.desk().draft();
      return new Delivery(false, Handouts.fileName("marks " + assignment.heading()) + ".csv")
          .now(session, marks.csv(assignment));
    }
  }
}
