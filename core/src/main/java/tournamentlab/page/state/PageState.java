package tournamentlab.page.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.construction.Construction;
import tournamentlab.library.game.Games;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Names;
import tournamentlab.page.exercise.Exercise;

/** Everything that undo, links and embedding need to know. Immutable: events make a new one. */
public final class PageState {
  /** The build step that stands for the finished tournament. */
  public static final int BUILT = -1;

  private Query query;
  private Scene scene;
  private View view = View.SWITCH;
  private int buildStep = BUILT;
  private int seed = 1;
  private String beside = "";
  private @Nullable Exercise exercise;

  private PageState(Query query, Scene scene) {
    this.query = query;
    this.scene = scene;
  }

  /** The state that shows a scene, with its scores in the score field. */
  public static PageState of(Scene scene, int seed) {
    PageState state =
        new PageState(Query.of(scene.family(), scene.scores()), scene.completed(seed));
    state.seed = seed;
    return state;
  }

  /** Fields are set only on a fresh copy, so every state that is handed out stays as it is. */
  private PageState copy() {
    PageState copy = new PageState(query, scene);
    copy.view = view;
    copy.buildStep = buildStep;
    copy.seed = seed;
    copy.beside = beside;
    copy.exercise = exercise;
    return copy;
  }

  public Query query() {
    return query;
  }

  /** The last feasible class, which stays on show while the score field holds anything else. */
  public Scene scene() {
    return scene;
  }

  /** Whether the scene belongs to earlier input. */
  public boolean stale() {
    return !query.drawable() || awaitsMember();
  }

  /** Whether the scores are feasible, but their first member has yet to be built. */
  public boolean awaitsMember() {
    return query.drawable()
        && !(query.family() == scene.family() && Arrays.equals(query.scores(), scene.scores()));
  }

  public View view() {
    return view;
  }

  public int buildStep() {
    return buildStep;
  }

  public int seed() {
    return seed;
  }

  /** The id of the companion shown beside the tournament, or empty. */
  public String beside() {
    return beside;
  }

  public @Nullable Exercise exercise() {
    return exercise;
  }

  /** The state after typing or after choosing a family. */
  public PageState withInput(Family family, String typed) {
    return withInput(family, typed, Limits.PLAYERS);
  }

  /** As {@link #withInput(Family, String)}, but above an order the member is left to be built. */
  public PageState withInput(Family family, String typed, int largestBuilt) {
    PageState next = copy();
    next.query = Query.of(family, typed, scene.names());
    int[] scores = next.query.scores();
    return scores != null && scores.length <= largestBuilt && next.awaitsMember()
        ? next.withBuilt(Construction.member(family, scores))
        : next;
  }

  /** The state with the member that it was waiting for. */
  public PageState withBuilt(Matrix member) {
    return withScene(Scene.of(query.family(), member, scene.names())).withBuildStep(BUILT);
  }

  /** The state with a change inside the class. */
  public PageState withScene(Scene newScene) {
    PageState next = copy();
    next.scene = newScene.completed(seed);
    return next;
  }

  /** The state with a member of any class as A; the score field follows. */
  public PageState withMember(Family family, Matrix member, Names names) {
    PageState next = withScene(Scene.of(family, member, names));
    next.query = Query.of(family, next.scene.scores());
    next.buildStep = BUILT;
    next.exercise = null;
    return next;
  }

  /** The state after flipping a game of the tournament on screen. */
  public PageState flip(int i, int j) {
    return withMember(
        scene.family(), Games.flip(scene.family(), scene.onScreen(), i, j), scene.names());
  }

  public PageState withView(View newView) {
    PageState next = copy();
    next.view = newView;
    return next;
  }

  public PageState withBuildStep(int step) {
    PageState next = copy();
    next.buildStep = step;
    return next;
  }

  /** The state at a step of whatever its view plays: the construction, or the path. */
  public PageState atStep(int step) {
    return view == View.BUILD ? withBuildStep(Math.max(0, step)) : withScene(scene.atStep(step));
  }

  public PageState withSeed(int newSeed) {
    PageState next = copy();
    next.seed = newSeed;
    return next;
  }

  public PageState withBeside(String companion) {
    PageState next = copy();
    next.beside = companion;
    return next;
  }

  public PageState withExercise(@Nullable Exercise newExercise) {
    PageState next = copy();
    next.exercise = newExercise;
    return next;
  }
}
