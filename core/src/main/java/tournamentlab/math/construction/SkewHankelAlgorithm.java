package tournamentlab.math.construction;

/**
 * The skew-Hankel algorithm (Theorem 26 of Brualdi and Fritscher). The centre beats the weakest
 * pairs; then the weakest player takes its wins from both ends of the line-up. Needs feasible
 * scores. O(n²).
 */
final class SkewHankelAlgorithm {
  private SkewHankelAlgorithm() {}

  static void run(Bordering work) {
    work.sort();
    if (work.size % 2 == 1) {
      int centre = work.size / 2;
      int beatenPairs = work.need[work.lineUp[centre]] / 2;
      work.play(centre, 0, beatenPairs, true);
      work.play(centre, beatenPairs, centre, false);
      work.remove(Step.Kind.CENTRE, centre);
    }
    // The last pair has no game left, since mirror players do not meet.
    while (work.size > 2) {
      work.sort();
      int last = work.size - 1;
      int wins = work.need[work.lineUp[0]];
      work.play(0, 1, 1 + wins / 2, true);
      work.play(0, 1 + wins / 2, last - (wins + 1) / 2, false);
      work.play(0, last - (wins + 1) / 2, last, true);
      work.removeEnds();
    }
  }
}
