package tournamentlab.operation;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.switching.Ends;
import tournamentlab.math.switching.Paths;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Job;
import tournamentlab.support.Names;

/**
 * Finds a path between two members of a class. If {@code shortest}, it searches for a shortest
 * path; otherwise it quickly finds a short one.
 */
public record FindPath(Family family, Matrix from, Matrix to, boolean shortest)
    implements Operation<SwitchPath> {

  @Override
  public Job<SwitchPath> job(ClassCache cache) {
    Ends.requireOneClass(family, from, to, Names.NONE);
    return shortest ? Paths.shortest(family, from, to) : Paths.quick(family, from, to);
  }

  @Override
  public Packet request() {
    return OperationKind.FIND_PATH.request().put(family).put(from).put(to).put(shortest);
  }

  static FindPath read(Packet in) {
    return new FindPath(in.family(), in.matrix(), in.matrix(), in.flag());
  }

  @Override
  public Codec<SwitchPath> answers() {
    return Codec.PATH;
  }
}
