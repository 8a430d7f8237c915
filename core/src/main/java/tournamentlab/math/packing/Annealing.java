package tournamentlab.math.packing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;
import tournamentlab.support.SeededRandom;

/**
 * A local search for a packing, which is a set of parts that share no game. Each step tries to add
 * a light part through a game that is still free, and to remove the one or two parts that overlap
 * it. A part is worth its gain minus a penalty for its excess, which steers the search among
 * packings of equal gain. A step that lowers the total worth is accepted only by chance, following
 * Metropolis's rule.
 */
final class Annealing {
  private static final int FREE = -1;
  private static final int WORK_A_STEP = 30;
  private static final double EXCESS_COST = 3;
  private static final double TEMPERATURE = 0.4;

  private final Incidence parts;
  private final Effort effort;
  private final SeededRandom random = new SeededRandom(1);
  private final double[] worth;

  /** For each game, the parts that have it. */
  private final int[][] through;

  private final int[] owner;

  /** All the games, arranged so that the first {@link #freeGames} of them are the free ones. */
  private final int[] games;

  private final int[] placeOfGame;
  private int freeGames;
  private int gain;

  Annealing(Incidence parts, int[] weights, Effort effort) {
    this.parts = parts;
    this.effort = effort;
    this.worth = new double[parts.size];
    this.owner = Ints.map(weights, unused -> FREE);
    this.games = Ints.range(parts.gameCount);
    this.placeOfGame = Ints.range(parts.gameCount);
    this.freeGames = parts.gameCount;
    int[] excesses = parts.excesses(weights);
    List<IntList> lists = Stream.generate(IntList::new).limit(parts.gameCount).toList();
    for (int part = 0; part < parts.size; part++) {
      worth[part] = parts.gains[part] - EXCESS_COST * excesses[part] / LightParts.UNIT;
      for (int at = parts.starts[part]; at < parts.starts[part + 1]; at++) {
        lists.get(parts.games[at]).add(part);
      }
    }
    this.through = lists.stream().map(IntList::toArray).toArray(int[][]::new);
  }

  /**
   * Takes up to so many steps, and stops at a packing that can be completed to a split with more
   * than a given gain.
   *
   * @return the ids of that packing's parts, or null if none was met
   */
  int @Nullable [] beat(int known, int steps) {
    effort.spend(WORK_A_STEP * steps);
    for (int step = 0; step < steps && freeGames > 0 && gain < known; step++) {
      int bits = random.bits();
      int[] choices = through[games[((bits & 0x7fff) * freeGames) >> 15]];
      if (choices.length > 0) {
        consider(choices[((bits >>> 17) * choices.length) >> 15]);
      }
    }
    if (freeGames == 0 && gain <= known) {
      assign(owner[0], FREE);
      return null;
    }
    // A gain equal to the known one is enough here: the games that are still free make at least one
    // more part, so the completed split gains more.
    return gain < known ? null : packing();
  }

  private void consider(int part) {
    int first = FREE;
    int second = FREE;
    for (int at = parts.starts[part]; at < parts.starts[part + 1]; at++) {
      int other = owner[parts.games[at]];
      if (other != FREE && other != first && other != second) {
        if (second != FREE) {
          return;
        }
        second = first;
        first = other;
      }
    }
    double loss =
        (first == FREE ? 0 : worth[first]) + (second == FREE ? 0 : worth[second]) - worth[part];
    if (loss <= 0 || (random.bits() >>> 1) < chance(loss) * Integer.MAX_VALUE) {
      assign(first, FREE);
      assign(second, FREE);
      assign(part, part);
    }
  }

  /** About exp(−loss ÷ temperature), without a function that machines may round differently. */
  private static double chance(double loss) {
    double chance = 1 / (1 + loss / (32 * TEMPERATURE));
    for (int squarings = 0; squarings < 5; squarings++) {
      chance *= chance;
    }
    return chance;
  }

  /** Gives the games of a part to that part, or frees them. */
  private void assign(int part, int newOwner) {
    if (part == FREE) {
      return;
    }
    gain += newOwner == FREE ? -parts.gains[part] : parts.gains[part];
    for (int at = parts.starts[part]; at < parts.starts[part + 1]; at++) {
      int game = parts.games[at];
      int place = newOwner == FREE ? freeGames++ : --freeGames;
      int displaced = games[place];
      games[placeOfGame[game]] = displaced;
      placeOfGame[displaced] = placeOfGame[game];
      games[place] = game;
      placeOfGame[game] = place;
      owner[game] = newOwner;
    }
  }

  private int[] packing() {
    int[] firstGames =
        Ints.filter(
            Ints.range(owner.length),
            game -> owner[game] != FREE && parts.games[parts.starts[owner[game]]] == game);
    return Ints.map(firstGames, game -> parts.ids[owner[game]]);
  }
}
