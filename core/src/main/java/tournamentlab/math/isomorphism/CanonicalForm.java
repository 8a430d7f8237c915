package tournamentlab.math.isomorphism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Board;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;

/**
 * Finds the canonical form of a member: a relabelled copy that comes out the same for all members
 * that are isomorphic to it.
 *
 * <p>The method is McKay's individualisation and refinement. It chooses a player to set apart,
 * refines the {@link Partition}, and repeats this until every player has a cell of its own, which
 * gives a relabelling. The possible choices form a tree, and the canonical form is the least of the
 * matrices at its leaves. Two leaves with the same matrix reveal an automorphism. If an
 * automorphism carries one choice to another, only one of the two is tried.
 */
final class CanonicalForm implements Job<CanonicalForm> {
  /**
   * A leaf of the tree: the relabelled matrix, the original player that stands in each of its
   * places, and the choices that led to it.
   */
  private record Leaf(int[] bits, int[] seated, int[] chosen) {}

  /** A node of the tree, with its choices so far. */
  private record Branch(Partition partition, int[] chosen, IntList tried) {}

  private final Board board;
  private final Places own;
  private final Places target;
  private final List<Branch> path = new ArrayList<>();
  private final List<int[]> automorphisms = new ArrayList<>();
  private final Leaf first;
  private Leaf least;
  private double progress;

  /**
   * Starts the search. The form will have its scores in the order of {@code target}, which must be
   * a relabelling of the member's own scores, {@code own}.
   */
  CanonicalForm(Board board, Places own, Places target) {
    this.board = board;
    this.own = own;
    this.target = target;
    this.first = descend(Partition.of(board), new int[0]);
    this.least = first;
  }

  private Leaf descend(Partition from, int[] chosenSoFar) {
    Partition partition = from;
    int[] chosen = chosenSoFar;
    while (partition.firstOpen() >= 0) {
      Branch branch = new Branch(partition, chosen, new IntList());
      int player = partition.choices()[0];
      branch.tried().add(player);
      path.add(branch);
      partition = partition.choosing(player);
      chosen = Ints.concat(chosen, player);
    }
    int[] seated = own.seat(partition.players, target);
    int[] bits = new int[board.bits.length];
    for (int i = 0; i < seated.length; i++) {
      for (int j = 0; j < seated.length; j++) {
        bits[i * board.stride + (j >> 5)] |= (board.get(seated[i], seated[j]) ? 1 : 0) << j;
      }
    }
    return new Leaf(bits, seated, chosen);
  }

  @Override
  public @Nullable CanonicalForm advance() {
    while (!path.isEmpty()) {
      Branch branch = path.get(path.size() - 1);
      int[] choices = branch.partition().choices();
      boolean[] covered = orbits(branch.tried().toArray(), branch.chosen());
      for (int player : choices) {
        if (!covered[player]) {
          branch.tried().add(player);
          progress = path.size() == 1 ? (double) branch.tried().size() / choices.length : progress;
          compare(
              descend(branch.partition().choosing(player), Ints.concat(branch.chosen(), player)));
          return null;
        }
      }
      path.remove(path.size() - 1);
    }
    return this;
  }

  @Override
  public double progress() {
    return progress;
  }

  private static int order(Leaf one, Leaf other) {
    int at = 0;
    while (at < one.bits().length - 1 && one.bits()[at] == other.bits()[at]) {
      at++;
    }
    return Integer.compare(one.bits()[at], other.bits()[at]);
  }

  private void compare(Leaf leaf) {
    Leaf twin = order(leaf, first) == 0 ? first : least;
    if (order(leaf, twin) < 0) {
      least = leaf;
    } else if (order(leaf, twin) == 0) {
      int[] image = mapping(twin.seated(), leaf.seated());
      automorphisms.add(image);
      // Find the depth at which the choices of the two leaves part. If the automorphism carries the
      // twin's choice there to this leaf's choice, the rest of this branch only repeats what the
      // twin's branch has shown, so the search leaves it.
      int depth = 0;
      while (twin.chosen()[depth] == leaf.chosen()[depth]
          && image[twin.chosen()[depth]] == leaf.chosen()[depth]) {
        depth++;
      }
      while (image[twin.chosen()[depth]] == leaf.chosen()[depth] && path.size() > depth + 1) {
        path.remove(path.size() - 1);
      }
    }
  }

  private static int[] mapping(int[] from, int[] to) {
    int[] image = new int[from.length];
    for (int place = 0; place < from.length; place++) {
      image[from[place]] = to[place];
    }
    return image;
  }

  /**
   * For each player, whether one of {@code players} can be carried to it, using only the known
   * automorphisms that leave every player of {@code fixed} in place.
   */
  private boolean[] orbits(int[] players, int[] fixed) {
    boolean[] reached = new boolean[board.order];
    IntList queue = new IntList();
    for (int player : players) {
      reached[player] = true;
      queue.add(player);
    }
    List<int[]> fixing =
        automorphisms.stream()
            .filter(image -> Arrays.stream(fixed).noneMatch(player -> image[player] != player))
            .toList();
    for (int head = 0; head < queue.size(); head++) {
      for (int[] image : fixing) {
        int next = image[queue.get(head)];
        if (!reached[next]) {
          reached[next] = true;
          queue.add(next);
        }
      }
    }
    return reached;
  }

  /**
   * Automorphisms that generate the whole automorphism group. In each array, entry i is the player
   * that player i is carried to.
   */
  List<int[]> generators() {
    return automorphisms;
  }

  Matrix matrix() {
    return Matrix.ofBits(board.order, least.bits());
  }

  /**
   * The relabelling from this member to another that has the same canonical form. Entry i is the
   * player of the other member that player i becomes.
   */
  int[] relabellingTo(CanonicalForm other) {
    return mapping(least.seated(), other.least.seated());
  }

  /**
   * The number of automorphisms. For each player that was chosen on the way to the first leaf, it
   * counts the players that this player can be carried to while the earlier choices stay fixed. The
   * product of those orbit sizes is the order of the group.
   */
  Natural automorphismCount() {
    Natural count = Natural.ONE;
    for (int depth = 0; depth < first.chosen().length; depth++) {
      int orbit = 0;
      for (boolean reached :
          orbits(new int[] {first.chosen()[depth]}, Arrays.copyOf(first.chosen(), depth))) {
        orbit += reached ? 1 : 0;
      }
      count = count.times(Natural.of(orbit));
    }
    return count;
  }
}
