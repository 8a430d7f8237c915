package tournamentlab.math.switching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Oracle;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.math.game.Games;

class MovesTest {
  @ParameterizedTest
  @EnumSource
  void theCellsOfAMoveAreTheOnesThatItClears(Family family) {
    Random random = new Random(28);
    Set<String> kinds = new HashSet<>();
    for (int run = 0; run < 40; run++) {
      int n = 2 + run % 8;
      Matrix member = Games.member(family, n, (i, j) -> random.nextBoolean());
      for (Move move : new TournamentLab().moves(family, member)) {
        int[][] t = member.toArray();
        assertTrue(Oracle.apply(family.id(), t, move.kind().id(), move.players()));
        assertArrayEquals(
            IntStream.range(0, n * n)
                .filter(cell -> member.get(cell / n, cell % n) && t[cell / n][cell % n] == 0)
                .toArray(),
            Arrays.stream(Moves.cells(move, n)).sorted().toArray(),
            move::toString);
        kinds.add(move.kind().id());
      }
    }
    assertEquals(Set.copyOf(Oracle.kinds(family.id())), kinds);
  }
}
