package tournamentlab.web.element;

import elemental2.dom.HTMLElement;
import tournamentlab.family.Family;
import tournamentlab.library.support.Ints;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.state.PageState;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/** The DOM events that a host can listen for. Their names and details are public. */
final class Events {
  private Events() {}

  static void changed(HTMLElement host, PageState state) {
    Exercise exercise = state.exercise();
    Family family = exercise == null ? state.query().family() : exercise.family();
    int[] scores = exercise == null ? state.query().scores() : exercise.scores();
    Platform.fire(
        host,
        "lab-change",
        Values.objectOf(
            "family",
            family.id(),
            "scores",
            scores == null ? null : Ints.asList(scores),
            "view",
            state.view().id(),
            "step",
            state.scene().step()));
  }

  static void marked(HTMLElement host, Exercise exercise) {
    Platform.fire(
        host,
        "lab-result",
        Values.objectOf(
            "exercise", exercise.kind(), "score", exercise.score(), "solved", exercise.solved()));
  }
}
