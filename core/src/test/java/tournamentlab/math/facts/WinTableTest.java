package tournamentlab.math.facts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.matrix;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.RankedBy;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** The standings, and how their ties are broken. */
class WinTableTest {
  private static List<String> lines(String rows) {
    return new StandingsFigure(matrix(rows), Names.NONE, RankedBy.WINS)
        .table().rows().stream().map(row -> String.join("|", row)).toList();
  }

  @Test
  void theGameBetweenTwoTiedPlayersDecides() {
    assertEquals(
        List.of(
            "1|Player 2|2|1|beat player 1",
            "2|Player 1|2|1|lost to player 2",
            "3|Player 3|1|2|beat player 4",
            "4|Player 4|1|2|lost to player 3"),
        lines("0011 1010 0001 0100"));
  }

  @Test
  void aCycleAmongTheTiedIsSaidToBeOne() {
    assertEquals(
        List.of(
            "=1|Player 1|2|1|in a cycle with 2 and 3",
            "=1|Player 2|2|1|in a cycle with 1 and 3",
            "=1|Player 3|2|1|in a cycle with 1 and 2",
            "4|Player 4|0|3|"),
        lines("0101 0011 1001 0000"));
  }

  @Test
  void loopsAreShownButAreNoWinsAndMirrorPlayersDoNotMeet() {
    assertEquals(
        List.of("=1|Player 1|0|0|yes|did not meet 2", "=1|Player 2|0|0|no|did not meet 1"),
        lines("10 00"));
  }

  @Test
  void aNameStaysTextInTheSpreadsheet() {
    assertEquals(
        "Place,Player,Won,Lost\n1,'=SUM(1),1,0\n2,\"b,c\",0,1\n",
        new StandingsFigure(matrix("01 00"), Names.of(List.of("=SUM(1)", "b,c")), RankedBy.WINS)
            .csv());
  }

  @ParameterizedTest
  @EnumSource
  void playersShareAPlaceOnlyIfTheirOwnGamesCannotPartThem(Family family) {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      Matrix member = Games.member(family, 1 + trial % 70, (i, j) -> random.nextBoolean());
      List<WinTable.Row> rows = WinTable.of(member);
      assertEquals(
          member.order(),
          rows.stream().map(WinTable.Row::player).collect(Collectors.toSet()).size());
      for (int at = 1; at < rows.size(); at++) {
        WinTable.Row above = rows.get(at - 1);
        WinTable.Row row = rows.get(at);
        assertTrue(above.won() >= row.won());
        int player = row.player();
        int[] others = Ints.filter(Ints.range(member.order()), other -> other != player);
        assertEquals(Ints.filter(others, other -> member.get(player, other)).length, row.won());
        assertEquals(Ints.filter(others, other -> member.get(other, player)).length, row.lost());
        assertEquals(above.place() == row.place() ? above.place() : at + 1, row.place());
        if (above.place() == row.place()) {
          assertEquals(winsWithin(member, rows, above), winsWithin(member, rows, row));
        }
      }
    }
  }

  private static long winsWithin(Matrix member, List<WinTable.Row> rows, WinTable.Row row) {
    return rows.stream()
        .filter(
            other ->
                other.place() == row.place()
                    && other.player() != row.player()
                    && member.get(row.player(), other.player()))
        .count();
  }
}
