package tournamentlab.math.construction;

/**
 * The state of a construction after one step.
 *
 * @param kind what the step did
 * @param pivots the players whose rows and columns it filled
 * @param beaten the players that the first pivot was made to beat
 * @param lineUp the players still to be placed, in the algorithm's order
 * @param remaining the wins that each of those still needs
 */
public record Step(Kind kind, int[] pivots, int[] beaten, int[] lineUp, int[] remaining) {
  /** What a step does. */
  public enum Kind {
    START,
    LOOPS,
    SORT,
    CENTRE,
    BORDER
  }
}
