package tournamentlab.page.examples;

import java.util.Arrays;
import tournamentlab.family.Family;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Games;
import tournamentlab.support.Choice;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.SeededRandom;

/** The kinds of scores that Examples offers at any order. */
public enum Shape implements Choice {
  REGULAR("Regular"),
  TRANSITIVE("Transitive"),
  RANDOM("Random");

  private static final int LONGEST_IN_FULL = 10;

  private final String title;

  Shape(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }

  /**
   * Feasible scores of this shape, as they would be typed. Regular ones are as level as the family
   * allows.
   */
  public String scores(Family family, int order, int seed) {
    Limits.checkOrder(order);
    SeededRandom random = new SeededRandom(seed);
    int[] level = new int[order];
    Arrays.fill(level, (order - 1) / 2);
    int[] scores =
        this == REGULAR
            ? Ints.toArray(Existence.check(family, level, Names.NONE).nearest())
            : Games.member(family, order, (i, j) -> this == RANDOM && random.below(2) == 1)
                .scores();
    StringBuilder typed = new StringBuilder();
    for (int at = 0, run; at < order; at += run) {
      run = 1;
      while (order > LONGEST_IN_FULL && at + run < order && scores[at + run] == scores[at]) {
        run++;
      }
      run = run > 2 ? run : 1;
      typed.append(at == 0 ? "" : " ").append(scores[at]).append(run > 1 ? "^" + run : "");
    }
    return typed.toString();
  }
}
