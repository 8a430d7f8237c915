package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.SamplingMethod;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.Sampling;
import tournamentlab.result.Sample;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;

/** Random members of a class. */
public record DrawSample(
    Family family, List<Integer> scores, long seed, int size, SamplingMethod method)
    implements Operation<Sample> {

  @Override
  public Job<Sample> job(ClassCache cache) {
    return new Sampling(family, Ints.toArray(scores), seed, size, method, cache);
  }

  @Override
  public Packet request() {
    return OperationKind.DRAW_SAMPLE
        .request()
        .put(family)
        .put(scores)
        .putLong(seed)
        .put(size)
        .put(method);
  }

  static DrawSample read(Packet in) {
    return new DrawSample(
        in.family(),
        in.numbers(),
        in.longNumber(),
        in.number(),
        in.constant(SamplingMethod.values()));
  }

  @Override
  public Codec<Sample> answers() {
    return new Codec<>(
        (out, sample) -> out.put(Codec.MATRIX.list(), sample.matrices()).put(sample.exact()),
        in -> new Sample(in.get(Codec.MATRIX.list()), in.flag()));
  }
}
