package tournamentlab.page.homework;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Course;
import tournamentlab.page.homework.model.CourseReport;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.session.Session;

/**
 * Keeps the copies of a student's work in step. There can be one on screen, one in each other tab,
 * two in the browser's storage, and one in the course system. No copy ever replaces another. Every
 * save first reads the stored copies and merges them in, task by task, and only then writes the
 * result back and sends it to the course.
 */
final class WorkCopies {
  /** Why the copies are being brought together. */
  enum Occasion {
    /** The homework has opened, or work has come from a receipt or a host. */
    ARRIVAL,

    /** The student has done something in this tab. */
    WORK,

    /** Another tab has saved. */
    OTHER_TAB,

    /** The course may lack something that it was sent, so it is sent everything again. */
    RESEND,

    /** As {@link #RESEND}, and then the lesson is ended. */
    FINISH
  }

  private WorkCopies() {}

  /** The key of the work on screen; null unless it is a student's, since no other work is saved. */
  static @Nullable String key(Session session) {
    Homework homework = session.homework();
    Progress progress = homework == null ? null : homework.studentsProgress();
    return homework == null || progress == null
        ? null
        : StorageKeys.work(homework.assignment(), progress.student());
  }

  /** Asks the browser for its copies, which come back to {@link #merge}. */
  static Session save(Session session, Occasion occasion) {
    String key = key(session);
    return key == null
        ? session
        : session.asking(
            browser ->
                browser.recall(key, copies -> new StorageAction.WorkRead(key, copies, occasion)));
  }

  static Session merge(Session session, List<String> copies, Occasion occasion) {
    Homework homework = Objects.requireNonNull(session.homework());
    Progress own = Objects.requireNonNull(homework.progress());
    Assignment assignment = homework.assignment();
    List<Progress> stored =
        copies.stream()
            .map(code -> ProgressCode.find(assignment, own.student(), code))
            .filter(Objects::nonNull)
            .toList();
    Progress all = own;
    for (Progress copy : stored) {
      all = occasion == Occasion.ARRIVAL ? all.resuming(copy) : all.merged(copy);
    }
    Exercise onScreen = own.attempt().work();
    if (occasion != Occasion.ARRIVAL
        && occasion != Occasion.OTHER_TAB
        && onScreen != null
        && !all.attempt().isAheadOf(own.attempt())) {
      // The student may just have undone something, so a copy that has got further must not put it
      // back.
      all = all.with(all.attempt().after(onScreen));
    }
    Session merged =
        all.current() == own.current() && Objects.equals(all.attempt().work(), onScreen)
            ? session.withHomework(homework.with(all))
            : HomeworkKeeping.show(session, homework, all);
    // A write is announced to the other tabs, which come here in turn. So that two tabs do not
    // answer each other for ever, they pass on only what is news.
    if (occasion != Occasion.OTHER_TAB || stored.stream().allMatch(all::isAheadOf)) {
      String code = ProgressCode.write(assignment, all);
      merged =
          merged.asking(
              browser -> browser.store(StorageKeys.work(assignment, own.student()), code));
    }
    return occasion != Occasion.OTHER_TAB || all.isAheadOf(own)
        ? sent(merged, homework, all, occasion)
        : merged;
  }

  private static Session sent(
      Session session, Homework homework, Progress progress, Occasion occasion) {
    Course course = homework.course();
    if (course == null || !course.takesSaves()) {
      return session;
    }
    boolean finishing = occasion == Occasion.FINISH;
    Map<String, String> values =
        CourseReport.of(course, homework.assignment(), progress, finishing);
    boolean again = finishing || occasion == Occasion.RESEND || course.isInDoubt();
    return session.asking(
        browser ->
            browser.saveToCourse(
                again ? List.of(CourseReport.nearly(values), values) : List.of(values), finishing));
  }
}
