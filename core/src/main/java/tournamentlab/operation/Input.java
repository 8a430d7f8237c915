package tournamentlab.operation;

import org.jspecify.annotations.Nullable;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.read.MatrixReader;
import tournamentlab.io.read.ReadAttempt;
import tournamentlab.result.Reading;
import tournamentlab.support.Job;

/**
 * The input to read a tournament from: the bytes of a file, or {@code text} if {@code file} is
 * null.
 */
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

  /**
   * The job that tries to read the input. Its result is the table, which may still have undecided
   * pairs, or else says what is wrong with the input.
   */
  Job<ReadAttempt> attempt(ReadOptions options) {
    return file == null ? MatrixReader.read(text, options) : MatrixReader.read(file, options);
  }

  /** The tournament. Throws if there is none, or if a pair is undecided. */
  public Reading read(ReadOptions options) {
    return attempt(options).finish().reading();
  }
}
