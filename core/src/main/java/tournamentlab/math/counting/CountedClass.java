package tournamentlab.math.counting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Loops;
import tournamentlab.math.switching.Moves;
import tournamentlab.result.OverBudgetException;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;

/**
 * All labelled members of a family with given scores, counted exactly and numbered from 0, without
 * being listed. It holds its tables, so members and indices come quickly. Not thread-safe.
 */
public final class CountedClass {
  private final Family family;
  private final int[] scores;
  private final Tables tables;
  private final List<Block> blocks;
  private final int[] freePairs;
  private final List<Natural> blockSizes = new ArrayList<>();
  private @Nullable Natural size;
  private @Nullable Matrix template;

  private CountedClass(Family family, int[] scores, Tables tables) {
    Existence.require(family, scores);
    this.family = family;
    this.scores = scores.clone();
    this.tables = tables;
    int[] base = Loops.workingScores(family, scores);
    this.blocks = Block.split(family.symmetry(), base);
    this.freePairs = Loops.freePairs(family, scores);
    for (Block block : blocks) {
      if (block.hopeless()) {
        throw Budget.exceeded();
      }
    }
  }

  /**
   * Counts the class of feasible scores. This call or the job throws {@link OverBudgetException} if
   * a strong block is too large.
   */
  public static Job<CountedClass> count(Family family, int[] scores) {
    return count(family, scores, new Tables());
  }

  static Job<CountedClass> count(Family family, int[] scores, Tables tables) {
    CountedClass counted = new CountedClass(family, scores, tables);
    return tables.budget.sliced(counted::countBlocks);
  }

  private CountedClass countBlocks() {
    while (blockSizes.size() < blocks.size()) {
      blockSizes.add(blocks.get(blockSizes.size()).count(tables));
    }
    tables.budget.stopLimitingSteps();
    return this;
  }

  public Natural size() {
    if (size == null) {
      List<Natural> factors = new ArrayList<>(blockSizes);
      while (factors.size() < blockSizes.size() + freePairs.length) {
        factors.add(Natural.of(2));
      }
      size = Natural.product(factors);
    }
    return size;
  }

  /**
   * The error for an index outside a class of the given size. {@code first} is the number, 0 or 1,
   * that the message gives to the first member.
   */
  public static IllegalArgumentException outOfRange(Natural size, int first) {
    return new IllegalArgumentException(
        "That index is out of range: the members are numbered "
            + first
            + " to "
            + size.plus(Natural.of(first)).minus(Natural.ONE)
            + ".");
  }

  /** The member at an index from 0, given in decimal digits with perhaps a minus sign. */
  public Job<Matrix> member(String index) {
    if (index.startsWith("-") || index.length() > size().toString().length()) {
      throw outOfRange(size(), 0);
    }
    return member(Natural.parse(index));
  }

  /**
   * The member at an index from 0. This is a job because finding the member may need counts for
   * states that were skipped when the class was counted.
   */
  public Job<Matrix> member(Natural index) {
    if (index.compareTo(size()) >= 0) {
      throw outOfRange(size(), 0);
    }
    return tables.budget.sliced(() -> play(index));
  }

  private Matrix play(Natural index) {
    if (template == null) {
      // The forced games and loops are the same in every member, so any member will do as a start.
      // All other games are overwritten block by block below.
      template = Construction.member(family, scores);
    }
    Board board = Loops.workingBoard(family, template);
    Natural rest = index;
    for (int i = freePairs.length - 1; i >= 0; i--) {
      Natural[] digit = rest.divide(Natural.of(2));
      if (digit[1].equals(Natural.ONE)) {
        Moves.make(board, Move.of(MoveKind.LOOP_SWAP, freePairs[i]));
      }
      rest = digit[0];
    }
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Natural[] digit =
          i == 0 ? new Natural[] {Natural.ZERO, rest} : rest.divide(blockSizes.get(i));
      BlockOrder.play(blocks.get(i), tables, board, digit[1]);
      rest = digit[0];
    }
    return Loops.member(family, board);
  }

  /** The index of a matrix, which must be a member of this class. */
  public Job<Natural> indexOf(Matrix member) {
    return tables.budget.sliced(() -> number(member));
  }

  private Natural number(Matrix member) {
    Board board = Loops.workingBoard(family, member);
    Natural index = Natural.ZERO;
    for (int i = 0; i < blocks.size(); i++) {
      index = index.times(blockSizes.get(i)).plus(BlockOrder.indexOf(blocks.get(i), tables, board));
    }
    for (int i : freePairs) {
      index = index.plus(index).plus(member.get(i, i) ? Natural.ZERO : Natural.ONE);
    }
    return index;
  }

  /** That many members in order, from an index on; fewer if the class ends first. */
  public Job<List<Matrix>> members(Natural first, int count) {
    return Job.each(
        first.compareTo(size()) > 0 ? 0 : size().minus(first).atMost(count),
        i -> member(first.plus(Natural.of(i))));
  }
}
