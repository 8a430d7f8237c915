package tournamentlab.web.dom;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;

/**
 * Tracks whether a widget has the keyboard's focus, and sets the widget's {@code
 * aria-activedescendant} only while it does. The screen reader Orca jumps to any widget whose
 * active descendant changes, even if the user was somewhere else on the page.
 */
public final class Focus {
  private boolean held;

  /**
   * Makes the widget track its focus, and returns the widget. {@code current} is the id of its
   * current item, or null if it has no current item.
   */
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
