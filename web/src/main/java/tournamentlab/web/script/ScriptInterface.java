package tournamentlab.web.script;

import static tournamentlab.web.script.Arguments.family;
import static tournamentlab.web.script.Arguments.index;
import static tournamentlab.web.script.Arguments.matrix;
import static tournamentlab.web.script.Arguments.move;
import static tournamentlab.web.script.Arguments.names;
import static tournamentlab.web.script.Arguments.option;
import static tournamentlab.web.script.Arguments.scores;
import static tournamentlab.web.script.Arguments.text;
import static tournamentlab.web.script.Arguments.whole;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.SamplingMethod;
import tournamentlab.format.Format;
import tournamentlab.format.Layout;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.json.LayoutJson;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.math.isomorphism.ClassSearch;
import tournamentlab.operation.Construct;
import tournamentlab.operation.Count;
import tournamentlab.operation.DrawSample;
import tournamentlab.operation.FindFacts;
import tournamentlab.operation.FindPath;
import tournamentlab.operation.IndexOf;
import tournamentlab.operation.Input;
import tournamentlab.operation.MemberAt;
import tournamentlab.operation.Operation;
import tournamentlab.operation.WriteMatrix;
import tournamentlab.page.homework.Handouts;
import tournamentlab.result.AmbiguousInputException;
import tournamentlab.result.BestTry;
import tournamentlab.result.Estimate;
import tournamentlab.result.Facts;
import tournamentlab.result.Ranking;
import tournamentlab.result.Reading;
import tournamentlab.result.Sample;
import tournamentlab.result.SwitchPath;
import tournamentlab.result.UndecidedPairsException;
import tournamentlab.result.Validation;
import tournamentlab.result.Verdict;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;
import tournamentlab.web.platform.OwnSource;
import tournamentlab.web.platform.Values;

/** The object that scripts know as {@code TournamentLab}. docs/api.md describes its calls. */
public final class ScriptInterface {
  @JSFunctor
  private interface Exported extends JSObject {
    @Nullable JSObject call(JSObject first, JSObject second, JSObject third, JSObject fourth);
  }

  private final JSObject calls = Values.object();
  private final TournamentLab library = new TournamentLab();
  private final ClassCache cache = new ClassCache();

  private ScriptInterface() {}

  public static JSObject create() {
    ScriptInterface api = new ScriptInterface();
    Values.set(api.calls, "version", Values.of(TournamentLab.version()));
    api.define("families", (a, b, c, d) -> Values.of(ids(List.of(Family.values()))));
    api.define(
        "check", (id, scores, c, d) -> verdict(api.library.check(family(id), scores(scores))));
    api.define(
        "construct",
        (id, scores, c, d) -> api.answer(new Construct(family(id), scoreList(scores))));
    api.define(
        "validate", (id, rows, c, d) -> validation(api.library.validate(family(id), matrix(rows))));
    api.define(
        "moves",
        (id, rows, c, d) ->
            moves(api.library.moves(family(id), matrix(rows)), Values.length(rows)));
    api.define(
        "apply",
        (id, rows, move, d) -> Values.of(api.library.apply(family(id), matrix(rows), move(move))));
    api.define(
        "path", (id, from, to, options) -> api.path(family(id), matrix(from), matrix(to), options));
    api.define("count", (id, scores, c, d) -> api.answer(new Count(family(id), scoreList(scores))));
    api.define(
        "member",
        (id, scores, index, d) ->
            api.answer(new MemberAt(family(id), scoreList(scores), index(index))));
    api.define("indexOf", (id, rows, c, d) -> api.answer(new IndexOf(family(id), matrix(rows))));
    api.define(
        "sample", (id, scores, options, d) -> api.sample(family(id), scoreList(scores), options));
    api.define("facts", (rows, b, c, d) -> facts(new FindFacts(null, matrix(rows)).run(api.cache)));
    api.define(
        "readScores",
        (text, b, c, d) -> Values.of(Ints.asList(api.library.readScores(text(text, "The text")))));
    api.define("readMatrix", (input, options, c, d) -> readMatrix(input, options));
    api.define(
        "write",
        (format, rows, options, d) ->
            api.write(Format.of(Values.text(format)), matrix(rows), options));
    api.define(
        "estimate", (id, scores, options, d) -> api.estimate(family(id), scores(scores), options));
    api.define("scoreVectors", (id, order, c, d) -> scoreVectors(family(id), order));
    api.define("isomorphismClasses", (id, scores, c, d) -> classes(family(id), scores(scores)));
    api.define(
        "isomorphism",
        (id, a, b, d) ->
            Values.of(fromOne(api.library.isomorphism(family(id), matrix(a), matrix(b)))));
    api.define("ranking", (rows, b, c, d) -> ranking(api.library.ranking(matrix(rows))));
    api.define(
        "scormPackage",
        (assignment, b, c, d) ->
            Values.unsigned(
                Handouts.scormPackage(Arguments.assignment(assignment), OwnSource.text())));
    return api.calls;
  }

