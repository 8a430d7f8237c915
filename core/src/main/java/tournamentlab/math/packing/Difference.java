package tournamentlab.math.packing;

import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;

/**
 * The games in which two members of a class differ, as a digraph in the first one's direction. Its
 * vertices are the players and, under Hankel symmetry, a hub after the last of them, which each arc
 * i→i′ is led through. So in the mirror families every game is two arcs, each the mirror image of
 * the other.
 *
 * <p>A <b>part</b> is a walk that uses no game twice and stops at the first place that it has been
 * to before, which must be where it began. A vertex and its {@link #twin} are one place. A part
 * that ends at its start is a cycle, and gains 2. One that ends at the twin is half of a cycle that
 * is its own mirror image, and gains 1.
 */
public final class Difference {
  private static final int NONE = -1;

  final int vertices;
  final int stride;

  /** For each vertex, a row of bits for the heads of its arcs. */
  final int[] out;

  /** For each vertex, a row of bits for the tails of the arcs into it. */
  final int[] in;

  private final Symmetry symmetry;
  private final int players;
  private final int hub;
  private final int centre;

  private Difference(Symmetry symmetry, int players) {
    this.symmetry = symmetry;
    this.players = players;
    this.hub = symmetry == Symmetry.HANKEL ? players : NONE;
    this.centre = symmetry != Symmetry.NONE && players % 2 == 1 ? players / 2 : NONE;
    this.vertices = Math.max(players, hub + 1);
    this.stride = (vertices + 31) >> 5;
    this.out = new int[vertices * stride];
    this.in = new int[vertices * stride];
  }

  /** The difference of two members of a class whose loops agree. */
  public static Difference between(Board from, Board to) {
    Difference difference = new Difference(from.symmetry, from.order);
    for (int u = 0; u < from.order; u++) {
      for (int word = 0; word < from.stride; word++) {
        int first = from.bits[u * from.stride + word];
        int second = to.bits[u * from.stride + word];
        difference.out[u * difference.stride + word] = first & ~second;
        difference.in[u * difference.stride + word] = second & ~first;
      }
    }
    for (int u = 0; u < from.order && difference.hub != NONE; u++) {
      if (difference.has(u, from.mirror(u))) {
        difference.toggleGame(u, difference.hub);
        difference.toggleArc(u, from.mirror(u));
      }
    }
    return difference;
  }

  Difference copy() {
    Difference copy = new Difference(symmetry, players);
    System.arraycopy(out, 0, copy.out, 0, out.length);
    System.arraycopy(in, 0, copy.in, 0, in.length);
    return copy;
  }

  boolean has(int u, int v) {
    return ((out[u * stride + (v >> 5)] >> v) & 1) != 0;
  }

  /** The least head of an arc from u that is at least {@code from}; −1 if there is none. */
  int nextHead(int u, int from) {
    for (int word = from >> 5, mask = -1 << from; word < stride; word++, mask = -1) {
      int heads = out[u * stride + word] & mask;
      if (heads != 0) {
        return 32 * word + Integer.numberOfTrailingZeros(heads);
      }
    }
    return -1;
  }

  /** Takes the game of the arc u→v out, or puts it back. */
  void toggleGame(int u, int v) {
    toggleArc(u, v);
    if (symmetry != Symmetry.NONE) {
      toggleArc(mirrorTail(u, v), mirrorHead(u, v));
    }
  }

  private void toggleArc(int u, int v) {
    out[u * stride + (v >> 5)] ^= 1 << v;
    in[v * stride + (u >> 5)] ^= 1 << u;
  }

  /** The mirror of a vertex; without symmetry, the vertex itself. */
  int mirror(int vertex) {
    return symmetry == Symmetry.NONE || vertex == hub ? vertex : players - 1 - vertex;
  }

  /** The tail of the other arc of the game of u→v; without symmetry, of that arc. */
  int mirrorTail(int u, int v) {
    return mirror(hub == NONE ? u : v);
  }

  int mirrorHead(int u, int v) {
    return mirror(hub == NONE ? v : u);
  }

  /**
   * The other vertex of the same place, or this one if it is alone. Skew-Hankel mirror players are
   * twins, and so are the Hankel centre and the hub.
   */
  int twin(int vertex) {
    if (hub == NONE) {
      return mirror(vertex);
    }
    return vertex == centre ? hub : vertex == hub && centre != NONE ? centre : vertex;
  }

  /** The vertices, those that are their own mirror first, since parts through them start there. */
  int[] starts() {
    int[] all = Ints.range(vertices);
    return Ints.sortedBy(all, Ints.map(all, vertex -> mirror(vertex) == vertex ? 0 : 1));
  }

  /** The number d of games. */
  public int games() {
    int arcs = 0;
    for (int word : out) {
      arcs += Integer.bitCount(word);
    }
    return symmetry == Symmetry.NONE ? arcs : arcs / 2;
  }

  /**
   * The gains of any two splits differ by a multiple of this. Only a skew-Hankel centre lets the
   * number of parts that gain 1 change its parity.
   */
  int gainStep() {
    return symmetry == Symmetry.SKEW_HANKEL && centre != NONE ? 1 : 2;
  }
}
