package tournamentlab.page.state;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.Picture;
import tournamentlab.math.switching.Paths;
import tournamentlab.math.switching.Replay;
import tournamentlab.page.switching.model.CycleRuns;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/**
 * The tournaments that the lab works with, all of one class: the start A, the goal B, the path
 * between them, and the current step on that path. This class only holds them and does no
 * searching, so B and the path are null until a job has found them.
 */
public final class Tournaments implements Subject {

  /** How hard the lab has looked for a path between these ends. */
  private enum Search {
    NONE,
    QUICK,
    FULL
  }

  private final Family family;
  private final int[] scores;
  private Names names;
  private Matrix from;
  private @Nullable Matrix to;
  private @Nullable SwitchPath path;
  private @Nullable Replay replay;
  private int claimedBound;
  private Search search = Search.NONE;

  /**
   * Whether the path is in use: the user has stepped along it, or it was set by {@link
   * #withGivenMoves}. A shorter path that is found later is then only offered, and does not replace
   * it.
   */
  private boolean inUse;

  private @Nullable SwitchPath offer;
  private CycleRuns runs = CycleRuns.NONE;

  /** The current step. While there is no path yet, it is the step to go to once there is one. */
  private int step;

  private @Nullable Matrix aside;

  private Tournaments(Family family, int[] scores, Names names, Matrix from) {

    this.family = family;
    this.scores = scores;
    this.names = names;
    this.from = from;
  }

  /** Starts with a member as A, and no B yet. */
  public static Tournaments of(Family family, Matrix member, Names names) {
    return new Tournaments(family, member.scores(), names.forOrder(member.order()), member);
  }

  /**
   * A copy to modify. Fields are set only on a fresh copy, so an instance never changes once it has
   * been handed out.
   */
  private Tournaments copy() {
    Tournaments copy = new Tournaments(family, scores, names, from);
    copy.to = to;
    copy.path = path;
    copy.replay = replay;
    copy.claimedBound = claimedBound;
    copy.search = search;
    copy.inUse = inUse;
    copy.offer = offer;
    copy.runs = runs;
    copy.step = step;
    copy.aside = aside;
    return copy;
  }

  public Family family() {
    return family;
  }

  /**
   * The scores. All copies of this object share the same array, so a cache can compare the array by
   * identity to tell that the class is still the same.
   */
  public int[] scores() {
    return scores;
  }

  public int order() {
    return scores.length;
  }

  /**
   * The scores as a list. Operations need a list, because they are compared with {@code equals}.
   */
  public List<Integer> scoreList() {
    return Ints.asList(scores);
  }

  @Override
  public Names names() {
    return names;
  }

  @Override
  public Tournaments latest() {
    return this;
  }

  @Override
  public <T> T match(Cases<T> cases) {
    return cases.tournaments(this);
  }

  public Matrix from() {
    return from;
  }

  /** B, or null while it is being found. */
  public @Nullable Matrix to() {
    return to;
  }

  /** The path from A to B, or null while it is being found. */
  public @Nullable SwitchPath path() {
    return path;
  }

  public List<Move> moves() {
    return path == null ? List.of() : path.moves();
  }

  /**
   * The lower bound on the path's length that a link or file claims, and that the lab has not yet
   * proved; 0 if there is no such claim.
   */
  public int claimedBound() {
    return claimedBound;
  }

  /** Whether B is known, but the lab has not yet looked for a path of its own. */
  public boolean awaitsQuickSearch() {
    return to != null && search == Search.NONE;
  }

  /** Whether the full search could give a shorter path, a better bound, or the path's cycles. */
  public boolean awaitsSearch() {
    return path != null
        && search != Search.FULL
        && (!path.shortest() || (path.cycles().isEmpty() && !moves().isEmpty() && offer == null));
  }

  /**
   * A better path that was found but did not replace the current path, so that the user can choose
   * to take it; null if there is none.
   */
  public @Nullable SwitchPath offer() {
    return offer;
  }

  /** Which moves of the path undo which cycle. */
  public CycleRuns runs() {
    return runs;
  }

  public int step() {
    return Math.min(step, moves().size());
  }

  /**
   * The member that is on screen instead of the path's current step, such as one chosen from the
   * gallery; null while the path's step is shown.
   */
  public @Nullable Matrix aside() {
    return aside;
  }

  public Matrix onScreen() {
    if (aside != null) {
      return aside;
    }
    return replay == null ? from : replay.at(step);
  }

  /** The tournament on screen, with nothing highlighted. */
  public Picture picture() {
    return Picture.of(family, onScreen(), names);
  }

