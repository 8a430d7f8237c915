package tournamentlab.io.read.layout;

import tournamentlab.io.read.table.Table;

/** Why a table does not fit a layout. */
public final class Misfit extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public static final String NOTHING_FOUND =
      "No matrix was found. Give one row per player, with 1 for a win and 0 for a loss, or a list of winners and losers.";

  public static final String NO_RESULTS =
      "The lines pair the players, but none says who won. Give each game a score or a winner, as in \"Ash 2-1 Elm\" or \"Ash beats Elm\".";

  /** The row at fault, or −1. */
  public final int row;

  public Misfit(String message) {
    super(message);
    this.row = -1;
  }

  /**
   * A fault in one row. The message is the row's line, such as "Line 3", followed by {@code what},
   * such as "has no player in column 2".
   */
  public Misfit(Table table, int row, String what) {
    super("Line " + table.line(row) + " " + what + ".");
    this.row = row;
  }
}
