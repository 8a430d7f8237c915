package tournamentlab.page.session;

/**
 * What the student did to the exercise in the action under way. Homework keeps a record of it and
 * the host is told of it, though the exercise itself knows of neither.
 */
public enum Activity {
  NONE,
  /** The student asked for a hint. */
  HINT,
  /** The student changed the work, or took a change back. */
  WORK
}
