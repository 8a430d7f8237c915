package tournamentlab.construction;

/**
 * The Hankel algorithm (Theorem 14 of Brualdi and Fritscher). The centre beats the weaker half;
 * then the weakest player beats the weakest of the others, which also settles its mirror. Needs
 * feasible scores. O(n²).
 */
final class HankelAlgorithm {
  private HankelAlgorithm() {}

  static void run(Bordering work) {
    work.sort();
    if (work.lineUp.length % 2 == 1) {
      int centre = work.lineUp.length / 2;
      for (int place = 0; place < centre; place++) {
        work.play(centre, place, true);
      }
      work.remove(Step.Kind.CENTRE, centre);
    }
    while (work.lineUp.length > 0) {
      work.sort();
      int wins = work.need[work.lineUp[0]];
      for (int place = 1; place < work.lineUp.length; place++) {
        work.play(0, place, place <= wins);
      }
      work.removeEnds();
    }
  }
}
