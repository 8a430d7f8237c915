package tournamentlab.page.host;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.homework.HomeworkKeeping;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.host.model.HostScore;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.host.model.Surroundings;
import tournamentlab.page.saved.Link;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;

/**
 * The SPLICE protocol, by which a page that frames the lab keeps a student's score and work. The
 * names and members of its messages are public.
 */
final class Splice {
  private Splice() {}

  /** The element's id if it has a parent page to speak to; otherwise null. */
  private static @Nullable String messageId(Session session) {
    Surroundings place = session.surroundings();
    return place != null
            && place.framed()
            && session.embedding().placement() != Placement.PREVIEW
            && session.embedding().placement() != Placement.SCORM
        ? place.id()
        : null;
  }

  /** Asks the parent page, once, for saved work on the exercise that it has set. */
  static Session askForWork(Session session) {
    String id = messageId(session);
    return id == null || session.hostScore().asked()
        ? session
        : session
            .withHostScore(session.hostScore().afterAsking())
            .asking(browser -> browser.postToParent(message("SPLICE.getState", id)));
  }

  /** Sends the parent page the best score so far, and the work. */
  static Session report(Session session) {
    String id = messageId(session);
    if (id == null) {
      return session;
    }
    HostScore hostScore = session.hostScore().afterReport();
    Map<String, Object> saved = new LinkedHashMap<>();
    saved.put("setting", hostScore.task());
    Homework homework = session.homework();
    Progress progress = homework == null ? null : homework.studentsProgress();
    saved.put(
        "work",
        homework == null || progress == null
            ? Link.encode(session.state())
            : Receipt.of(homework.assignment(), progress).content());
    saved.put("earned", hostScore.earned());
    Map<String, Object> report =
        message("SPLICE.reportScoreAndState", id + "-" + hostScore.reports());
    report.put("score", hostScore.earned());
    report.put("state", saved);
    return session.withHostScore(hostScore).asking(browser -> browser.postToParent(report));
  }

  private static Map<String, Object> message(String subject, String id) {
    Map<String, Object> message = new LinkedHashMap<>();
    message.put("subject", subject);
    message.put("message_id", id);
    return message;
  }

  /**
   * Restores the work that the parent page has kept. The message is ignored unless it answers this
   * element's request and is about the task that the host has set.
   */
  static Session restored(Session session, HostAction.SavedWork saved) {
    HostScore hostScore = session.hostScore();
    if (!saved.messageId().equals(messageId(session)) || hostScore.task().isEmpty()) {
      return session;
    }
    Homework homework = session.homework();
    if (homework != null) {
      return homework.role() == Homework.Role.STUDENT
          ? restored(session, homework, saved)
          : session;
    }
    try {
      PageState work = Link.open(saved.work());
      Exercise exercise = work.exercise();
      if (exercise == null
          || !HostScore.taskOf(Link.open(saved.setting())).equals(hostScore.task())) {
        return session;
      }
      double earned = Math.max(exercise.score(), saved.earned() <= 1 ? saved.earned() : 0);
      Session richer = session.withHostScore(hostScore.earning(earned));
      if (hostScore.begun()) {
        // The student has already begun, so their new work stays on screen. But the host may just
        // have been sent a lower score than the saved one, and is then sent the higher score again.
        return earned > hostScore.earned() ? report(richer) : session;
      }
      return richer
          .clearingUndo(work)
          .withPublished(session.published().announcing(work).foundInAddress(work));
    } catch (IllegalArgumentException damaged) {
      return session;
    }
  }

  /**
   * Restores homework that the parent page has kept. The parent page knows who is signed in, so its
   * student replaces the student that the browser remembers. But if a different student has already
   * worked on a task here, that student's work stays on screen.
   */
  private static Session restored(Session session, Homework homework, HostAction.SavedWork saved) {
    Receipt receipt = Receipt.withContent(saved.work());
    Progress kept =
        receipt == null
            ? null
            : ProgressCode.find(homework.assignment(), receipt.student(), receipt.progress());
    if (kept == null) {
      return session;
    }
    HostScore hostScore = session.hostScore();
    Progress own = homework.progress();
    boolean sameStudent = own != null && own.student().key().equals(kept.student().key());
    Progress both = own != null && sameStudent ? own.resuming(kept) : kept;
    double held = Math.max(kept.mark(), saved.earned() <= 1 ? saved.earned() : 0);
    Session richer = session.withHostScore(hostScore.earning(Math.max(held, both.mark())));
    Session shown =
        sameStudent || !hostScore.begun() ? HomeworkKeeping.start(richer, homework, both) : richer;
    return hostScore.begun() || both.mark() > held ? report(shown) : shown;
  }
}
