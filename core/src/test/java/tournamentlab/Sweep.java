package tournamentlab;

/**
 * How far the seeded and exhaustive tests go. {@code mvn verify -Pall} runs each to its end.
 * Without that profile they run the first part of the same cases, and those tagged "sweep" are left
 * out.
 */
public final class Sweep {
  public static final boolean WHOLE = Boolean.getBoolean("whole.sweeps");

  private Sweep() {}

  /** All of so many trials, or the first eighth. */
  public static int trials(int all) {
    return WHOLE ? all : all / 8;
  }
}
