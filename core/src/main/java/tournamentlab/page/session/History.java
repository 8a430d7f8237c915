package tournamentlab.page.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.state.PageState;
import tournamentlab.support.FixedList;

/** Undo and redo over states. It keeps a bounded number, and fewer when they are large. */
record History(List<PageState> past, List<PageState> future) {
  static final History EMPTY = new History(List.of(), List.of());

  /** The history once an edit has replaced this state. */
  History after(PageState replaced) {
    int kept = Math.min(past.size(), replaced.tournaments().order() > 200 ? 7 : 99);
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

  /** Redo is Undo in this history. */
  History reversed() {
    return new History(future, past);
  }
}
