package tournamentlab.page.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.library.counting.Partner;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.switching.Replay;
import tournamentlab.library.switching.ShortestPath;
import tournamentlab.result.SwitchPath;

/** The tournaments on show, all of one class: A, B, the path between them and the place on it. */
public final class Scene {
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
  private int step;
  private @Nullable Matrix aside;

  private Scene(Family family, int[] scores, BuildLog buildLog, Names names, Matrix from) {
    this.buildLog = buildLog;
    this.family = family;
    this.scores = scores;
    this.names = names;
    this.from = from;
  }

  /** A scene with a member as A, and no B yet. */
  public static Scene of(Family family, Matrix member, Names names) {
    int[] scores = member.scores();
    return new Scene(
        family, scores, new BuildLog(family, scores), names.forOrder(member.order()), member);
  }

  /** Fields are set only on a fresh copy, so every scene that is handed out stays as it is. */
  private Scene copy() {
    Scene copy = new Scene(family, scores, buildLog, names, from);
    copy.to = to;
    copy.path = path;
    copy.replay = replay;
    copy.claimedBound = claimedBound;
    copy.searched = searched;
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

  /** Whether the full search has been run on this path, so that it need not be offered again. */
  public boolean searched() {
    return searched;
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

  public Scene withNames(Names newNames) {
    Scene next = copy();
    next.names = newNames;
    return next;
  }

  /** New ends, which must be members of the class. The path is to be found again. */
  public Scene withEnds(Matrix newFrom, @Nullable Matrix newTo) {
    Scene next = new Scene(family, scores, buildLog, names, newFrom);
    next.to = newTo;
    return next;
  }

  /** The scene with a member of the class as A or as B. */
  public Scene withEnd(End end, Matrix member) {
    return end == End.A ? withEnds(member, to) : withEnds(from, member);
  }

  public Scene withPath(SwitchPath newPath) {
    Scene next = copy();
    next.path = newPath;
    next.replay = new Replay(family, from, newPath.moves());
    next.step = 0;
    next.claimedBound = 0;
    return next;
  }

  /** The scene with a claim about its path. A quick search may settle it at once. */
  public Scene claiming(int bound) {
    if (path == null
        || to == null
        || bound <= path.lowerBound()
        || order() > ShortestPath.LARGEST_ORDER) {
      return this;
    }
    int claim = Math.min(bound, moves().size());
    SwitchPath found = ShortestPath.quick(family, from, to);
    Scene next = withProvenBound(Math.min(claim, found.lowerBound()));
    next.claimedBound = found.shortest() || found.lowerBound() >= claim ? 0 : claim;
    return next;
  }

  /** The same path, with a bound that a search has proved. That settles any claim. */
  public Scene withProvenBound(int bound) {
    Scene next = copy();
    next.path =
        path == null ? null : new SwitchPath(path.moves(), Math.max(bound, path.lowerBound()));
    next.claimedBound = 0;
    return next;
  }

  /** The scene with the result of the full search, if that is any better. */
  public Scene afterSearch(SwitchPath found) {
    Scene next =
        found.moves().size() < moves().size()
            ? withPath(found)
            : withProvenBound(found.lowerBound());
    next.searched = true;
    return next;
  }

  /** The scene at a step of the path; a step past either end stops there. */
  public Scene atStep(int newStep) {
    Scene next = copy();
    next.step = Math.max(0, Math.min(newStep, moves().size()));
    next.aside = null;
    return next;
  }

  /** Shows a member of the class, and keeps the path for later. */
  public Scene showing(Matrix member) {
    Scene next = atStep(step);
    next.aside = next.onScreen().equals(member) ? null : member;
    return next;
  }

  /** The scene with B and the path filled in, if it is small enough for that to be instant. */
  public Scene completed(int seed) {
    if (path != null || order() > LARGEST_AT_ONCE) {
      return this;
    }
    Scene next = copy();
    Matrix goal = to == null ? Partner.of(family, from, seed).finish() : to;
    next.to = goal;
    return next.withPath(ShortestPath.quick(family, from, goal));
  }
}
