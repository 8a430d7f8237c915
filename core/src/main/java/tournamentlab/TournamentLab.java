package tournamentlab;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.SamplingMethod;
import tournamentlab.format.Format;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.scores.ScoreReader;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.Estimation;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Validator;
import tournamentlab.math.isomorphism.ClassSearch;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.operation.Construct;
import tournamentlab.operation.DrawSample;
import tournamentlab.operation.FindFacts;
import tournamentlab.operation.FindIsomorphism;
import tournamentlab.operation.FindPath;
import tournamentlab.operation.Input;
import tournamentlab.operation.Rank;
import tournamentlab.operation.WriteMatrix;
import tournamentlab.result.Estimate;
import tournamentlab.result.Facts;
import tournamentlab.result.IsomorphismClass;
import tournamentlab.result.OverBudgetException;
import tournamentlab.result.Ranking;
import tournamentlab.result.Reading;
import tournamentlab.result.Sample;
import tournamentlab.result.ScoreVector;
import tournamentlab.result.SwitchPath;
import tournamentlab.result.Validation;
import tournamentlab.result.Verdict;
import tournamentlab.result.WinCountsException;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/**
 * Tournaments with given scores: the library's whole interface. It mirrors the script interface,
 * except that players count from 0 here, as arrays do. Messages count them from 1.
 *
 * <p>Bad input throws an {@link IllegalArgumentException} that names the cause. Inputs are never
 * changed. An instance remembers the class that it counted last, so keep one for a run of calls
 * about a class; it is not thread-safe. Long work ends with a {@link CancellationException} when
 * its thread is interrupted; the thread stays marked, and the lab stays usable.
 *
 * <pre>{@code
 * TournamentLab lab = new TournamentLab();
 * Matrix member = lab.construct(Family.HANKEL, 1, 2, 2, 3, 4, 4, 5);
 * BigInteger size = lab.count(Family.HANKEL, member.scores()); // 22
 * }</pre>
 */
public final class TournamentLab {
  private final ClassCache cache = new ClassCache();

  /** A lab that has counted nothing yet. */
  public TournamentLab() {}

  /** The number of this release, in the form major.minor.patch. */
  public static String version() {
    return Release.NUMBER;
  }

  /**
   * Whether the family has a member with these scores, and why. Up to a million scores; O(n log n).
   */
  public Verdict check(Family family, int... scores) {
    return Existence.check(family, scores, Names.NONE);
  }

  /** A member with these scores, by the algorithms of Ryser and of Brualdi and Fritscher. O(n²). */
  public Matrix construct(Family family, int... scores) {
    return new Construct(family, Ints.asList(scores)).run(cache);
  }

  /** Whether the matrix belongs to the family, and if not, which cells are at fault. O(n²). */
  public Validation validate(Family family, Matrix matrix) {
    return Validator.validate(family, matrix, Names.NONE);
  }

  /** Every move that can be made, each once; at most a million. */
  public List<Move> moves(Family family, Matrix member) {
    Validator.require(family, member);
    return AvailableMoves.all(family, new Board(family.symmetry(), member));
  }

  /** The member after a move. */
  public Matrix apply(Family family, Matrix member, Move move) {
    Validator.require(family, member);
    return Moves.apply(family, member, move);
  }

  /** A path between two members of a class, with no more moves than games in which they differ. */
  public SwitchPath path(Family family, Matrix from, Matrix to) {
    return new FindPath(family, from, to, false).run(cache);
  }

  /**
   * A shortest path if the search fits its budget, as it nearly always does up to 30 players;
   * otherwise the shortest that it found. {@link SwitchPath#shortest} says which.
   */
  public SwitchPath shortestPath(Family family, Matrix from, Matrix to) {
    return new FindPath(family, from, to, true).run(cache);
  }

  /**
   * The class of these scores, counted.
   *
   * @throws OverBudgetException if it is too large to count
   */
  public TournamentClass classOf(Family family, int... scores) {
    return new TournamentClass(family, scores, cache);
  }

  /**
   * The number of members with these scores; zero if they are infeasible.
   *
   * @throws OverBudgetException if the class is too large to count
   */
  public BigInteger count(Family family, int... scores) {
    return classOf(family, scores).size();
  }

  /** The member at an index from 0, in the fixed order of the class. */
  public Matrix member(Family family, int[] scores, BigInteger index) {
    return classOf(family, scores).member(index);
  }

