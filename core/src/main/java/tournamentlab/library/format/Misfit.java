package tournamentlab.library.format;

/** Why a table does not fit a layout. */
final class Misfit extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  static final String NOTHING_FOUND =
      "No matrix was found. Give one row per player, with 1 for a win and 0 for a loss, or a list of winners and losers.";

  /** The row at fault, or −1. */
  final int row;

  Misfit(String message) {
    super(message);
    this.row = -1;
  }

  /** A fault of one row, as what follows "Line 3". */
  Misfit(Table table, int row, String what) {
    super("Line " + table.line(row) + " " + what + ".");
    this.row = row;
  }
}
