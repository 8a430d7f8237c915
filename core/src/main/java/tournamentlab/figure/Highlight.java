package tournamentlab.figure;

import tournamentlab.support.Ids;

/** A way in which a cell or a player is highlighted. Its id is its style class. */
public enum Highlight {
  /**
   * Blue: what happens now, such as the cycle that a move reverses; or whatever a sentence is
   * about.
   */
  MAIN,
  /** Dashed orange: what follows from {@link #MAIN} by symmetry, such as a move's mirror cycle. */
  MIRROR,
  /** A player whom the user has picked. */
  PICKED,
  /** Red: a fault. */
  FAULT,
  /**
   * Heavier, but in no new colour: what is pointed at while the colours are in use for something
   * else.
   */
  LIT,
  /** Heavier and dashed: what the symmetry ties to {@link #LIT}. */
  TIED,
  /** The one cell that the keyboard is on. */
  CURSOR,
  /** A game that has just been reversed. The page shows its arrow turning round. */
  TURNED,
  /** A player whose games have just changed, while its score has not. */
  KEPT,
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

  /** Whether a list of style classes, as {@link Highlights} gives them, has this highlight. */
  public boolean isIn(String classes) {
    return classes.contains(styleClass);
  }

  /** Whether any of these style classes gives a colour. */
  static boolean colours(String classes) {
    return MAIN.isIn(classes)
        || MIRROR.isIn(classes)
        || PICKED.isIn(classes)
        || FAULT.isIn(classes);
  }

  /**
   * The style class that dashes a line, if these classes call for it. Colour is never the only
   * signal.
   */
  static String dashes(String classes) {
    return MIRROR.isIn(classes) || (TIED.isIn(classes) && !MAIN.isIn(classes)) ? " dashed" : "";
  }
}
