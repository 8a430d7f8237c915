package tournamentlab.page.switching.model;

/** The ways in which Switch shows moves. */
public enum SwitchList {
  /** The path, one move at a time. */
  PATH,
  /** Moves that the user makes. */
  HAND,
  /** The whole path at once. */
  STRIP
}
