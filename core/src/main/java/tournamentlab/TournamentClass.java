package tournamentlab;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.game.Validator;
import tournamentlab.operation.Count;
import tournamentlab.operation.DrawSample;
import tournamentlab.operation.IndexOf;
import tournamentlab.operation.MemberAt;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/**
 * All labelled members of a family that have given scores. It is counted once, when {@link
 * TournamentLab#classOf} makes it, and numbered from 0 in a fixed order without being listed. It is
 * empty if the scores are infeasible.
 *
 * <p>It holds the tables of its count, which may be large, and shares them with the lab that made
 * it. Neither is thread-safe.
 */
public final class TournamentClass implements Iterable<Matrix> {
  private final Family family;
  private final List<Integer> scores;
  private final BigInteger size;
  private final ClassCache cache;

  TournamentClass(Family family, int[] scores, ClassCache shared) {
    this.family = family;
    this.scores = Ints.asList(scores.clone());
    this.size = new BigInteger(new Count(family, this.scores).run(shared).toString());
    this.cache = size.signum() == 0 ? new ClassCache() : shared.fork();
  }

  /** The family of the members. */
  public Family family() {
    return family;
  }

  /** A copy of their scores. */
  public int[] scores() {
    return Ints.toArray(scores);
  }

  /** The number of members. */
  public BigInteger size() {
    return size;
  }

  /** Whether the matrix is in the family and has these scores. */
  public boolean contains(Matrix matrix) {
    return Ints.asList(matrix.scores()).equals(scores)
        && Validator.validate(family, matrix, Names.NONE).valid();
  }

  /**
   * The member at an index from 0.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Matrix member(BigInteger index) {
    return new MemberAt(family, scores, index.toString()).run(cache);
  }

  /** As {@link #member(BigInteger)}. */
  public Matrix member(long index) {
    return member(BigInteger.valueOf(index));
  }

  /**
   * The index of a member.
   *
   * @throws IllegalArgumentException if the matrix is not in this class
   */
  public BigInteger indexOf(Matrix member) {
    if (!Ints.asList(member.scores()).equals(scores)) {
      throw new IllegalArgumentException(
          "The matrix has other scores than the members of this class.");
    }
    return new BigInteger(new IndexOf(family, member).run(cache).toString());
  }

  /** Exactly uniform, independent members. A seed gives the same ones here and in the browser. */
  public List<Matrix> sample(long seed, int count) {
    return new DrawSample(family, scores, seed, count, SamplingMethod.EXACT).run(cache).matrices();
  }

  /** The members in order, each made when it is asked for. */
  @Override
  public Iterator<Matrix> iterator() {
    return new Iterator<>() {
      private BigInteger index = BigInteger.ZERO;

      @Override
      public boolean hasNext() {
        return index.compareTo(size) < 0;
      }

      @Override
      public Matrix next() {
        if (!hasNext()) {
          throw new NoSuchElementException("The class has no more members.");
        }
        Matrix member = member(index);
        index = index.add(BigInteger.ONE);
        return member;
      }
    };
  }
}
