package tournamentlab.io.members;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.io.json.JsonForms;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

/** Collects the members of a saved state. */
public final class MemberWriter {
  private final Map<String, Object> opening;
  private final Map<String, Object> saved = new LinkedHashMap<>();
  private final boolean packed;

  /** Starts a document of this format. Matrices and moves are {@link Packed} if {@code packed}. */
  public MemberWriter(String format, Family family, Names names, boolean packed) {
    this.opening = JsonForms.document(format, family, names);
    this.packed = packed;
  }

  /**
   * The members, with A first after the opening ones. A link that has A must close with "end", so a
   * link that is cut short anywhere after those is recognised as damaged.
   */
  public Map<String, Object> members() {
    Map<String, Object> members = new LinkedHashMap<>(opening);
    if (saved.containsKey("from")) {
      members.put("from", saved.get("from"));
    }
    members.putAll(saved);
    return members;
  }

  public void put(String member, Object value) {
    saved.put(member, value);
  }

  /** Writes players counted from 1. An empty list is left out. */
  public void putPlayers(String member, int[] players) {
    if (players.length > 0) {
      saved.put(member, Ints.asList(Ints.map(players, player -> player + 1)));
    }
  }

  public void putMatrix(String member, @Nullable Matrix matrix) {
    if (matrix != null) {
      saved.put(member, packed ? Packed.matrix(matrix) : Text.split(matrix.toString(), ' '));
    }
  }

  public void putMoves(List<Move> moves, int order) {
    saved.put("moves", packed ? Packed.moves(moves, order) : JsonForms.moves(moves, order));
  }
}
