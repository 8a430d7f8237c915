package tournamentlab.page.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.state.PageState;
import tournamentlab.support.FixedList;

/**
 * The states that Undo and Redo can bring back. Only a limited number are kept, and fewer when the
 * tournament is large.
 */
record History(List<PageState> past, List<PageState> future) {
  static final History EMPTY = new History(List.of(), List.of());

  /** The history once an edit has replaced this state. */
  History after(PageState replaced) {
    int kept = Math.min(past.size(), replaced.order() > 200 ? 7 : 99);
    return new History(
        FixedList.plus(past.subList(past.size() - kept, past.size()), replaced), List.of());
  }

  /** The state that Undo would bring back, or null. */
  @Nullable PageState previous() {
    return past.isEmpty() ? null : past.get(past.size() - 1);
  }

  History undone(PageState current) {
    return new History(
        List.copyOf(past.subList(0, past.size() - 1)), FixedList.plus(future, current));
  }

  /** The history with past and future swapped. Redo is carried out as an Undo in that history. */
  History reversed() {
    return new History(future, past);
  }
}
