package tournamentlab.page.saved;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.members.MemberReader;
import tournamentlab.io.scores.ScoreReader;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.game.Validator;
import tournamentlab.math.switching.Ends;
import tournamentlab.math.switching.Replay;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Givens;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.state.Origin;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.FixedList;
import tournamentlab.support.Ids;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** Checks the members of a {@link SavedState} against each other, and makes the state from them. */
final class StateReader {
  private static final int MOST_HINTS = 1_000_000;

  /**
   * The most notes that are kept from a saved state. This is ample, since reading a table makes a
   * dozen notes at most, whatever its size.
   */
  private static final int MOST_NOTES = 50;

  private final MemberReader saved;
  private final Family family;
  private final int seed;

  StateReader(Map<String, ?> members) {
    this.saved = new MemberReader(members);
    JsonForms.checkVersion(saved.get("version"));
    this.family = Family.of(saved.text("family", "ordinary"));
    this.seed = saved.whole("seed", 1);
  }

  PageState state() {
    PageState state = saved.has("exercise") ? exercise() : lab();
    for (Setting<?> setting : Setting.ALL) {
      Object value = saved.get(setting.member());
      // An exercise shows none of the lab's views, so version 1 of the format ignores their
      // settings in an exercise, even if the values are bad.
      if (value != null && (state.practice() == null || Setting.IN_EXERCISE.contains(setting))) {
        state = setting.restore(state, value);
      }
    }
    return state.with(Setting.THROUGH, Ints.asList(state.through()));
  }

  /** Scores that cannot be drawn, in a lab that has drawn nothing before them. */
  private PageState scoresAlone() {
    Object listed = saved.get("names");
    Names names = listed instanceof List<?> all ? JsonForms.names(all, all.size()) : Names.NONE;
    return PageState.of(Query.of(family, typed(), names), names);
  }

  private PageState lab() {
    if (SavedState.NOTHING_DRAWN.equals(saved.get("drawn"))) {
      return scoresAlone();
    }
    Family drawn = Family.of(saved.text("drawn", family.id()));
    Matrix from = saved.matrix("from", drawn);
    Matrix to = saved.matrix("to", drawn);
    Matrix known = from == null ? to : from;
    String typed = saved.has("scores") ? typed() : impliedScores(known);
    Query query = Query.of(family, typed, Names.NONE);
    if (from == null) {
      // A is not given, so construct it. For scores that cannot be drawn, version 1 of the format
      // takes the family's example as the latest tournament.
      int[] ofB = to == null ? null : to.scores();
      int[] scores = query.drawable() ? query.scores() : ofB;
      from =
          Construction.member(
              drawn, scores == null ? ScoreReader.read(Examples.vector(drawn, true)) : scores);
    }
    if (query.drawable() && !(drawn == family && Arrays.equals(query.scores(), from.scores()))) {
      throw MemberReader.otherScores(from);
    }
    Names names =
        query.drawable() || known != null
            ? JsonForms.names(saved.get("names"), from.order())
            : Names.NONE;
    Tournaments tournaments = withPath(Tournaments.of(drawn, from, names), to);
    tournaments = tournaments.atStep(saved.whole("step", 0));
    Matrix shown = saved.matrix("shown", drawn);
    if (shown != null) {
      Ends.requireOneClass(drawn, from, shown, names);
      tournaments = tournaments.showing(shown);
    }
    return PageState.of(names.given() ? Query.of(family, typed, names) : query, names)
        .withTournaments(tournaments)
        .withOrigin(origin(tournaments));
  }

  private String impliedScores(@Nullable Matrix known) {
    return known == null ? Examples.vector(family, true) : Words.join(known.scores(), " ");
  }

  private @Nullable Origin origin(Tournaments tournaments) {
    Family opened = Family.of(saved.text("openedFamily", tournaments.family().id()));
    Matrix first =
        Objects.equals(saved.get("opened"), "A")
            ? tournaments.from()
            : saved.matrix("opened", opened);
    if (first == null) {
      return null;
    }
    Validator.require(opened, first);
    // The opened B is not checked against a family. It was opened in whichever family was on screen
    // at the time, and it is only ever compared with other matrices.
    Matrix second =
        Objects.equals(saved.get("openedB"), "B")
            ? tournaments.to()
            : saved.matrix("openedB", null);
    return new Origin(opened, first, second, notes());
  }

  private List<String> notes() {
    List<?> all = saved.has("notes") ? Json.list(saved.get("notes"), "notes") : List.of();
    List<String> notes =
        all.stream()
            .limit(all.size() > MOST_NOTES ? MOST_NOTES - 1 : MOST_NOTES)
            .map(note -> Json.text(note, "notes"))
            .toList();
    return all.size() > MOST_NOTES
        ? FixedList.plus(
            notes, Words.count(all.size() - notes.size(), "more note") + " were left out.")
        : notes;
  }

  private Tournaments withPath(Tournaments tournaments, @Nullable Matrix to) {
    if (to == null) {
      return tournaments;
    }
    Ends.requireOneClass(tournaments.family(), tournaments.from(), to, tournaments.names());
    Tournaments joined = tournaments.withEnds(tournaments.from(), to);
    if (!saved.has("moves")) {
      return joined;
    }
    List<Move> moves = saved.moves(tournaments.order());
    if (!Replay.checked(tournaments.family(), tournaments.from(), moves).equals(to)) {
      throw new IllegalArgumentException("Its moves do not lead from A to B.");
    }
    return joined.withGivenMoves(moves, saved.whole("lowerBound", 0));
  }

  private PageState exercise() {
    ExerciseKind kind = Ids.parse(ExerciseKind.values(), saved.text("exercise", ""), "exercise");
    Matrix from = saved.matrix("from", family);
    Matrix to = saved.matrix("to", family);
    Matrix known = from == null ? to : from;
    int[] ofKnown = known == null ? null : known.scores();
    int[] scores = saved.has("scores") ? ScoreReader.read(typed()) : ofKnown;
    Exercise task =
        scores == null
            ? Exercises.generate(
                kind, family, saved.whole("order", Exercises.usualOrder(family)), seed)
            : kind.set(new Givens(family, scores, seed, from, to));
    Exercise exercise = task.withSavedWork(saved);
    int n = exercise.scores().length;
    Names names = JsonForms.names(saved.get("names"), n);
    int hints = Math.max(0, Math.min(MOST_HINTS, saved.whole("hints", 0)));
    boolean hintShown =
        hints > 0 && saved.has("hintShown") && Json.flag(saved.get("hintShown"), "hintShown");
    return PageState.of(Query.of(family, exercise.scores()), names)
        .with(Setting.SEED, seed)
        .withPractice(new Practice(exercise, names, seed, hints, hintShown));
  }

  private String typed() {
    if (!(saved.get("scores") instanceof List<?> scores)) {
      String typed = saved.text("scores", "");
      return Text.madeOf(typed, "0123456789,")
              && !typed.contains(",,")
              && !typed.startsWith(",")
              && !typed.endsWith(",")
          ? typed.replace(',', ' ')
          : typed;
    }
    StringBuilder typed = new StringBuilder();
    for (Object score : scores) {
      if (score == null) {
        throw new IllegalArgumentException(
            "The member \"scores\" has an empty place, where a score is needed.");
      }
      typed.append(typed.length() == 0 ? "" : " ").append(Json.text(score, "scores"));
    }
    // A single score of several digits gets a comma, or "12" would be read as the scores 1 and 2.
    return typed.append(scores.size() == 1 && typed.length() > 1 ? "," : "").toString();
  }
}
