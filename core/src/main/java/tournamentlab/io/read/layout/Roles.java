package tournamentlab.io.read.layout;

import java.util.List;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;

/** The roles that a column can have in each kind of table. */
public final class Roles {
  private Roles() {}

  public static List<Column> of(Layout.Kind kind) {
    return switch (kind) {
      case LIST ->
          List.of(
              Column.WINNER,
              Column.LOSER,
              Column.FIRST,
              Column.SECOND,
              Column.FIRST_SCORE,
              Column.SECOND_SCORE,
              Column.FIRST_RESULT,
              Column.SECOND_RESULT,
              Column.DRAW,
              Column.VOID,
              Column.REMARK,
              Column.COUNT,
              Column.SKIP);
      case CROSS_TABLE ->
          List.of(
              Column.NAME, Column.LOSER, Column.NUMBER, Column.GAMES, Column.TOTAL, Column.SKIP);
    };
  }
}
