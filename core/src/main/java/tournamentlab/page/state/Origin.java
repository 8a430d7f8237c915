package tournamentlab.page.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;

/**
 * The real results that the user has opened. They are remembered so that the page can tell them
 * from the tournaments that the lab makes up for the same players.
 *
 * @param second the tournament that the user has opened as B, or null
 * @param notes sentences about what was assumed in reading the results, or settled by hand
 */
public record Origin(Family family, Matrix matrix, @Nullable Matrix second, List<String> notes) {
  public boolean isReal(Matrix shown) {
    return shown.equals(matrix) || shown.equals(second);
  }

  public Origin withSecond(Matrix opened) {
    return new Origin(family, matrix, opened, notes);
  }
}
