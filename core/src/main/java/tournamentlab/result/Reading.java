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
 * @param readings usually empty. If something that could change who won was not understood, so that
 *     the input was read by position, it lists every way to read the input, with the way that was
 *     used first. To choose another, pass its index to {@code ReadOptions.withReading}
 */
public record Reading(
    Matrix matrix,
    @Nullable List<String> names,
    List<String> notes,
    int count,
    @Nullable Layout layout,
    List<String> readings) {
  /** Copies the lists, so that later changes to them do not affect the reading. */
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
