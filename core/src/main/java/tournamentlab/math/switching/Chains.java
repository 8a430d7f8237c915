package tournamentlab.math.switching;

import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.packing.Parts;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.DifferenceCycle.Kind;
import tournamentlab.support.Ints;

/**
 * Turns the parts of a split, which are walks on the vertices of a difference, back into lists of
 * players. Two vertices are not real players: the hub of a Hankel difference, which is vertex
 * {@code order}, and the extra player of a loopy difference, which is vertex 0.
 */
final class Chains {
  private Chains() {}

  /**
   * Whether the part is a whole cycle of players. It is not if it passes through the hub, or if it
   * is only half of a cycle that is its own mirror image.
   */
  static boolean isClosed(Parts parts, int part, int order) {
    return parts.gain(part) == 2 && placeOfHub(parts, part, order) < 0;
  }

  /**
   * Writes the players of a part into {@code chain}, leaving out the hub, and returns how many
   * there are. A part that runs between the centre and the hub is always written starting from the
   * centre.
   */
  static int read(Parts parts, int part, int order, int[] chain) {
    int games = parts.games(part);
    int hub = placeOfHub(parts, part, order);
    boolean half = parts.gain(part) == 1;
    int length = games + (half ? 1 : 0) - (hub < 0 ? 0 : 1);
    for (int at = 0; at < length; at++) {
      if (!half) {
        chain[at] = parts.vertex(part, (hub + 1 + at) % games);
      } else {
        chain[at] = hub == 0 ? order - 1 - parts.vertex(part, games - at) : parts.vertex(part, at);
      }
    }
    return length;
  }

  private static int placeOfHub(Parts parts, int part, int order) {
    for (int at = 0; at <= parts.games(part); at++) {
      if (parts.vertex(part, at) == order) {
        return at;
      }
    }
    return -1;
  }

  /**
   * Turns a part into the cycle that is shown to the reader. {@code order} is the number of players
   * that the algorithms work on, which for the loopy family includes the extra player.
   */
  static DifferenceCycle cycle(Family family, int order, Parts parts, int part) {
    int moves = parts.games(part) - parts.gain(part);
    boolean closed = isClosed(parts, part, order);
    int[] room = new int[parts.games(part) + (closed ? 0 : 1)];
    int length = read(parts, part, order, room);
    if (family == Family.LOOPY) {
      return withoutExtraPlayer(room, moves);
    }
    if (closed) {
      boolean plain = family.symmetry() == Symmetry.NONE;
      return new DifferenceCycle(plain ? Kind.PLAIN : Kind.MIRRORED, Ints.asList(room), moves);
    }
    boolean skew = family.symmetry() == Symmetry.SKEW_HANKEL;
    int[] half = Arrays.copyOf(room, skew ? length - 1 : length);
    int[] mirrors = Ints.map(skew ? half : Ints.reversed(half), player -> order - 1 - player);
    int[] whole = Ints.concat(half, Ints.filter(mirrors, player -> 2 * player != order - 1));
    return new DifferenceCycle(Kind.OWN_MIRROR, Ints.asList(whole), moves);
  }

  /**
   * Takes the extra player out of a cycle of the loopy family, and renumbers the other players. The
   * extra player beats those who have no loop and loses to those who have one, so a cycle through
   * it becomes a chain from a player without a loop to a player with one.
   */
  private static DifferenceCycle withoutExtraPlayer(int[] cycle, int moves) {
    int extra = Ints.indexOf(cycle, 0);
    int[] places = Ints.range(extra < 0 ? cycle.length : cycle.length - 1);
    return new DifferenceCycle(
        extra < 0 ? Kind.PLAIN : Kind.LOOP_CHAIN,
        Ints.asList(Ints.map(places, at -> cycle[(extra + 1 + at) % cycle.length] - 1)),
        moves);
  }
}
