package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.io.write.MatrixWriter;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;

/**
 * A class's marks, as {@link MarkReceipts} works them out.
 *
 * @param rows one for each student, sorted by name
 * @param notes a sentence about each receipt that does not count, or that repeats another
 * @param others the ids of any other assignments that some of the receipts are from
 */
public record Gradebook(List<Row> rows, List<String> notes, List<String> others) {
  /** A student's best receipt, and the marks that it earns. */
  public record Row(Receipt receipt, double mark, List<TaskMark> tasks) {
    public Student student() {
      return receipt.student();
    }

    public int hints() {
      return tasks.stream().mapToInt(TaskMark::hints).sum();
    }
  }

  /** What one task has earned, from 0 to 1, and how many hints were taken for it. */
  public record TaskMark(double earned, int hints, boolean begun) {}

  /** The table, with the marks in per cent. */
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
    StringBuilder csv = new StringBuilder(String.join(",", headings)).append("\r\n");
    for (Row row : rows) {
      csv.append(MatrixWriter.cell(row.student().name()))
          .append(',')
          .append(MatrixWriter.cell(row.student().id()))
          .append(',')
          .append(Progress.percent(row.mark(), 1));
      row.tasks().forEach(each -> csv.append(',').append(Progress.percent(each.earned(), 1)));
      csv.append(',').append(row.hints());
      row.tasks().forEach(each -> csv.append(',').append(each.hints()));
      csv.append("\r\n");
    }
    return csv.toString();
  }
}
