package tournamentlab.operation;

/**
 * An operation that is defined outside this package, because it needs more than the library knows.
 * The marking of receipts is one. Its request starts with {@link #newRequest}.
 */
public non-sealed interface OuterOperation<T> extends Operation<T> {
  static Packet newRequest() {
    return OperationKind.OUTER.request();
  }
}
