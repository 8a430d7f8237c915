package tournamentlab.math.isomorphism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.math.game.Board;
import tournamentlab.support.Ints;

/**
 * A seating of the players that shows a symmetry: turning the ring by some places changes no game.
 *
 * @param seated the players; the first is in the middle if {@code centred}, and the rest go round
 * @param turns how many of these turns make a full circle
 */
public record Rotation(List<Integer> seated, boolean centred, int turns) {
  private static final int MOST_TRIED = 300;

  /**
   * The seating with the most turns; among several, the one in which the most arcs run clockwise. A
   * seating needs an automorphism that fixes at most one player and moves all the others in cycles
   * of the same length. Returns null if none is found.
   */
  public static @Nullable Rotation of(Matrix member) {
    Rotation best = null;
    for (int[] image : automorphisms(member)) {
      Rotation next = along(image);
      if (next != null && (best == null || next.merit(member) > best.merit(member))) {
        best = next;
      }
    }
    return best;
  }

  private static List<int[]> automorphisms(Matrix member) {
    Places places = new Places(Symmetry.NONE, member.scores());
    List<int[]> generators =
        new CanonicalForm(new Board(Symmetry.NONE, member), places, places).finish().generators();
    List<int[]> found = new ArrayList<>(List.of(Ints.range(member.order())));
    for (int at = 0; at < found.size() && found.size() < MOST_TRIED; at++) {
      for (int[] generator : generators) {
        int[] product = Ints.map(found.get(at), player -> generator[player]);
        if (found.stream().noneMatch(known -> Arrays.equals(known, product))) {
          found.add(product);
        }
      }
    }
    return found;
  }

  private static @Nullable Rotation along(int[] image) {
    int[] fixed = Ints.filter(Ints.range(image.length), player -> image[player] == player);
    List<int[]> orbits = new ArrayList<>();
    int[] seen = fixed;
    for (int player = 0; player < image.length; player++) {
      int[] orbit = new int[0];
      for (int next = player; !Ints.contains(seen, next); next = image[next]) {
        orbit = Ints.concat(orbit, next);
        seen = Ints.concat(seen, next);
      }
      if (orbit.length > 0) {
        orbits.add(orbit);
      }
    }
    if (fixed.length > 1
        || orbits.isEmpty()
        || orbits.stream().anyMatch(orbit -> orbit.length != orbits.get(0).length)) {
      return null;
    }
    int[] ring =
        Ints.map(
            Ints.range(image.length - fixed.length),
            at -> orbits.get(at % orbits.size())[at / orbits.size()]);
    return new Rotation(
        Ints.asList(Ints.concat(fixed, ring)), fixed.length == 1, orbits.get(0).length);
  }

  /**
   * Whether the shorter way round the ring from one seat to the other is anticlockwise. It is false
   * for opposite seats, and for the seat in the middle.
   */
  public boolean anticlockwise(int from, int to) {
    int ring = seated.size() - (centred ? 1 : 0);
    return !(centred && Math.min(from, to) == 0) && 2 * Math.floorMod(to - from, ring) > ring;
  }

  private int merit(Matrix member) {
    int n = seated.size();
    int merit = turns * n * n;
    for (int cell = 0; cell < n * n; cell++) {
      merit -=
          member.get(seated.get(cell / n), seated.get(cell % n))
                  && anticlockwise(cell / n, cell % n)
              ? 1
              : 0;
    }
    return merit;
  }
}
