package tournamentlab.page.exercise;

import java.util.function.IntFunction;
import tournamentlab.family.Family;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Givens;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.support.Names;

/** The exercises that the menu sets, for practice or for an assignment. */
public final class NewTasks {
  private NewTasks() {}

  /**
   * A generated exercise with the number of players that is chosen in the menu. Its seed comes
   * after {@code lastSeed}.
   */
  public static Practice generated(
      Session session, ExerciseKind kind, Family chosen, int lastSeed) {
    Family family = kind.familyFor(chosen);
    int order = session.dialogs().exerciseOrder(family);
    return after(lastSeed, Names.NONE, seed -> Exercises.generate(kind, family, order, seed));
  }

  /** An exercise on the typed scores. King and Path use the tournament that is shown for them. */
  static Practice onOwnScores(PageState state, ExerciseKind kind, int lastSeed) {
    int[] scores = state.scores();
    if (scores == null) {
      throw new IllegalArgumentException(state.query().verdict().message());
    }
    return after(
        lastSeed,
        state.subject().names(),
        seed ->
            kind.basis() == ExerciseKind.Basis.TOURNAMENT
                    && state.subject() instanceof Tournaments shown
                ? kind.set(Givens.of(shown.family(), shown.onScreen(), null, seed))
                : Exercises.on(kind, state.family(), scores, seed));
  }

  /**
   * A task made from what is on screen. This is like {@link #onOwnScores}, with two exceptions: an
   * exercise on screen is returned as it is, and a Switch task that is made in the Switch view uses
   * the current A and B.
   */
  public static Practice asOnScreen(PageState state, ExerciseKind kind, int lastSeed) {
    Practice practice = state.practice();
    if (practice != null) {
      return practice;
    }
    if (kind.basis() == ExerciseKind.Basis.TWO_MEMBERS
        && state.view().shows() == View.Shows.PATH
        && state.subject() instanceof Tournaments shown
        && shown.to() != null) {
      int seed = lastSeed + 1;
      return Practice.of(
          kind.set(Givens.of(shown.family(), shown.from(), shown.to(), seed)), shown.names(), seed);
    }
    return onOwnScores(state, kind, lastSeed);
  }

  public static Practice after(int lastSeed, Names names, IntFunction<Exercise> exercises) {
    int seed = Exercises.worthwhileSeed(lastSeed + 1, exercises);
    return Practice.of(exercises.apply(seed), names, seed);
  }
}
