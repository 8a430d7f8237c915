package tournamentlab.page.marking.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Student;

/**
 * A gradebook's sheet, and the teacher's choices about filling it in.
 *
 * @param column the column for the marks; −1 until it is known
 * @param outOf what full marks are in that column, as typed
 * @param rows the row that the teacher has chosen for a student
 * @param choosing the student whose row is being chosen, or null
 */
public record SheetForm(
    GradeSheet sheet,
    int column,
    String outOf,
    Map<Student, Integer> rows,
    @Nullable Student choosing) {
  public SheetForm withColumn(int other, String itsFullMarks) {
    return new SheetForm(sheet, other, itsFullMarks, rows, choosing);
  }

  public SheetForm withOutOf(String typed) {
    return new SheetForm(sheet, column, typed, rows, choosing);
  }

  public SheetForm choosingFor(@Nullable Student student) {
    return new SheetForm(sheet, column, outOf, rows, student);
  }

  /** With a row for one student, which any other student then loses. */
  public SheetForm withRow(Student student, int row) {
    Map<Student, Integer> chosen = new HashMap<>(rows);
    chosen.values().remove(row);
    chosen.put(student, row);
    return new SheetForm(sheet, column, outOf, chosen, null);
  }
}
