package tournamentlab.page.exercise;

import tournamentlab.family.Move;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.HamiltonianPath;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Activity;
import tournamentlab.page.session.Playback;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Picks;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/** Setting an exercise and working on it. */
public sealed interface ExerciseAction extends Action {
  /** Sets the number of players in generated exercises. */
  record ChooseOrder(int order) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.withDialogs(session.dialogs().withExerciseOrder(order));
    }
  }

  /** Starts an exercise from the menu: a generated one, or one on what is on screen. */
  record StartExercise(ExerciseKind kind, boolean onOwnScores) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      PageState state = session.state();
      Practice last = state.practice();
      int seed = last == null ? state.seed() : last.seed();
      return session
          .recordingUndo(
              state.withPractice(
                  onOwnScores && state.scores() != null
                      ? NewTasks.onOwnScores(state, kind, seed)
                      : NewTasks.generated(session, kind, state.family(), seed)))
          .closingDialog();
    }
  }

  /** Goes on to a generated exercise of the same kind, as further practice. */
  record AnotherExercise() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Practice practice = session.state().practice();
      if (practice == null || session.homework() != null) {
        return session;
      }
      Exercise last = practice.exercise();
      return session.recordingUndo(
          session
              .state()
              .withPractice(
                  NewTasks.after(
                      practice.seed(),
                      practice.names(),
                      seed ->
                          Exercises.generate(
                              last.kind(),
                              last.family(),
                              Math.max(4, last.scores().length),
                              seed))));
    }
  }

  /** Goes back to what was on screen before. */
  record LeaveExercise() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Practice practice = session.state().practice();
      if (practice == null || session.homework() != null) {
        return session;
      }
      PageState left = session.state().withPractice(null);
      // The state takes over the exercise's seed, so that the menu does not generate the same
      // exercise again.
      return session.recordingUndo(
          left.withInput(left.query().family(), left.query().typed())
              .with(Setting.SEED, practice.seed()));
    }
  }

  /** Shows the next hint. */
  record AskHint() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Practice practice = session.state().practice();
      return practice == null || !session.takesWork()
          ? session
          : session
              .skippingUndo(session.state().withPractice(practice.hinted()))
              .withActivity(Activity.HINT);
    }
  }

  /** In Decide, adds a player to the proof, or takes it out. */
  record PickForProof(int player) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof Decide task
          ? worked(session, task.toggle(player))
          : session;
    }
  }

  /** In King and Path, picks a player. */
  record PickInTournament(int player) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof GivenTournament task
          ? worked(session, task.pick(player))
          : session;
    }
  }

  /** In Path, chooses where the next player goes. */
  record ChooseGap(int place) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Practice practice = session.state().practice();
      return practice != null && practice.exercise() instanceof HamiltonianPath task
          ? session.skippingUndo(
              session.state().withPractice(practice.adjusted(task.withGap(place))))
          : session;
    }
  }

  /** Takes back all work on the task. */
  record StartOver() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Exercise exercise = session.state().exercise();
      return exercise == null ? session : worked(session, exercise.unworked());
    }
  }

  /** In Decide, answers the question. */
  record SayFeasible(boolean feasible) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof Decide task
          ? answered(session, task, task.answer(feasible))
          : session;
    }
  }

  /** In Decide, gives up building a tournament and goes back to the question. */
  record TakeBackYes() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof Decide task
          ? worked(session, task.undecided())
          : session;
    }
  }

  /** In King and Path, has the picks judged. */
  record SubmitPicks() implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof GivenTournament task && task.canBeSubmitted()
          ? answered(session, task, task.submitted())
          : session;
    }
  }

  /** Reverses the game at a cell, in Build or in the tournament that is to prove a "yes". */
  record FlipAttempt(int row, int column) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      Exercise task = session.state().exercise();
      if (task == null || task.building() == null) {
        return session;
      }
      return seen(
          worked(session, task.flip(row, column)),
          session.playback().afterFlip(row * task.scores().length + column));
    }
  }

  /** In Switch, picks a player. Picking all the players of a move makes that move. */
  record PickForMove(int player) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      if (!(session.state().exercise() instanceof Switch task)) {
        return session;
      }
      Picks picks = Picks.after(task.family(), task.current(), session.state().through(), player);
      Move move = picks.move();
      return move == null
          ? session.skippingUndo(session.state().with(Setting.THROUGH, picks.players()))
          : seen(worked(session, task.make(move)), session.playback().after(move));
    }
  }

  /** In Switch, makes a move. */
  record MoveTowardsGoal(Move move) implements ExerciseAction {
    @Override
    public Session applyTo(Session session) {
      return session.state().exercise() instanceof Switch task
          ? seen(worked(session, task.make(move)), session.playback().after(move))
          : session;
    }
  }

  /** The session once the student has done this work. A solved exercise takes no more. */
  private static Session worked(Session session, Exercise work) {
    Practice practice = session.state().practice();
    return practice == null || practice.exercise().solved() || !session.takesWork()
        ? session
        : session
            .recordingUndo(session.state().withPractice(practice.after(work)))
            .withActivity(Activity.WORK);
  }

  /**
   * As {@link #worked}, for an answer. Pressing its button twice must not cost the student twice.
   */
  private static Session answered(Session session, Exercise before, Exercise answer) {
    Session worked = worked(session, answer);
    return worked.activity() == Activity.WORK && !(before.refuted() && answer.refuted())
        ? worked.withActivity(Activity.ANSWER)
        : worked;
  }

  /** Has the picture show the change, if the exercise accepted the work. */
  private static Session seen(Session worked, Playback change) {
    return worked.activity() == Activity.WORK ? worked.withPlayback(change) : worked;
  }
}
