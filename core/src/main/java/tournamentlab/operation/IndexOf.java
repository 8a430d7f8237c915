package tournamentlab.operation;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.game.Validator;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;

/** The index of a member in its own class. */
public record IndexOf(Family family, Matrix member) implements Operation<Natural> {

  @Override
  public Job<Natural> job(ClassCache cache) {
    Validator.require(family, member);
    return cache.count(family, member.scores()).then(counted -> counted.indexOf(member));
  }

  @Override
  public Packet request() {
    return OperationKind.INDEX_OF.request().put(family).put(member);
  }

  static IndexOf read(Packet in) {
    return new IndexOf(in.family(), in.matrix());
  }

  @Override
  public Codec<Natural> answers() {
    return Codec.NATURAL;
  }
}
