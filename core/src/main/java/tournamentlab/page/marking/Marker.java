package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** Marks receipts one at a time, and keeps the best of each student's. */
final class Marker {
  private record Marked(Receipt receipt, Progress progress) {}

  private final Assignment assignment;

  /** Each student's best receipt so far, by {@link Student#key}. */
  private final Map<String, Marked> best = new LinkedHashMap<>();

  private final List<String> notes = new ArrayList<>();
  private final Set<String> others = new LinkedHashSet<>();

  Marker(Assignment assignment) {
    this.assignment = assignment;
  }

  /** Marks a receipt. One that is damaged, or is from another assignment, gets a note instead. */
  void mark(HandedIn handedIn) {
    try {
      enter(handedIn);
    } catch (IllegalArgumentException fault) {
      notes.add(handedIn.description() + " does not count. " + Words.message(fault));
    }
  }

  private void enter(HandedIn handedIn) {
    Receipt receipt = handedIn.receipt();
    Student student = receipt.student();
    if (!receipt.isFor(assignment)) {
      others.add(ProgressCode.assignmentId(receipt.progress()));
    }
    Progress progress = receipt.progressOn(assignment);
    Marked earlier = best.get(student.key());
    if (earlier == null || replaces(progress, earlier.progress())) {
      best.put(student.key(), new Marked(receipt, progress));
    }
    if (earlier != null) {
      notes.add(
          "The receipt of "
              + student.label()
              + " at "
              + handedIn.place()
              + comparison(progress, earlier.progress()));
    }
  }

  /**
   * Whether a receipt replaces the same student's earlier one. The higher mark counts. If the marks
   * are equal, the receipt with more hints counts, because it must have been made later.
   */
  private static boolean replaces(Progress progress, Progress earlier) {
    return progress.mark() > earlier.mark()
        || (progress.mark() == earlier.mark() && progress.hints() > earlier.hints());
  }

  private String comparison(Progress progress, Progress earlier) {
    return ProgressCode.write(assignment, earlier).equals(ProgressCode.write(assignment, progress))
        ? " is repeated, and counts once."
        : " is not the first under that name. It earns "
            + Progress.percent(progress.mark(), 0)
            + "% and the other "
            + Progress.percent(earlier.mark(), 0)
            + "%; the higher counts.";
  }

  Gradebook gradebook() {
    return new Gradebook(
        best.values().stream()
            .map(Marker::row)
            .sorted(Comparator.comparing(row -> Text.fold(row.student().label())))
            .toList(),
        notes,
        List.copyOf(others));
  }

  private static Gradebook.Row row(Marked marked) {
    return new Gradebook.Row(
        marked.receipt(),
        marked.progress().mark(),
        marked.progress().attempts().stream()
            .map(
                attempt ->
                    new Gradebook.TaskMark(attempt.earned(), attempt.hints(), attempt.begun()))
            .toList());
  }
}
