package tournamentlab.page.homework.model;

import java.io.ByteArrayOutputStream;

/**
 * Bytes as the capitals and digits of RFC 4648, without padding. Mail programs and forums treat the
 * signs of base64 as punctuation or markup, and may change them.
 */
final class Base32 {
  private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

  private Base32() {}

  static String encode(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int bit = 0; bit < 8 * bytes.length; bit += 5) {
      int at = bit / 8;
      int two = (bytes[at] & 0xFF) << 8 | (at + 1 < bytes.length ? bytes[at + 1] & 0xFF : 0);
      text.append(DIGITS.charAt((two >> (11 - bit % 8)) & 31));
    }
    return text.toString();
  }

  /** The bytes of the digits in a text. Whatever else it holds is passed over. */
  static byte[] decode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = 0, held = 0, count = 0; at < text.length(); at++) {
      int digit = DIGITS.indexOf(text.charAt(at));
      if (digit >= 0) {
        held = held << 5 | digit;
        count += 5;
        if (count >= 8) {
          count -= 8;
          bytes.write(held >> count);
        }
      }
    }
    return bytes.toByteArray();
  }
}