  private @Nullable JSObject answer(Operation<?> operation) {
    return Values.of(operation.run(cache));
  }

  private static List<Integer> scoreList(JSObject value) {
    return Ints.asList(scores(value));
  }

  /** Adds a call whose faults reach the script as plain {@code Error}s. */
  private void define(String name, Exported body) {
    Exported guarded =
        (first, second, third, fourth) -> {
          IllegalArgumentException refusal;
          try {
            return body.call(first, second, third, fourth);
          } catch (IllegalArgumentException fault) {
            refusal = fault;
          }
          Values.throwError(Words.message(refusal), details(refusal));
          return null;
        };
    export(calls, name, guarded);
  }

  @JSBody(
      params = {"calls", "name", "call"},
      script = "calls[name] = call;")
  private static native void export(JSObject calls, String name, Exported call);

  /** What an error carries besides its message. */
  private static JSObject details(IllegalArgumentException refusal) {
    JSObject details =
        refusal instanceof UndecidedPairsException pairs
            ? Values.objectOf(
                "undecided",
                eachFromOne(pairs.undecided()),
                "matrix",
                pairs.decided(),
                "names",
                pairs.names())
            : refusal instanceof AmbiguousInputException choice
                ? Values.objectOf("readings", choice.readings())
                : Values.object();
    Layout layout = refusal instanceof BestTry tried ? tried.layout() : null;
    if (layout != null) {
      Values.set(details, "layout", Values.of(LayoutJson.write(layout)));
    }
    return details;
  }

  private static List<String> ids(List<Family> families) {
    return families.stream().map(Family::id).toList();
  }

  private static @Nullable List<Integer> fromOne(@Nullable List<Integer> players) {
    return players == null
        ? null
        : Ints.asList(Ints.map(Ints.toArray(players), player -> player + 1));
  }

  private static List<List<Integer>> eachFromOne(List<List<Integer>> lists) {
    return lists.stream()
        .map(players -> players.stream().map(player -> player + 1).toList())
        .toList();
  }

  private static JSObject verdict(Verdict verdict) {
    JSObject answer = Values.objectOf("exists", verdict.exists(), "message", verdict.message());
    if (!verdict.exists()) {
      Values.set(answer, "players", Values.of(fromOne(verdict.players())));
      Values.set(answer, "nearest", Values.of(verdict.nearest()));
    }
    return answer;
  }

