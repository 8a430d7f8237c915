package tournamentlab.web.dom;

import static tournamentlab.web.dom.Html.div;

import elemental2.dom.Element;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;

/** A scrolling list of any length that draws only the rows in view, and is one tab stop. */
public final class ListBox {
  private static final int ROW = 30;
  private static final int DRAWN = 25;

  /**
   * As the list scrolls, the range of drawn rows moves by this many rows at a time. Most steps
   * through the list then change only which row is highlighted.
   */
  private static final int STRIDE = 4;

  /**
   * The id of the highlighted row is this prefix and the row's number, such as "row-3". The id is
   * unique, because an element shows only one list at a time.
   */
  private static final String CURRENT = "row-";

  private final String name;
  private final Focus focus = new Focus();

  /**
   * How far the list in the DOM is scrolled, in pixels. The next field, {@code followed}, is the
   * row that was highlighted at the last drawing; the list scrolls to the highlight only when it
   * has moved to another row.
   */
  private int scrolled;

  private int followed = -1;

  public ListBox(String name) {
    this.name = name;
  }

  /**
   * The list.
   *
   * @param current the highlighted row, which is scrolled into view when it changes; or −1
   * @param reach called with the row that the arrow keys reach
   * @param choose called with the row that is clicked, or has Enter pressed on it
   */
  public Ui draw(
      int count,
      IntFunction<Ui> row,
      int current,
      IntFunction<Action> reach,
      IntFunction<Action> choose) {
    boolean follow = current != followed && current >= 0;
    int top = Math.max(0, Math.min(firstDrawn(), count - DRAWN));
    if (follow && (current < top || current >= top + DRAWN)) {
      top = Math.max(0, current - DRAWN / 2);
    }
    int end = Math.min(count, top + DRAWN);
    Ui rows = div("").with("style", "padding:" + top * ROW + "px 0 " + (count - end) * ROW + "px");
    for (int i = top; i < end; i++) {
      rows.add(
          row.apply(i)
              .with("role", "option")
              .with("id", i == current ? CURRENT + i : null)
              .with("data-row", i)
              .with("aria-posinset", i + 1)
              .with("aria-setsize", count)
              .with("data-current", i == current ? "" : null)
              .flag("aria-selected", i == current && focus.held()));
    }
    return focus
        .pointing(
            Html.scrolling("list", rows),
            current >= top && current < end ? CURRENT + current : null)
        .with("data-key", name)
        .with("role", "listbox")
        .with("tabindex", 0)
        .label(name)
        .on(
            "scroll",
            event -> {
              scrolled = (int) Html.target(event).scrollTop;
              return Math.max(0, Math.min(firstDrawn(), count - DRAWN)) != end - DRAWN
                      && count > DRAWN
                  ? Ui.REDRAW
                  : null;
            })
        .on(
            "click",
            event ->
                Html.data(event, "data-row") < 0
                    ? Html.scrollOn(event)
                    : choose.apply(Html.data(event, "data-row")))
        .keys(key -> press(key, count, current, reach, choose))
        .whenDrawn(
            list -> {
              followed = current;
              scroll(list, follow ? current : -1);
            });
  }

  private int firstDrawn() {
    return (scrolled / ROW - 2) / STRIDE * STRIDE;
  }

  private static @Nullable Action press(
      Key key, int count, int current, IntFunction<Action> reach, IntFunction<Action> choose) {
    if (key == Key.ENTER) {
      return current < 0 ? null : choose.apply(current);
    }
    // The list ignores Page Up and Page Down, because a presenter's clicker sends those keys to
    // step through the presentation.
    int rows = key.down();
    return rows == 0 || count == 0
        ? null
        : reach.apply(Math.max(0, Math.min(count - 1, current + rows)));
  }

  /**
   * Brings a row into view by scrolling only the list. {@code scrollIntoView} would scroll the
   * host's page too.
   */
  private void scroll(Element list, int row) {
    if (row >= 0 && (row > 3 || scrolled > 0)) {
      double top = list.scrollTop;
      list.scrollTop = Math.min(row * ROW, Math.max(top, (row + 1) * ROW - list.clientHeight + 2));
    }
  }
}
