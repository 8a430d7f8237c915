package tournamentlab.web.root;

import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.KeyboardEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;
import tournamentlab.support.Text;
import tournamentlab.web.dom.Html;

/**
 * Hides from the host's page the keys that a control inside the element uses by itself, such as the
 * letters typed in a text field. The host's listeners see the whole element as the event's target,
 * so they cannot tell that the user is in a field; a slide show, for example, would turn to the
 * next slide at every space. The keys that the lab acts on are stopped by {@code Key.take}, and all
 * other keys reach the host.
 */
final class OwnKeys {
  private static final List<String> EDITING_SHORTCUTS = List.of("a", "c", "v", "x", "y", "z");

  private OwnKeys() {}

  /** Stops a key event at the element if its target uses that key. */
  static @Nullable Action keepBack(Event event) {
    if (isUsed((KeyboardEvent) event, Html.target(event))) {
      event.stopPropagation();
    }
    return null;
  }

  private static boolean isUsed(KeyboardEvent press, Element target) {
    String key = press.key;
    boolean moves = key.startsWith("Arrow") || key.equals("Home") || key.equals("End");
    boolean edits = moves || key.equals("Backspace") || key.equals("Delete");
    // AltGr types characters, and on Windows it comes as Ctrl and Alt together.
    boolean shortcut = press.metaKey || (press.ctrlKey && !press.altKey);
    boolean types =
        !shortcut
            && (key.codePointCount(0, key.length()) == 1
                || key.equals("Dead")
                || key.equals("Process"));
    if (target.matches("textarea, input:not([type=checkbox], [type=range], [type=file])")) {
      return types
          || edits
          || key.equals("Enter")
          || (shortcut && EDITING_SHORTCUTS.contains(Text.fold(key)));
    }
    if (target.matches("select")) {
      return types || moves || key.equals("Enter");
    }
    if (target.matches("[type=range]")) {
      return moves;
    }
    if (target.matches("[role=grid], [role=listbox], .side-words, .standings, .paper, .scroller")) {
      return key.equals("ArrowUp") || key.equals("ArrowDown");
    }
    return (key.equals("Enter") && target.matches("button, a, input"))
        || (key.equals(" ") && target.matches("button, input"));
  }
}