  public Tournaments withNames(Names newNames) {
    Tournaments next = copy();
    next.names = newNames;
    return next;
  }

  /** A copy with a new A and B, which must be members of the class. It has no path yet. */
  public Tournaments withEnds(Matrix newFrom, @Nullable Matrix newTo) {
    Tournaments next = new Tournaments(family, scores, names, newFrom);
    next.to = newTo;
    return next;
  }

  /** A copy with this member of the class as A or as B. It has no path yet. */
  public Tournaments withEnd(End end, Matrix member) {
    return end == End.A ? withEnds(member, to) : withEnds(from, member);
  }

  /** A copy at step 0 of a path that the lab has found. A later search may still improve on it. */
  public Tournaments withPath(SwitchPath newPath) {
    Tournaments next = copy();
    next.path = newPath;
    next.replay = new Replay(family, from, newPath.moves());
    next.runs = CycleRuns.of(newPath.cycles());
    next.step = 0;
    next.offer = null;
    return next;
  }

  /**
   * A copy at step 0 of a path with exactly these moves, which come from a link or which the user
   * has asked for. A better path that is found later does not replace them.
   *
   * @param claim the lower bound on the path's length that comes with the moves, still unchecked
   */
  public Tournaments withGivenMoves(List<Move> moves, int claim) {
    Matrix goal = Objects.requireNonNull(to);
    Tournaments next = withPath(new SwitchPath(moves, Paths.lowerBound(family, from, goal)));
    next.inUse = true;
    next.search = Search.NONE;
    next.claimedBound = Math.min(claim, moves.size());
    return next;
  }

  /** A copy with the B that a job has found. The step and the member on screen do not change. */
  public Tournaments withGoal(Matrix found) {
    Tournaments next = copy();
    next.to = found;
    return next;
  }

  /**
   * A copy that takes in the result of the quick search. If there is no path yet, the found path
   * becomes the path. Otherwise the found path is compared with the current one, and may raise the
   * lower bound or be offered in its place.
   */
  public Tournaments afterQuickSearch(SwitchPath found) {
    Tournaments next = path == null ? withPath(found).atStep(step) : comparedWith(found);
    next.search = Search.QUICK;
    return aside == null ? next : next.showing(aside);
  }

  /**
   * A copy that takes in the result of the full search. Any bound that a link or file claimed is
   * dropped, since the lab has worked out its own.
   */
  public Tournaments afterSearch(SwitchPath found) {
    Tournaments next = comparedWith(found);
    next.search = Search.FULL;
    next.claimedBound = 0;
    return next;
  }

  /**
   * Takes in another path from A to B, and keeps the higher of the two lower bounds. The found path
   * replaces the current one if it is shorter and the current one is not in use. A path that is in
   * use is never replaced: a better path becomes the {@link #offer}.
   */
  private Tournaments comparedWith(SwitchPath found) {
    SwitchPath own = Objects.requireNonNull(path);
    int bound = Math.max(own.lowerBound(), found.lowerBound());
    int saved = own.moves().size() - found.moves().size();
    SwitchPath bounded = new SwitchPath(found.moves(), bound, found.cycles());
    if (saved > 0 && !inUse) {
      return withPath(bounded);
    }
    Tournaments next = copy();
    boolean unsplit = saved == 0 && own.cycles().isEmpty();
    if (unsplit && found.moves().equals(own.moves())) {
      next.path = new SwitchPath(own.moves(), bound, found.cycles());
      next.runs = CycleRuns.of(found.cycles());
      next.offer = null;
    } else {
      next.path = new SwitchPath(own.moves(), bound, own.cycles());
      next.offer = saved > 0 || unsplit ? bounded : null;
    }
    next.claimedBound = found.shortest() || bound >= claimedBound ? 0 : claimedBound;
    return next;
  }

  /** A copy at this step of the path. A step beyond either end counts as that end. */
  public Tournaments atStep(int newStep) {
    Tournaments next = copy();
    next.step = Math.max(0, path == null ? newStep : Math.min(newStep, moves().size()));
    next.aside = null;
    next.inUse |= next.step > 0;
    return next;
  }

  /**
   * A copy that shows this member of the class. The path and its step are kept, so that the user
   * can return to them.
   */
  public Tournaments showing(Matrix member) {
    Tournaments next = atStep(step);
    boolean stepIsKnown = path != null || step == 0;
    next.aside = stepIsKnown && next.onScreen().equals(member) ? null : member;
    return next;
  }
}
