package tournamentlab.math.isomorphism;

import java.util.Arrays;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;

/**
 * Describes which places of a score vector can be exchanged by a relabelling that leaves the vector
 * unchanged and keeps mirror pairs together.
 */
final class Places {
  private final boolean mirrored;

  /**
   * A code for each place, made from its score and, under a mirror symmetry, its mirror's score;
   * the centre has a code of its own. Two places can be exchanged exactly when their codes are
   * equal.
   */
  private final int[] kinds;

  Places(Symmetry symmetry, int[] scores) {
    int n = scores.length;
    this.mirrored = symmetry != Symmetry.NONE;
    this.kinds =
        Ints.map(
            Ints.range(n),
            i ->
                !mirrored
                    ? scores[i]
                    : 2 * i == n - 1 ? -1 - scores[i] : scores[i] * (n + 1) + scores[n - 1 - i]);
  }

  /** Whether some relabelling turns the one vector into the other. */
  boolean matches(Places other) {
    return Arrays.equals(Ints.sorted(kinds), Ints.sorted(other.kinds));
  }

  /**
   * Gives each player in turn the first free place of its kind among {@code target}, which must
   * match, and its mirror the mirror place. Returns the player in each place.
   */
  int[] seat(int[] players, Places target) {
    int last = kinds.length - 1;
    int[] seated = new int[kinds.length];
    boolean[] taken = new boolean[kinds.length];
    boolean[] done = new boolean[kinds.length];
    for (int player : players) {
      for (int place = 0; !done[player]; place++) {
        if (!taken[place] && target.kinds[place] == kinds[player]) {
          seated[place] = player;
          taken[place] = true;
          done[player] = true;
          if (mirrored) {
            seated[last - place] = last - player;
            taken[last - place] = true;
            done[last - player] = true;
          }
        }
      }
    }
    return seated;
  }

  /**
   * The number of relabellings that leave the vector unchanged. It goes through the places, or the
   * mirror pairs, and multiplies together how many places of the same kind are still free for each.
   */
  Natural relabellings() {
    int n = kinds.length;
    Natural product = Natural.ONE;
    for (int i = 0; i < (mirrored ? n / 2 : n); i++) {
      int choices = 0;
      for (int j = i; j < (mirrored ? n - i : n); j++) {
        choices += kinds[j] == kinds[i] ? 1 : 0;
      }
      product = product.times(Natural.of(choices));
    }
    return product;
  }
}
