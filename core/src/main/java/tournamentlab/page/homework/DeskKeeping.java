package tournamentlab.page.homework;

import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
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
        .asking(new Effect.Store(StorageKeys.DRAFT, written(draft)));
  }

  private static String written(Assignment draft) {
    return draft.tasks().isEmpty() ? "" : AssignmentFormat.link(draft);
  }

  /**
   * Makes this assignment the draft, and puts the previous draft on the shelf. If the teacher is
   * marking receipts, the desk stays on Mark; otherwise it turns to Set homework.
   */
  public static Session opened(Session session, Assignment assignment) {
    boolean marking = session.shows(Part.DESK) && session.desk().tab() == Desk.Tab.MARK;
    Desk desk = session.desk();
    Session shelved = session.withDesk(desk.with(desk.shelf().with(desk.draft())));
    return drafted(on(shelved, marking ? Desk.Tab.MARK : Desk.Tab.SET), assignment, true)
        .showing(Dialog.EXERCISES);
  }

  /**
   * Turns to a tab of Exercises. On the teacher's tabs, this also asks the browser for the stored
   * draft and shelf. They are not read any earlier, so a user who only visits the lab never has the
   * browser's storage touched.
   */
  public static Session on(Session session, Desk.Tab tab) {
    Session turned = session.withDesk(session.desk().on(tab)).withNotice("");
    return tab == Desk.Tab.PRACTISE
        ? turned
        : turned
            .asking(new Effect.Recall(StorageKeys.DRAFT))
            .asking(new Effect.Recall(StorageKeys.SHELF));
  }

  static Session recalled(Session session, String key, String text) {
    Desk desk = session.desk();
    if (key.equals(StorageKeys.SHELF)) {
      Shelf kept = Shelf.read(text).withAll(desk.shelf());
      // A draft that has been on the Hand out tab goes on the shelf, even if no button was pressed.
      // The teacher may have selected its link and copied it by hand.
      Shelf shelf = desk.tab() == Desk.Tab.HAND_OUT ? kept.with(desk.draft()) : kept;
      Session shelved = session.withDesk(desk.with(shelf));
      return shelf.written().equals(text)
          ? shelved
          : shelved.asking(new Effect.Store(key, shelf.written()));
    }
    if (!key.equals(StorageKeys.DRAFT) || text.isEmpty() || text.equals(written(desk.draft()))) {
      return session;
    }
    Assignment kept = AssignmentFormat.open(text);
    // The stored draft goes on the desk only if the desk is empty. Otherwise the teacher's current
    // draft stays, and the stored one goes on the shelf so that it is not lost.
    return session.withDesk(
        desk.draft().equals(Assignment.EMPTY)
            ? desk.withDraft(kept, desk.earlier())
            : desk.with(desk.shelf().with(kept)));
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