  private static JSObject validation(Validation validation) {
    return Values.objectOf(
        "valid",
        validation.valid(),
        "message",
        validation.message(),
        "cells",
        eachFromOne(validation.cells()));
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

  private JSObject path(Family family, Matrix from, Matrix to, JSObject options) {
    SwitchPath path =
        new FindPath(family, from, to, Values.truthy(option(options, "shortest"))).run(cache);
    JSObject answer =
        Values.objectOf(
            "moves", null, "lowerBound", path.lowerBound(), "shortest", path.shortest());
    Values.set(answer, "moves", moves(path.moves(), from.order()));
    Values.setWhenRead(answer, "cycles", () -> Values.of(JsonForms.cycles(path.cycles())));
    return answer;
  }

  private JSObject sample(Family family, List<Integer> scores, JSObject options) {
    JSObject method = option(options, "method");
    Sample sample =
        new DrawSample(
                family,
                scores,
                (long) whole(option(options, "seed"), 1, "The seed"),
                (int) Math.max(-1, Math.min(1e9, whole(option(options, "size"), 1, "The size"))),
                method == null ? SamplingMethod.AUTO : SamplingMethod.of(Values.text(method)))
            .run(cache);
    return Values.objectOf("matrices", sample.matrices(), "exact", sample.exact());
  }

  private JSObject estimate(Family family, int[] scores, JSObject options) {
    JSObject error = option(options, "relativeError");
    Estimate estimate =
        library.estimate(
            family,
            scores,
            (long) whole(option(options, "seed"), 1, "The seed"),
            error == null ? 0.01 : Values.number(error));
    return Values.objectOf(
        "log10",
        estimate.log10(),
        "relativeError",
        estimate.relativeError(),
        "draws",
        estimate.draws(),
        "reliable",
        estimate.reliable());
  }

  private static JSObject scoreVectors(Family family, JSObject order) {
    double players = Math.max(0, Math.min(Integer.MAX_VALUE, whole(order, 0, "The order")));
    List<ScoreVectors.Entry> vectors = ScoreVectors.of(family, (int) players).finish();
    JSObject array = Values.array(vectors.size());
    for (int i = 0; i < vectors.size(); i++) {
      ScoreVectors.Entry entry = vectors.get(i);
      Values.put(
          array,
          i,
          Values.objectOf("scores", Ints.asList(entry.scores()), "members", entry.size()));
    }
    return array;
  }

  private static JSObject classes(Family family, int[] scores) {
    List<ClassSearch.Entry> classes = ClassSearch.of(family, scores).finish();
    JSObject array = Values.array(classes.size());
    for (int i = 0; i < classes.size(); i++) {
      ClassSearch.Entry entry = classes.get(i);
      Values.put(
          array,
          i,
          Values.objectOf(
              "matrix",
              entry.matrix(),
              "members",
              entry.members(),
              "automorphisms",
              entry.automorphisms()));
    }
    return array;
  }

  private static JSObject ranking(Ranking ranking) {
    return Values.objectOf(
        "order",
        fromOne(ranking.order()),
        "upsets",
        eachFromOne(ranking.upsets()),
        "fewest",
        ranking.fewest());
  }

  private static JSObject facts(Facts facts) {
    return Values.objectOf(
        "scores",
        facts.scores(),
        "losses",
        facts.losses(),
        "columnSums",
        facts.columnSums(),
        "families",
        ids(facts.families()),
        "threeCycles",
        facts.threeCycles(),
        "maxThreeCycles",
        facts.maxThreeCycles(),
        "consistence",
        facts.consistence(),
        "hierarchy",
        facts.hierarchy(),
        "twoStepWins",
        facts.twoStepWins(),
        "components",
        eachFromOne(facts.components()),
        "kings",
        fromOne(facts.kings()),
        "hamiltonianPath",
        fromOne(facts.hamiltonianPath()),
        "hamiltonianCycle",
        fromOne(facts.hamiltonianCycle()),
        "hamiltonianDecided",
        facts.hamiltonianDecided());
  }

  private static JSObject readMatrix(JSObject input, JSObject options) {
    Int8Array bytes = Values.bytes(input);
    Reading reading =
        (bytes == null
                ? Input.of(text(input, "Input that is not bytes"))
                : Input.of(bytes.toJavaArray()))
            .read(Arguments.readOptions(options));
    Layout layout = reading.layout();
    JSObject answer =
        Values.objectOf(
            "matrix",
            reading.matrix(),
            "names",
            reading.names(),
            "notes",
            reading.notes(),
            "count",
            reading.count(),
            "layout",
            layout == null ? null : LayoutJson.write(layout));
    if (!reading.readings().isEmpty()) {
      Values.set(answer, "readings", Values.of(reading.readings()));
    }
    return answer;
  }

  private @Nullable JSObject write(Format format, Matrix matrix, JSObject options) {
    JSObject id = option(options, "family");
    return answer(
        new WriteMatrix(
            format,
            id == null ? null : family(id),
            matrix,
            names(option(options, "names"), matrix.order())));
  }
}
