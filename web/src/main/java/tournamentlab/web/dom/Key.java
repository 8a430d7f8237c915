package tournamentlab.web.dom;

import elemental2.dom.Event;
import elemental2.dom.KeyboardEvent;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;

/** The keys that the page acts on. */
public enum Key {
  SPACE(" "),
  ENTER("Enter"),
  ESCAPE("Escape"),
  LEFT("ArrowLeft"),
  RIGHT("ArrowRight"),
  UP("ArrowUp"),
  DOWN("ArrowDown"),
  PAGE_UP("PageUp"),
  PAGE_DOWN("PageDown"),
  HOME("Home"),
  END("End");

  private final String domName;

  Key(String domName) {
    this.domName = domName;
  }

  /**
   * Passes a key press to the handler, if it is one of these keys and Ctrl, Alt and Meta are not
   * held. If the handler gives an action, the action is returned and the event is stopped, so that
   * neither the browser nor the host's page acts on the key too. Otherwise the result is null.
   */
  public static @Nullable Action take(Event event, Function<Key, @Nullable Action> handler) {
    KeyboardEvent press = (KeyboardEvent) event;
    for (Key key : values()) {
      Action action =
          key.domName.equals(press.key) && !(press.ctrlKey || press.metaKey || press.altKey)
              ? handler.apply(key)
              : null;
      if (action != null) {
        event.preventDefault();
        event.stopPropagation();
        return action;
      }
    }
    return null;
  }

  /** −1 for the up arrow, 1 for the down arrow, and otherwise 0. */
  public int down() {
    return this == UP ? -1 : this == DOWN ? 1 : 0;
  }

  /** −1 for the left arrow, 1 for the right arrow, and otherwise 0. */
  public int across() {
    return this == LEFT ? -1 : this == RIGHT ? 1 : 0;
  }
}
