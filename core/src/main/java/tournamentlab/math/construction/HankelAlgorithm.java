package tournamentlab.math.construction;

/**
 * The Hankel algorithm (Theorem 14 of Brualdi and Fritscher). The centre beats the weaker half;
 * then the weakest player beats the weakest of the others, which also settles its mirror. Needs
 * feasible scores. O(n²).
 */
final class HankelAlgorithm {
  private HankelAlgorithm() {}

  static void run(Bordering work) {
    work.sort();
    if (work.size % 2 == 1) {
      work.play(work.size / 2, 0, work.size / 2, true);
      work.remove(Step.Kind.CENTRE, work.size / 2);
    }
    while (work.size > 0) {
      work.sort();
      int last = work.size - 1;
      int wins = work.need[work.lineUp[0]];
      work.play(0, 1, wins + 1, true);
      work.play(0, wins + 1, last, false);
      // The player loses to its mirror. That game has no separate mirror game, so it is awarded
      // directly instead of through play(), which would count it twice.
      work.award(work.lineUp[0], last, last + 1, false, false);
      work.removeEnds();
    }
  }
}
