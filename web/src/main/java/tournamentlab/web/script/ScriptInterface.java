package tournamentlab.web.script;

import static tournamentlab.web.script.Arguments.family;
import static tournamentlab.web.script.Arguments.index;
import static tournamentlab.web.script.Arguments.matrix;
import static tournamentlab.web.script.Arguments.member;
import static tournamentlab.web.script.Arguments.move;
import static tournamentlab.web.script.Arguments.names;
import static tournamentlab.web.script.Arguments.option;
import static tournamentlab.web.script.Arguments.scores;
import static tournamentlab.web.script.Arguments.text;
import static tournamentlab.web.script.Arguments.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.SamplingMethod;
import tournamentlab.library.construction.Construction;
import tournamentlab.library.counting.ClassCache;
import tournamentlab.library.counting.Sampling;
import tournamentlab.library.existence.Existence;
import tournamentlab.library.facts.FactFinder;
import tournamentlab.library.figure.Exports;
import tournamentlab.library.format.MatrixReader;
import tournamentlab.library.format.ScoreReader;
import tournamentlab.library.game.Board;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.AvailableMoves;
import tournamentlab.library.switching.DifferencePath;
import tournamentlab.library.switching.Moves;
import tournamentlab.library.switching.ShortestPath;
import tournamentlab.result.Facts;
import tournamentlab.result.Reading;
import tournamentlab.result.Sample;
import tournamentlab.result.SwitchPath;
import tournamentlab.result.Validation;
import tournamentlab.result.Verdict;
import tournamentlab.web.platform.Values;

/** The object that scripts know as {@code TournamentLab}. docs/api.md describes its calls. */
public final class ScriptInterface {
  @JSFunctor
  private interface Exported extends JSObject {
    @Nullable JSObject call(JSObject first, JSObject second, JSObject third, JSObject fourth);
  }

  private final JSObject calls = Values.object();
  private final ClassCache cache = new ClassCache();

  private ScriptInterface() {}

  public static JSObject create() {
    ScriptInterface api = new ScriptInterface();
    api.define("families", (a, b, c, d) -> Values.of(ids(Arrays.asList(Family.values()))));
    api.define("check", (id, scores, c, d) -> check(family(id), scores(scores)));
    api.define(
        "construct",
        (id, scores, c, d) -> Values.of(Construction.member(family(id), scores(scores))));
    api.define("validate", (id, rows, c, d) -> validate(family(id), matrix(rows)));
    api.define("moves", (id, rows, c, d) -> moves(family(id), member(family(id), rows)));
    api.define(
        "apply",
        (id, rows, move, d) ->
            Values.of(Moves.apply(family(id), member(family(id), rows), move(move))));
    api.define(
        "path", (id, from, to, options) -> path(family(id), matrix(from), matrix(to), options));
    api.define(
        "count",
        (id, scores, c, d) -> Values.bigint(api.cache.size(family(id), scores(scores)).toString()));
    api.define(
        "member",
        (id, scores, index, d) ->
            Values.of(api.cache.member(family(id), scores(scores), index(index))));
    api.define(
        "indexOf",
        (id, rows, c, d) -> Values.bigint(api.cache.indexOf(family(id), matrix(rows)).toString()));
    api.define(
        "sample", (id, scores, options, d) -> api.sample(family(id), scores(scores), options));
    api.define("facts", (rows, b, c, d) -> facts(FactFinder.of(matrix(rows), null)));
    api.define(
        "readScores",
        (text, b, c, d) -> Values.of(Ints.asList(ScoreReader.read(text(text, "The text")))));
    api.define("readMatrix", (input, options, c, d) -> readMatrix(input, options));
    api.define(
        "write", (format, rows, options, d) -> write(Values.text(format), matrix(rows), options));
    return api.calls;
  }

  /** Adds a call whose faults reach the script as plain {@code Error}s. */
  private void define(String name, Exported body) {
    Exported guarded =
        (first, second, third, fourth) -> {
          String message;
          try {
            return body.call(first, second, third, fourth);
          } catch (IllegalArgumentException fault) {
            message = Words.message(fault);
          }
          Values.throwError(message);
          return null;
        };
    export(calls, name, guarded);
  }

  @JSBody(
      params = {"calls", "name", "call"},
      script = "calls[name] = call;")
  private static native void export(JSObject calls, String name, Exported call);

  private static List<String> ids(List<Family> families) {
    List<String> ids = new ArrayList<>();
    families.forEach(family -> ids.add(family.id()));
    return ids;
  }

  private static @Nullable List<Integer> fromOne(@Nullable List<Integer> players) {
    return players == null
        ? null
        : Ints.asList(Ints.map(Ints.toArray(players), player -> player + 1));
  }

