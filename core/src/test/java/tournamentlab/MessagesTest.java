package tournamentlab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.array;
import static tournamentlab.Fixtures.assertPath;
import static tournamentlab.Fixtures.matrix;
import static tournamentlab.Fixtures.regular;
import static tournamentlab.Fixtures.scores;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.math.counting.SwitchWalk;
import tournamentlab.result.Verdict;
import tournamentlab.support.SeededRandom;

/** Refusals and errors name their cause and its place. */
class MessagesTest {
  private final TournamentLab lab = new TournamentLab();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ordinary | 4 1 4 5 0 1 6 | [1, 4, 5] | Players 2, 5 and 6 play 3 games among themselves"
            + " but have only 2 wins in all.",
        "ordinary | 1 1 2 | [0, 1, 2] | there are 3 games, so the total of the scores must be 3,"
            + " but it is 4.",
        "loopy | 3 3 3 | [0, 1, 2] | must be between 3 and 6, but it is 9.",
        "loopy | 0 3 3 | [0] | Player 1 must have at least 1 loop",
        "hankel | 1 2 1 2 | [] | There is a Hankel tournament",
        "hankel | 1 2 2 1 | [0, 3] | their scores must add up to 3, but they are 1 and 1.",
        "hankel | 1 2 1 | [1] | must be 1, but it is 2.",
        "skew-hankel | 0 4 0 | [1] | even and at most 2, but it is 4.",
        "skew-hankel | 1 1 6 1 1 | [2] | even and at most 4",
        "skew-hankel | 0 4 0 4 0 | [0, 4] | at least 2 games against the centre",
        "skew-hankel-loopy | 1 1 | [0, 1] | differ by exactly 1"
      })
  void verdictsGiveAReason(String family, String scores, String players, String reason) {
    Verdict verdict = lab.check(Family.of(family), scores(scores));
    assertEquals(players, verdict.players().toString());
    assertTrue(verdict.message().contains(reason), verdict.message());
  }

  private static void assertRefused(String expected, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void badInputIsNamed() {
    Matrix cycle = matrix("010 001 100");
    assertRefused("\"round\"", () -> Family.of("round"));
    assertRefused("Enter some scores", () -> lab.check(Family.ORDINARY));
    assertRefused("second score is negative", () -> lab.check(Family.ORDINARY, 1, -1));
    assertRefused("1,000,000", () -> lab.check(Family.ORDINARY, new int[1_000_001]));
    assertRefused("2,000", () -> lab.construct(Family.ORDINARY, regular(2001, 1000)));
    assertRefused("Row 2 has 1 entry where 2", () -> Matrix.of(new int[] {0, 1}, new int[] {0}));
    assertRefused("row 1, column 2", () -> Matrix.of(new int[] {0, 2}, new int[] {0, 0}));
    assertRefused(
        "Players 1 and 2 both have the win", () -> lab.moves(Family.ORDINARY, matrix("01 10")));
    assertRefused(
        "player 1 does not beat player 3",
        () -> lab.apply(Family.ORDINARY, cycle, Move.of(MoveKind.THREE_CYCLE, 0, 2, 1)));
    assertRefused(
        "numbered 1 to 3",
        () -> lab.apply(Family.ORDINARY, cycle, Move.of(MoveKind.THREE_CYCLE, 0, 1, 3)));
    assertRefused(
        "no move of that kind",
        () -> lab.apply(Family.ORDINARY, cycle, Move.of(MoveKind.EDGE_LOOP, 0, 1)));
    assertRefused(
        "mirror pair",
        () -> lab.apply(Family.HANKEL, cycle, Move.of(MoveKind.HANKEL_PAIR, 0, 1, 2)));
    assertRefused(
        "Player 1 has score 1 in A but 2 in B",
        () -> lab.path(Family.ORDINARY, cycle, matrix("011 001 000")));
    assertRefused(
        "0 to 1", () -> lab.member(Family.ORDINARY, cycle.scores(), BigInteger.valueOf(-1)));
    assertRefused("\"png\"", () -> lab.write("png", Family.ORDINARY, cycle, null));
    assertRefused(
        "2 names for 3 players", () -> lab.write("csv", Family.ORDINARY, cycle, List.of("a", "b")));
    assertRefused("32 MB", () -> lab.readMatrix(new byte[32 * 1024 * 1024 + 1], false));
  }

  @Test
  void theLargestInputsWork() {
    int[] huge = regular(1_000_000, 999_999_999);
    assertTrue(
        lab.check(Family.SKEW_HANKEL, array(lab.check(Family.SKEW_HANKEL, huge).nearest()))
            .exists());
    int[] loopy = regular(2000, 1000);
    Matrix member = lab.construct(Family.LOOPY, loopy);
    Matrix other = new SwitchWalk(Family.LOOPY, member, 20_000, new SeededRandom(1)).finish();
    assertPath(Family.LOOPY, member, other, lab.path(Family.LOOPY, member, other));
  }
}
