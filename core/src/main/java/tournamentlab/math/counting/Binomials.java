package tournamentlab.math.counting;

/** Pascal's triangle, as far as the groups of equal scores in a countable block can need it. */
final class Binomials {
  static final int ROW = 128;

  /** C(n, k) at {@code ROW} · n + k; zero for k above n. */
  static final double[] CHOOSE = pascal();

  private Binomials() {}

  private static double[] pascal() {
    double[] choose = new double[ROW * ROW];
    for (int n = 0; n < ROW; n++) {
      choose[ROW * n] = 1;
      for (int k = 1; k <= n; k++) {
        choose[ROW * n + k] = choose[ROW * (n - 1) + k - 1] + choose[ROW * (n - 1) + k];
      }
    }
    return choose;
  }
}
