package tournamentlab.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.matrix;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PartialMatrixTest {
  @Test
  void anUnknownCellKeepsNothingOfItsValue() {
    PartialMatrix partial = PartialMatrix.of(matrix("011 000 010"), matrix("010 100 000"));
    assertEquals("0?1 ?00 010", partial.toString());
    assertEquals(matrix("001 000 010"), partial.ones());
    PartialMatrix same = PartialMatrix.of(matrix("001 100 010"), partial.unknown());
    assertEquals(partial, same);
    assertEquals(partial.hashCode(), same.hashCode());
    assertNotEquals(partial, PartialMatrix.of(partial.ones()));
  }

  @Test
  void itIsCompleteOnceItsLastCellIsKnown() {
    PartialMatrix whole = PartialMatrix.of(matrix("01 00"));
    assertFalse(whole.without(0, 1).isComplete());
    assertTrue(whole.without(0, 1).with(0, 1, true).isComplete());
    assertEquals(whole, whole.without(0, 1).with(0, 1, true));
  }

  /** The order crosses a word of the bit rows. */
  @Test
  void editsAgreeWithAGridOfCharacters() {
    int n = 35;
    Random random = new Random(1);
    char[][] grid = new char[n][n];
    Arrays.stream(grid).forEach(row -> Arrays.fill(row, '0'));
    PartialMatrix partial = PartialMatrix.of(Matrix.of(new int[n][n]));
    for (int edit = 0; edit < 3000; edit++) {
      int i = random.nextInt(n);
      int j = random.nextInt(n);
      grid[i][j] = "01?".charAt(random.nextInt(3));
      partial = grid[i][j] == '?' ? partial.without(i, j) : partial.with(i, j, grid[i][j] == '1');
    }
    assertEquals(
        String.join(" ", Arrays.stream(grid).map(String::new).toList()), partial.toString());
  }

  @Test
  void cellsAndOrdersAreChecked() {
    PartialMatrix whole = PartialMatrix.of(matrix("01 00"));
    assertThrows(IndexOutOfBoundsException.class, () -> whole.isKnown(0, 2));
    assertThrows(IndexOutOfBoundsException.class, () -> whole.without(-1, 0));
    assertThrows(IllegalArgumentException.class, () -> PartialMatrix.of(whole.ones(), matrix("0")));
  }
}
