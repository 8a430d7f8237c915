package tournamentlab.figure;

import tournamentlab.support.Ids;

/** A way in which a cell or a player is highlighted. Its id is its style class. */
public enum Highlight {
  /** The first half of a move, or whatever a sentence is about. */
  MAIN,
  /** What follows by symmetry. */
  MIRROR,
  /** Under the pointer or the keyboard's cursor, or tied to what is. */
  LIT,
  /** The one cell that the keyboard is on. */
  CURSOR,
  PICKED,
  FAULT,
  /** Not highlighted, but one of the few players that a large tournament's digraph shows. */
  OPPONENT;

  private final String styleClass = " " + Ids.of(this);

  /** The style class after a blank, ready to be added to others. */
  public String styleClass() {
    return styleClass;
  }
}
