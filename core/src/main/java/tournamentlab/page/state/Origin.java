package tournamentlab.page.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;

/**
 * The results that the reader brought, as opposed to those that the lab makes up for the same
 * players.
 *
 * @param second a B that was opened too, or null
 * @param notes what was assumed in reading, or settled by hand
 */
public record Origin(Family family, Matrix matrix, @Nullable Matrix second, List<String> notes) {
  public boolean isReal(Matrix shown) {
    return shown.equals(matrix) || shown.equals(second);
  }

  public Origin withSecond(Matrix opened) {
    return new Origin(family, matrix, opened, notes);
  }
}
