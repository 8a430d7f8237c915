package tournamentlab.result;

/** Thrown when a class is too large to count within the stated budget. */
public final class OverBudgetException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** An exception whose message states the budget. */
  public OverBudgetException(String message) {
    super(message);
  }
}
