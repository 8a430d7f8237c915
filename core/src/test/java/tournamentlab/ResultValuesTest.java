package tournamentlab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.family.SamplingMethod;
import tournamentlab.result.Facts;
import tournamentlab.result.Reading;
import tournamentlab.result.Sample;
import tournamentlab.result.SwitchPath;
import tournamentlab.result.Validation;
import tournamentlab.result.Verdict;

class ResultValuesTest {
  private final TournamentLab lab = new TournamentLab();
  private final int[] scores = {2, 2, 2, 2, 2};
  private final Matrix from = lab.construct(Family.ORDINARY, scores);

  private static <R> void staysTheSame(R result, Function<R, List<?>> list) {
    String before = result.toString();
    List<?> returned = list.apply(result);
    Collections.reverse(returned);
    returned.remove(0);
    returned.clear();
    assertEquals(List.of(), returned);
    assertEquals(before, result.toString());
  }

  @Test
  void aReturnedListIsTheCallersOwn() {
    Sample sample = lab.sample(Family.ORDINARY, scores, 1, 3, SamplingMethod.EXACT);
    staysTheSame(sample, Sample::matrices);
    staysTheSame(lab.path(Family.ORDINARY, from, sample.matrices().get(1)), SwitchPath::moves);
    staysTheSame(lab.facts(from), Facts::families);
    staysTheSame(lab.facts(from), Facts::components);
    staysTheSame(lab.validate(Family.SKEW_HANKEL, from), Validation::cells);
    staysTheSame(lab.readMatrix("a,b", false), Reading::notes);
  }

  @Test
  void aResultDoesNotFollowWhatItWasMadeFrom() {
    List<Move> moves = new ArrayList<>(lab.moves(Family.ORDINARY, from));
    SwitchPath path = new SwitchPath(moves, 1);
    Verdict verdict = lab.check(Family.ORDINARY, scores);
    moves.clear();
    scores[0] = 9;
    assertEquals(5, path.moves().size());
    assertEquals(List.of(2, 2, 2, 2, 2), verdict.nearest());
  }

  @Test
  void rotationsOfOneMoveAreEqualAndReversalsAreNot() {
    for (MoveKind kind : MoveKind.values()) {
      int[] players = Arrays.copyOf(new int[] {4, 1, 6, 3}, kind.playerCount());
      Move move = Move.of(kind, players);
      for (int start = 1; start < players.length; start++) {
        int shift = start;
        Move rotated =
            Move.of(
                kind,
                IntStream.range(0, players.length).map(i -> move.player(shift + i)).toArray());
        assertEquals(
            kind == MoveKind.EDGE_LOOP ? 2 : 1, new HashSet<>(List.of(move, rotated)).size());
      }
      assertNotEquals(move, move.inverse(8));
    }
  }
}
