package tournamentlab.page.action;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.homework.Progress;
import tournamentlab.page.homework.ProgressCode;
import tournamentlab.page.homework.Receipt;
import tournamentlab.page.saved.Link;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Homework;
import tournamentlab.page.session.Placement;
import tournamentlab.page.session.Reported;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Surroundings;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Practice;
import tournamentlab.support.Ints;

/**
 * What a host hears: the element's events, and the SPLICE messages. Their names and members are
 * public.
 */
public final class Reports {
  private Reports() {}

  /** The session after the student has done this work. A solved exercise takes no more. */
  static Session worked(Session session, Exercise work) {
    Practice practice = session.state().practice();
    return practice == null || practice.exercise().solved() || !session.takesWork()
        ? session
        : reportWork(session.recordingUndo(session.state().withPractice(practice.after(work))));
  }

  /** Tells the host where the exercise or the assignment stands, because the student has acted. */
  static Session reportWork(Session before) {
    Exercise exercise = before.state().exercise();
    if (exercise == null) {
      return before;
    }
    Session session = HomeworkKeeping.noted(before, attempt -> attempt.after(exercise));
    Progress progress = studentsProgress(session);
    if (session.homework() != null && progress == null) {
      return session;
    }
    Reported reported =
        session.reported().earning(progress == null ? exercise.score() : progress.mark());
    Map<String, Object> detail = new LinkedHashMap<>();
    detail.put("exercise", exercise.kind().id());
    detail.put("score", exercise.score());
    detail.put("solved", exercise.solved());
    detail.put("earned", reported.earned());
    if (progress != null) {
      detail.put("task", progress.current() + 1);
    }
    return toParent(
        changed(session).withReported(reported).asking(new Effect.Fire("lab-result", detail)));
  }

  /**
   * A hint is no work, but the host must keep the count of an assignment's with any work it has.
   */
  static Session hinted(Session session) {
    return studentsProgress(session) != null && session.reported().begun()
        ? toParent(session)
        : session;
  }

  /** Null unless a student is doing an assignment. A teacher's trial is nobody's mark. */
  private static @Nullable Progress studentsProgress(Session session) {
    Homework homework = session.homework();
    return homework == null || homework.role() != Homework.Role.STUDENT
        ? null
        : homework.progress();
  }

  /** Fires {@code lab-change} if the host has not heard of the state. */
  public static Session changed(Session session) {
    PageState state = session.state();
    if (state.equals(session.published().announced()) || session.surroundings() == null) {
      return session;
    }
    int[] scores = state.scores();
    Map<String, Object> detail = new LinkedHashMap<>();
    detail.put("family", state.family().id());
    detail.put("scores", scores == null ? null : Ints.asList(scores));
    detail.put("view", state.view().id());
    detail.put("step", state.tournaments().step());
    return session
        .withPublished(session.published().announcing(state))
        .asking(new Effect.Fire("lab-change", detail));
  }

  /** The element's id if it has a parent page to speak to; otherwise null. */
  private static @Nullable String speaker(Session session) {
    Surroundings place = session.surroundings();
    return place != null
            && place.framed()
            && session.embedding().placement() != Placement.PREVIEW
            && session.embedding().placement() != Placement.SCORM
        ? place.id()
        : null;
  }

  /** Asks the parent page, once, for saved work on the exercise that it has set. */
  public static Session askForWork(Session session) {
    String id = speaker(session);
    return id == null || session.reported().asked()
        ? session
        : session
            .withReported(session.reported().afterAsking())
            .asking(new Effect.PostToParent(message("SPLICE.getState", id)));
  }

  private static Session toParent(Session session) {
    String id = speaker(session);
    if (id == null) {
      return session;
    }
    Reported reported = session.reported().afterReport();
    Map<String, Object> saved = new LinkedHashMap<>();
    saved.put("setting", reported.task());
    Homework homework = session.homework();
    Progress progress = studentsProgress(session);
    saved.put(
        "work",
        homework == null || progress == null
            ? Link.encode(session.state())
            : Receipt.of(homework.assignment(), progress).content());
    saved.put("earned", reported.earned());
    Map<String, Object> report =
        message("SPLICE.reportScoreAndState", id + "-" + reported.reports());
    report.put("score", reported.earned());
    report.put("state", saved);
    return session.withReported(reported).asking(new Effect.PostToParent(report));
  }

  private static Map<String, Object> message(String subject, String id) {
    Map<String, Object> message = new LinkedHashMap<>();
    message.put("subject", subject);
    message.put("message_id", id);
    return message;
  }

  /**
   * Takes in what the parent page has kept, if it answers our question and is about this exercise.
   */
  static Session restored(Session session, HostAction.SavedWork saved) {
    Reported reported = session.reported();
    if (!saved.messageId().equals(speaker(session)) || reported.task().isEmpty()) {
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
          || !Reported.taskOf(Link.open(saved.setting())).equals(reported.task())) {
        return session;
      }
      double earned = Math.max(exercise.score(), saved.earned() <= 1 ? saved.earned() : 0);
      Session richer = session.withReported(reported.earning(earned));
      if (reported.begun()) {
        // The student's new work stays, but the host may just have been sent a lower score.
        return earned > reported.earned() ? toParent(richer) : session;
      }
      return richer
          .clearingUndo(work)
          .withPublished(session.published().announcing(work).found(work));
    } catch (IllegalArgumentException damaged) {
      return session;
    }
  }

  /** The host knows better than the browser who is at the screen, until someone has acted. */
  private static Session restored(Session session, Homework homework, HostAction.SavedWork saved) {
    Receipt receipt = Receipt.withContent(saved.work());
    Progress kept =
        receipt == null
            ? null
            : ProgressCode.find(homework.assignment(), receipt.student(), receipt.progress());
    if (kept == null) {
      return session;
    }
    Reported reported = session.reported();
    Progress own = homework.progress();
    boolean sameStudent = own != null && own.student().key().equals(kept.student().key());
    Progress both = own != null && sameStudent ? own.merged(kept) : kept;
    double held = Math.max(kept.mark(), saved.earned() <= 1 ? saved.earned() : 0);
    Session richer = session.withReported(reported.earning(Math.max(held, both.mark())));
    Session shown =
        sameStudent || !reported.begun()
            ? HomeworkKeeping.show(richer, homework.on(Homework.Page.TASK), both)
            : richer;
    return reported.begun() || both.mark() > held ? toParent(shown) : shown;
  }
}
