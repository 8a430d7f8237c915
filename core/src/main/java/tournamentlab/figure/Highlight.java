package tournamentlab.figure;

import tournamentlab.support.Ids;

/** A way in which a cell or a player is highlighted. Its id is its style class. */
public enum Highlight {
  /**
   * The cycle that a move reverses, as opposed to its mirror cycle; or whatever a sentence is
   * about.
   */
  MAIN,
  /**
   * What follows from the {@link #MAIN} highlight by symmetry, such as the mirror cycle of a move.
   */
  MIRROR,
  /**
   * Whatever is under the pointer or the keyboard's cursor, and what belongs with it, such as the
   * other cells of the same game.
   */
  LIT,
  /** The one cell that the keyboard is on. */
  CURSOR,
  PICKED,
  FAULT,
  /**
   * Does not make a player stand out. It only includes the player among the few that the digraph of
   * a large tournament shows.
   */
  OPPONENT;

  private final String styleClass = " " + Ids.of(this);

  /** The style class after a blank, ready to be added to others. */
  public String styleClass() {
    return styleClass;
  }
}
