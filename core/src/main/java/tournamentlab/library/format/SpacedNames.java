package tournamentlab.library.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.FixedList;
import tournamentlab.library.support.Text;

/** The players' names in a blank-separated table, where a name may span several cells. */
final class SpacedNames {
  private static final List<String> CHESS_TITLES =
      List.of("GM", "IM", "FM", "CM", "NM", "WGM", "WIM", "WFM", "WCM");
  private static final int MOST_FIGURES = 6;

  private SpacedNames() {}

  static boolean isTitle(String word) {
    return CHESS_TITLES.contains(word);
  }

  /**
   * The words between a rank or title and the games, less the numbers that every row has there; or
   * null.
   */
  static @Nullable List<String> before(Square square, int firstGame) {
    Table table = square.table();
    int n = square.order();
    boolean ranked =
        IntStream.range(0, n).noneMatch(player -> !isRank(table.text(square.top() + player, 0)));
    List<String> names = null;
    for (int end = firstGame; ; end--) {
      List<String> shorter = new ArrayList<>();
      for (int player = 0; player < n; player++) {
        int row = square.top() + player;
        int stop = square.place(player, end);
        int start = ranked ? 1 : 0;
        int from = start + (start + 1 < stop && isTitle(table.text(row, start)) ? 1 : 0);
        shorter.add(
            String.join(
                " ",
                FixedList.computed(Math.max(0, stop - from), at -> table.text(row, from + at))));
      }
      // "Team 1" and "Team 2" need their numbers.
      if (shorter.contains("") || (names != null && new HashSet<>(shorter).size() < n)) {
        return names;
      }
      boolean figures =
          square.count(end - 1, cell -> cell.isNumeric() || cell.kind() == Cell.Kind.SCORE) == n;
      boolean onlyFigures =
          shorter.stream().noneMatch(name -> !Text.madeOf(name, "0123456789.,/½ "));
      names = onlyFigures ? null : shorter;
      if (firstGame - end == MOST_FIGURES || !figures) {
        return names;
      }
    }
  }

  private static boolean isRank(String word) {
    return Text.madeOf(word, "0123456789.-–=)[],") && !Text.madeOf(word, ".-–=)[],");
  }
}
