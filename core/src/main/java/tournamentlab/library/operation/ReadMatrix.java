package tournamentlab.library.operation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.format.ReadOptions;
import tournamentlab.library.counting.ClassCache;
import tournamentlab.library.format.Draft;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Job;
import tournamentlab.result.AmbiguousInputException;

/** The tournament in a text or a file, with its rows taken as losses if {@code transpose}. */
public record ReadMatrix(Input input, ReadOptions options, boolean transpose)
    implements Operation<ReadMatrix.Opened> {
  /**
   * What was read.
   *
   * @param draft null if the input is ambiguous
   * @param families those that the draft belongs to as it stands
   * @param readings the ways to read an ambiguous input
   */
  public record Opened(@Nullable Draft draft, List<Family> families, List<String> readings) {}

  private static final Codec<Draft> DRAFT =
      new Codec<>(
          (out, draft) ->
              out.put(draft.matrix())
                  .put(Codec.NAMES, draft.names())
                  .put(Codec.TEXT.list(), draft.notes())
                  .put(draft.gaps())
                  .put(draft.advice())
                  .put(draft.count()),
          in ->
              new Draft(
                  in.matrix(),
                  in.get(Codec.NAMES),
                  in.get(Codec.TEXT.list()),
                  in.numbers(),
                  in.text(),
                  in.number()));

  private static final Codec<ReadOptions> OPTIONS =
      new Codec<>(
          (out, options) -> out.put(options.majority()).put(options.index()).put(options.reading()),
          in ->
              ReadOptions.DEFAULT
                  .withMajority(in.flag())
                  .withIndex(in.number())
                  .withReading(in.number()));

  @Override
  public Job<ReadMatrix.Opened> job(ClassCache cache) {
    return input
        .draft(options)
        .map(draft -> transpose ? draft.transposed() : draft)
        .map(draft -> new Opened(draft, Validator.families(draft.matrix()), List.of()))
        .orElse(
            refusal -> {
              if (refusal instanceof AmbiguousInputException choice) {
                return new Opened(null, List.of(), choice.readings());
              }
              throw refusal;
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
            out.putNullable(DRAFT, opened.draft())
                .put(Codec.FAMILY.list(), opened.families())
                .put(Codec.TEXT.list(), opened.readings()),
        in ->
            new Opened(in.nullable(DRAFT), in.get(Codec.FAMILY.list()), in.get(Codec.TEXT.list())));
  }
}
