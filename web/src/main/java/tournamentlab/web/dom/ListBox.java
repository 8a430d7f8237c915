package tournamentlab.web.dom;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.span;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;
import tournamentlab.support.Words;

/**
 * A list of any length that shows a page of rows at a time, so that it never needs a scroll bar of
 * its own. Its rows are one tab stop.
 */
public final class ListBox {
  /**
   * The id of the highlighted row is this prefix and the row's number, such as "row-3". The id is
   * unique, because an element shows only one list at a time.
   */
  private static final String CURRENT = "row-";

  private final String name;
  private final int pageSize;
  private final Focus focus = new Focus();
  private int page;

  /**
   * The row that was highlighted at the last drawing. The list turns to the highlight only when
   * that has moved to another row.
   */
  private int followed = -1;

  public ListBox(String name, int pageSize) {
    this.name = name;
    this.pageSize = pageSize;
  }

  /**
   * The list.
   *
   * @param current the highlighted row, whose page is turned to when it changes; or −1
   * @param reach called with the row that the arrow keys reach
   * @param choose called with the row that is clicked, or has Enter pressed on it
   */
  public Ui rows(
      int count,
      IntFunction<Ui> row,
      int current,
      IntFunction<Action> reach,
      IntFunction<Action> choose) {
    page =
        current != followed && current >= 0
            ? current / pageSize
            : page * pageSize < count ? page : 0;
    followed = current;
    int first = page * pageSize;
    int end = Math.min(count, first + pageSize);
    Ui rows = div("list");
    for (int i = first; i < end; i++) {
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
        .pointing(rows, current >= first && current < end ? CURRENT + current : null)
        .with("data-key", name)
        .with("role", "listbox")
        .with("tabindex", 0)
        .label(name)
        .on(
            "click",
            event ->
                Html.data(event, "data-row") < 0
                    ? null
                    : choose.apply(Html.data(event, "data-row")))
        .keys(key -> press(key, count, current, reach, choose));
  }

  /**
   * The rows, with the buttons that turn the page above them, where they stay put. Call it after
   * {@link #rows}, which chooses the page.
   */
  public Ui paged(int count, Ui rows) {
    int first = page * pageSize;
    int end = Math.min(count, first + pageSize);
    return div(
        "paged",
        count <= pageSize
            ? null
            : div(
                "row pager",
                turn("‹", "Earlier rows", -1).enabled(first > 0),
                span(
                    "muted",
                    Words.number(first + 1)
                        + "–"
                        + Words.number(end)
                        + " of "
                        + Words.number(count)),
                turn("›", "Later rows", 1).enabled(end < count)),
        rows);
  }

  private Ui turn(String sign, String label, int pages) {
    return Html.handledButton(
            "quiet",
            sign,
            unused -> {
              page += pages;
              return Ui.REDRAW;
            })
        .label(label);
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
}
