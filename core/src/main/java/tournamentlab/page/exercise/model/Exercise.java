package tournamentlab.page.exercise.model;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.figure.Picture;
import tournamentlab.io.members.MemberReader;
import tournamentlab.io.members.MemberWriter;
import tournamentlab.support.Names;

/** A task with the student's work on it so far. Immutable: each action gives a new one. */
public sealed interface Exercise permits Decide, Build, Switch, GivenTournament {
  ExerciseKind kind();

  /** The same task before the student began. */
  Exercise unworked();

  /**
   * The unworked task in the form that cannot be solved by guessing. A "yes" must be proved by
   * building the tournament, and picked players are judged only once they are submitted. Build and
   * Switch need no such form, because their work is its own proof.
   */
  default Exercise strict() {
    return unworked();
  }

  /** Whether the student submits answers here, so that a wrong one can cost marks. */
  default boolean takesAnswers() {
    return false;
  }

  /** Whether there is a whole answer that has not been submitted yet. */
  default boolean canBeSubmitted() {
    return false;
  }

  /** Whether this is a {@link #strict} task whose answer has been submitted, and is wrong. */
  default boolean refuted() {
    return false;
  }

  /** The tournament whose games the student can now reverse, or null if there is none. */
  default @Nullable Build building() {
    return null;
  }

  /** The work with a game of {@link #building} reversed. */
  default Exercise flip(int i, int j) {
    return this;
  }

  Family family();

  int[] scores();

  /** Whether the task is too easy to be worth setting. */
  default boolean trivial() {
    return false;
  }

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

  /** Writes the members that say what the task is, apart from its kind, family and scores. */
  void saveTask(MemberWriter out);

  /** Writes the members that hold the student's work. */
  void saveWork(MemberWriter out);

  /** This unworked task with the work that {@link #saveWork} wrote. Throws if it does not fit. */
  Exercise withSavedWork(MemberReader saved);

  /**
   * What tells this task from others of its kind and family. An assignment's id is made from it, so
   * it must never change.
   */
  String identity();

  /**
   * The work in a few characters, for receipts and saved homework. It leaves out the task, is never
   * empty, and has no comma, semicolon or bar. Every later release must read it.
   */
  String workCode();

  /**
   * This unworked task with the work in a code. A damaged code may be read as other work, so call
   * {@link Exercises#withWork}, which checks.
   */
  Exercise withWorkCode(String code);

  /**
   * A student's own version of this task, in an assignment of version 1. A seed must give the same
   * variant in every release.
   */
  Exercise variant(int seed);

  /**
   * The same for version 2, in which no student may get a much easier task than another.
   *
   * @param heads a coin for a choice that cannot be evened out within one task. Of every two tasks
   *     of a kind, a student gets heads for exactly one
   */
  Exercise evenVariant(int seed, boolean heads);

  /** The same task, solved. */
  Exercise solution();

  /** The task's tournament with the work on it; null while it has none to show. */
  @Nullable Picture picture(Names names);

  /** Whether the matrix is the better picture, where there is room for only one. */
  default boolean prefersMatrix() {
    return false;
  }

  /** The task as it is printed on a worksheet. */
  WorksheetTask printed(Names names);

  /** The worked solution that goes with the {@link #printed} task. */
  WorksheetTask printedSolution(Names names);

  /**
   * The task in a few words for the teacher who sets it, such as "5 players, in 2 moves".
   *
   * @param tossed whether each student's variant depends on the coin of {@link #evenVariant}
   */
  String brief(boolean tossed);

  /** Calls the painter's method for this kind of exercise. */
  <T> T paintedBy(Painter<T> painter);

  /**
   * What puts exercises on the page, with a method for each kind. It stands in for a switch over
   * the sealed type, which Java 17 lacks.
   */
  interface Painter<T> {
    T decide(Decide task);

    T build(Build task);

    T switching(Switch task);

    T king(King task);

    T path(HamiltonianPath task);
  }
}
