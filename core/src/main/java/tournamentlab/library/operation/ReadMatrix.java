package tournamentlab.library.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.format.ReadOptions;
import tournamentlab.library.counting.ClassCache;
import tournamentlab.library.game.Transforms;
import tournamentlab.library.game.Validator;
import tournamentlab.library.support.Job;
import tournamentlab.result.Reading;

/** The tournament in a text or a file, with its rows taken as losses if {@code transpose}. */
public record ReadMatrix(Input input, ReadOptions options, boolean transpose)
    implements Operation<ReadMatrix.Opened> {
  /** What was read, and the families that it belongs to. */
  public record Opened(Reading reading, List<Family> families) {}

  private static final Codec<ReadOptions> OPTIONS =
      new Codec<>(
          (out, options) -> out.put(options.majority()).put(options.index()),
          in -> ReadOptions.DEFAULT.withMajority(in.flag()).withIndex(in.number()));

  @Override
  public Job<ReadMatrix.Opened> job(ClassCache cache) {
    return Job.of(
        () -> {
          Reading reading = input.read(options);
          Matrix matrix = transpose ? Transforms.transpose(reading.matrix()) : reading.matrix();
          return new Opened(
              new Reading(matrix, reading.names(), reading.notes(), reading.count()),
              Validator.families(matrix));
        });
  }

  @Override
  public Packet request() {
    return Service.READ_MATRIX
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
            out.put(opened.reading().matrix())
                .putNullable(Codec.TEXT.list(), opened.reading().names())
                .put(Codec.TEXT.list(), opened.reading().notes())
                .put(opened.reading().count())
                .put(Codec.FAMILY.list(), opened.families()),
        in ->
            new Opened(
                new Reading(
                    in.matrix(),
                    in.nullable(Codec.TEXT.list()),
                    in.get(Codec.TEXT.list()),
                    in.number()),
                in.get(Codec.FAMILY.list())));
  }
}
