package tournamentlab.page.session;

/**
 * What the student did to the exercise in the current action. The exercise's actions only note it
 * here. Afterwards the homework code records it and the host is told of it, so the exercise code
 * need not know about homework or hosts.
 */
public enum Activity {
  NONE,
  /** The student asked for a hint. */
  HINT,
  /** The student changed the work, or took a change back. */
  WORK,

  /** The student submitted an answer that was not already submitted. It may be right or wrong. */
  ANSWER
}
