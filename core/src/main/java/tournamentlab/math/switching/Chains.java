package tournamentlab.math.switching;

import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.packing.Parts;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.DifferenceCycle.Kind;
import tournamentlab.support.Ints;

/**
 * Turns the parts of a split back into players. The hub of a Hankel difference is the vertex {@code
 * order}, and the extra player of a loopy one is the vertex 0.
 */
final class Chains {
  private Chains() {}

  /** Whether the part is a cycle of players, and not half of one that is its own mirror image. */
  static boolean isClosed(Parts parts, int part, int order) {
    return parts.gain(part) == 2 && placeOfHub(parts, part, order) < 0;
  }

  /**
   * Writes the players of a part into {@code chain}, and returns how many there are. One that joins
   * the centre and the hub starts at the centre.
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

  /** A part as the cycle that a reader sees, given the order that the algorithms work on. */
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

  /** The extra player beats those who have no loop, and loses to those who have one. */
  private static DifferenceCycle withoutExtraPlayer(int[] cycle, int moves) {
    int extra = Ints.indexOf(cycle, 0);
    int[] places = Ints.range(extra < 0 ? cycle.length : cycle.length - 1);
    return new DifferenceCycle(
        extra < 0 ? Kind.PLAIN : Kind.LOOP_CHAIN,
        Ints.asList(Ints.map(places, at -> cycle[(extra + 1 + at) % cycle.length] - 1)),
        moves);
  }
}
