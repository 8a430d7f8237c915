package tournamentlab.operation;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Exports;
import tournamentlab.format.Format;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.support.Job;
import tournamentlab.support.Names;

/**
 * Writes a member in a format. If the family is null, figures show the symmetry of the first family
 * that the matrix belongs to.
 */
public record WriteMatrix(Format format, @Nullable Family family, Matrix member, Names names)
    implements Operation<String> {

  @Override
  public Job<String> job(ClassCache cache) {
    return Job.of(() -> Exports.write(format, member, family, names));
  }

  @Override
  public Packet request() {
    return OperationKind.WRITE_MATRIX
        .request()
        .put(format)
        .putNullable(Codec.FAMILY, family)
        .put(member)
        .put(Codec.NAMES, names);
  }

  static WriteMatrix read(Packet in) {
    return new WriteMatrix(
        in.constant(Format.values()), in.nullable(Codec.FAMILY), in.matrix(), in.get(Codec.NAMES));
  }

  @Override
  public Codec<String> answers() {
    return Codec.TEXT;
  }
}
