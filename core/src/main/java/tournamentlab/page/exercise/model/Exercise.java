package tournamentlab.page.exercise.model;

import tournamentlab.family.Family;
import tournamentlab.support.Names;

/** A task with the student's work on it so far. Immutable: each action gives a new one. */
public sealed interface Exercise permits Decide, Build, Switch, GivenTournament {
  ExerciseKind kind();

  /** The same task before the student began. */
  Exercise unworked();

  Family family();

  int[] scores();

  /** What to do, in a sentence or two. */
  String task();

  /** From 0 to 1, and exactly 1 only when solved. */
  double score();

  /** Where the work stands, and why. */
  String feedback(Names names);

  /** Help for the next step; levels from 1 up give more away. */
  String hint(int level, Names names);

  default boolean solved() {
    return score() == 1;
  }
}
