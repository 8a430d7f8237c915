package tournamentlab.io.members;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.read.MatrixReader;
import tournamentlab.io.read.syntax.JsonMatrix;
import tournamentlab.math.game.Validator;
import tournamentlab.support.Words;

/** Reads the members of a saved state. A bad value gives an error that names its member. */
public final class MemberReader {
  /**
   * How many more moves than its matrix has cells a saved state may hold. A path that the lab finds
   * has fewer moves than there are cells, so this margin is for moves that a student makes by hand.
   */
  private static final int SPARE_MOVES = 10_000;

  private final Map<String, ?> saved;

  public MemberReader(Map<String, ?> saved) {
    this.saved = saved;
  }

  public @Nullable Object get(String member) {
    return saved.get(member);
  }

  /** The players that the member lists, counted from 0; none if it is left out. */
  public int[] players(String member) {
    return has(member) ? JsonForms.players(saved.get(member), member) : new int[0];
  }

  /** A member that is null counts as left out. */
  public boolean has(String member) {
    return saved.get(member) != null;
  }

  public String text(String member, String otherwise) {
    return has(member) ? Json.text(saved.get(member), member) : otherwise;
  }

  public int whole(String member, int otherwise) {
    return has(member) ? Json.whole(saved.get(member), member) : otherwise;
  }

  public List<Move> moves(int order) {
    Object written = saved.get("moves");
    if (written == null) {
      return List.of();
    }
    List<Move> moves =
        written instanceof String packed ? Packed.moves(packed, order) : JsonForms.moves(written);
    int most = order * order + SPARE_MOVES;
    if (moves.size() > most) {
      throw new IllegalArgumentException(
          "It has "
              + Words.count(moves.size(), "move")
              + "; the limit for "
              + Words.count(order, "player")
              + " is "
              + Words.number(most)
              + ".");
    }
    return moves;
  }

  /**
   * The matrix that is saved under this name, or null if there is none. It may be packed as in a
   * link, a list of rows, or any text that Open can read. Unless {@code of} is null, the matrix
   * must belong to that family.
   */
  public @Nullable Matrix matrix(String member, @Nullable Family of) {
    Object value = saved.get(member);
    if (value == null) {
      return null;
    }
    try {
      Matrix matrix =
          value instanceof String text ? Packed.matrix(text) : JsonMatrix.read(value, member);
      matrix =
          matrix == null
              ? MatrixReader.read(Json.text(value, member), ReadOptions.DEFAULT)
                  .finish()
                  .reading()
                  .matrix()
              : matrix;
      if (of != null) {
        Validator.require(of, matrix);
      }
      return matrix;
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException("In \"" + member + "\": " + Words.message(fault), fault);
    }
  }

  public static IllegalArgumentException otherScores(Matrix from) {
    return new IllegalArgumentException(
        "Matrix A has the scores "
            + Words.shorten(Words.join(from.scores(), " "), 60)
            + ", not those that were given.");
  }
}
