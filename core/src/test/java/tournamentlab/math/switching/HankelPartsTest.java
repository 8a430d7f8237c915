package tournamentlab.math.switching;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.Sweep;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.result.SwitchPath;

/**
 * Every small Hankel part, up to relabelling, can be reversed in as few moves as the distance
 * formula says. Parts at even orders are those that avoid the centre.
 */
class HankelPartsTest {
  private static final int MOST_VERTICES = Sweep.WHOLE ? 11 : 9;
  private static final int MOST_VERTICES_FOR_THE_LIBRARY = 8;
  private static final int ORDER = 2 * MOST_VERTICES + 1;
  private static final int CENTRE = ORDER / 2;
  private static final int HUB = ORDER;

  private final Random random = new Random(1);
  private final TournamentLab lab = new TournamentLab();
  private final HankelChordProof rules = new HankelChordProof(new int[ORDER][ORDER]);
  private int parts;

  @Test
  void theProofReversesEverySmallPartAndNothingElse() {
    for (int start : new int[] {0, CENTRE, HUB}) {
      extend(new ArrayList<>(List.of(start)));
    }
    assertTrue(parts > 5000);
  }

  /**
   * Tries every next vertex. Pairs are numbered as they are first met, which leaves out
   * relabellings.
   */
  private void extend(List<Integer> walk) {
    int first = walk.get(0);
    if (walk.contains(CENTRE) && walk.contains(HUB)) {
      // A cycle through both counts as two paths, so the walk ends here.
      if (first == CENTRE) {
        check(walk, 1);
      }
      return;
    }
    if (walk.size() > 2 && canFollow(walk, first)) {
      check(Stream.concat(walk.stream(), Stream.of(first)).toList(), 2);
    }
    int newPair = 1 + walk.stream().filter(vertex -> vertex < CENTRE).reduce(-1, Math::max);
    for (int next = 0; next <= HUB && walk.size() < MOST_VERTICES; next++) {
      boolean inTurn =
          next <= newPair || next == CENTRE || next == HUB || rules.mirror(next) < newPair;
      if (inTurn && !walk.contains(next) && canFollow(walk, next)) {
        walk.add(next);
        extend(walk);
        walk.remove(walk.size() - 1);
      }
    }
  }

  /** Mirror players are joined only through the hub, and the hub does not meet the centre. */
  private boolean canFollow(List<Integer> walk, int next) {
    int last = walk.get(walk.size() - 1);
    return next != rules.mirror(last)
        && !(next == rules.mirror(next) && last == rules.mirror(last))
        && !rules.hasGame(walk, last, next);
  }

  private void check(List<Integer> part, int gain) {
    parts++;
    int[][] from = new int[ORDER][ORDER];
    HankelChordProof start = new HankelChordProof(from);
    for (int i = 0; i < CENTRE; i++) {
      for (int j = i + 1; j < ORDER - i; j++) {
        boolean won = random.nextBoolean();
        start.set(won ? i : j, won ? j : i);
      }
    }
    HankelChordProof.arcs(part).forEach(arc -> start.set(arc.get(0), arc.get(1)));
    int[][] to = Oracle.copy(from);
    HankelChordProof goal = new HankelChordProof(to);
    HankelChordProof.arcs(part).forEach(arc -> goal.set(arc.get(1), arc.get(0)));
    int allowed = part.size() - 1 - gain;

    int[][] played = Oracle.copy(from);
    HankelChordProof proof = new HankelChordProof(played);
    proof.undo(part);
    assertTrue(Arrays.deepEquals(to, played) && proof.moves() <= allowed, part::toString);

    if (Set.copyOf(part).size() <= MOST_VERTICES_FOR_THE_LIBRARY) {
      SwitchPath path = lab.path(Family.HANKEL, Matrix.of(from), Matrix.of(to));
      Fixtures.assertPath(Family.HANKEL, Matrix.of(from), Matrix.of(to), path);
      assertTrue(path.moves().size() <= allowed, part::toString);
    }
  }
}
