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
  private final Subject subject;

  /** The settings that do not have their usual value. */
  private final Map<Setting<?>, Object> settings;

  private final @Nullable Origin origin;

  private PageState(
      Query query, Subject subject, Map<Setting<?>, Object> settings, @Nullable Origin origin) {
    // Opened results belong to particular players, so they are dropped when the number of players
    // changes.
    Tournaments latest = subject.latest();
    this.origin =
        origin != null && latest != null && origin.matrix().order() == latest.order()
            ? origin
            : null;
    this.query = query;
    this.subject = subject;
    this.settings = settings;
  }

  /** A state with the usual settings, in which there have been no tournaments yet. */
  public static PageState of(Query query, Names names) {
    return new PageState(query, Subject.of(query, names, null), Map.of(), null);
  }

  public Query query() {
    return query;
  }

  public Subject subject() {
    return subject;
  }

  /**
   * The subject, for the views and actions that are about tournaments. If it is anything else, this
   * throws, and so an action that comes too late is refused.
   */
  public Tournaments tournaments() {
    if (subject instanceof Tournaments tournaments) {
      return tournaments;
    }
    throw new IllegalArgumentException("That needs a tournament, and there is none on screen.");
  }

  /**
   * The number of players in the exercise, or else in the latest tournaments, or else in the typed
   * scores.
   */
  public int order() {
    Tournaments latest = subject.latest();
    if (latest != null && !(subject instanceof Subject.Task)) {
      return latest.order();
    }
    int[] scores = scores();
    return scores == null ? 1 : scores.length;
  }

  /**
   * The family of the latest tournaments, which may not be the chosen one if the scores fail in
   * that.
   */
  public Family drawnFamily() {
    Tournaments latest = subject.latest();
    return latest == null ? family() : latest.family();
  }

  /** The step on the path of the latest tournaments. */
  public int step() {
    Tournaments latest = subject.latest();
    return latest == null ? 0 : latest.step();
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
    return new PageState(query, subject, changed, origin);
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
    Tournaments latest = subject.latest();
    return kind != Beside.Kind.NONE
        && latest != null
        && latest.order() <= Picture.LARGEST_DRAWN
        && kind.suits(latest.family(), latest.order());
  }

  public int seed() {
    return get(Setting.SEED);
  }

  public @Nullable Practice practice() {
    return subject instanceof Subject.Task task ? task.practice() : null;
  }

  public @Nullable Exercise exercise() {
    return subject instanceof Subject.Task task ? task.practice().exercise() : null;
  }

  /** The family of the exercise, or else the chosen one. */
  public Family family() {
    Exercise exercise = exercise();
    return exercise == null ? query.family() : exercise.family();
  }

  /** The scores of the exercise, or else the typed ones; null if those are not a vector. */
  public int @Nullable [] scores() {
    Exercise exercise = exercise();
    return exercise == null ? query.scores() : exercise.scores();
  }

  /**
   * The players that the user has picked to narrow the list of moves. Any player number that is too
   * high for the current tournament is left out.
   */
  public int[] through() {
    int order = order();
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
    Names names = uncovered().names();
    return about(Query.of(family, typed, names), names, subject.latest());
  }

  private Subject uncovered() {
    return subject instanceof Subject.Task task ? task.covered() : subject;
  }

  /** The state with this query and these tournaments. An exercise goes on covering them. */
  private PageState about(Query asked, Names names, @Nullable Tournaments latest) {
    Subject next = Subject.of(asked, names, latest);
    return new PageState(
        asked,
        subject instanceof Subject.Task task ? new Subject.Task(task.practice(), next) : next,
        settings,
        origin);
  }

  /**
   * The state in another family, with the same scores. A and B are kept if they belong to that
   * family too.
   */
  public PageState inFamily(Family family) {
    PageState next = withInput(family, query.typed());
    Tournaments tournaments = subject.latest();
    if (!(next.subject instanceof Subject.Awaited)
        || tournaments == null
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
    return withTournaments(Tournaments.of(query.family(), member, subject.names()))
        .inAnotherClass();
  }

  /**
   * The state with other latest tournaments, such as the same class with a new B or at another
   * step. With a new A or B it is no longer an example from the paper.
   */
  public PageState withTournaments(Tournaments next) {
    PageState state = about(query, next.names(), next);
    Tournaments before = subject.latest();
    boolean sameEnds =
        before == null
            || get(Setting.EXAMPLE).isEmpty()
            || (next.from().equals(before.from())
                && (before.to() == null || before.to().equals(next.to())));
    return sameEnds ? state : state.without(Setting.EXAMPLE);
  }

  /**
   * The state with this member as A. The member may be of any class, so the score field is changed
   * to its scores. Any exercise ends.
   */
  public PageState withMember(Family family, Matrix member, Names names) {
    Tournaments shown = Tournaments.of(family, member, names);
    return new PageState(Query.of(family, shown.scores()), shown, settings, origin)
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
    Tournaments tournaments = tournaments();
    return withMember(
        tournaments.family(),
        Games.flip(tournaments.family(), tournaments.onScreen(), i, j),
        tournaments.names());
  }

  /** The state at this step: of the construction in Build, and of the path in the other views. */
  public PageState atStep(int step) {
    Tournaments latest = subject.latest();
    return switch (view().shows()) {
      case CONSTRUCTION -> with(Setting.BUILD_STEP, Math.max(0, step));
      case PATH, MEMBER -> latest == null ? this : withTournaments(latest.atStep(step));
    };
  }

  /** The real results that the user has opened for these players, or null. */
  public @Nullable Origin origin() {
    return origin;
  }

  public PageState withOrigin(@Nullable Origin opened) {
    return new PageState(query, subject, settings, opened);
  }

  /** The state with this exercise on the stage; or, for null, with what an exercise has covered. */
  public PageState withPractice(@Nullable Practice practice) {
    Subject next = practice == null ? uncovered() : new Subject.Task(practice, uncovered());
    return new PageState(query, next, settings, origin).without(Setting.THROUGH);
  }
}
