package tournamentlab.page.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Picture;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Validator;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.support.Names;

/** Everything that Undo, links and embeds keep. Immutable: each change makes a new one. */
public final class PageState {
  private final Query query;
  private final Tournaments tournaments;

  /** The settings that do not have their usual value. */
  private final Map<Setting<?>, Object> settings;

  private final @Nullable Practice practice;
  private final @Nullable Origin origin;

  private PageState(
      Query query,
      Tournaments tournaments,
      Map<Setting<?>, Object> settings,
      @Nullable Practice practice,
      @Nullable Origin origin) {
    // Opened results belong to particular players, so they are dropped when the number of players
    // changes.
    this.origin = origin != null && origin.matrix().order() == tournaments.order() ? origin : null;
    this.query = query;
    this.tournaments = tournaments;
    this.settings = settings;
    this.practice = practice;
  }

  /**
   * A state with the usual settings and no exercise. The tournaments need not have the query's
   * scores: for example, the query may be infeasible.
   */
  public static PageState of(Query query, Tournaments tournaments) {
    return new PageState(query, tournaments, new HashMap<>(), null, null);
  }

  public Query query() {
    return query;
  }

  /**
   * The tournaments of the last scores that could be drawn. They are kept while the score field
   * holds something that cannot be drawn, such as infeasible or half-typed scores.
   */
  public Tournaments tournaments() {
    return tournaments;
  }

  /** Whether the tournaments belong to earlier input, and not to the scores that are typed. */
  public boolean stale() {
    return !query.drawable() || awaitsMember();
  }

  /** Whether the scores are feasible, but their first member has yet to be built. */
  public boolean awaitsMember() {
    return query.drawable()
        && !(query.family() == tournaments.family()
            && Arrays.equals(query.scores(), tournaments.scores()));
  }

  @SuppressWarnings("unchecked") // Only with() stores a value, and it is of its setting's type.
  public <T> T get(Setting<T> setting) {
    return (T) settings.getOrDefault(setting, setting.usual());
  }

  public <T> PageState with(Setting<T> setting, T value) {
    if (value.equals(get(setting))) {
      return this;
    }
    Map<Setting<?>, Object> changed = new HashMap<>(settings);
    changed.put(setting, value);
    return new PageState(query, tournaments, changed, practice, origin);
  }

  public <T> PageState without(Setting<T> setting) {
    return with(setting, setting.usual());
  }

  public View view() {
    return get(Setting.VIEW);
  }

  /** Whether the view goes through the steps of the construction, and not those of the path. */
  public boolean showsConstruction() {
    return view().shows() == View.Shows.CONSTRUCTION;
  }

  /** Whether a matrix that the paper derives from the tournament is shown beside it. */
  public boolean hasCompanion() {
    Beside.Kind kind = get(Setting.BESIDE).kind();
    return kind != Beside.Kind.NONE
        && tournaments.order() <= Picture.LARGEST_DRAWN
        && kind.suits(tournaments.family(), tournaments.order());
  }

  public int seed() {
    return get(Setting.SEED);
  }

  public @Nullable Practice practice() {
    return practice;
  }

  public @Nullable Exercise exercise() {
    return practice == null ? null : practice.exercise();
  }

  /** The family of the exercise, or else the chosen one. */
  public Family family() {
    return practice == null ? query.family() : practice.exercise().family();
  }

  /** The scores of the exercise, or else the typed ones; null if those are not a vector. */
  public int @Nullable [] scores() {
    return practice == null ? query.scores() : practice.exercise().scores();
  }

  /**
   * The players that the user has picked to narrow the list of moves. Any player number that is too
   * high for the current tournament is left out.
   */
  public int[] through() {
    int order = practice == null ? tournaments.order() : practice.exercise().scores().length;
    return get(Setting.THROUGH).stream()
        .mapToInt(player -> player)
        .filter(player -> player < order)
        .toArray();
  }

  /**
   * The state after the user has typed scores or chosen a family. The tournaments do not change
   * yet: if the scores are new and feasible, a job builds a member for them afterwards.
   */
  public PageState withInput(Family family, String typed) {
    return new PageState(
        Query.of(family, typed, tournaments.names()), tournaments, settings, practice, origin);
  }

  /**
   * The state in another family, with the same scores. A and B are kept if they belong to that
   * family too.
   */
  public PageState inFamily(Family family) {
    PageState next = withInput(family, query.typed());
    if (!next.awaitsMember()
        || !Arrays.equals(query.scores(), tournaments.scores())
        || !belongs(tournaments.from(), family)) {
      return next;
    }
    Matrix to = tournaments.to();
    return next.withTournaments(
            Tournaments.of(family, tournaments.from(), tournaments.names())
                .withEnds(tournaments.from(), to != null && belongs(to, family) ? to : null))
        .inAnotherClass();
  }

  private static boolean belongs(Matrix matrix, Family family) {
    return Validator.validate(family, matrix, Names.NONE).valid();
  }

  /** The state once the first member for the typed scores has been built. That member becomes A. */
  public PageState withBuilt(Matrix member) {
    return withTournaments(Tournaments.of(query.family(), member, tournaments.names()))
        .inAnotherClass();
  }

  /**
   * The state with other tournaments of the same class, such as a new B or another step. With a new
   * A or B it is no longer an example from the paper.
   */
  public PageState withTournaments(Tournaments next) {
    PageState state = new PageState(query, next, settings, practice, origin);
    Matrix to = tournaments.to();
    boolean sameEnds =
        get(Setting.EXAMPLE).isEmpty()
            || (next.from().equals(tournaments.from()) && (to == null || to.equals(next.to())));
    return sameEnds ? state : state.without(Setting.EXAMPLE);
  }

  /**
   * The state with this member as A. The member may be of any class, so the score field is changed
   * to its scores. Any exercise ends.
   */
  public PageState withMember(Family family, Matrix member, Names names) {
    Tournaments shown = Tournaments.of(family, member, names);
    return new PageState(Query.of(family, shown.scores()), shown, settings, null, origin)
        .inAnotherClass();
  }

  private PageState inAnotherClass() {
    return without(Setting.BUILD_STEP)
        .without(Setting.FIRST)
        .without(Setting.THROUGH)
        .without(Setting.EXAMPLE);
  }

  /** The state after flipping a game of the tournament on screen. */
  public PageState flip(int i, int j) {
    return withMember(
        tournaments.family(),
        Games.flip(tournaments.family(), tournaments.onScreen(), i, j),
        tournaments.names());
  }

  /** The state at this step: of the construction in Build, and of the path in the other views. */
  public PageState atStep(int step) {
    return switch (view().shows()) {
      case CONSTRUCTION -> with(Setting.BUILD_STEP, Math.max(0, step));
      case PATH, MEMBER -> withTournaments(tournaments.atStep(step));
    };
  }

  /** The real results that the user has opened for these players, or null. */
  public @Nullable Origin origin() {
    return origin;
  }

  public PageState withOrigin(@Nullable Origin opened) {
    return new PageState(query, tournaments, settings, practice, opened);
  }

  public PageState withPractice(@Nullable Practice newPractice) {
    return new PageState(query, tournaments, settings, newPractice, origin)
        .without(Setting.THROUGH);
  }
}
