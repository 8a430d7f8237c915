package tournamentlab.page.state;

import java.util.ArrayList;
import java.util.List;

/** Undo and redo over states. It keeps a bounded number, and fewer when they are large. */
public final class History {
  private final List<PageState> past = new ArrayList<>();
  private final List<PageState> future = new ArrayList<>();

  /** Remembers the state that an edit is about to replace. */
  public void record(PageState replaced) {
    past.add(replaced);
    future.clear();
    while (past.size() > (replaced.scene().order() > 200 ? 8 : 100)) {
      past.remove(0);
    }
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  public PageState undo(PageState current) {
    return move(past, future, current);
  }

  public PageState redo(PageState current) {
    return move(future, past, current);
  }

  public void clear() {
    past.clear();
    future.clear();
  }

  private static PageState move(List<PageState> from, List<PageState> to, PageState current) {
    if (from.isEmpty()) {
      return current;
    }
    to.add(current);
    return from.remove(from.size() - 1);
  }
}
