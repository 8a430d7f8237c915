package tournamentlab.math.packing;

/**
 * The work that a search has done, in steps of its inner loops. Searches stop by this and never by
 * the clock, so that they give one answer on every machine.
 */
final class Effort {
  private double spent;

  void spend(int steps) {
    spent += steps;
  }

  double spent() {
    return spent;
  }
}
