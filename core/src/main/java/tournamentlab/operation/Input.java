package tournamentlab.operation;

import org.jspecify.annotations.Nullable;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.read.MatrixReader;
import tournamentlab.io.read.ReadAttempt;
import tournamentlab.result.Reading;
import tournamentlab.support.Job;

/** What there is to read: the bytes of a file, or text if those are null. */
public record Input(String text, byte @Nullable [] file) {
  static final Codec<Input> CODEC =
      new Codec<>(
          (out, input) -> {
            if (input.file == null) {
              out.put(false).put(input.text);
            } else {
              out.put(true).put(input.file);
            }
          },
          in -> in.flag() ? of(in.file()) : of(in.text()));

  public static Input of(String text) {
    return new Input(text, null);
  }

  public static Input of(byte[] file) {
    return new Input("", file);
  }

  /** The number of bytes or characters. */
  public int length() {
    return file == null ? text.length() : file.length;
  }

  /** The table as it stands, with any undecided pairs, or what is wrong with it. */
  Job<ReadAttempt> attempt(ReadOptions options) {
    return file == null ? MatrixReader.read(text, options) : MatrixReader.read(file, options);
  }

  /** The tournament. Throws if there is none, or if a pair is undecided. */
  public Reading read(ReadOptions options) {
    return attempt(options).finish().reading();
  }
}