  /** The index of a member in its class. */
  public BigInteger indexOf(Family family, Matrix member) {
    Validator.require(family, member);
    return classOf(family, member.scores()).indexOf(member);
  }

  /** Random members. A seed gives the same ones here and in the browser. */
  public Sample sample(Family family, int[] scores, long seed, int size, SamplingMethod method) {
    return new DrawSample(family, Ints.asList(scores), seed, size, method).run(cache);
  }

  /** As {@link #estimate(Family, int[], long, double)}, from seed 1 and to within 1%. */
  public Estimate estimate(Family family, int... scores) {
    return estimate(family, scores, 1, 0.01);
  }

  /**
   * An estimate of the number of members, for up to 500 players. It draws until the 95% interval is
   * within {@code relativeError} of the estimate, or until a fixed budget of work ends.
   */
  public Estimate estimate(Family family, int[] scores, long seed, double relativeError) {
    return Estimation.of(family, scores, seed, relativeError).finish();
  }

  /**
   * Every score vector of a family with 1 to 10 players, each listed in just one order of its
   * players. In the ordinary and loopy families the scores ascend. In the mirror families the pairs
   * ascend from the outside inwards, and the lower score of each pair comes first.
   */
  public List<ScoreVector> scoreVectors(Family family, int order) {
    return ScoreVectors.of(family, order).finish().stream()
        .map(
            entry ->
                new ScoreVector(
                    Ints.asList(entry.scores()), new BigInteger(entry.size().toString())))
        .toList();
  }

  /**
   * The members with these scores up to relabelling, for up to 200 players; none if infeasible.
   *
   * @throws OverBudgetException if there are more than 50,000 classes
   */
  public List<IsomorphismClass> isomorphismClasses(Family family, int... scores) {
    return ClassSearch.of(family, scores).finish().stream()
        .map(
            entry ->
                new IsomorphismClass(
                    entry.matrix(),
                    new BigInteger(entry.members().toString()),
                    new BigInteger(entry.automorphisms().toString())))
        .toList();
  }

  /**
   * The player of {@code b} that each player of {@code a} becomes under a relabelling that keeps
   * the family's mirror pairs; null if there is none. Up to 200 players.
   */
  public @Nullable List<Integer> isomorphism(Family family, Matrix a, Matrix b) {
    List<Integer> relabelling = new FindIsomorphism(family, a, b).run(cache);
    return relabelling.isEmpty() ? null : relabelling;
  }

  /**
   * An order with the fewest upsets if no strong component passes 20 players; otherwise a good one.
   */
  public Ranking ranking(Matrix member) {
    return new Rank(member).run(cache).listed(member);
  }

  /** The facts of a member of any family. */
  public Facts facts(Matrix member) {
    return new FindFacts(null, member).run(cache);
  }

  /** The scores in typed or pasted text. */
  public int[] readScores(String text) {
    return ScoreReader.read(text);
  }

  /**
   * The tournament in a text; the first, if it holds several.
   *
   * @param majority whether counts of wins go to the player with more
   * @throws WinCountsException if the cells count wins and {@code majority} is false
   */
  public Reading readMatrix(String text, boolean majority) {
    return readMatrix(text, ReadOptions.DEFAULT.withMajority(majority));
  }

  /** As for text, from the bytes of a file in UTF-8, UTF-16 or Windows-1252. */
  public Reading readMatrix(byte[] file, boolean majority) {
    return readMatrix(file, ReadOptions.DEFAULT.withMajority(majority));
  }

  /** The tournament in a text. {@link Reading#count} says how many there are to choose from. */
  public Reading readMatrix(String text, ReadOptions options) {
    return Input.of(text).read(options);
  }

  /** As for text, from the bytes of a file. */
  public Reading readMatrix(byte[] file, ReadOptions options) {
    return Input.of(file).read(options);
  }

  /**
   * A member in a format.
   *
   * @param names one per player, or null
   */
  public String write(Format format, Family family, Matrix member, @Nullable List<String> names) {
    return new WriteMatrix(format, family, member, Names.of(names, member.order())).run(cache);
  }

  /** As {@link #write(Format, Family, Matrix, List)}, with the format given by its id. */
  public String write(String format, Family family, Matrix member, @Nullable List<String> names) {
    return write(Format.of(format), family, member, names);
  }
}
