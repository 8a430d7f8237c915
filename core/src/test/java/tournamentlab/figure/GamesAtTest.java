package tournamentlab.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Fixtures;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** A pointer on a drawn arrow finds that arrow's game. */
class GamesAtTest {
  private static double[] numbers(String outline) {
    return Pattern.compile("-?\\d+(\\.\\d+)?")
        .matcher(outline.replace('−', '-'))
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }

  private static Node withAttribute(Node drawing, String name, int value) {
    return Fixtures.nodes(drawing)
        .filter(node -> ("" + value).equals(node.get(name)))
        .findFirst()
        .orElseThrow();
  }

  /** The point a share of the way along a drawn line, which may be bent; or a point on a loop. */
  private static double[] along(Node line, double t) {
    if (line.tag.equals("circle")) {
      double[] c = numbers(line.get("cx") + " " + line.get("cy") + " " + line.get("r"));
      return new double[] {c[0] + c[2] * Math.cos(6 * t), c[1] + c[2] * Math.sin(6 * t)};
    }
    double[] p = numbers(line.get("d"));
    return IntStream.range(0, 2)
        .mapToDouble(
            axis ->
                p.length == 4
                    ? (1 - t) * p[axis] + t * p[2 + axis]
                    : (1 - t) * (1 - t) * p[axis]
                        + 2 * t * (1 - t) * p[2 + axis]
                        + t * t * p[4 + axis])
        .toArray();
  }

  private static void assertEveryArrowIsFound(Family family, int n) {
    Matrix member = Fixtures.randomMember(family, n, new Random(n));
    Picture plain = Picture.of(family, member, Names.NONE);
    DigraphDrawing drawing = new DigraphDrawing(plain, Ints.range(n), 8);
    for (int cell :
        IntStream.range(0, n * n).filter(each -> member.get(each / n, each % n)).toArray()) {
      // A highlighted arrow has an element of its own.
      Picture lit =
          plain.highlighting(highlights -> highlights.pair(cell / n, cell % n, Highlight.MAIN));
      Node line = withAttribute(drawing.draw(lit), "data-arc", cell).children.get(0);
      for (double share : new double[] {0.15, 0.4, 0.5, 0.85}) {
        double[] point = along(line, share);
        assertTrue(
            drawing.gamesAt(lit, point[0], point[1], 3, 2).contains(cell),
            () ->
                "of "
                    + n
                    + " players, "
                    + (cell / n + 1)
                    + " → "
                    + (cell % n + 1)
                    + " along "
                    + line.get("d"));
      }
    }
    assertEquals(List.of(), drawing.gamesAt(plain, 400, 400, 20, 20));
  }

  @ParameterizedTest
  @EnumSource
  void aPointOnAnArrowFindsIt(Family family) {
    IntStream.rangeClosed(2, 12).forEach(n -> assertEveryArrowIsFound(family, n));
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 20})
  void aPointOnAHighlightedArrowOfACrowdedRingFindsIt(int n) {
    assertEveryArrowIsFound(Family.ORDINARY, n);
  }

  @Test
  void aCrossingListsBothArrowsAndTheNearerFirst() {
    // Four players stand at the corners of a square, whose diagonals are 1 → 3 and 4 → 2.
    Picture picture =
        Picture.of(Family.ORDINARY, Fixtures.matrix("0110 0010 0001 1100"), Names.NONE);
    DigraphDrawing drawing = new DigraphDrawing(picture, Ints.range(4), 8);
    assertEquals(Set.of(2, 13), Set.copyOf(drawing.gamesAt(picture, 0, 0, 10, 4)));
    double[] first =
        numbers(withAttribute(drawing.draw(picture), "data-player", 0).get("transform"));
    double[] second =
        numbers(withAttribute(drawing.draw(picture), "data-player", 1).get("transform"));
    assertEquals(List.of(2, 13), drawing.gamesAt(picture, first[0] / 50, first[1] / 50, 10, 4));
    assertEquals(List.of(13, 2), drawing.gamesAt(picture, second[0] / 50, second[1] / 50, 10, 4));
    assertEquals(List.of(2), drawing.gamesAt(picture, first[0] / 20, first[1] / 20, 10, 4));
  }
}
