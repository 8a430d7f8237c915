package tournamentlab.operation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import tournamentlab.family.Family;
import tournamentlab.family.PartialMatrix;
import tournamentlab.figure.Exports;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Lineup;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Tally;
import tournamentlab.format.Format;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.support.Job;

/**
 * Writes a picture in a format, as it is on screen. Games that the picture has not filled in yet
 * are left out, and a format that can show highlights includes them.
 */
public record WritePicture(Format format, Picture picture) implements Operation<String> {

  private static final Codec<Map<Integer, Set<Highlight>>> HIGHLIGHTS =
      Codec.map(
          Codec.WHOLE, Codec.constant(Highlight.values()).list().as(Set::copyOf, List::copyOf));

  private static final Codec<Set<Picture.Omission>> OMITTED =
      Codec.constant(Picture.Omission.values()).list().as(Set::copyOf, List::copyOf);
  private static final Codec<Picture> PICTURE =
      new Codec<>(WritePicture::writePicture, WritePicture::readPicture);

  private static void writePicture(Packet out, Picture picture) {

    out.put(picture.family())
        .put(Codec.PARTIAL_MATRIX, picture.cells())
        .put(Codec.NAMES, picture.names())
        .put(picture.lineup().firstNumber())
        .putNullable(Codec.STANDINGS, picture.ranked())
        .put(HIGHLIGHTS, picture.highlights().onCells())
        .put(HIGHLIGHTS, picture.highlights().onPlayers())
        .put(picture.tally().kind())
        .put(picture.tally().scores())
        .putNullable(Codec.MATRIX, picture.goal())
        .put(OMITTED, picture.omitted());
  }

  private static Picture readPicture(Packet in) {
    Family family = in.family();
    PartialMatrix cells = in.get(Codec.PARTIAL_MATRIX);
    return new Picture(
        family,
        cells,
        new Lineup(in.get(Codec.NAMES), in.number(), in.nullable(Codec.STANDINGS)),
        new Highlights(cells.order(), in.get(HIGHLIGHTS), in.get(HIGHLIGHTS)),
        new Tally(in.constant(Tally.Kind.values()), in.numbers()),
        in.nullable(Codec.MATRIX),
        in.get(OMITTED));
  }

  @Override
  public Job<String> job(ClassCache cache) {
    return Job.of(() -> Exports.write(format, picture));
  }

  @Override
  public Packet request() {
    return OperationKind.WRITE_PICTURE.request().put(format).put(PICTURE, picture);
  }

  static WritePicture read(Packet in) {
    return new WritePicture(in.constant(Format.values()), in.get(PICTURE));
  }

  @Override
  public Codec<String> answers() {
    return Codec.TEXT;
  }
}
