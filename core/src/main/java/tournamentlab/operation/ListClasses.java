package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.isomorphism.ClassSearch;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;

/** The isomorphism classes of a vector. */
public record ListClasses(Family family, List<Integer> scores)
    implements Operation<List<ClassSearch.Entry>> {

  @Override
  public Job<List<ClassSearch.Entry>> job(ClassCache cache) {
    return ClassSearch.of(family, Ints.toArray(scores));
  }

  @Override
  public Packet request() {
    return OperationKind.LIST_CLASSES.request().put(family).put(scores);
  }

  static ListClasses read(Packet in) {
    return new ListClasses(in.family(), in.numbers());
  }

  @Override
  public Codec<List<ClassSearch.Entry>> answers() {
    return new Codec<ClassSearch.Entry>(
            (out, entry) ->
                out.put(entry.matrix())
                    .put(Codec.NATURAL, entry.members())
                    .put(Codec.NATURAL, entry.automorphisms()),
            in -> new ClassSearch.Entry(in.matrix(), in.get(Codec.NATURAL), in.get(Codec.NATURAL)))
        .list();
  }
}
