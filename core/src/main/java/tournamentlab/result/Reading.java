package tournamentlab.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.format.Layout;
import tournamentlab.support.CopyOnWriteList;
import tournamentlab.support.FixedList;

/**
 * A tournament read from text or a file.
 *
 * @param matrix the matrix, which belongs to at least one family
 * @param names the players' names, or null if the input has none
 * @param notes what was assumed or left out, one sentence each
 * @param count how many tournaments the input holds
 * @param layout how the table was read; null if the input is no table
 * @param readings if the result rests on the position of columns whose headings are not understood,
 *     every way to read them, with this one first; otherwise empty. {@code ReadOptions.withReading}
 *     takes a place in it
 */
public record Reading(
    Matrix matrix,
    @Nullable List<String> names,
    List<String> notes,
    int count,
    @Nullable Layout layout,
    List<String> readings) {
  /** A reading that keeps the lists as they are now. */
  public Reading {
    names = FixedList.ofNullable(names);
    notes = FixedList.of(notes);
    readings = FixedList.of(readings);
  }

  /** A reading with no layout and no other readings. */
  public Reading(Matrix matrix, @Nullable List<String> names, List<String> notes, int count) {
    this(matrix, names, notes, count, null, List.of());
  }

  /** The notes, as the caller's own copy. */
  @Override
  public List<String> notes() {
    return CopyOnWriteList.of(notes);
  }
}
