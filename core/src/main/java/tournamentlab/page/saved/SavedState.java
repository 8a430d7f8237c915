package tournamentlab.page.saved;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.library.format.JsonForms;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Text;
import tournamentlab.page.exercise.Build;
import tournamentlab.page.exercise.Decide;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.exercise.Switch;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.result.SwitchPath;

/**
 * The state as named members, the common ground of saved files, links, the element's attributes and
 * its {@code state} property. It holds the matrices and moves themselves, so that what it shows
 * does not depend on any algorithm. docs/formats.md lists the members; all may be left out.
 */
public final class SavedState {
  public static final String FORMAT = "tournament-lab/state";

  private SavedState() {}

  /** The members of a state. Above 100 players they are packed, to keep files under the limit. */
  public static Map<String, Object> save(PageState state) {
    return save(state, state.scene().order() > 100);
  }

  /** The members of a state, with matrices and moves packed into text if {@code packed}. */
  static Map<String, Object> save(PageState state, boolean packed) {
    Exercise exercise = state.exercise();
    Scene scene = state.scene();
    int order = exercise == null ? scene.order() : exercise.scores().length;
    Map<String, Object> saved =
        JsonForms.document(
            FORMAT,
            exercise == null ? state.query().family() : exercise.family(),
            scene.names().forOrder(order));
    BiConsumer<String, @Nullable Matrix> putMatrix =
        (member, matrix) -> {
          if (matrix != null) {
            saved.put(member, packed ? Link.matrix(matrix) : Text.split(matrix.toString(), ' '));
          }
        };
    Consumer<List<Move>> putMoves =
        moves ->
            saved.put("moves", packed ? Link.moves(moves, order) : JsonForms.moves(moves, order));
    if (exercise == null && state.awaitsMember()) {
      // The scene belongs to other scores, and these will have theirs built when they are opened.
      Map<String, Object> scoresOnly =
          JsonForms.document(FORMAT, state.query().family(), Names.NONE);
      scoresOnly.put("scores", state.query().typed());
      scoresOnly.put("view", state.view().id());
      return scoresOnly;
    }
    // A comes first, so that a link cut short anywhere after the family is seen to be.
    putMatrix.accept(
        "from",
        exercise instanceof Switch task
            ? task.from()
            : exercise instanceof Build task
                ? task.current()
                : exercise == null ? scene.from() : null);
    int[] scores = exercise == null ? state.query().scores() : exercise.scores();
    if (exercise != null) {
      saved.put("exercise", exercise.kind());
    }
    saved.put(
        "scores",
        scores == null
            ? state.query().typed()
            : scores.length == 1 && scores[0] > 9 ? scores[0] + "," : Ints.asList(scores));
    saved.put("seed", state.seed());
    if (exercise instanceof Decide task && task.picked().length > 0) {
      saved.put("picked", Ints.asList(Ints.map(task.picked(), player -> player + 1)));
    }
    if (exercise instanceof Decide task && !task.answer().isEmpty()) {
      saved.put("answer", task.answer());
    }
    if (exercise instanceof Switch task) {
      putMatrix.accept("to", task.to());
      putMoves.accept(task.moves());
      saved.put("par", task.par());
    }
    if (exercise != null) {
      return saved;
    }
    if (scene.family() != state.query().family()) {
      saved.put("drawn", scene.family().id());
    }
    putMatrix.accept("to", scene.to());
    putMatrix.accept("shown", scene.aside());
    SwitchPath path = scene.path();
    if (path != null) {
      putMoves.accept(path.moves());
      saved.put("lowerBound", path.lowerBound());
    }
    saved.put("view", state.view().id());
    saved.put("step", scene.step());
    if (state.buildStep() != PageState.BUILT) {
      saved.put("buildStep", state.buildStep());
    }
    if (!state.beside().isEmpty()) {
      saved.put("beside", state.beside());
    }
    return saved;
  }

  /** The state with these members. Throws, naming the cause, if they do not fit together. */
  public static PageState restore(Map<String, ?> saved) {
    return new StateReader(saved).state();
  }
}
