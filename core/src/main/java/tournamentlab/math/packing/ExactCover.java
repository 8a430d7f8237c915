package tournamentlab.math.packing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;

/**
 * Searches by branch and bound for a split with a given gain.
 *
 * <p>A split uses every game once, so the excesses of its parts add up to the total weight minus
 * the gain (times {@link LightParts#UNIT}). That amount is the <b>slack</b>. If the weights leave
 * no excess negative, a part whose excess is more than the slack cannot be in the split. Each
 * branch works out new weights for its remaining games, picks the game that is in the fewest parts,
 * and tries each of those parts. Every test that prunes uses whole numbers.
 */
final class ExactCover {
  private static final int PASSES_A_ROUND = 10;
  private static final int ROUNDS_AT_THE_ROOT = 10;
  private static final int ROUNDS_A_BRANCH = 2;
  private static final int WORK_A_BRANCH = 2_000;

  /** What is left to cover after some parts are chosen. */
  private static final class Branch {
    final boolean[] covered;
    final int wanted;

    /** The id of the part that was chosen last. */
    final int chosen;

    FractionalSplit split;
    int[] excesses = new int[0];
    int slack;

    /** The parts to try, the likeliest first. */
    int[] choices = new int[0];

    int tried;

    Branch(FractionalSplit split, boolean[] covered, int wanted, int chosen) {
      this.split = split;
      this.covered = covered;
      this.wanted = wanted;
      this.chosen = chosen;
    }
  }

  private final Effort effort;
  private final List<Branch> stack = new ArrayList<>();

  /** A search among these parts, which must include all that such a split could have. */
  ExactCover(Incidence parts, int[] weights, int wanted, Effort effort) {
    this.effort = effort;
    enter(
        new Branch(FractionalSplit.of(parts, weights), new boolean[parts.gameCount], wanted, -1),
        ROUNDS_AT_THE_ROOT);
  }

  /** Whether it is proven that there is no such split. */
  boolean exhausted() {
    return stack.isEmpty();
  }

  /**
   * Tries one more branch. If the parts chosen so far then reach the wanted gain, it returns their
   * ids; otherwise it returns null.
   */
  int @Nullable [] step() {
    Branch top = stack.get(stack.size() - 1);
    if (top.tried == top.choices.length) {
      stack.remove(stack.size() - 1);
      return null;
    }
    Branch next = choose(top, top.choices[top.tried++]);
    if (next.wanted <= 0) {
      stack.add(next);
      return stack.stream().skip(1).mapToInt(branch -> branch.chosen).toArray();
    }
    enter(next, ROUNDS_A_BRANCH);
    return null;
  }

  private Branch choose(Branch branch, int choice) {
    Incidence parts = branch.split.parts;
    boolean[] covered = branch.covered.clone();
    for (int at = parts.starts[choice]; at < parts.starts[choice + 1]; at++) {
      covered[parts.games[at]] = true;
    }
    int slack = branch.slack - branch.excesses[choice];
    IntList kept = new IntList();
    for (int part = 0; part < parts.size; part++) {
      boolean fits = branch.excesses[part] <= slack;
      for (int at = parts.starts[part]; fits && at < parts.starts[part + 1]; at++) {
        fits = !covered[parts.games[at]];
      }
      if (fits) {
        kept.add(part);
      }
    }
    effort.spend(WORK_A_BRANCH + 2 * parts.games.length);
    return new Branch(
        branch.split.only(kept), covered, branch.wanted - parts.gains[choice], parts.ids[choice]);
  }

  /** Puts the branch on the stack, unless its weights rule it out. */
  private void enter(Branch branch, int rounds) {
    int game = scarcestGame(branch);
    for (int round = 0; game >= 0 && round < rounds; round++) {
      branch.split.improve(PASSES_A_ROUND, true, effort);
      game = narrow(branch) ? scarcestGame(branch) : -1;
    }
    if (game >= 0) {
      branch.choices = partsThrough(game, branch.split);
      stack.add(branch);
    }
  }

  /**
   * Drops the parts whose excess is more than the slack. Returns false if the slack is negative,
   * which means that the branch cannot reach the wanted gain.
   */
  private boolean narrow(Branch branch) {
    Incidence parts = branch.split.parts;
    int[] weights = parts.mended(branch.split.wholeWeights(), LightParts.UNIT);
    weights = parts.mended(weights, LightParts.UNIT);
    branch.slack = -LightParts.UNIT * branch.wanted;
    for (int game = 0; game < weights.length; game++) {
      branch.slack += branch.covered[game] ? 0 : weights[game];
    }
    effort.spend(WORK_A_BRANCH + 9 * parts.games.length);
    if (branch.slack < 0) {
      return false;
    }
    int[] excesses = parts.excesses(weights);
    IntList kept = new IntList();
    for (int part = 0; part < parts.size; part++) {
      if (excesses[part] <= branch.slack) {
        excesses[kept.size()] = excesses[part];
        kept.add(part);
      }
    }
    branch.excesses = excesses;
    branch.split = branch.split.only(kept);
    return true;
  }

  /**
   * The uncovered game that is in the fewest parts. Returns −1 if some uncovered game is in no part
   * at all, or if every game is covered.
   */
  private static int scarcestGame(Branch branch) {
    Incidence parts = branch.split.parts;
    int[] counts = new int[parts.gameCount];
    for (int game : parts.games) {
      counts[game]++;
    }
    int scarcest = -1;
    for (int game = 0; game < counts.length; game++) {
      if (!branch.covered[game] && (scarcest < 0 || counts[game] < counts[scarcest])) {
        scarcest = game;
      }
    }
    return scarcest < 0 || counts[scarcest] == 0 ? -1 : scarcest;
  }

  private static int[] partsThrough(int game, FractionalSplit split) {
    Incidence parts = split.parts;
    IntList found = new IntList();
    int[] unlikeliness = new int[parts.size];
    for (int part = 0; part < parts.size; part++) {
      for (int at = parts.starts[part]; at < parts.starts[part + 1]; at++) {
        if (parts.games[at] == game) {
          found.add(part);
          unlikeliness[part] = (int) (-1000 * split.shares[part]);
        }
      }
    }
    return Ints.sortedBy(found.toArray(), unlikeliness);
  }
}
