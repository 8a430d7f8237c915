package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.write.MatrixWriter;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;

/**
 * A class's marks, as {@link MarkReceipts} works them out.
 *
 * @param rows one for each student, sorted by name
 * @param notes a sentence about each receipt or file that does not count, or needs the teacher's
 *     eye
 * @param others the ids of any other assignments that some of the receipts are from
 */
public record Gradebook(List<Row> rows, List<String> notes, List<String> others) {
  public static final String WITHHELD = "The mark is withheld";

  /**
   * A student's work, and the marks that it earns.
   *
   * @param receipt null if the student has no receipt that counts, and so no mark
   * @param remark what the teacher should know about the row, in a few words; or empty
   */
  public record Row(
      Student student,
      @Nullable Receipt receipt,
      double mark,
      List<TaskMark> tasks,
      String remark) {
    public boolean hasMark() {
      return receipt != null;
    }

    public int hints() {
      return tasks.stream().mapToInt(TaskMark::hints).sum();
    }
  }

  /** What one task has earned, from 0 to 1, with its counts of hints and of wrong answers. */
  public record TaskMark(double earned, int hints, int wrong, boolean begun) {}

  public List<Row> marked() {
    return rows.stream().filter(Row::hasMark).toList();
  }

  /** The marks without those of these students. Their rows stay, and say so. */
  public Gradebook withholding(Set<Student> students) {
    return new Gradebook(
        rows.stream()
            .map(
                row ->
                    row.hasMark() && students.contains(row.student())
                        ? new Row(row.student(), null, 0, List.of(), WITHHELD)
                        : row)
            .toList(),
        notes,
        others);
  }

  /** The names that more than one student has. */
  public Set<String> sharedNames() {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .map(row -> row.student().name())
        .filter(name -> !seen.add(name))
        .collect(Collectors.toSet());
  }

  /** The table, with the marks in per cent. A student without a mark has empty cells, and not 0. */
  public String csv(Assignment assignment) {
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
    int numbers = headings.size() - 2;
    StringBuilder csv = new StringBuilder(String.join(",", headings)).append(",Remark\r\n");
    for (Row row : rows) {
      List<String> cells =
          new ArrayList<>(
              List.of(
                  MatrixWriter.cell(row.student().name()), MatrixWriter.cell(row.student().id())));
      cells.addAll(row.hasMark() ? numbers(row) : Collections.nCopies(numbers, ""));
      cells.add(MatrixWriter.cell(row.remark()));
      csv.append(String.join(",", cells)).append("\r\n");
    }
    return csv.toString();
  }

  private static List<String> numbers(Row row) {
    List<String> numbers = new ArrayList<>(List.of(Progress.percent(row.mark(), 1)));
    row.tasks().forEach(task -> numbers.add(Progress.percent(task.earned(), 1)));
    numbers.add(Integer.toString(row.hints()));
    row.tasks().forEach(task -> numbers.add(Integer.toString(task.hints())));
    return numbers;
  }
}
