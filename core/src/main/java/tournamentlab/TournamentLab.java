package tournamentlab;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.SamplingMethod;
import tournamentlab.library.construction.Construction;
import tournamentlab.library.counting.ClassCache;
import tournamentlab.library.counting.Sampling;
import tournamentlab.library.existence.Existence;
import tournamentlab.library.facts.FactFinder;
import tournamentlab.library.figure.Exports;
import tournamentlab.library.format.MatrixReader;
import tournamentlab.library.format.ScoreReader;
import tournamentlab.library.game.Board;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Names;
import tournamentlab.library.switching.AvailableMoves;
import tournamentlab.library.switching.DifferencePath;
import tournamentlab.library.switching.Moves;
import tournamentlab.library.switching.ShortestPath;
import tournamentlab.result.Facts;
import tournamentlab.result.OverBudgetException;
import tournamentlab.result.Reading;
import tournamentlab.result.Sample;
import tournamentlab.result.SwitchPath;
import tournamentlab.result.Validation;
import tournamentlab.result.Verdict;
import tournamentlab.result.WinCountsException;

/**
 * Tournaments with given scores: the library's whole interface. It mirrors the script interface,
 * except that players count from 0 here, as arrays do. Messages count them from 1.
 *
 * <p>Bad input throws an {@link IllegalArgumentException} that names the cause. Inputs are never
 * changed. An instance remembers the class that it counted last, so keep one for a run of calls
 * about a class; it is not thread-safe.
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

  /**
   * Whether the family has a member with these scores, and why. Up to a million scores; O(n log n).
   */
  public Verdict check(Family family, int... scores) {
    return Existence.check(family, scores, Names.NONE);
  }

  /** A member with these scores, by the algorithms of Ryser and of Brualdi and Fritscher. O(n²). */
  public Matrix construct(Family family, int... scores) {
    return Construction.member(family, scores);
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
    DifferencePath.requireOneClass(family, from, to, Names.NONE);
    return DifferencePath.between(family, from, to).finish();
  }

  /**
   * A shortest path if the search fits its budget, as it does up to order 7; otherwise as {@link
   * #path}.
   */
  public SwitchPath shortestPath(Family family, Matrix from, Matrix to) {
    DifferencePath.requireOneClass(family, from, to, Names.NONE);
    return ShortestPath.between(family, from, to).finish();
  }

  /**
   * The number of members with these scores; zero if they are infeasible.
   *
   * @throws OverBudgetException if the class is too large to count
   */
  public BigInteger count(Family family, int... scores) {
    return new BigInteger(cache.size(family, scores).toString());
  }

  /** The member at an index from 0, in the fixed order of the class. */
  public Matrix member(Family family, int[] scores, BigInteger index) {
    return cache.member(family, scores, index.toString());
  }

  /** The index of a member in its class. */
  public BigInteger indexOf(Family family, Matrix member) {
    return new BigInteger(cache.indexOf(family, member).toString());
  }

  /** Random members. A seed gives the same ones here and in the browser. */
  public Sample sample(Family family, int[] scores, long seed, int size, SamplingMethod method) {
    return new Sampling(family, scores, seed, size, method, cache).finish();
  }

  /** The facts of a member of any family. */
  public Facts facts(Matrix member) {
    return FactFinder.of(member, null);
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
    return MatrixReader.read(text, majority, 0);
  }

  /** As for text, from the bytes of a file in UTF-8, UTF-16 or Windows-1252. */
  public Reading readMatrix(byte[] file, boolean majority) {
    return MatrixReader.read(file, majority, 0);
  }

  /**
   * A member as text, csv, json, latex, tikz, dot, digraph6, svg-matrix or svg-digraph.
   *
   * @param names one per player, or null
   */
  public String write(String format, Family family, Matrix member, @Nullable List<String> names) {
    return Exports.write(format, member, family, Names.of(names, member.order()));
  }
}
