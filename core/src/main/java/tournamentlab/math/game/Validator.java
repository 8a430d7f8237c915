package tournamentlab.math.game;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.result.Validation;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** Tests a matrix against the rules of a family, in O(n²). */
public final class Validator {
  private static final int MOST_CELLS = 1000;

  private final Family family;
  private final Board board;
  private final Names names;
  private final Board faulty;
  private final List<List<Integer>> cells = new ArrayList<>();
  private String firstFault = "";

  private Validator(Family family, Matrix matrix, Names names) {
    this.family = family;
    this.board = new Board(family.symmetry(), matrix);
    this.names = names;
    this.faulty = new Board(Symmetry.NONE, matrix.order());
  }

  public static Validation validate(Family family, Matrix matrix, Names names) {
    Validator validator = new Validator(family, matrix, names);
    for (int i = 0; i < matrix.order() && validator.cells.size() < MOST_CELLS; i++) {
      for (int j = i; j < matrix.order(); j++) {
        validator.inspect(i, j);
      }
    }
    boolean valid = validator.cells.isEmpty();
    String ending = valid ? "." : ". " + validator.firstFault;
    return new Validation(
        valid, "This is " + (valid ? "" : "not ") + Games.noun(family) + ending, validator.cells);
  }

  /** Throws unless the matrix is a member of the family. */
  public static void require(Family family, Matrix matrix) {
    Validation validation = validate(family, matrix, Names.NONE);
    if (!validation.valid()) {
      throw new IllegalArgumentException(validation.message());
    }
  }

  /** The families that the matrix belongs to. */
  public static List<Family> families(Matrix matrix) {
    List<Family> families = new ArrayList<>();
    for (Family family : Family.values()) {
      if (validate(family, matrix, Names.NONE).valid()) {
        families.add(family);
      }
    }
    return families;
  }

  /**
   * The families that the matrix belongs to; throws if there is none, with the reason why it is not
   * a tournament.
   */
  public static List<Family> requireSome(Matrix matrix, Names names) {
    List<Family> families = families(matrix);
    if (families.isEmpty()) {
      Validation asLoopy = validate(Family.LOOPY, matrix, names);
      String message = asLoopy.message();
      throw new IllegalArgumentException(
          "This is not a tournament" + message.substring(message.indexOf('.')));
    }
    return families;
  }

  private void inspect(int i, int j) {
    boolean value = board.get(i, j);
    if (!Games.plays(family, board.order, i, j)) {
      requireZero(i, j);
      requireZero(j, i);
      return;
    }
    if (i != j && value == board.get(j, i)) {
      if (cells.isEmpty()) {
        firstFault =
            names.opening(i, j)
                + (value ? " both have the win: " : " have no winner: ")
                + "cells "
                + cell(i, j)
                + " and "
                + cell(j, i)
                + " are both "
                + (value ? "1." : "0.");
      }
      blame(i, j);
      blame(j, i);
    }
    int row = board.mirror(j);
    int column = board.mirror(i);
    boolean equal = family.symmetry() == Symmetry.HANKEL;
    if (family.symmetry() != Symmetry.NONE
        && row > i
        && (board.get(row, column) == value) != equal) {
      if (cells.isEmpty()) {
        firstFault =
            "Cells "
                + cell(i, j)
                + " and "
                + cell(row, column)
                + " face each other across the Hankel diagonal, so they must "
                + (equal ? "be equal." : "differ.");
      }
      blame(i, j);
      blame(row, column);
    }
  }

  private void requireZero(int i, int j) {
    if (board.get(i, j)) {
      if (cells.isEmpty()) {
        firstFault =
            names.opening(i)
                + (i == j ? " has a loop" : " beats its mirror, " + names.inSentence(j))
                + ", but cell "
                + cell(i, j)
                + " must be 0.";
      }
      blame(i, j);
    }
  }

  private void blame(int i, int j) {
    if (!faulty.get(i, j)) {
      faulty.setOne(i, j);
      cells.add(Ints.asList(i, j));
    }
  }

  private static String cell(int i, int j) {
    return "(" + (i + 1) + ", " + (j + 1) + ")";
  }
}
