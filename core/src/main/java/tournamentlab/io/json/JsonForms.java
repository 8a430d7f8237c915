package tournamentlab.io.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.support.FixedList;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

/** Matrices, names and moves as JSON values. */
public final class JsonForms {
  public static final String PATH_FORMAT = "tournament-lab/path";

  private JsonForms() {}

  /**
   * A new JSON object that states its format and version, so that later releases can tell versions
   * apart.
   */
  public static Map<String, Object> document(String format, @Nullable Family family, Names names) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("format", format);
    object.put("version", 1);
    if (family != null) {
      object.put("family", family.id());
    }
    List<String> list = names.list();
    if (list != null) {
      object.put("names", list);
    }
    return object;
  }

  /** Throws if the object comes from a later version of its format. */
  public static void checkVersion(@Nullable Object version) {
    if (version != null && Json.whole(version, "version") != 1) {
      throw new IllegalArgumentException(
          "It is in format version "
              + Json.text(version, "version")
              + ", and this release reads version 1.");
    }
  }

  public static List<List<Integer>> rows(Matrix matrix) {
    List<List<Integer>> rows = new ArrayList<>();
    for (int[] row : matrix.toArray()) {
      rows.add(Ints.asList(row));
    }
    return rows;
  }

  public static Names names(@Nullable Object value, int order) {
    if (value == null) {
      return Names.NONE;
    }
    List<String> names = new ArrayList<>();
    for (Object name : Json.list(value, "names")) {
      names.add(Text.tidy(Json.item(name, "names")));
    }
    return Names.of(names, order);
  }

  /** The moves as the script interface gives them, with players counted from 1. */
  public static List<Object> moves(List<Move> moves, int order) {
    List<Object> list = new ArrayList<>();
    for (Move move : moves) {
      Map<String, Object> object = new LinkedHashMap<>();
      object.put("kind", move.kind().id());
      object.put("players", Ints.asList(Ints.map(move.players(), player -> player + 1)));
      object.put("label", move.label(order));
      list.add(object);
    }
    return list;
  }

  public static List<Move> moves(@Nullable Object value) {
    List<Move> moves = new ArrayList<>();
    for (Object item : Json.list(value, "moves")) {
      if (!(item instanceof Map<?, ?> object)) {
        throw new IllegalArgumentException("A move must have a kind and players.");
      }
      moves.add(
          Move.of(
              MoveKind.of(Json.text(object.get("kind"), "kind")),
              players(object.get("players"), "players")));
    }
    return moves;
  }

  /** Reads a JSON list of players who are numbered from 1, and returns them numbered from 0. */
  public static int[] players(@Nullable Object value, String member) {
    List<?> list = Json.list(value, member);
    return Ints.map(Ints.range(list.size()), i -> Json.whole(list.get(i), member) - 1);
  }

  /** The cycles of a path, with their players counted from 1. */
  public static List<Map<String, Object>> cycles(List<DifferenceCycle> cycles) {
    return FixedList.computed(
        cycles.size(),
        at -> {
          DifferenceCycle cycle = cycles.get(at);
          Map<String, Object> object = new LinkedHashMap<>();
          object.put("kind", cycle.kind().id());
          object.put("players", Ints.asList(Ints.map(Ints.toArray(cycle.players()), p -> p + 1)));
          object.put("moves", cycle.moves());
          return object;
        });
  }
}
