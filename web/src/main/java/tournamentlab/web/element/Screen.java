package tournamentlab.web.element;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.takeKey;
import static tournamentlab.web.dom.Html.target;

import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.KeyboardEvent;
import tournamentlab.library.support.Text;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.web.dialogs.Toolbar;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.session.Lab;
import tournamentlab.web.views.ExerciseView;
import tournamentlab.web.views.Workbench;

/** Everything inside one element's shadow root, and the keys that work anywhere in it. */
final class Screen {
  private final Lab lab;
  private final Toolbar toolbar;
  private final Workbench workbench;
  private final ExerciseView exercises;

  /** Why the attributes cannot be shown, or empty. */
  String fault = "";

  String theme = "auto";

  Screen(Lab lab, String script) {
    this.lab = lab;
    this.toolbar = new Toolbar(lab, script);
    this.workbench = new Workbench(lab);
    this.exercises = new ExerciseView(lab);
  }

  void rest() {
    workbench.rest();
  }

  Ui draw() {
    Exercise exercise = lab.state().exercise();
    String look =
        "lab "
            + theme
            + (lab.page.isEmpty() ? "" : " page")
            + (lab.page.equals("lab") && !Platform.framed() ? " whole-window" : "");
    if (exercise != null || !fault.isEmpty()) {
      workbench.rest();
    }
    if (!fault.isEmpty()) {
      return div(
          look,
          p("error notice", "Tournament Lab cannot show this. " + fault).with("role", "alert"));
    }
    // An exercise in a course page has no toolbar, since that leads to its answer.
    boolean tools = lab.full() && (exercise == null || lab.page.equals("lab"));
    return div(
            look,
            lab.page.equals("frame") ? el("h1", "hidden", "Tournament Lab") : null,
            tools ? toolbar.draw() : null,
            lab.notice.isEmpty()
                ? null
                : div(
                    "row spread error notice",
                    span("", lab.notice).with("role", "alert"),
                    button("Dismiss", () -> lab.notice = "")),
            exercise == null ? workbench.draw() : exercises.draw(exercise))
        .with("tabindex", -1)
        .handle("keydown", this::press)
        .handle(
            "dragover",
            event -> tools && acceptFiles(event) && !lab.dialog.startsWith("open") && showOpen())
        .handle("drop", event -> tools && acceptFiles(event) && drop(event));
  }

  private static boolean acceptFiles(Event event) {
    if (Platform.carriesFiles(event)) {
      event.preventDefault();
    }
    return event.defaultPrevented;
  }

  private boolean showOpen() {
    lab.dialog = "open";
    return true;
  }

  private boolean drop(Event event) {
    toolbar.drop(event);
    return true;
  }

  /** Handles a key that no control inside has taken. Returns whether it did anything. */
  boolean press(Event event) {
    KeyboardEvent key = (KeyboardEvent) event;
    Element target = target(event);
    if (!lab.dialog.isEmpty() && takeKey(event, "Escape"::equals)) {
      lab.dialog = "";
      return true;
    }
    if (target.closest("input,textarea,select,[role=dialog]") != null) {
      return false;
    }
    String letter = Text.fold(key.key);
    if ((key.ctrlKey || key.metaKey) && Text.among(letter, "z y") && lab.full()) {
      event.preventDefault();
      if (letter.equals("y") || key.shiftKey) {
        lab.redo();
      } else {
        lab.undo();
      }
      return true;
    }
    // Space belongs to a button, unless it is a tab that is pressed already.
    boolean spaceTaken = target.matches("button:not([data-choice][aria-pressed=true])");
    return takeKey(event, name -> !(name.equals(" ") && spaceTaken) && workbench.press(name));
  }
}
