package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.format.Layout;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.LayoutJson;
import tournamentlab.io.read.ReadAttempt;
import tournamentlab.io.read.layout.Preview;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.game.Validator;
import tournamentlab.support.Job;

/** The tournament in a text or a file, with its rows taken as losses if {@code transpose}. */
public record ReadMatrix(Input input, ReadOptions options, boolean transpose)
    implements Operation<ReadMatrix.Opened> {
  /**
   * What was read.
   *
   * @param families the families that the draft's matrix belongs to, before any undecided pairs are
   *     settled
   */
  public record Opened(ReadAttempt attempt, List<Family> families) {}

  private static final Codec<List<String>> TEXTS = Codec.TEXT.list();

  private static final Codec<Layout> LAYOUT =
      Codec.TEXT.as(
          json -> LayoutJson.read(Json.parseObject(json)),
          layout -> Json.write(LayoutJson.write(layout)));

  private static final Codec<ReadOptions> OPTIONS =
      new Codec<>(
          (out, options) ->
              out.put(options.majority())
                  .put(options.index())
                  .put(options.reading())
                  .putNullable(LAYOUT, options.layout()),
          in ->
              ReadOptions.DEFAULT
                  .withMajority(in.flag())
                  .withIndex(in.number())
                  .withReading(in.number())
                  .withLayout(in.nullable(LAYOUT)));

  private static final Codec<DraftTournament> DRAFT =
      new Codec<>(
          (out, draft) ->
              out.put(Codec.PARTIAL_MATRIX, draft.results())
                  .put(Codec.NAMES, draft.names())
                  .put(TEXTS, draft.notes())
                  .put(draft.reasons().stream().mapToInt(DraftTournament.Reason::code).toArray())
                  .put(draft.advice())
                  .put(draft.count()),
          in ->
              new DraftTournament(
                  in.get(Codec.PARTIAL_MATRIX),
                  in.get(Codec.NAMES),
                  in.get(TEXTS),
                  DraftTournament.reasonsOf(in.get(Codec.INTS)),
                  in.text(),
                  in.number()));

  private static final Codec<Preview.Line> LINE =
      new Codec<>(
          (out, line) -> out.put(line.row()).put(line.line()).put(TEXTS, line.cells()),
          in -> new Preview.Line(in.number(), in.number(), in.get(TEXTS)));

  private static final Codec<Preview.Game> GAME =
      new Codec<>(
          (out, game) ->
              out.put(game.line()).put(game.winner()).put(game.loser()).put(game.score()),
          in -> new Preview.Game(in.number(), in.text(), in.text(), in.text()));

  private static final Codec<Preview> PREVIEW =
      new Codec<>(
          (out, preview) ->
              out.put(LAYOUT, preview.layout())
                  .put(LAYOUT, preview.otherKind())
                  .put(preview.columns())
                  .put(LINE.list(), preview.lines())
                  .put(TEXTS, preview.symbols())
                  .put(preview.faultyRow())
                  .putNullable(GAME, preview.example()),
          in ->
              new Preview(
                  in.get(LAYOUT),
                  in.get(LAYOUT),
                  in.numbers(),
                  in.get(LINE.list()),
                  in.get(TEXTS),
                  in.number(),
                  in.nullable(GAME)));

  private static final Codec<ReadAttempt> ATTEMPT =
      new Codec<>(
          (out, attempt) ->
              out.putNullable(DRAFT, attempt.draft())
                  .put(attempt.refusal())
                  .put(attempt.countsWins())
                  .put(TEXTS, attempt.readings())
                  .put(attempt.chosen())
                  .putNullable(PREVIEW, attempt.preview())
                  .put(attempt.doubt()),
          in ->
              new ReadAttempt(
                  in.nullable(DRAFT),
                  in.text(),
                  in.flag(),
                  in.get(TEXTS),
                  in.number(),
                  in.nullable(PREVIEW),
                  in.text()));

  @Override
  public Job<ReadMatrix.Opened> job(ClassCache cache) {
    return input
        .attempt(options)
        .map(attempt -> transpose ? attempt.transposed() : attempt)
        .map(
            attempt -> {
              DraftTournament draft = attempt.draft();
              return new Opened(
                  attempt, draft == null ? List.of() : Validator.families(draft.matrix()));
            });
  }

  @Override
  public Packet request() {
    return OperationKind.READ_MATRIX
        .request()
        .put(Input.CODEC, input)
        .put(OPTIONS, options)
        .put(transpose);
  }

  static ReadMatrix read(Packet in) {
    return new ReadMatrix(in.get(Input.CODEC), in.get(OPTIONS), in.flag());
  }

  @Override
  public Codec<ReadMatrix.Opened> answers() {
    return new Codec<>(
        (out, opened) ->
            out.put(ATTEMPT, opened.attempt()).put(Codec.FAMILY.list(), opened.families()),
        in -> new Opened(in.get(ATTEMPT), in.get(Codec.FAMILY.list())));
  }
}
