package tournamentlab.page.homework.model;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** CRC-32 of text, for ids and for noticing damage. It is no guard against forgery. */
public final class Checksum {
  private Checksum() {}

  static int of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  public static int of(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, bytes.length);
    return (int) sum.getValue();
  }

  /** As eight hexadecimal digits. */
  static String written(String text) {
    String digits = Integer.toHexString(of(text));
    return "0".repeat(8 - digits.length()) + digits;
  }
}
