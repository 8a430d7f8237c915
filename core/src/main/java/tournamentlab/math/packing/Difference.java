package tournamentlab.math.packing;

import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;

/**
 * The games in which two members of a class differ, as a digraph whose arcs point as they do in the
 * first member. Its vertices are the players. Under Hankel symmetry there is one more vertex after
 * them, the hub, and each arc i→i′ is replaced by i→hub→i′. As a result, every game of a mirror
 * family is two arcs, each the mirror image of the other.
 *
 * <p>A <b>part</b> is a walk that uses no game twice and visits no place twice, except that it ends
 * at the place where it began. Here a vertex and its {@link #twin} count as one place. A part that
 * ends at its starting vertex is a cycle, and gains 2. A part that ends at the twin of that vertex
 * is half of a cycle that is its own mirror image, and gains 1. The gain is how many moves are
 * saved: a part of k games is undone in k − gain moves.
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

  /**
   * The tail of the mirror image of the arc u→v, which is the other arc of the same game. Without
   * symmetry an arc is its own mirror image, so this is u.
   */
  int mirrorTail(int u, int v) {
    return mirror(hub == NONE ? u : v);
  }

  int mirrorHead(int u, int v) {
    return mirror(hub == NONE ? v : u);
  }

  /**
   * The vertex that counts as the same place as this one in a part, or this vertex itself if it has
   * no twin. Skew-Hankel mirror players are twins, and so are the Hankel centre and the hub.
   */
  int twin(int vertex) {
    if (hub == NONE) {
      return mirror(vertex);
    }
    return vertex == centre ? hub : vertex == hub && centre != NONE ? centre : vertex;
  }

  /**
   * All the vertices, in the order in which searches start from them. The vertices that are their
   * own mirror come first, because a part through such a vertex has to start there.
   */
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
   * The gains of any two splits differ by a multiple of this number. It is usually 2, because the
   * number of parts that gain 1 is either odd in every split or even in every split. The exception
   * is a skew-Hankel tournament with a centre player, where it is 1.
   */
  int gainStep() {
    return symmetry == Symmetry.SKEW_HANKEL && centre != NONE ? 1 : 2;
  }
}
