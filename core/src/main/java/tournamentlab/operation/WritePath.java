package tournamentlab.operation;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Exports;
import tournamentlab.figure.PathFormat;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Job;
import tournamentlab.support.Names;

/** The path from a member, in a format. */
public record WritePath(PathFormat format, Family family, Matrix from, SwitchPath path, Names names)
    implements Operation<String> {

  @Override
  public Job<String> job(ClassCache cache) {
    return Job.of(() -> Exports.writePath(format, family, from, path, names));
  }

  @Override
  public Packet request() {
    return OperationKind.WRITE_PATH
        .request()
        .put(format)
        .put(family)
        .put(from)
        .put(Codec.PATH, path)
        .put(Codec.NAMES, names);
  }

  static WritePath read(Packet in) {
    return new WritePath(
        in.constant(PathFormat.values()),
        in.family(),
        in.matrix(),
        in.get(Codec.PATH),
        in.get(Codec.NAMES));
  }

  @Override
  public Codec<String> answers() {
    return Codec.TEXT;
  }
}
