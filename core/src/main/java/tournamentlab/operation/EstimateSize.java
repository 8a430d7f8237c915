package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.Estimation;
import tournamentlab.result.Estimate;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;

/** An estimate of the size of a class: to within 1%, or a quick and rough one. */
public record EstimateSize(Family family, List<Integer> scores, boolean rough)
    implements Operation<Estimate> {

  @Override
  public Job<Estimate> job(ClassCache cache) {
    int[] array = Ints.toArray(scores);
    return rough ? Estimation.rough(family, array) : Estimation.of(family, array, 1, 0.01);
  }

  @Override
  public Packet request() {
    return OperationKind.ESTIMATE_SIZE.request().put(family).put(scores).put(rough);
  }

  static EstimateSize read(Packet in) {
    return new EstimateSize(in.family(), in.numbers(), in.flag());
  }

  @Override
  public Codec<Estimate> answers() {
    return new Codec<>(
        (out, estimate) ->
            out.putReal(estimate.log10())
                .putReal(estimate.relativeError())
                .put(estimate.draws())
                .put(estimate.reliable()),
        in -> new Estimate(in.real(), in.real(), in.number(), in.flag()));
  }
}
