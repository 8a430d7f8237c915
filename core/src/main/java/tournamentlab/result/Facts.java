package tournamentlab.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.support.CopyOnWriteList;
import tournamentlab.support.FixedList;

/**
 * Properties of one tournament. Loops count in the first three lists and are ignored in the rest.
 *
 * @param families the families that the matrix belongs to
 * @param scores the row sums
 * @param losses how many games each player lost; in a family with loops, a missing loop counts as a
 *     loss
 * @param columnSums the column sums
 * @param components the strong components, strongest first: nobody beats a player of an earlier
 *     component
 * @param kings the players who reach every other in one or two steps
 * @param hamiltonianPath a path through all players, or null
 * @param hamiltonianCycle a cycle through all players, or null
 * @param hamiltonianDecided whether a null above proves that there is none; false only for
 *     skew-Hankel members of more than 16 players
 * @param threeCycles the number of 3-cycles
 * @param maxThreeCycles the most that a tournament of this order has; null if some pair did not
 *     play
 * @param consistence Kendall's coefficient of consistence; null where it is not defined
 * @param hierarchy Landau's hierarchy index; null where it is not defined
 * @param twoStepWins for each player, the number of ways in which it beats someone who beats a
 *     third player; these are the row sums of the squared matrix
 */
public record Facts(
    List<Family> families,
    List<Integer> scores,
    List<Integer> losses,
    List<Integer> columnSums,
    List<List<Integer>> components,
    List<Integer> kings,
    @Nullable List<Integer> hamiltonianPath,
    @Nullable List<Integer> hamiltonianCycle,
    boolean hamiltonianDecided,
    int threeCycles,
    @Nullable Integer maxThreeCycles,
    @Nullable Double consistence,
    @Nullable Double hierarchy,
    List<Integer> twoStepWins) {
  /**
   * Copies the lists, so that later changes to them have no effect. The lists of numbers are
   * read-only.
   */
  public Facts {
    families = FixedList.of(families);
    scores = FixedList.of(scores);
    losses = FixedList.of(losses);
    columnSums = FixedList.of(columnSums);
    components = FixedList.ofLists(components);
    kings = FixedList.of(kings);
    hamiltonianPath = FixedList.ofNullable(hamiltonianPath);
    hamiltonianCycle = FixedList.ofNullable(hamiltonianCycle);
    twoStepWins = FixedList.of(twoStepWins);
  }

  /** Facts whose list of two-step wins is empty. */
  public Facts(
      List<Family> families,
      List<Integer> scores,
      List<Integer> losses,
      List<Integer> columnSums,
      List<List<Integer>> components,
      List<Integer> kings,
      @Nullable List<Integer> hamiltonianPath,
      @Nullable List<Integer> hamiltonianCycle,
      boolean hamiltonianDecided,
      int threeCycles,
      @Nullable Integer maxThreeCycles,
      @Nullable Double consistence,
      @Nullable Double hierarchy) {
    this(
        families,
        scores,
        losses,
        columnSums,
        components,
        kings,
        hamiltonianPath,
        hamiltonianCycle,
        hamiltonianDecided,
        threeCycles,
        maxThreeCycles,
        consistence,
        hierarchy,
        List.of());
  }

  /** The families, as the caller's own copy. */
  @Override
  public List<Family> families() {
    return CopyOnWriteList.of(families);
  }

  /** The strong components, as the caller's own copy. */
  @Override
  public List<List<Integer>> components() {
    return CopyOnWriteList.of(components);
  }
}
