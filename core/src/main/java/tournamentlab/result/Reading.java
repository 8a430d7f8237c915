package tournamentlab.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.library.support.CopyOnWriteList;
import tournamentlab.library.support.FixedList;

/**
 * A tournament read from text or a file.
 *
 * @param matrix the matrix, which belongs to at least one family
 * @param names the players' names, or null if the input has none
 * @param notes what was assumed or left out, one sentence each
 * @param count how many tournaments the input holds
 */
public record Reading(Matrix matrix, @Nullable List<String> names, List<String> notes, int count) {
  /** A reading that keeps the lists as they are now. */
  public Reading {
    names = FixedList.ofNullable(names);
    notes = FixedList.of(notes);
  }

  /** The notes, as the caller's own copy. */
  @Override
  public List<String> notes() {
    return CopyOnWriteList.of(notes);
  }
}
