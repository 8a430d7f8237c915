package tournamentlab.page.homework.model;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import tournamentlab.support.Text;

/**
 * Recovers the plain text from a saved mail or web page, by undoing encodings such as base64 and
 * quoted-printable. Line numbers stay as they were.
 */
final class MailText {
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private MailText() {}

  /**
   * The lines of the text, decoded. Where several lines are joined or decoded together, the first
   * holds the result and the rest become empty, so that later lines keep their numbers.
   */
  static List<String> lines(String text) {
    List<String> lines =
        new ArrayList<>(Text.split(text.replace("\r\n", "\n").replace('\r', '\n'), '\n'));
    for (int at = 0; at < lines.size(); at++) {
      if (Text.fold(Text.trim(lines.get(at))).equals("content-transfer-encoding: base64")) {
        decodePart(lines, at);
      }
      // Quoted-printable ends a line with = where it has broken it.
      StringBuilder joined = new StringBuilder(lines.get(at));
      int first = at;
      while (at + 1 < lines.size()
          && joined.length() > 0
          && joined.charAt(joined.length() - 1) == '=') {
        joined.setLength(joined.length() - 1);
        joined.append(lines.set(++at, ""));
      }
      lines.set(first, joined.toString());
    }
    return lines;
  }

  /** Decodes the body that follows a part's headers, if it is text. */
  private static void decodePart(List<String> lines, int header) {
    int start = header;
    while (start < lines.size() && !Text.trim(lines.get(start)).isEmpty()) {
      start++;
    }
    StringBuilder digits = new StringBuilder();
    for (int at = ++start;
        at < lines.size() && Text.madeOf(Text.trim(lines.get(at)), BASE64 + "=");
        at++) {
      digits.append(Text.trim(lines.set(at, "")).replace("=", ""));
    }
    if (digits.length() > 0) {
      digits.append("A".repeat((4 - digits.length() % 4) % 4));
      String body =
          new String(Base64.getDecoder().decode(digits.toString()), StandardCharsets.UTF_8);
      lines.set(start, body.replace('\r', ' '));
    }
  }

  /**
   * A receipt's code in capitals, with any HTML tags, HTML entities and quoted-printable escapes
   * (such as =20) removed.
   */
  static String bare(String code) {
    StringBuilder bare = new StringBuilder();
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      int close =
          c == '<'
              ? code.indexOf('>', at)
              : c == '&'
                  ? code.indexOf(';', at)
                  : c == '=' && Text.hex(code, at + 1, 2) >= 0 ? at + 2 : -1;
      if (close >= 0) {
        at = close;
      } else {
        bare.append(Character.toUpperCase(c));
      }
    }
    return bare.toString();
  }
}
