package tournamentlab.figure;

import java.util.stream.IntStream;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.support.Words;

/** The sums of the k lowest scores as bars, each with its bound as a rule across it. */
final class ChartDrawing {
  private static final double WIDTH = 440;
  private static final double HEIGHT = 190;
  private static final int MOST_BARS = 60;
  private static final int MOST_LABELLED = 16;

  private ChartDrawing() {}

  static Node draw(PartialSums sums) {
    int size = sums.size();
    int bars = Math.min(size, MOST_BARS);
    double step = Math.min(56, WIDTH / Math.max(1, bars));
    double left = (WIDTH - bars * step) / 2;
    double scale = HEIGHT / Math.max(1, Math.max(sums.sum(size), sums.bound(size)));
    // A sum that meets its bound exactly is of interest only if none fails.
    boolean holds = IntStream.rangeClosed(1, size).noneMatch(sums::fails);
    boolean labelled = bars <= MOST_LABELLED;
    Node svg =
        Node.svg("figure chart", left - 56, -20, bars * step + 76, HEIGHT + (labelled ? 78 : 62));
    for (int bar = 0; bar < bars; bar++) {
      int k = worst(sums, bar * size / bars + 1, (bar + 1) * size / bars);
      String state =
          sums.fails(k) ? " fault" : holds && sums.sum(k) == sums.bound(k) ? " main" : "";
      double x = left + (bar + 0.5) * step;
      double height = Math.max(0, sums.sum(k)) * scale;
      double boundY = HEIGHT - sums.bound(k) * scale;
      svg.add(
          Node.rect(
              state.isEmpty() ? "bar" : "bar filled" + state,
              x - 0.32 * step,
              HEIGHT - height,
              0.64 * step,
              height));
      svg.add(
          Node.path(
              "bound",
              "M" + Node.point(x - 0.45 * step, boundY) + "h" + Words.decimal(0.9 * step, 1)));
      String sign = state.isEmpty() ? "" : sums.fails(k) ? "✗" : "=";
      svg.add(
          Node.label(
              "sign" + state, x, Math.min(boundY, HEIGHT - height) - 10, labelled ? 14 : 10, sign));
      if (labelled) {
        svg.add(Node.label("sign" + state, x, HEIGHT + 30, 12, Words.number(sums.sum(k))));
        svg.add(Node.label("quiet", x, HEIGHT + 47, 12, Words.number(sums.bound(k))));
      }
      if (labelled || (bars - 1 - bar) % 10 == 0) {
        svg.add(Node.label("quiet", x, HEIGHT + 13, 12, Words.number(k)));
      }
    }
    String[] rows = {"k", "sum", "bound"};
    for (int row = 0; row < (labelled ? 3 : 1); row++) {
      svg.add(Node.label("quiet end", left - 6, HEIGHT + 13 + 17 * row, 12, rows[row]));
    }
    return svg.add(
        Node.path("frame", "M" + Node.point(left, HEIGHT) + "h" + Words.decimal(bars * step, 1)));
  }

  /**
   * When one bar has to stand for all k from {@code from} to {@code to}, this is the k that it
   * shows: one whose inequality fails, or else the one that comes closest to failing.
   */
  private static int worst(PartialSums sums, int from, int to) {
    int worst = to;
    for (int k = from; k < to && !sums.fails(worst); k++) {
      worst = sums.sum(k) - sums.bound(k) < sums.sum(worst) - sums.bound(worst) ? k : worst;
    }
    return worst;
  }
}
