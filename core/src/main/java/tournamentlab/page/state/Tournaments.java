package tournamentlab.page.state;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.math.counting.Partner;
import tournamentlab.math.switching.Paths;
import tournamentlab.math.switching.Replay;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** The tournaments on show, all of one class: A, B, the path between them and the place on it. */
public final class Tournaments {
  /** Up to this order, B and the path are found at once rather than in the background. */
  private static final int LARGEST_AT_ONCE = 40;

  private final Family family;
  private final int[] scores;
  private final BuildLog buildLog;
  private Names names;
  private Matrix from;
  private @Nullable Matrix to;
  private @Nullable SwitchPath path;
  private @Nullable Replay replay;
  private int claimedBound;
  private boolean searched;
  private boolean kept;
  private @Nullable SwitchPath offer;
  private CycleRuns runs = CycleRuns.NONE;
  private int step;
  private @Nullable Matrix aside;

  private Tournaments(Family family, int[] scores, BuildLog buildLog, Names names, Matrix from) {
    this.buildLog = buildLog;
    this.family = family;
    this.scores = scores;
    this.names = names;
    this.from = from;
  }

  /** A scene with a member as A, and no B yet. */
  public static Tournaments of(Family family, Matrix member, Names names) {
    int[] scores = member.scores();
    return new Tournaments(
        family, scores, new BuildLog(family, scores), names.forOrder(member.order()), member);
  }

  /** Fields are set only on a fresh copy, so every scene that is handed out stays as it is. */
  private Tournaments copy() {
    Tournaments copy = new Tournaments(family, scores, buildLog, names, from);
    copy.to = to;
    copy.path = path;
    copy.replay = replay;
    copy.claimedBound = claimedBound;
    copy.searched = searched;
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

  /** The scores. Copies of a scene share the array, so it can stand for the class. */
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

  public BuildLog buildLog() {
    return buildLog;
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

  /** Whether the full search could give a shorter path, a better bound, or the path's cycles. */
  public boolean awaitsSearch() {
    return path != null
        && !searched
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
    return step;
  }

  /** The member that is shown in place of the path's, or null. */
  public @Nullable Matrix aside() {
    return aside;
  }

  public Matrix onScreen() {
    return aside != null ? aside : replay == null ? from : replay.at(step);
  }

  public Tournaments withNames(Names newNames) {
    Tournaments next = copy();
    next.names = newNames;
    return next;
  }

  /** New ends, which must be members of the class. The path is to be found again. */
  public Tournaments withEnds(Matrix newFrom, @Nullable Matrix newTo) {
    Tournaments next = new Tournaments(family, scores, buildLog, names, newFrom);
    next.to = newTo;
    return next;
  }

  /** The scene with a member of the class as A or as B. */
  public Tournaments withEnd(End end, Matrix member) {
    return end == End.A ? withEnds(member, to) : withEnds(from, member);
  }

  /** The scene at the start of a path that the lab has found, and may yet improve on. */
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
   * The scene at the start of moves that a link gives or the reader has asked for. They stay,
   * whatever is found later.
   *
   * @param claim a bound on the length that is said to be proved
   */
  public Tournaments keeping(List<Move> moves, int claim) {
    Matrix goal = Objects.requireNonNull(to);
    Tournaments next = withPath(new SwitchPath(moves, Paths.lowerBound(family, from, goal)));
    next.kept = true;
    next.searched = false;
    next.claimedBound = Math.min(claim, moves.size());
    return order() > LARGEST_AT_ONCE
        ? next
        : next.learning(Paths.quick(family, from, goal).finish());
  }

  /** The scene with what the full search has found, which settles any claim. */
  public Tournaments afterSearch(SwitchPath found) {
    Tournaments next = learning(found);
    next.searched = true;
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

  /** The scene at a step of the path; a step past either end stops there. */
  public Tournaments atStep(int newStep) {
    Tournaments next = copy();
    next.step = Math.max(0, Math.min(newStep, moves().size()));
    next.aside = null;
    next.kept |= next.step > 0;
    return next;
  }

  /** Shows a member of the class, and keeps the path for later. */
  public Tournaments showing(Matrix member) {
    Tournaments next = atStep(step);
    next.aside = next.onScreen().equals(member) ? null : member;
    return next;
  }

  /** The scene with B and the path filled in, if it is small enough for that to be instant. */
  public Tournaments completed(int seed) {
    if (path != null || order() > LARGEST_AT_ONCE) {
      return this;
    }
    Tournaments next = copy();
    Matrix goal = to == null ? Partner.of(family, from, seed).finish() : to;
    next.to = goal;
    return next.withPath(Paths.quick(family, from, goal).finish());
  }
}
