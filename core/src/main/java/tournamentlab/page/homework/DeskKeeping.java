package tournamentlab.page.homework;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Shelf;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;

/** Keeps the teacher's draft, and the shelf of earlier assignments, between visits. */
public final class DeskKeeping {
  private DeskKeeping() {}

  /** The session with another draft. Undo can bring the old one back if {@code undoable}. */
  static Session drafted(Session session, Assignment draft, boolean undoable) {
    Desk desk = session.desk();
    return session
        .withDesk(
            desk.withDraft(
                draft, undoable && !desk.draft().tasks().isEmpty() ? desk.draft() : null))
        .withNotice("")
        .withDelivery(DeliveryStatus.NONE)
        .asking(readDraft(true));
  }

  private static Effect readDraft(boolean edited) {
    return browser ->
        browser.recall(StorageKeys.DRAFT, copies -> new StorageAction.DraftRead(copies, edited));
  }

  private static String written(Assignment draft) {
    return draft.tasks().isEmpty() ? "" : AssignmentLink.of(draft);
  }

  /**
   * Makes this assignment the draft, and puts the previous draft on the shelf. If the teacher is
   * marking receipts, the desk stays on Mark; otherwise it turns to Set homework.
   */
  public static Session opened(Session session, Assignment assignment) {
    boolean marking = session.shows(Part.DESK) && session.desk().tab() == Desk.Tab.MARK;
    Desk desk = session.desk();
    Session shelved = session.withDesk(desk.with(desk.shelf().with(desk.draft())));
    Session opened =
        drafted(on(shelved, marking ? Desk.Tab.MARK : Desk.Tab.SET), assignment, true)
            .showing(Dialog.EXERCISES);
    return desk.draft().tasks().isEmpty() || desk.draft().id().equals(assignment.id())
        ? opened
        : toldOfShelving(opened, desk.draft());
  }

  private static Session toldOfShelving(Session session, Assignment shelved) {
    return session.withDelivery(
        new DeliveryStatus(
            "“" + shelved.heading() + "” is kept under Set homework, in the list Earlier.",
            "",
            false));
  }

  /**
   * Turns to a tab of Exercises. On the teacher's tabs, this also asks the browser for the stored
   * draft and shelf. They are not read any earlier, so a user who only visits the lab never has the
   * browser's storage touched.
   */
  public static Session on(Session session, Desk.Tab tab) {
    Session turned = session.withDesk(session.desk().on(tab)).withNotice("");
    return tab == Desk.Tab.PRACTISE ? turned : turned.asking(readDraft(false));
  }

  /**
   * Takes in the stored drafts, and then stores the desk's if it has been edited. A draft from
   * another tab or an earlier visit goes on the desk if that is empty, and otherwise on the shelf.
   * So it is never just overwritten.
   */
  static Session draftRead(Session session, List<String> copies, boolean edited) {
    Desk desk = session.desk();
    Assignment shelved = null;
    for (String link : copies) {
      Assignment other =
          link.equals(desk.stored()) || link.equals(written(desk.draft()))
              ? null
              : openedOrNull(link);
      if (other != null && !edited && desk.draft().equals(Assignment.EMPTY)) {
        desk = desk.withDraft(other, desk.earlier()).withStored(link);
      } else if (other != null) {
        desk = desk.with(desk.shelf().with(other)).withStored(link);
        shelved = other;
      }
    }
    Session read =
        session
            .withDesk(edited ? desk.withStored(written(desk.draft())) : desk)
            .asking(browser -> browser.recall(StorageKeys.SHELF, StorageAction.ShelfRead::new));
    read = shelved == null ? read : toldOfShelving(read, shelved);
    Assignment draft = desk.draft();
    return edited ? read.asking(browser -> browser.store(StorageKeys.DRAFT, written(draft))) : read;
  }

  /** The assignment in a stored link; null if this release cannot read it. */
  private static @Nullable Assignment openedOrNull(String link) {
    try {
      return AssignmentLink.open(link);
    } catch (IllegalArgumentException damaged) {
      return null;
    }
  }

  /** Merges the stored shelves with the desk's, and stores the result. */
  static Session shelfRead(Session session, List<String> copies) {
    Desk desk = session.desk();
    Shelf shelf = Shelf.EMPTY;
    for (String copy : copies) {
      shelf = Shelf.read(copy).withAll(shelf);
    }
    shelf = shelf.withAll(desk.shelf());
    // A draft that has been on the Hand out tab goes on the shelf, even if no button was pressed.
    // The teacher may have selected its link and copied it by hand.
    shelf = desk.tab() == Desk.Tab.HAND_OUT ? shelf.with(desk.draft()) : shelf;
    Session shelved = session.withDesk(desk.with(shelf));
    String text = shelf.written();
    return shelf.entries().isEmpty() || copies.equals(List.of(text))
        ? shelved
        : shelved.asking(browser -> browser.store(StorageKeys.SHELF, text));
  }

  /**
   * Shows the draft to the teacher as a student would see it, with this progress. Any exercise that
   * was on screen is remembered, so that it can be put back afterwards.
   */
  public static Session cover(Session session, Homework.Role role, Progress progress) {
    Desk desk = session.desk();
    return HomeworkKeeping.start(
            session.withDesk(desk.covering(session.state().practice())),
            Homework.of(desk.draft(), role),
            progress)
        .closingDialog();
  }
}
