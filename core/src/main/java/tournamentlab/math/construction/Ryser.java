package tournamentlab.math.construction;

/**
 * Ryser's algorithm. The strongest player loses to the strongest of the others, as many as its
 * score requires; the rest again satisfy Landau's inequalities. Needs feasible scores. O(n²).
 */
final class Ryser {
  private Ryser() {}

  static void run(Bordering work) {
    work.sort();
    while (work.size > 1) {
      int last = work.size - 1;
      int wins = work.need[work.lineUp[last]];
      // The strongest player beats the weakest players and loses to the rest. If that boundary
      // falls inside a run of equal scores, the first players of the run are the ones who beat the
      // strongest player. They then need one win fewer, so the line-up stays sorted.
      int tiedFrom = wins;
      int tiedTo = wins;
      if (wins < last) {
        int tied = work.need[work.lineUp[wins]];
        while (tiedFrom > 0 && work.need[work.lineUp[tiedFrom - 1]] == tied) {
          tiedFrom--;
        }
        while (tiedTo < last && work.need[work.lineUp[tiedTo]] == tied) {
          tiedTo++;
        }
      }
      int firstTiedLoser = tiedTo - (wins - tiedFrom);
      work.play(last, 0, tiedFrom, true);
      work.play(last, tiedFrom, firstTiedLoser, false);
      work.play(last, firstTiedLoser, tiedTo, true);
      work.play(last, tiedTo, last, false);
      work.remove(Step.Kind.BORDER, last);
    }
  }
}
