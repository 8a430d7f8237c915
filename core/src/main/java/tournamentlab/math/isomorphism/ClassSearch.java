package tournamentlab.math.isomorphism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.counting.Estimation;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.math.switching.Moves;
import tournamentlab.result.Estimate;
import tournamentlab.result.OverBudgetException;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;
import tournamentlab.support.Words;

/**
 * Finds the isomorphism classes of a vector without listing its members. The moves connect the
 * members, so a breadth-first search over canonical forms reaches every class from one.
 */
public final class ClassSearch implements Job<List<ClassSearch.Entry>> {
  public static final int MOST_CLASSES = 50_000;

  /**
   * One isomorphism class: a member that stands for it, the number of members in it, and the number
   * of automorphisms of each.
   */
  public record Entry(Matrix matrix, Natural members, Natural automorphisms) {}

  private final Family family;
  private final Places places;
  private final Natural relabellings;
  private final double logSize;
  private final List<Entry> classes = new ArrayList<>();
  private final Map<Matrix, Integer> numbers = new HashMap<>();
  private final int most;

  /**
   * Collects the moves that lead from one class to another; null if the caller wants only the
   * classes.
   */
  private final @Nullable List<SwitchGraph.Edge> edges;

  /** The class whose moves are being tried, and those that are left to try. */
  private int current = -1;

  private List<Move> moves = new ArrayList<>();
  private int tried;

  /**
   * For each class, the kinds of move that have been found to lead to it from the current class,
   * with one bit for each kind. It keeps an edge from being added twice.
   */
  private int[] joined = new int[0];

  private double progress;

  private ClassSearch(
      Family family, int[] scores, Estimate size, @Nullable List<SwitchGraph.Edge> edges) {
    this.edges = edges;
    this.most = edges == null ? MOST_CLASSES : SwitchGraph.MOST_MEMBERS;
    this.family = family;
    this.places = new Places(family.symmetry(), scores);
    this.relabellings = places.relabellings();
    this.logSize = size.log10() * StrictMath.log(10);
    // A class has at most as many members as there are relabellings, so there are at least (members
    // ÷ relabellings) classes. The search is refused at once if that is over the limit. The + 1 is
    // a margin, because the number of members is only an estimate.
    if (logSize - relabellings.log() > StrictMath.log(most) + 1) {
      throw tooMany();
    }
    number(new Board(family.symmetry(), Construction.member(family, scores)));
  }

  /** The classes in the order in which they are found; none for infeasible scores. */
  public static Job<List<Entry>> of(Family family, int[] scores) {
    return of(family, scores, null);
  }

  private static Job<List<Entry>> of(
      Family family, int[] scores, @Nullable List<SwitchGraph.Edge> edges) {
    Isomorphism.checkOrder(scores.length);
    return Existence.holds(family, scores)
        ? Estimation.rough(family, scores)
            .then(size -> new ClassSearch(family, scores, size, edges))
        : Job.of(ArrayList::new);
  }

  /** The switch graph with a node for each class. */
  public static Job<SwitchGraph> graph(Family family, int[] scores) {
    List<SwitchGraph.Edge> edges = new ArrayList<>();
    return of(family, scores, edges)
        .map(classes -> new SwitchGraph(classes.stream().map(Entry::matrix).toList(), edges));
  }

  private OverBudgetException tooMany() {
    return new OverBudgetException(
        "These scores have too many isomorphism classes to "
            + (edges == null ? "list" : "draw")
            + ": the limit is "
            + Words.number(most)
            + ".");
  }

  private int number(Board member) {
    CanonicalForm form = new CanonicalForm(member, places, places).finish();
    Matrix matrix = form.matrix();
    Integer known = numbers.get(matrix);
    if (known != null) {
      return known;
    }
    if (classes.size() == most) {
      throw tooMany();
    }
    Natural automorphisms = form.automorphismCount();
    numbers.put(matrix, classes.size());
    classes.add(
        new Entry(
            matrix,
            automorphisms.equals(Natural.ONE)
                ? relabellings
                : relabellings.divide(automorphisms)[0],
            automorphisms));
    return classes.size() - 1;
  }

  @Override
  public @Nullable List<Entry> advance() {
    if (tried == moves.size() && ++current == classes.size()) {
      return classes;
    }
    Entry entry = classes.get(current);
    Board board = new Board(family.symmetry(), entry.matrix());
    if (tried == moves.size()) {
      moves = AvailableMoves.all(family, board);
      tried = 0;
      joined = edges == null ? joined : new int[most];
      progress += StrictMath.exp(entry.members().log() - logSize);
    }
    if (tried < moves.size()) {
      Move move = moves.get(tried++);
      Moves.make(board, move);
      int reached = number(board);
      int kind = edges == null ? 0 : 1 << Moves.kinds(family).indexOf(move.kind());
      if (edges != null && reached > current && (joined[reached] & kind) == 0) {
        joined[reached] |= kind;
        edges.add(new SwitchGraph.Edge(current, reached, move.kind()));
      }
    }
    return null;
  }

  @Override
  public double progress() {
    return Math.min(1, progress);
  }
}
