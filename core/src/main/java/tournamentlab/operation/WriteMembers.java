package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.io.write.NautyWriter;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.Sampling;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;

/** The first {@code most} members of a class as digraph6, one a line. */
public record WriteMembers(Family family, List<Integer> scores, int most)
    implements Operation<String> {

  @Override
  public Job<String> job(ClassCache cache) {
    return cache
        .count(family, Ints.toArray(scores))
        .then(
            counted -> {
              int count = most < 0 ? most : counted.size().atMost(most);
              Sampling.checkSize(count, scores.size());
              return Job.each(
                  count,
                  i ->
                      counted
                          .member(Natural.of(i))
                          .map(member -> NautyWriter.digraph6(member) + "\n"));
            })
        .map(lines -> String.join("", lines));
  }

  @Override
  public Packet request() {
    return OperationKind.WRITE_MEMBERS.request().put(family).put(scores).put(most);
  }

  static WriteMembers read(Packet in) {
    return new WriteMembers(in.family(), in.numbers(), in.number());
  }

  @Override
  public Codec<String> answers() {
    return Codec.TEXT;
  }
}
