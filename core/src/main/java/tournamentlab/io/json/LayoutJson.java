package tournamentlab.io.json;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.support.Ids;
import tournamentlab.support.Text;

/** A layout as the script interface has it, with roles by their ids and rows counted from 1. */
public final class LayoutJson {
  private LayoutJson() {}

  public static Map<String, Object> write(Layout layout) {
    Map<String, Object> rows = new LinkedHashMap<>();
    new TreeMap<>(layout.rows())
        .forEach((row, role) -> rows.put(Integer.toString(row + 1), Ids.of(role)));
    Map<String, Object> symbols = new LinkedHashMap<>();
    new TreeMap<>(layout.marks())
        .forEach((symbol, meaning) -> symbols.put(symbol, Ids.of(meaning)));
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("separator", Ids.of(layout.separator()));
    object.put("kind", Ids.of(layout.kind()));
    object.put("columns", layout.columns().stream().map(Ids::of).toList());
    object.put("rows", rows);
    object.put("marks", symbols);
    return object;
  }

  /**
   * Reads a layout from a JSON object. Every member but the separator may be left out. If a member
   * is invalid, this throws and names the member.
   */
  public static Layout read(Map<String, Object> object) {
    List<Layout.Column> columns =
        Json.list(object.getOrDefault("columns", List.of()), "columns").stream()
            .map(role -> parse(Layout.Column.values(), role, "role of a column"))
            .toList();
    Map<Integer, Layout.Row> rows = new HashMap<>();
    members(object, "rows")
        .forEach(
            (row, role) -> {
              if (Json.whole(row, "row") < 1) {
                throw new IllegalArgumentException("The rows of a layout count from 1.");
              }
              rows.put(
                  Json.whole(row, "row") - 1, parse(Layout.Row.values(), role, "role of a row"));
            });
    Map<String, Layout.Meaning> symbols = new HashMap<>();
    members(object, "marks")
        .forEach(
            (symbol, meaning) ->
                symbols.put(
                    Text.tidy(Json.text(symbol, "marks")),
                    parse(Layout.Meaning.values(), meaning, "meaning of a mark")));
    Layout.Kind kind =
        object.containsKey("kind")
            ? parse(Layout.Kind.values(), object.get("kind"), "kind of table")
            : columns.contains(Layout.Column.GAMES) ? Layout.Kind.CROSS_TABLE : Layout.Kind.LIST;
    return new Layout(
        parse(Layout.Separator.values(), object.get("separator"), "separator"),
        kind,
        columns,
        rows,
        symbols);
  }

  private static Map<?, ?> members(Map<String, Object> object, String member) {
    if (object.getOrDefault(member, Map.of()) instanceof Map<?, ?> members) {
      return members;
    }
    throw new IllegalArgumentException(
        "The member \"" + member + "\" of a layout must be an object.");
  }

  private static <E extends Enum<E>> E parse(E[] constants, @Nullable Object id, String noun) {
    return Ids.parse(constants, Json.item(id, noun), noun);
  }
}
