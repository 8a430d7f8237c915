package tournamentlab.page.saved;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.io.json.JsonForms;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.HamiltonianPath;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.state.Origin;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ids;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

/**
 * The state as named members, the common ground of saved files, links, the element's attributes and
 * its {@code state} property. It holds the matrices and moves themselves, so that what it shows
 * does not depend on any algorithm. docs/formats.md lists the members; all may be left out.
 */
public final class SavedState {
  public static final String FORMAT = "tournament-lab/state";

  private final Map<String, Object> saved;
  private final boolean packed;

  private SavedState(Family family, Names names, boolean packed) {
    this.saved = JsonForms.document(FORMAT, family, names);
    this.packed = packed;
  }

  /** The members of a state. Above 100 players they are packed, to keep files under the limit. */
  public static Map<String, Object> save(PageState state) {
    return save(state, state.practice() == null && state.tournaments().order() > 100);
  }

  /**
   * The members of a link. Scores too many to draw stay as they were typed, which may be as short
   * as 0^1000000.
   */
  static Map<String, Object> forLink(PageState state) {
    Map<String, Object> saved = save(state, true);
    int[] scores = state.scores();
    if (scores != null && scores.length > Limits.PLAYERS) {
      saved.put("scores", state.query().typed());
    }
    return saved;
  }

  /** The members of a state, with matrices and moves packed into text if {@code packed}. */
  static Map<String, Object> save(PageState state, boolean packed) {
    Practice practice = state.practice();
    Names names =
        practice != null
            ? practice.names()
            : state.awaitsMember() ? Names.NONE : state.tournaments().names();
    SavedState writer = new SavedState(state.family(), names, packed);
    if (practice != null) {
      writer.putPractice(practice);
      Setting.IN_EXERCISE.forEach(setting -> writer.putSetting(state, setting));
      return writer.saved;
    }
    if (state.awaitsMember()) {
      // The scene belongs to other scores, and these will have theirs built when they are opened.
      writer.saved.put("scores", state.query().typed());
    } else {
      writer.putTournaments(state.tournaments(), state.query());
      writer.putOrigin(state.origin(), state.tournaments());
    }
    Setting.ALL.forEach(setting -> writer.putSetting(state, setting));
    return writer.saved;
  }

  /** The members of an exercise alone. */
  public static Map<String, Object> save(Practice practice, boolean packed) {
    SavedState writer = new SavedState(practice.exercise().family(), practice.names(), packed);
    writer.putPractice(practice);
    return writer.saved;
  }

  /** Scripts have always found the view and the seed in a state, so those are never left out. */
  private void putSetting(PageState state, Setting<?> setting) {
    if (setting == Setting.VIEW
        || setting == Setting.SEED
        || !state.get(setting).equals(setting.usual())) {
      saved.put(setting.member(), setting.save(state));
    }
  }

  /** A comes first, so that a link cut short anywhere after the family is seen to be. */
  private void putTournaments(Tournaments tournaments, Query query) {
    putMatrix("from", tournaments.from());
    int[] scores = query.scores();
    saved.put("scores", scores == null ? query.typed() : scores(scores));
    if (tournaments.family() != query.family()) {
      saved.put("drawn", tournaments.family().id());
    }
    putMatrix("to", tournaments.to());
    putMatrix("shown", tournaments.aside());
    SwitchPath path = tournaments.path();
    if (path != null) {
      putMoves(path.moves(), tournaments.order());
      saved.put("lowerBound", Math.max(path.lowerBound(), tournaments.claimedBound()));
    }
    saved.put("step", tournaments.step());
  }

  /** An opened matrix is most often A or B, and is then not written a second time. */
  private void putOrigin(@Nullable Origin origin, Tournaments tournaments) {
    if (origin == null) {
      return;
    }
    if (origin.matrix().equals(tournaments.from())) {
      saved.put("opened", "A");
    } else {
      putMatrix("opened", origin.matrix());
    }
    Matrix second = origin.second();
    if (second != null && second.equals(tournaments.to())) {
      saved.put("openedB", "B");
    } else {
      putMatrix("openedB", second);
    }
    if (origin.family() != tournaments.family()) {
      saved.put("openedFamily", origin.family().id());
    }
    if (!origin.notes().isEmpty()) {
      saved.put("notes", origin.notes());
    }
  }

  private void putPractice(Practice practice) {
    Exercise exercise = practice.exercise();
    putMatrix(
        "from",
        exercise instanceof Switch task
            ? task.from()
            : exercise instanceof Build task
                ? task.current()
                : exercise instanceof GivenTournament task ? task.tournament() : null);
    saved.put("exercise", exercise.kind().id());
    saved.put("scores", scores(exercise.scores()));
    saved.put("seed", practice.seed());
    int[] picked =
        exercise instanceof Decide task
            ? task.picked()
            : exercise instanceof GivenTournament task ? task.picks() : new int[0];
    if (picked.length > 0) {
      saved.put("picked", Ints.asList(Ints.map(picked, player -> player + 1)));
    }
    if (exercise instanceof HamiltonianPath task && task.gap() < picked.length) {
      saved.put("gap", task.gap());
    }
    if (exercise instanceof Decide task && task.answer() != Decide.Reply.NONE) {
      saved.put("answer", Ids.of(task.answer()));
    }
    if (exercise instanceof Switch task) {
      putMatrix("to", task.to());
      putMoves(task.moves(), task.from().order());
      saved.put("par", task.par());
    }
    if (practice.hints() > 0) {
      saved.put("hints", practice.hints());
      saved.put("hintShown", practice.hintShown());
    }
  }

  /** Without the comma, a lone 12 would be read as two scores. */
  private static Object scores(int[] scores) {
    return scores.length == 1 && scores[0] > 9 ? scores[0] + "," : Ints.asList(scores);
  }

  private void putMatrix(String member, @Nullable Matrix matrix) {
    if (matrix != null) {
      saved.put(member, packed ? Link.matrix(matrix) : Text.split(matrix.toString(), ' '));
    }
  }

  private void putMoves(List<Move> moves, int order) {
    saved.put("moves", packed ? Link.moves(moves, order) : JsonForms.moves(moves, order));
  }

  /** The state with these members. Throws, naming the cause, if they do not fit together. */
  public static PageState restore(Map<String, ?> saved) {
    return new StateReader(saved).state();
  }
}
