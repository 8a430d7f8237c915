package tournamentlab.page.homework.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/**
 * A student's progress as text, for a course system, the browser's storage and receipts.
 *
 * <pre>
 * progress = version ";" assignment-id ";" current *(";" attempt)
 * attempt  = [hints ["x" wrong] "," work ["," best ["," earned]]]
 * </pre>
 *
 * The latest work and the best work are written by {@link Exercise#workCode}. The best work is left
 * out if it is the same as the latest. What was earned is in ten-thousandths, and is left out if it
 * can be worked out from the work.
 */
public final class ProgressCode {
  private static final int WHOLE = 10_000;
  private static final int MOST_HINTS = 999_999;
  private static final int HEAD = 3;

  private ProgressCode() {}

  public static String write(Assignment assignment, Progress progress) {
    return write(assignment, progress, Integer.MAX_VALUE);
  }

  /**
   * The progress in at most {@code longest} characters. If it does not fit, the work on some tasks
   * is left out, but their marks are always kept. The longest work is dropped first, and the work
   * on the current task last.
   */
  static String write(Assignment assignment, Progress progress, int longest) {
    List<Attempt> attempts = progress.attempts();
    List<String> codes = new ArrayList<>(attempts.stream().map(ProgressCode::write).toList());
    String head =
        assignment.rules().version() + ";" + assignment.id() + ";" + progress.current() + ";";
    int[] all = Ints.range(codes.size());
    int[] order =
        Ints.sortedBy(
            all,
            Ints.map(all, index -> index == progress.current() ? 1 : -codes.get(index).length()));
    // If the current task's work would not fit even by itself, drop it first. Otherwise all the
    // other work would be dropped in vain before it.
    int room =
        longest
            - head.length()
            - String.join(";", attempts.stream().map(ProgressCode::markAlone).toList()).length();
    for (int index :
        codes.get(progress.current()).length() > room
            ? Ints.concat(new int[] {progress.current()}, order)
            : order) {
      if (head.length() + String.join(";", codes).length() > longest) {
        codes.set(index, markAlone(attempts.get(index)));
      }
    }
    return head + String.join(";", codes);
  }

  private static String markAlone(Attempt attempt) {
    return write(attempt.blank().earning(attempt.earned()));
  }

  private static String write(Attempt attempt) {
    Exercise best = attempt.best();
    String latest = attempt.work() == null ? "" : attempt.work().workCode();
    String better = best == null || best.workCode().equals(latest) ? "" : best.workCode();
    String code =
        attempt.hints() + (attempt.wrong() == 0 ? "" : "x" + attempt.wrong()) + "," + latest;
    if (attempt.earned() > (best == null ? 0 : attempt.markOf(best))) {
      return code
          + ","
          + better
          + ","
          + (int)
              Math.min(
                  attempt.earned() < 1 ? WHOLE - 1 : WHOLE,
                  Math.ceil(attempt.earned() * WHOLE - 1e-6));
    }
    return code.equals("0,") ? "" : better.isEmpty() ? code : code + "," + better;
  }

  /**
   * The id of the assignment that a progress code belongs to; empty if the text is not a progress
   * code.
   */
  public static String assignmentId(String code) {
    List<String> parts = Text.split(code, ';');
    return parts.size() > HEAD && Rules.of(parts.get(0)) != null ? parts.get(1) : "";
  }

  /** The progress in a text. Throws unless it fits this student's tasks. */
  static Progress read(Assignment assignment, Student student, String code) {
    List<String> parts = Text.split(code, ';');
    if (!assignmentId(code).equals(assignment.id())
        || parts.size() != HEAD + assignment.tasks().size()) {
      throw Exercises.misfit();
    }
    List<Attempt> tasks = Progress.of(assignment, student).attempts();
    return new Progress(
            student,
            IntStream.range(0, tasks.size())
                .mapToObj(index -> attempt(tasks.get(index), parts.get(HEAD + index)))
                .toList(),
            0)
        .at(number(parts.get(2), tasks.size()));
  }

  /** As {@link #read}, but null for text that is empty, damaged or about other tasks. */
  public static @Nullable Progress find(Assignment assignment, Student student, String code) {
    try {
      return read(assignment, student, code);
    } catch (IllegalArgumentException misfit) {
      return null;
    }
  }

  /**
   * What a code that may be of another assignment proves about this student's tasks: the attempts
   * that fully solve the task at the same place. So when a teacher replaces a package, the tasks
   * that stayed the same stay solved.
   */
  public static Progress salvage(Progress tasks, String code) {
    List<String> parts = Text.split(code, ';');
    Progress saved = tasks;
    for (int index = 0; index < Math.min(tasks.attempts().size(), parts.size() - HEAD); index++) {
      try {
        Attempt old =
            attempt(tasks.attempts().get(index).blank(), parts.get(HEAD + index)).atItsBest();
        saved =
            old.solved() ? saved.at(index).with(saved.attempts().get(index).merged(old)) : saved;
      } catch (IllegalArgumentException misfit) {
        // That work was done on another task.
      }
    }
    return saved.at(tasks.current());
  }

  private static Attempt attempt(Attempt blank, String code) {
    List<String> fields = Text.split(code + ",,,", ',');
    List<String> counts = Text.split(fields.get(0) + "x", 'x');
    Attempt attempt =
        blank
            .counting(number(counts.get(0), MOST_HINTS), number(counts.get(1), Attempt.MOST_WRONG))
            .earning((double) number(fields.get(3), WHOLE) / WHOLE);
    for (String work : List.of(fields.get(2), fields.get(1))) {
      attempt =
          work.isEmpty()
              ? attempt
              : attempt.after(Exercises.withWork(blank.task().exercise(), work));
    }
    return attempt;
  }

  private static int number(String digits, int most) {
    if (!digits.isEmpty() && !(Text.isDigits(digits) && Text.number(digits) <= most)) {
      throw Exercises.misfit();
    }
    return digits.isEmpty() ? 0 : (int) Text.number(digits);
  }
}
