package tournamentlab.family;

import tournamentlab.support.Words;

/** The kinds of switch. Below, i′ is the mirror of i, and c is the centre player. */
public enum MoveKind {
  /** Reverses i→j→k→i. */
  THREE_CYCLE("three-cycle", 3),
  /** Reverses i→j and moves the loop from j to i. */
  EDGE_LOOP("edge-loop", 2),
  /** Reverses i→j→k→i and k′→j′→i′→k′; no two of i, j, k are mirrors. */
  HANKEL_PAIR("hankel-pair", 3),
  /** Reverses i→c→i′→i. */
  HANKEL_THREE_CYCLE("hankel-three-cycle", 3),
  /** Reverses i→j→j′→i′→i. */
  HANKEL_FOUR_CYCLE("hankel-four-cycle", 4),
  /** Reverses i→j→k→i and i′→j′→k′→i′; no two of i, j, k are mirrors. */
  SKEW_PAIR("skew-pair", 3),
  /** Reverses i→j→i′→j′→i. */
  SKEW_FOUR_CYCLE("skew-four-cycle", 4),
  /** Moves the 1s at (i, i) and (i′, i) to (i, i′) and (i′, i′). */
  LOOP_SWAP("loop-swap", 1);

  private final String id;
  private final int playerCount;

  MoveKind(String id, int playerCount) {
    this.id = id;
    this.playerCount = playerCount;
  }

  /**
   * The kind with this id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static MoveKind of(String id) {
    for (MoveKind kind : values()) {
      if (kind.id.equals(id)) {
        return kind;
      }
    }
    throw new IllegalArgumentException("Unknown kind of move " + Words.quote(id) + ".");
  }

  /** The id used in files and the script interface, such as {@code three-cycle}. */
  public String id() {
    return id;
  }

  /** How many players a move of this kind lists. */
  public int playerCount() {
    return playerCount;
  }
}
