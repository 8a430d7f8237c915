package tournamentlab.page.action;

import tournamentlab.family.Family;
import tournamentlab.library.support.Names;
import tournamentlab.page.exercise.Build;
import tournamentlab.page.exercise.Decide;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.exercise.ExerciseKind;
import tournamentlab.page.exercise.Exercises;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Practice;
import tournamentlab.page.state.Setting;

/**
 * Setting an exercise and working on it. Only the actions that go through {@link Reports} count as
 * work.
 */
public sealed interface ExerciseAction extends Action {
  /** Starts an exercise from the menu: a generated one, or one on the typed scores. */
  record StartExercise(ExerciseKind kind, boolean onOwnScores) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      Family family = state.family();
      int[] scores = state.scores();
      int seed = nextSeed(state);
      Practice practice =
          onOwnScores && scores != null
              ? Practice.of(Exercises.on(kind, family, scores, seed), state.scene().names(), seed)
              : Practice.of(
                  Exercises.generate(kind, family, session.dialogs().exerciseOrder(family), seed),
                  Names.NONE,
                  seed);
      return session.edit(state.withPractice(practice)).showing(null);
    }
  }

  /** Goes on to a generated exercise of the same kind, as further practice. */
  record AnotherExercise() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Practice practice = session.state().practice();
      if (practice == null) {
        return session;
      }
      Exercise last = practice.exercise();
      int seed = nextSeed(session.state());
      Exercise next =
          Exercises.generate(last.kind(), last.family(), Math.max(4, last.scores().length), seed);
      return session.edit(session.state().withPractice(Practice.of(next, practice.names(), seed)));
    }
  }

  /** Goes back to what was on screen before. */
  record LeaveExercise() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Practice practice = session.state().practice();
      if (practice == null) {
        return session;
      }
      PageState left = session.state().withPractice(null).withScene(session.scene());
      // With the exercise's seed, so that the menu does not offer the same one again.
      return session.edit(
          left.withInput(left.query().family(), left.query().typed(), Session.LARGEST_AT_ONCE)
              .with(Setting.SEED, practice.seed()));
    }
  }

  /** Shows the next hint. */
  record AskHint() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Practice practice = session.state().practice();
      return practice == null
          ? session
          : session.go(session.state().withPractice(practice.hinted()));
    }
  }

  /** In Decide, adds a player to the proof, or takes it out. */
  record PickForProof(int player) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof Decide task
          ? Reports.worked(session, task.toggle(player))
          : session;
    }
  }

  /** In Decide, answers the question. */
  record SayFeasible(boolean feasible) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof Decide task
          ? Reports.worked(session, task.answer(feasible))
          : session;
    }
  }

  /** In Build, reverses the game at a cell. */
  record FlipAttempt(int row, int column) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof Build task
          ? Reports.worked(session, task.flip(row, column))
          : session;
    }
  }

  private static int nextSeed(PageState state) {
    Practice practice = state.practice();
    return (practice == null ? state.seed() : practice.seed()) + 1;
  }
}
