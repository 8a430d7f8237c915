package tournamentlab.io.read.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;

/** Turns a file's bytes into text. Written by hand, since TeaVM's charsets lack Windows-1252. */
public final class Decoder {
  /** What Windows-1252 has at 0x80 to 0x9F; elsewhere it agrees with Unicode. */
  private static final String WINDOWS_1252 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

  private Decoder() {}

  /**
   * The text, in UTF-8, UTF-16, UTF-32 or Windows-1252. A guess at the encoding goes into the
   * notes.
   */
  public static Job<String> decode(byte[] bytes, List<String> notes) {
    Limits.checkFileSize(bytes.length);
    int head = unit(bytes, 0, 4, true);
    // Zip (xlsx, ods), the old Office format, PDF, PNG, JPEG and gzip.
    if (head == 0x504B0304
        || head == 0xD0CF11E0
        || head == 0x25504446
        || head == 0x89504E47
        || head >>> 8 == 0xFFD8FF
        || head >>> 16 == 0x1F8B) {
      throw binary();
    }
    Job<String> text;
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      text = wide(bytes, 4, head == 0x0000FEFF);
    } else if (head >>> 16 == 0xFFFE || head >>> 16 == 0xFEFF) {
      text = wide(bytes, 2, head >>> 16 == 0xFEFF);
    } else if (zeros(bytes, 0) != zeros(bytes, 1)) {
      text = wide(bytes, 2, zeros(bytes, 0));
    } else {
      text = narrow(bytes, notes);
    }
    return text.map(Decoder::requireText);
  }

  private static String requireText(String text) {
    int controls = 0;
    for (int i = 0; i < text.length(); i++) {
      controls += text.charAt(i) < '\t' ? 1 : 0;
    }
    // Fixed-width exports leave the odd NUL in what is otherwise text.
    if (50 * (controls - 1) > text.length()) {
      throw binary();
    }
    return text;
  }

  /** UTF-8 if most of what is not ASCII reads as that, otherwise Windows-1252. */
  private static Job<String> narrow(byte[] bytes, List<String> notes) {
    return new Narrow(bytes, true)
        .decode()
        .then(
            tried -> {
              boolean mostlyUtf8 = tried.sequences >= tried.strays;
              if (!mostlyUtf8 && isOtherScript(bytes)) {
                throw new IllegalArgumentException(
                    "The file does not say how its letters are encoded. It seems to use an old encoding, perhaps for Cyrillic, Chinese, Japanese or Korean. Save it as UTF-8, or copy the cells and paste them.");
              }
              if (tried.strays > 0) {
                notes.add(
                    (mostlyUtf8
                            ? "Most of the file is in UTF-8, but some bytes are not. Those were"
                            : "The file is not in UTF-8, so it was")
                        + " read as Windows-1252. Check the accents in the names.");
              }
              return mostlyUtf8 ? Job.of(() -> tried) : new Narrow(bytes, false).decode();
            })
        .map(decoded -> decoded.text.toString());
  }

  /**
   * The ASCII characters among the first bytes of a file. They are enough to recognise the file's
   * format, whatever its encoding.
   */
  public static String head(byte[] bytes) {
    StringBuilder head = new StringBuilder();
    for (int i = 0; i < Math.min(bytes.length, 400); i++) {
      head.append(bytes[i] > 0 ? String.valueOf((char) bytes[i]) : "");
    }
    return head.toString();
  }

  /**
   * Whether the bytes seem to be in a non-Latin script rather than in Windows-1252. Accented Latin
   * letters stand among plain ASCII letters, so a whole word of non-ASCII bytes points to another
   * script. So do bytes that Windows-1252 does not define.
   */
  private static boolean isOtherScript(byte[] bytes) {
    for (int at = 0, run = 0, rare = 0; at < bytes.length; at++) {
      int octet = bytes[at] & 0xFF;
      run = octet >= 0x80 && octet != 0xA0 ? run + 1 : 0;
      // Shift JIS starts each katakana with this byte, which would be a florin sign.
      rare +=
          octet == 0x83
                  || (octet >= 0x80 && octet < 0xA0 && WINDOWS_1252.charAt(octet - 0x80) == '?')
              ? 1
              : 0;
      if (run > 3 || rare > 1) {
        return true;
      }
    }
    return false;
  }

  private static IllegalArgumentException binary() {
    return new IllegalArgumentException(
        "This is a workbook or another binary file, not text. Copy the cells and paste them, or"
            + " save the sheet as CSV.");
  }

  /**
   * Whether more than a third of the early bytes at even places (parity 0) or at odd places (parity
   * 1) are 0. This is how UTF-16 is recognised when it has no byte-order mark.
   */
  private static boolean zeros(byte[] bytes, int parity) {
    int seen = 0;
    int zeros = 0;
    for (int i = parity; i < Math.min(bytes.length, 400); i += 2) {
      seen++;
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return 3 * zeros > seen;
  }

  private static int unit(byte[] bytes, int at, int width, boolean bigEndian) {
    int unit = 0;
    for (int i = 0; i < width; i++) {
      int place = at + (bigEndian ? i : width - 1 - i);
      unit = (unit << 8) | (place < bytes.length ? bytes[place] & 0xFF : 1);
    }
    return unit;
  }

  private static Job<String> wide(byte[] bytes, int width, boolean bigEndian) {
    StringBuilder text = new StringBuilder(bytes.length / width);
    return Job.forEach(
        bytes.length / width,
        1,
        place -> {
          int unit = unit(bytes, place * width, width, bigEndian);
          if (!Character.isValidCodePoint(unit)) {
            throw binary();
          }
          text.appendCodePoint(unit);
        },
        text::toString);
  }

  /** The text, or null if the bytes are not valid UTF-8. */
  public static @Nullable String utf8(byte[] bytes) {
    Narrow decoded = new Narrow(bytes, true).decode().finish();
    return decoded.strays == 0 ? decoded.text.toString() : null;
  }

  /** Decodes UTF-8 sequences, if asked to, and any other bytes as Windows-1252. */
  private static final class Narrow {
    private final byte[] bytes;
    private final boolean utf8;
    private final StringBuilder text;

    /**
     * How many characters beyond ASCII were read as UTF-8. {@link #strays} counts those that were
     * read as Windows-1252.
     */
    private int sequences;

    private int strays;

    Narrow(byte[] bytes, boolean utf8) {
      this.bytes = bytes;
      this.utf8 = utf8;
      this.text = new StringBuilder(bytes.length);
    }

    Job<Narrow> decode() {
      return Job.scan(bytes.length, 1, this::character, () -> this);
    }

    private int character(int start) {
      int lead = bytes[start] & 0xFF;
      int at = start + 1;
      if (lead < 0x80) {
        text.append((char) lead);
        return at;
      }
      int more = lead < 0xC2 || !utf8 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
      int point = lead & (0x7F >> more);
      int read = 0;
      while (read < more && at + read < bytes.length && (bytes[at + read] & 0xC0) == 0x80) {
        point = (point << 6) | (bytes[at + read++] & 0x3F);
      }
      if (more > 0 && read == more && point <= Character.MAX_CODE_POINT) {
        text.appendCodePoint(point);
        sequences++;
        return at + more;
      }
      text.append(lead < 0xA0 ? WINDOWS_1252.charAt(lead - 0x80) : (char) lead);
      strays++;
      return at;
    }
  }
}
