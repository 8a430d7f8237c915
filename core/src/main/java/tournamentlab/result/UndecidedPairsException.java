package tournamentlab.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.format.Layout;
import tournamentlab.support.FixedList;

/**
 * Thrown when some pairs of players have no winner, because they drew, won equally often or did not
 * play. The exception carries all such pairs, and the results of the rest of the table.
 */
public final class UndecidedPairsException extends IllegalArgumentException implements BestTry {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Layout layout;

  private final transient List<List<Integer>> undecided;
  private final transient Matrix decided;
  private final transient @Nullable List<String> names;

  /** An exception for these pairs, in a table that is otherwise as {@code decided} has it. */
  public UndecidedPairsException(
      String message, List<List<Integer>> undecided, Matrix decided, @Nullable List<String> names) {
    this(message, undecided, decided, names, null);
  }

  /** The same, for a table that was read by this layout. */
  public UndecidedPairsException(
      String message,
      List<List<Integer>> undecided,
      Matrix decided,
      @Nullable List<String> names,
      @Nullable Layout layout) {
    super(message);
    this.layout = layout;
    this.undecided = FixedList.of(undecided);
    this.decided = decided;
    this.names = FixedList.ofNullable(names);
  }

  /** Every such pair as (i, j) with i less than j, counted from 0 and in order. */
  public List<List<Integer>> undecided() {
    return undecided;
  }

  /** The results that were read, with 0 in both cells of each undecided pair. */
  public Matrix decided() {
    return decided;
  }

  /** The players' names, or null if the input has none. */
  public @Nullable List<String> names() {
    return names;
  }

  @Override
  public @Nullable Layout layout() {
    return layout;
  }
}
