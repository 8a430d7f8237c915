package tournamentlab.math.counting;

/** How the entrants of a strong block play. An entrant is a player, or stands for a mirror pair. */
enum Rule {
  /** Two entrants meet once. */
  ROUND_ROBIN(1, 0, 22, 30),
  /** Skew-Hankel pairs: two entrants meet twice. */
  DOUBLE_ROUND_ROBIN(2, 0, 13, 20),
  /**
   * Hankel pairs of an even order. A pair is represented by the lower of its two scores. There are
   * two games between any two pairs, and one game inside each pair.
   */
  HANKEL_EVEN(2, 1, 13, 20),
  /** As for even order, and each pair also has a game with the centre. */
  HANKEL_ODD(2, 2, 13, 20);

  /** The games between two entrants. */
  final int meetings;

  /** The games of an entrant that involve no other entrant. */
  final int ownGames;

  /** Blocks of up to this many entrants are counted however long it takes. */
  final int promised;

  /** The scores of up to this many entrants fit a 64-bit key. */
  final int narrow;

  Rule(int meetings, int ownGames, int promised, int narrow) {
    this.meetings = meetings;
    this.ownGames = ownGames;
    this.promised = promised;
    this.narrow = narrow;
  }

  boolean hankel() {
    return ownGames > 0;
  }

  /** The games between two entrants that count towards Landau's bound. */
  int rounds() {
    return hankel() ? 1 : meetings;
  }

  /** The sum of the two scores of a Hankel pair when there are that many pairs. */
  int pairSum(int entrants) {
    return 2 * entrants + ownGames - 2;
  }

  int games(int entrants) {
    return meetings * entrants * (entrants - 1) / 2 + ownGames * entrants;
  }
}