  private static List<@Nullable List<Integer>> eachFromOne(List<List<Integer>> lists) {
    List<@Nullable List<Integer>> shifted = new ArrayList<>();
    lists.forEach(list -> shifted.add(fromOne(list)));
    return shifted;
  }

  private static JSObject check(Family family, int[] scores) {
    Verdict verdict = Existence.check(family, scores, Names.NONE);
    JSObject answer = Values.objectOf("exists", verdict.exists(), "message", verdict.message());
    if (!verdict.exists()) {
      Values.set(answer, "players", Values.of(fromOne(verdict.players())));
      Values.set(answer, "nearest", Values.of(verdict.nearest()));
    }
    return answer;
  }

  private static JSObject validate(Family family, Matrix matrix) {
    Validation validation = Validator.validate(family, matrix, Names.NONE);
    return Values.objectOf(
        "valid",
        validation.valid(),
        "message",
        validation.message(),
        "cells",
        eachFromOne(validation.cells()));
  }

  private static JSObject moves(Family family, Matrix member) {
    return moves(AvailableMoves.all(family, new Board(family.symmetry(), member)), member.order());
  }

  private static JSObject moves(List<Move> moves, int order) {
    JSObject array = Values.array(moves.size());
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      JSObject numbers = Values.array(move.kind().playerCount());
      for (int at = 0; at < move.kind().playerCount(); at++) {
        Values.putInt(numbers, at, move.player(at) + 1);
      }
      Values.put(array, i, moveObject(move.kind().id(), numbers, move.label(order)));
    }
    return array;
  }

  @JSBody(
      params = {"kind", "players", "label"},
      script = "return {kind: kind, players: players, label: label};")
  private static native JSObject moveObject(String kind, JSObject players, String label);

  private static JSObject path(Family family, Matrix from, Matrix to, JSObject options) {
    DifferencePath.requireOneClass(family, from, to, Names.NONE);
    boolean shortest = Values.truthy(option(options, "shortest"));
    SwitchPath path =
        (shortest
                ? ShortestPath.between(family, from, to)
                : DifferencePath.between(family, from, to))
            .finish();
    JSObject answer =
        Values.objectOf(
            "moves", null, "lowerBound", path.lowerBound(), "shortest", path.shortest());
    Values.set(answer, "moves", moves(path.moves(), from.order()));
    return answer;
  }

  private JSObject sample(Family family, int[] scores, JSObject options) {
    JSObject method = option(options, "method");
    Sample sample =
        new Sampling(
                family,
                scores,
                (long) whole(option(options, "seed"), 1, "The seed"),
                (int) Math.max(-1, Math.min(1e9, whole(option(options, "size"), 1, "The size"))),
                method == null ? SamplingMethod.AUTO : SamplingMethod.of(Values.text(method)),
                cache)
            .finish();
    return Values.objectOf("matrices", sample.matrices(), "exact", sample.exact());
  }

  private static JSObject facts(Facts facts) {
    return Values.objectOf(
        "scores", facts.scores(),
        "losses", facts.losses(),
        "columnSums", facts.columnSums(),
        "families", ids(facts.families()),
        "threeCycles", facts.threeCycles(),
        "maxThreeCycles", facts.maxThreeCycles(),
        "consistence", facts.consistence(),
        "hierarchy", facts.hierarchy(),
        "components", eachFromOne(facts.components()),
        "kings", fromOne(facts.kings()),
        "hamiltonianPath", fromOne(facts.hamiltonianPath()),
        "hamiltonianCycle", fromOne(facts.hamiltonianCycle()),
        "hamiltonianDecided", facts.hamiltonianDecided());
  }

  private static JSObject readMatrix(JSObject input, JSObject options) {
    boolean majority = Values.truthy(option(options, "majority"));
    int choice = (int) Math.max(-1, Math.min(1e9, whole(option(options, "index"), 0, "The index")));
    Int8Array bytes = Values.bytes(input);
    Reading reading =
        bytes == null
            ? MatrixReader.read(text(input, "Input that is not bytes"), majority, choice)
            : MatrixReader.read(bytes.toJavaArray(), majority, choice);
    return Values.objectOf(
        "matrix",
        reading.matrix(),
        "names",
        reading.names(),
        "notes",
        reading.notes(),
        "count",
        reading.count());
  }

  private static @Nullable JSObject write(String format, Matrix matrix, JSObject options) {
    JSObject id = option(options, "family");
    return Values.of(
        Exports.write(
            format,
            matrix,
            id == null ? null : family(id),
            names(option(options, "names"), matrix.order())));
  }
}
