package tournamentlab.web.session;

import java.util.function.BooleanSupplier;
import tournamentlab.family.Matrix;
import tournamentlab.library.support.Words;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.state.History;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Scene;
import tournamentlab.web.dom.Mount;
import tournamentlab.web.jobs.Jobs;
import tournamentlab.web.platform.Platform;

/** Holds one element's state. Events change it through here, and the page is then drawn again. */
public final class Lab implements Mount.Dispatcher {
  /** Up to this order, questions about a class take a millisecond or so. */
  private static final int LARGEST_BRIEF = 9;

  /** Above this order, building a member and drawing it do not fit in one short task. */
  private static final int LARGEST_AT_ONCE = 500;

  public final Jobs jobs = new Jobs(this);
  public final History history = new History();

  /** The attributes of the same names. {@code page} is empty for an embedded element. */
  public String controls = "full";

  public String page = "";

  /** An error to show above the pictures, or empty. */
  public String notice = "";

  /** The open dialog, or empty. */
  public String dialog = "";

  private final Runnable draw;
  private PageState state;
  private int edits;
  private boolean typing;
  private boolean busy;

  public Lab(PageState state, Runnable draw) {
    this.state = state;
    this.draw = draw;
  }

  public PageState state() {
    return state;
  }

  public Scene scene() {
    return state.scene();
  }

  public boolean full() {
    return controls.equals("full");
  }

  public boolean brief() {
    return scene().order() <= LARGEST_BRIEF;
  }

  /** How many changes there have been that deserve an entry in the browser's history. */
  public int edits() {
    return edits;
  }

  /** A change of place, such as a step, which undo passes over. */
  public void go(PageState next) {
    state = next;
    typing = false;
  }

  public void go(Scene scene) {
    go(state.withScene(scene));
  }

  /** Asks for the member that typed scores are waiting for, and takes it in when it comes. */
  public void buildAwaited() {
    Query query = state.query();
    int[] scores = query.scores();
    if (scores != null && state.awaitsMember()) {
      Matrix member =
          jobs.ask("construct", false, () -> Tasks.construct(query.family(), scores), scores)
              .value();
      state = member == null ? state : state.withBuilt(member);
    }
  }

  /** Takes in B or the path from the background, which is no action of the user's. */
  public void fillIn(Scene scene) {
    state = state.withScene(scene);
  }

  /** Starts an exercise, with nothing before it to undo to. */
  public void start(Exercise exercise, int seed) {
    history.clear();
    replace(state.withSeed(seed).withExercise(exercise));
    dialog = "";
  }

  /** Whether the state comes from the user's work, rather than from being set. */
  public boolean worked() {
    return history.canUndo() || history.canRedo();
  }

  /** A change that can be undone. */
  public void edit(PageState next) {
    history.record(state);
    replace(next);
  }

  public void edit(Scene scene) {
    edit(state.withScene(scene));
  }

  /** A keystroke in the score field. A run of them is undone as one. */
  public void type(String text) {
    PageState next = state.withInput(state.query().family(), text, LARGEST_AT_ONCE);
    if (typing) {
      state = next;
      jobs.drop(Jobs.ACTION);
    } else {
      edit(next);
    }
    typing = true;
  }

  /** A whole new state, which ends whatever was under way. */
  public void replace(PageState next) {
    go(next);
    edits++;
    notice = "";
    jobs.drop(Jobs.ACTION);
  }

  public void undo() {
    replace(history.undo(state));
  }

  public void redo() {
    replace(history.redo(state));
  }

  @Override
  public void dispatch(BooleanSupplier handler) {
    // Drawing can remove the focused element, whose blur event then arrives in the middle of it.
    if (busy) {
      return;
    }
    double start = Platform.now();
    boolean changed = true;
    try {
      changed = handler.getAsBoolean();
    } catch (IllegalArgumentException fault) {
      notice = Words.message(fault);
    }
    if (changed && scene().order() > LARGEST_AT_ONCE && Platform.now() - start > 20) {
      // The work and the drawing together would make one long task.
      Platform.later(unused -> run(() -> {}), 0);
    } else if (changed) {
      busy = true;
      try {
        draw.run();
      } finally {
        busy = false;
      }
    }
  }

  /** Runs an action that no event of the page's own started, and draws the result. */
  public void run(Runnable action) {
    dispatch(
        () -> {
          action.run();
          return true;
        });
  }
}
