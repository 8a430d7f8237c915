package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.io.json.Json;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.page.homework.DeskKeeping;
import tournamentlab.page.homework.Handouts;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.Session;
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
      Session pasted = session.withInbox(session.inbox().withPasted(text));
      try {
        return desk.draft().tasks().isEmpty() && AssignmentFormat.isIn(text)
            ? DeskKeeping.opened(pasted, AssignmentFormat.from(text))
            : pasted;
      } catch (IllegalArgumentException damaged) {
        return pasted.withNotice(Words.message(damaged));
      }
    }
  }

  /**
   * A chosen or dropped file that holds receipts or an assignment. A bad file only gets a note, so
   * the other files that came with it are still used.
   */
  record TakeDeskFile(String name, byte[] bytes) implements MarkingAction {
    @Override
    public Session applyTo(Session session) {
      Desk desk = session.desk();
      String fault;
      try {
        String text = decoded();
        boolean isPage = Decoder.head(bytes).contains(Handouts.GENERATOR);
        List<HandedIn> found = isPage ? List.of() : HandedIn.findAll(name, text);
        if (!found.isEmpty()) {
          return DeskKeeping.on(session.withInbox(session.inbox().plus(found)), Desk.Tab.MARK);
        }
        // During marking, only an assignment's own page or JSON file is opened. A mail that merely
        // quotes the link of another assignment must not replace the one that is being marked.
        if (AssignmentFormat.isIn(text)
            && (isPage || Json.isObject(text) || desk.tab() != Desk.Tab.MARK)) {
          return DeskKeeping.opened(session, AssignmentFormat.from(text));
        }
        fault = "It holds no receipt and no assignment.";
      } catch (IllegalArgumentException unread) {
        fault = Words.message(unread);
      }
      String note = "The file " + name + " was not used. " + fault;
      return desk.tab() == Desk.Tab.MARK
          ? session.withInbox(session.inbox().noting(note))
          : session.withNotice(note);
    }

    private String decoded() {
      try {
        return Decoder.decode(bytes, new ArrayList<>()).finish();
      } catch (IllegalArgumentException binary) {
        throw new IllegalArgumentException(
            "It is not text in a known encoding. Unzip it, or open it and paste what it says.",
            binary);
      }
    }
  }

  /** Takes away all receipts. */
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
