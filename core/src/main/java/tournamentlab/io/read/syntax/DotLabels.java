package tournamentlab.io.read.syntax;

import java.util.List;
import tournamentlab.support.Text;

/** The text that Graphviz shows for a label. */
public final class DotLabels {
  private static final List<String> ENTITIES = List.of("amp", "lt", "gt", "quot", "apos", "nbsp");

  /**
   * The label that is written for a player whose name is empty: a zero-width space. An empty label
   * would not do, because a node with an empty label is read back with its id as its name.
   */
  static final String NOTHING = "&#8203;";

  private DotLabels() {}

  /**
   * The label that shows a name as it is. Graphviz decodes HTML entities even in quoted labels, so
   * an ampersand is escaped too.
   */
  public static String escape(String name) {
    return Text.trim(name).isEmpty()
        ? NOTHING
        : Text.escape(name, "\\\"&", "\\\\", "\\\"", "&amp;");
  }

  /**
   * The text of a quoted label. In such a label \N stands for the node's name, and \n, \l and \r
   * are line breaks, which become blanks here.
   */
  static String plain(String label, String node) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < label.length(); at++) {
      boolean escaped = label.charAt(at) == '\\' && at + 1 < label.length();
      char c = label.charAt(escaped ? ++at : at);
      text.append(
          !escaped
              ? String.valueOf(c)
              : c == 'N' ? node : "nlr".indexOf(c) >= 0 ? " " : String.valueOf(c));
    }
    return withoutEntities(text.toString());
  }

  /**
   * The text of an HTML label, without its tags. A tag that starts a new line or a table cell is
   * replaced by a blank.
   */
  static String html(String label) {
    StringBuilder text = new StringBuilder();
    for (String piece : Text.split(">" + label, '<')) {
      String tag = Text.fold(piece);
      text.append(tag.startsWith("br") || tag.startsWith("td") ? " " : "")
          .append(piece.substring(piece.indexOf('>') + 1));
    }
    return withoutEntities(text.toString());
  }

  private static String withoutEntities(String label) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < label.length(); at++) {
      int length =
          label.charAt(at) == '&'
              ? label.substring(at, Math.min(label.length(), at + 10)).indexOf(';')
              : -1;
      String name = length < 0 ? "" : label.substring(at + 1, at + length);
      int code =
          ENTITIES.contains(name)
              ? "&<>\"' ".charAt(ENTITIES.indexOf(name))
              : name.startsWith("#x")
                  ? Text.hex(name, 2, name.length() - 2)
                  : name.startsWith("#") ? (int) Text.number(name.substring(1)) : -1;
      if (code > 0 && code <= Character.MAX_CODE_POINT) {
        text.appendCodePoint(code);
        at += length;
      } else {
        text.append(label.charAt(at));
      }
    }
    return Text.tidy(text.toString());
  }
}
