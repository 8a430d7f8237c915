package tournamentlab.page.exercise.model;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.counting.Partner;
import tournamentlab.page.scores.model.ConditionWords;

/**
 * What a task is set from. Each kind takes what it needs, and makes up what is missing.
 *
 * @param seed picks whatever is made up
 * @param from the tournament to use, or A; null if none is given
 * @param to B; null if none is given
 */
public record Givens(
    Family family, int[] scores, int seed, @Nullable Matrix from, @Nullable Matrix to) {
  public static Givens of(Family family, int[] scores, int seed) {
    return new Givens(family, scores, seed, null, null);
  }

  public static Givens of(Family family, Matrix from, @Nullable Matrix to, int seed) {
    return new Givens(family, from.scores(), seed, from, to);
  }

  /** The member that the construction gives. Throws, with the reason, if there is none. */
  Matrix constructed() {
    ConditionWords.require(family, scores);
    return Construction.member(family, scores);
  }

  /** Another member of the same class, if there is one. */
  Matrix partnerOf(Matrix member) {
    return Partner.of(family, member, seed).finish();
  }
}
