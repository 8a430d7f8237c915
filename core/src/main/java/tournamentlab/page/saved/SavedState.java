package tournamentlab.page.saved;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.members.MemberWriter;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.state.Origin;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Subject;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;

/**
 * The state as a map of named members. Saved files, links, the element's attributes and its {@code
 * state} property all use this form. It holds the matrices and moves themselves, so a saved state
 * shows the same thing even if an algorithm changes. docs/formats.md lists the members, any of
 * which may be left out.
 */
public final class SavedState {
  public static final String FORMAT = "tournament-lab/state";

  /** The member "drawn" of a state that has had no tournament yet. */
  static final String NOTHING_DRAWN = "none";

  private final MemberWriter out;

  private SavedState(Family family, Names names, boolean packed) {
    this.out = new MemberWriter(FORMAT, family, names, packed);
  }

  /**
   * The members of a state. Above 100 players, the matrices and moves are packed into text, so that
   * a saved file stays under the size limit for opening files.
   */
  public static Map<String, Object> save(PageState state) {
    return save(state, state.order() > 100);
  }

  /**
   * The members of a link. If there are too many scores to draw, they are written as they were
   * typed, because that can be far shorter: "0^1000000" stands for a million scores.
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
  public static Map<String, Object> save(PageState state, boolean packed) {
    return state
        .subject()
        .match(
            new Subject.Cases<SavedState>() {
              @Override
              public SavedState tournaments(Tournaments subject) {
                return headed(subject.names()).putTournaments(subject, state);
              }

              /**
               * The latest tournaments are of other scores, and a member is built when the state is
               * opened.
               */
              @Override
              public SavedState awaited(Subject.Awaited subject) {
                return headed(Names.NONE).putTyped(state);
              }

              @Override
              public SavedState undrawable(Subject.Undrawable subject) {
                Tournaments latest = subject.latest();
                return latest == null
                    ? headed(subject.names()).putScoresAlone(state.query())
                    : tournaments(latest);
              }

              @Override
              public SavedState task(Subject.Task subject) {
                return headed(subject.names()).putPractice(subject.practice());
              }

              private SavedState headed(Names names) {
                return new SavedState(state.family(), names, packed);
              }
            })
        .putSettings(state)
        .out
        .members();
  }

  /** The members of an exercise without any work, as an assignment lists it. */
  public static Map<String, Object> saveTask(Practice practice, boolean packed) {
    SavedState writer = new SavedState(practice.exercise().family(), practice.names(), packed);
    writer.putTask(practice);
    return writer.out.members();
  }

  /**
   * Writes each setting, unless it has its usual value. The view and the seed are always written,
   * because scripts rely on finding them in a state.
   */
  private SavedState putSettings(PageState state) {
    for (Setting<?> setting : state.practice() == null ? Setting.ALL : Setting.IN_EXERCISE) {
      if (setting == Setting.VIEW
          || setting == Setting.SEED
          || !state.get(setting).equals(setting.usual())) {
        out.put(setting.member(), setting.save(state));
      }
    }
    return this;
  }

  private SavedState putTyped(PageState state) {
    out.put("scores", state.query().typed());
    return this;
  }

  private SavedState putScoresAlone(Query query) {
    putScores(query);
    out.put("drawn", NOTHING_DRAWN);
    return this;
  }

  private void putScores(Query query) {
    int[] scores = query.scores();
    out.put("scores", scores == null ? query.typed() : scores(scores));
  }

  private SavedState putTournaments(Tournaments tournaments, PageState state) {
    Query query = state.query();
    out.putMatrix("from", tournaments.from());
    putScores(query);
    if (tournaments.family() != query.family()) {
      out.put("drawn", tournaments.family().id());
    }
    out.putMatrix("to", tournaments.to());
    out.putMatrix("shown", tournaments.aside());
    SwitchPath path = tournaments.path();
    if (path != null) {
      out.putMoves(path.moves(), tournaments.order());
      out.put("lowerBound", Math.max(path.lowerBound(), tournaments.claimedBound()));
    }
    out.put("step", tournaments.step());
    putOrigin(state.origin(), tournaments);
    return this;
  }

  /**
   * Writes the results that the user has opened. An opened matrix is usually A or B, and then just
   * that letter is written instead of a second copy of the matrix.
   */
  private void putOrigin(@Nullable Origin origin, Tournaments tournaments) {
    if (origin == null) {
      return;
    }
    if (origin.matrix().equals(tournaments.from())) {
      out.put("opened", "A");
    } else {
      out.putMatrix("opened", origin.matrix());
    }
    Matrix second = origin.second();
    if (second != null && second.equals(tournaments.to())) {
      out.put("openedB", "B");
    } else {
      out.putMatrix("openedB", second);
    }
    if (origin.family() != tournaments.family()) {
      out.put("openedFamily", origin.family().id());
    }
    if (!origin.notes().isEmpty()) {
      out.put("notes", origin.notes());
    }
  }

  private void putTask(Practice practice) {
    Exercise exercise = practice.exercise();

    out.put("exercise", exercise.kind().id());
    out.put("scores", scores(exercise.scores()));
    out.put("seed", practice.seed());
    exercise.saveTask(out);
  }

  private SavedState putPractice(Practice practice) {
    putTask(practice);
    practice.exercise().saveWork(out);
    if (practice.hints() > 0) {
      out.put("hints", practice.hints());
      out.put("hintShown", practice.hintShown());
    }
    return this;
  }

  /**
   * The scores as they are saved. A single score above 9 is saved as text with a comma, such as
   * "12,", because "12" alone would be read as the two scores 1 and 2.
   */
  private static Object scores(int[] scores) {
    return scores.length == 1 && scores[0] > 9 ? scores[0] + "," : Ints.asList(scores);
  }

  /** The state with these members. Throws, naming the cause, if they do not fit together. */
  public static PageState restore(Map<String, ?> saved) {
    return new StateReader(saved).state();
  }

  /** Whether a text, or the start of one, names the format of a state or of an exported path. */
  public static boolean isNamedIn(String text) {
    return text.contains(FORMAT) || text.contains(JsonForms.PATH_FORMAT);
  }

  /**
   * The state in a saved file. An exported path opens in Switch, with its A, its B and its moves.
   */
  public static PageState open(String json) {
    Map<String, Object> saved = Json.parseObject(json);
    if (JsonForms.PATH_FORMAT.equals(saved.get("format"))) {
      saved
          .keySet()
          .retainAll(List.of("version", "family", "names", "from", "to", "moves", "lowerBound"));
      saved.put("view", View.SWITCH.id());
    }
    return restore(saved);
  }
}
