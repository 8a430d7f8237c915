package tournamentlab.web.dom;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;

/**
 * Whether a widget has the keyboard's focus. It names an active descendant only then: Orca jumps to
 * any widget whose active descendant changes, wherever the reader was.
 */
public final class Focus {
  private boolean held;

  /** The widget, with the id of its current item; null if it has none. */
  public Ui pointing(Ui widget, @Nullable String current) {
    return widget
        .with("aria-activedescendant", held ? current : null)
        .on("focusin", unused -> hold(true))
        .on("focusout", unused -> hold(false));
  }

  public boolean held() {
    return held;
  }

  private Action hold(boolean now) {
    held = now;
    return Ui.REDRAW;
  }
}
