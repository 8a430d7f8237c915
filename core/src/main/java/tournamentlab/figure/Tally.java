package tournamentlab.figure;

import java.util.List;

/**
 * What a picture writes beside each player.
 *
 * @param scores the targets or the stated scores; empty for row sums
 */
public record Tally(Kind kind, List<Integer> scores) {
  static final Tally ROW_SUMS = new Tally(Kind.ROW_SUMS, List.of());

  /** Where the numbers come from. */
  public enum Kind {
    /** The wins that the picture shows. */
    ROW_SUMS,
    /** Those wins, and the score that the player is to reach. */
    TARGETS,
    /** A given score, whatever the picture shows. */
    STATED
  }
}
