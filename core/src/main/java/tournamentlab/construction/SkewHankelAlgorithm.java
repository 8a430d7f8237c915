package tournamentlab.construction;

/**
 * The skew-Hankel algorithm (Theorem 26 of Brualdi and Fritscher). The centre beats the weakest
 * pairs; then the weakest player takes its wins from both ends of the line-up. Needs feasible
 * scores. O(n²).
 */
final class SkewHankelAlgorithm {
  private SkewHankelAlgorithm() {}

  static void run(Bordering work) {
    work.sort();
    if (work.lineUp.length % 2 == 1) {
      int centre = work.lineUp.length / 2;
      int beatenPairs = work.need[work.lineUp[centre]] / 2;
      for (int place = 0; place < centre; place++) {
        work.play(centre, place, place < beatenPairs);
      }
      work.remove(Step.Kind.CENTRE, centre);
    }
    // The last pair has no game left, since mirror players do not meet.
    while (work.lineUp.length > 2) {
      work.sort();
      int last = work.lineUp.length - 1;
      int wins = work.need[work.lineUp[0]];
      for (int place = 1; place < last; place++) {
        work.play(0, place, place <= wins / 2 || place >= last - (wins + 1) / 2);
      }
      work.removeEnds();
    }
  }
}
