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
 * One relabelling of a member that is the same for all members isomorphic to it, by McKay's
 * individualisation and refinement: choose a player, refine, and so on until all stand apart; of
 * the matrices at the leaves of that tree, take the least. Two leaves with one matrix give an
 * automorphism, and choices that an automorphism exchanges are tried once.
 */
final class CanonicalForm implements Job<CanonicalForm> {
  /** A relabelled member, with its player in each place and the choices that led to it. */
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

  /** The search for a form with the scores of {@code target}, which must match the member's own. */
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
      // If it carries the twin's branch to this one, the rest of this one has been seen.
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

  /** Where the known automorphisms that fix some players can take others. */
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

  /** Automorphisms that generate them all, each as the image of every player. */
  List<int[]> generators() {
    return automorphisms;
  }

  Matrix matrix() {
    return Matrix.ofBits(board.order, least.bits());
  }

  /**
   * The player of another member, which has the same form, that each player of this one becomes.
   */
  int[] relabellingTo(CanonicalForm other) {
    return mapping(least.seated(), other.least.seated());
  }

  /**
   * The order of the group: the product of the first choices' orbits, each with those before it
   * fixed.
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
