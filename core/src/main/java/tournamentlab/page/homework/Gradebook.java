package tournamentlab.page.homework;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tournamentlab.io.write.MatrixWriter;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * A class's marks, worked out from the work in their receipts. It grows a few receipts at a time,
 * so that the page can draw in between.
 *
 * @param read how many of the receipts have been looked at
 * @param rows each student's best receipt so far, by {@link Student#key}
 * @param notes about each receipt that does not count
 * @param others the ids of the other assignments that receipts are from
 */
public record Gradebook(
    Assignment assignment,
    List<HandedIn> receipts,
    int read,
    Map<String, Progress> rows,
    List<String> notes,
    Set<String> others) {
  private static final int TASKS_PER_SLICE = 50;

  public static Gradebook of(Assignment assignment) {
    return new Gradebook(assignment, List.of(), 0, Map.of(), List.of(), Set.of());
  }

  /** For these receipts. Where they only add to the old ones, the marking goes on from there. */
  public Gradebook with(List<HandedIn> all) {
    boolean continues =
        all.size() >= read && all.subList(0, read).equals(receipts.subList(0, read));
    return continues
        ? new Gradebook(assignment, all, read, rows, notes, others)
        : of(assignment).with(all);
  }

  public boolean done() {
    return read == receipts.size();
  }

  /** With a few more receipts marked. */
  public Gradebook advanced() {
    int end =
        Math.min(
            receipts.size(),
            read + Math.max(1, TASKS_PER_SLICE / Math.max(1, assignment.tasks().size())));
    Gradebook next =
        new Gradebook(
            assignment,
            receipts,
            end,
            new LinkedHashMap<>(rows),
            new ArrayList<>(notes),
            new HashSet<>(others));
    for (HandedIn handedIn : receipts.subList(read, end)) {
      try {
        next.enter(handedIn);
      } catch (IllegalArgumentException fault) {
        next.notes.add(handedIn.description() + " does not count. " + Words.message(fault));
      }
    }
    return next;
  }

  /** Only ever called on a fresh copy. */
  private void enter(HandedIn handedIn) {
    Receipt receipt = handedIn.receipt();
    Student student = receipt.student();
    String whose = "The receipt of " + student.label() + " at " + handedIn.place();
    if (!receipt.isFor(assignment)) {
      others.add(ProgressCode.assignmentId(receipt.progress()));
    }
    Progress progress = receipt.progressOn(assignment);
    Progress earlier = rows.get(student.key());
    if (earlier == null
        || progress.mark() > earlier.mark()
        || (progress.mark() == earlier.mark() && progress.hints() > earlier.hints())) {
      rows.put(student.key(), progress);
    }
    if (earlier != null) {
      notes.add(
          whose
              + (ProgressCode.write(assignment, earlier)
                      .equals(ProgressCode.write(assignment, progress))
                  ? " is repeated, and counts once."
                  : " is not the first under that name. It earns "
                      + Progress.percent(progress.mark(), 0)
                      + "% and the other "
                      + Progress.percent(earlier.mark(), 0)
                      + "%; the higher counts."));
    }
  }

  /** The rows, by name. */
  public List<Progress> students() {
    return rows.values().stream()
        .sorted(Comparator.comparing(row -> Text.fold(row.student().label())))
        .toList();
  }

  /** The table, with the marks in per cent. */
  public String csv() {
    int count = assignment.tasks().size();
    List<String> headings = new ArrayList<>(List.of("Student", "Id", "Mark"));
    IntStream.range(0, count)
        .forEach(
            task ->
                headings.add(
                    "Task "
                        + (task + 1)
                        + ": "
                        + assignment.tasks().get(task).exercise().kind().title()));
    headings.add("Hints");
    IntStream.rangeClosed(1, count).forEach(task -> headings.add("Hints on task " + task));
    StringBuilder csv = new StringBuilder(String.join(",", headings)).append("\r\n");
    for (Progress row : students()) {
      csv.append(MatrixWriter.cell(row.student().name()))
          .append(',')
          .append(MatrixWriter.cell(row.student().id()))
          .append(',')
          .append(Progress.percent(row.mark(), 1));
      row.attempts()
          .forEach(attempt -> csv.append(',').append(Progress.percent(attempt.earned(), 1)));
      csv.append(',').append(row.hints());
      row.attempts().forEach(attempt -> csv.append(',').append(attempt.hints()));
      csv.append("\r\n");
    }
    return csv.toString();
  }
}
