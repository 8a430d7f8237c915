package tournamentlab.math.isomorphism;

import java.util.Arrays;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;

/** The places of a score vector, and the relabellings that keep it and its mirror pairs. */
final class Places {
  private final boolean mirrored;

  /** Two places can be exchanged exactly when they are of one kind. */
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
   * The number of relabellings: for each place or pair in turn, the places that are left for it.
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
