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
 * The tournaments that the lab works with, all of one class: A, B, the path between them, and the
 * place on it. It only holds them. B and the path are null until a job has found them.
 */
public final class Tournaments {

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

  /** Whether the path is in use, so that a shorter one must be offered and not put in its place. */
  private boolean kept;

  private @Nullable SwitchPath offer;
  private CycleRuns runs = CycleRuns.NONE;

  /** While the path is missing, this is the step to go to once it is found. */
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

  /** Fields are set only on a fresh copy, so every value that is handed out stays as it is. */
  private Tournaments copy() {
    Tournaments copy = new Tournaments(family, scores, names, from);
    copy.to = to;
    copy.path = path;
    copy.replay = replay;
    copy.claimedBound = claimedBound;
    copy.search = search;
    copy.kept = kept;
    copy.offer = offer;
    copy.runs = runs;
    copy.step = step;
    copy.aside = aside;
    return copy;
  }

  public Family family() {
    return family;
  }

  /** The scores. Copies share the array, so it can stand for the class. */
  public int[] scores() {
    return scores;
  }

  public int order() {
    return scores.length;
  }

  /** The scores as a value, for an operation. */
  public List<Integer> scoreList() {
    return Ints.asList(scores);
  }

  public Names names() {
    return names;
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
   * A bound on the path's length that a link or file asserts, and that is yet to be proved; or 0.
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

  /** A better path that did not take the place of the one in use; or null. */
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

  /** The member that is shown in place of the path's, or null. */
  public @Nullable Matrix aside() {
    return aside;
  }

  public Matrix onScreen() {
    return aside != null ? aside : replay == null ? from : replay.at(step);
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

  /** New ends, which must be members of the class. The path is to be found again. */
  public Tournaments withEnds(Matrix newFrom, @Nullable Matrix newTo) {
    Tournaments next = new Tournaments(family, scores, names, newFrom);
    next.to = newTo;
    return next;
  }

  /** With a member of the class as A or as B. */
  public Tournaments withEnd(End end, Matrix member) {
    return end == End.A ? withEnds(member, to) : withEnds(from, member);
  }

  /** At the start of a path that the lab has found, and may yet improve on. */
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
   * At the start of moves that a link gives or the reader has asked for. They stay, whatever is
   * found later.
   *
   * @param claim a bound on the length that is said to be proved
   */
  public Tournaments keeping(List<Move> moves, int claim) {
    Matrix goal = Objects.requireNonNull(to);
    Tournaments next = withPath(new SwitchPath(moves, Paths.lowerBound(family, from, goal)));
    next.kept = true;
    next.search = Search.NONE;
    next.claimedBound = Math.min(claim, moves.size());
    return next;
  }

  /** With the B that a job has found. The step and the member on screen stay. */
  public Tournaments withGoal(Matrix found) {
    Tournaments next = copy();
    next.to = found;
    return next;
  }

  /** With what the quick search has found: the first path, or else a bound on the given one. */
  public Tournaments afterQuickSearch(SwitchPath found) {
    Tournaments next = path == null ? withPath(found).atStep(step) : learning(found);
    next.search = Search.QUICK;
    return aside == null ? next : next.showing(aside);
  }

  /** With what the full search has found, which settles any claim. */
  public Tournaments afterSearch(SwitchPath found) {
    Tournaments next = learning(found);
    next.search = Search.FULL;
    next.claimedBound = 0;
    return next;
  }

  /** Takes in another path between the ends. A path that is in use is never swapped for it. */
  private Tournaments learning(SwitchPath found) {
    SwitchPath own = Objects.requireNonNull(path);
    int bound = Math.max(own.lowerBound(), found.lowerBound());
    int saved = own.moves().size() - found.moves().size();
    SwitchPath bounded = new SwitchPath(found.moves(), bound, found.cycles());
    if (saved > 0 && !kept) {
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

  /** At a step of the path; a step past either end stops there. */
  public Tournaments atStep(int newStep) {
    Tournaments next = copy();
    next.step = Math.max(0, path == null ? newStep : Math.min(newStep, moves().size()));
    next.aside = null;
    next.kept |= next.step > 0;
    return next;
  }

  /** Shows a member of the class, and keeps the path for later. */
  public Tournaments showing(Matrix member) {
    Tournaments next = atStep(step);
    boolean stepIsKnown = path != null || step == 0;
    next.aside = stepIsKnown && next.onScreen().equals(member) ? null : member;
    return next;
  }
}
