package tournamentlab.figure;

import org.jspecify.annotations.Nullable;
import tournamentlab.math.facts.Standings;
import tournamentlab.support.Names;

/**
 * The players of a picture: what they are called, and in what order they stand.
 *
 * @param firstNumber the number of the first player: 1, or 0 for the extra player of Theorem 7
 * @param ranked if not null, the players stand in this order, and only upsets are drawn
 */
public record Lineup(Names names, int firstNumber, @Nullable Standings ranked) {
  static Lineup of(Names names) {
    return new Lineup(names, 1, null);
  }

  Lineup fromZero() {
    return new Lineup(names, 0, ranked);
  }

  /** The players in the order of a ranking. Each keeps its number. */
  Lineup rankedBy(Standings standings) {
    return new Lineup(
        names.given() ? Names.of(standings.order().stream().map(names::label).toList()) : names,
        1,
        standings);
  }

  String number(int place) {
    return Integer.toString((ranked == null ? place : ranked.order().get(place)) + firstNumber);
  }
}
