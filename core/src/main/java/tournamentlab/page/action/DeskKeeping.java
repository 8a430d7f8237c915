package tournamentlab.page.action;

import tournamentlab.page.homework.Assignment;
import tournamentlab.page.homework.AssignmentFormat;
import tournamentlab.page.homework.Shelf;
import tournamentlab.page.homework.StorageKeys;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.Desk;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Session;

/**
 * What the teacher's actions share: keeping the draft between visits, and work that takes turns.
 */
final class DeskKeeping {
  private DeskKeeping() {}

  /** The session with another draft. Undo can bring the old one back if {@code undoable}. */
  static Session drafted(Session session, Assignment draft, boolean undoable) {
    Desk desk = session.desk();
    return continued(
            session.withDesk(
                desk.withDraft(
                    draft, undoable && !desk.draft().tasks().isEmpty() ? desk.draft() : null)))
        .withNotice("")
        .withDelivery(DeliveryStatus.NONE)
        .asking(new Effect.Store(StorageKeys.DRAFT, written(draft)));
  }

  private static String written(Assignment draft) {
    return draft.tasks().isEmpty() ? "" : AssignmentFormat.link(draft);
  }

  /**
   * Shows an assignment that was opened: with the receipts if those are on screen, otherwise to be
   * edited.
   */
  static Session opened(Session session, Assignment assignment) {
    boolean marking = session.showsDesk() && session.desk().tab() == Desk.Tab.MARK;
    return drafted(on(session, marking ? Desk.Tab.MARK : Desk.Tab.SET), assignment, true)
        .showing(Dialog.EXERCISES);
  }

  /**
   * Turns to a page. The browser is first asked for anything here, so that a visit to the lab alone
   * never is.
   */
  static Session on(Session session, Desk.Tab tab) {
    Session turned = continued(session.withDesk(session.desk().on(tab))).withNotice("");
    return tab == Desk.Tab.PRACTISE
        ? turned
        : turned
            .asking(new Effect.Recall(StorageKeys.DRAFT))
            .asking(new Effect.Recall(StorageKeys.SHELF));
  }

  static Session recalled(Session session, String key, String text) {
    Desk desk = session.desk();
    if (key.equals(StorageKeys.SHELF)) {
      Shelf kept = text.isEmpty() ? desk.shelf() : Shelf.read(text);
      // Whatever has been on this page may have gone out, if only as a link that was selected by
      // hand.
      if (desk.tab() != Desk.Tab.HAND_OUT
          || desk.draft().tasks().isEmpty()
          || kept.entries().stream().anyMatch(entry -> entry.id().equals(desk.draft().id()))) {
        return session.withDesk(desk.with(kept));
      }
      Shelf shelf = kept.with(desk.draft());
      return session.withDesk(desk.with(shelf)).asking(new Effect.Store(key, shelf.written()));
    }
    if (!key.equals(StorageKeys.DRAFT) || text.isEmpty() || desk.tab() == Desk.Tab.PRACTISE) {
      return session;
    }
    if (desk.draft().equals(Assignment.EMPTY)) {
      return continued(
          session.withDesk(desk.withDraft(AssignmentFormat.open(text), desk.earlier())));
    }
    // A draft on the desk is never replaced from outside, but Undo leads to the one that it
    // displaced.
    return desk.earlier() != null || text.equals(written(desk.draft()))
        ? session
        : continued(session.withDesk(desk.withDraft(desk.draft(), AssignmentFormat.open(text))));
  }

  /** Asks for another turn while there are receipts to mark or pages to draw. */
  static Session continued(Session session) {
    return marks(session.desk()) || draws(session.desk())
        ? session.asking(new Effect.Wait(Effect.Timer.DESK, 0, 1))
        : session;
  }

  static boolean marks(Desk desk) {
    return desk.tab() == Desk.Tab.MARK && !desk.inbox().gradebook().done();
  }

  static boolean draws(Desk desk) {
    return desk.paper().drawn() > 0
        && desk.paper().drawn() < desk.paper().students(desk.draft()).size();
  }
}
