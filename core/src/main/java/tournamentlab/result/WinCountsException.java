package tournamentlab.result;

/** Thrown when the cells of a table count wins, and the majority winner was not asked for. */
public final class WinCountsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** An exception whose message offers the majority winner. */
  public WinCountsException(String message) {
    super(message);
  }
}
