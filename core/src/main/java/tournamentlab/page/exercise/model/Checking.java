package tournamentlab.page.exercise.model;

/** When the page judges the players that a student has picked in King or Path. */
public enum Checking {
  /** Each pick is judged as it is made. That suits practice, but it lets a student guess. */
  AT_ONCE,

  /** Nothing is judged until the student submits the answer. */
  AWAITED,

  /** The student has submitted these picks, so they are judged. */
  SUBMITTED;

  /** The same way of checking, for picks that have changed since they were submitted. */
  Checking afterChange() {
    return this == AT_ONCE ? AT_ONCE : AWAITED;
  }

  /** The same way of checking, for picks that have been submitted. */
  Checking afterSubmitting() {
    return this == AT_ONCE ? AT_ONCE : SUBMITTED;
  }
}
