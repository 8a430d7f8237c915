package tournamentlab.page.homework.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.support.Text;

/**
 * The plain text of a saved mail or web page, with encodings such as base64 and quoted-printable
 * undone.
 *
 * @param lines the lines of the text. Where several are joined or decoded together, the first holds
 *     the result and the rest are empty, so that later lines keep their numbers
 * @param attachments the parts of a mail that are not text
 */
public record MailText(List<String> lines, List<Attachment> attachments) {
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** A file that came with a mail. */
  public record Attachment(String name, byte[] bytes) {}

  public static MailText of(String text) {
    List<String> lines =
        new ArrayList<>(Text.split(text.replace("\r\n", "\n").replace('\r', '\n'), '\n'));
    List<Attachment> attachments = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      if (Text.fold(Text.trim(lines.get(at))).equals("content-transfer-encoding: base64")) {
        decodePart(lines, at, attachments);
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
    return new MailText(lines, attachments);
  }

  /**
   * Decodes the body that follows a part's headers: in place if it is text, and otherwise as an
   * attachment.
   */
  private static void decodePart(List<String> lines, int header, List<Attachment> attachments) {
    int first = header;
    while (first > 0
        && !Text.trim(lines.get(first - 1)).isEmpty()
        && !lines.get(first - 1).startsWith("--")) {
      first--;
    }
    int start = header;
    while (start < lines.size() && !Text.trim(lines.get(start)).isEmpty()) {
      start++;
    }
    String headers = String.join("\n", lines.subList(first, start));
    StringBuilder digits = new StringBuilder();
    for (int at = ++start;
        at < lines.size() && Text.madeOf(Text.trim(lines.get(at)), BASE64 + "=");
        at++) {
      digits.append(Text.trim(lines.set(at, "")).replace("=", ""));
    }
    if (digits.length() < 2) {
      return;
    }
    int length = digits.length() * 3 / 4;
    digits.append("A".repeat((4 - digits.length() % 4) % 4));
    byte[] bytes = Arrays.copyOf(Base64.getDecoder().decode(digits.toString()), length);
    String body = textOf(bytes);
    if (body == null) {
      attachments.add(new Attachment(fileName(headers), bytes));
    } else {
      lines.set(start, body.replace('\r', ' '));
    }
  }

  /**
   * The text of a file in any usual encoding; null if it is not text, or is a page that was handed
   * out.
   */
  public static @Nullable String textOf(byte[] bytes) {
    try {
      return AssignmentFormat.isPage(bytes)
          ? null
          : Decoder.decode(bytes, new ArrayList<>()).finish();
    } catch (IllegalArgumentException binary) {
      return null;
    }
  }

  private static String fileName(String headers) {
    int at = Text.fold(headers).indexOf("name=");
    String rest = at < 0 ? "" : headers.substring(at + "name=".length());
    String name = Text.trim(rest.substring(0, Text.indexOfAny(rest, ";\n")).replace("\"", ""));
    return name.isEmpty() ? "without a name" : name;
  }

  /**
   * A receipt's code as capitals and digits alone. HTML tags and entities, quoted-printable escapes
   * such as =20, and the control words of RTF are dropped whole.
   */
  static String bare(String code) {
    StringBuilder bare = new StringBuilder();
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      int close =
          switch (c) {
            case '<' -> code.indexOf('>', at);
            case '&' -> code.indexOf(';', at);
            case '=' -> Text.hex(code, at + 1, 2) >= 0 ? at + 2 : -1;
            case '\\' -> endOfControlWord(code, at);
            default -> -1;
          };
      if (close >= 0) {
        at = close;
      } else if (Character.isLetterOrDigit(c)) {
        bare.append(Character.toUpperCase(c));
      }
    }
    return bare.toString();
  }

  private static int endOfControlWord(String code, int backslash) {
    int end = backslash;
    while (end + 1 < code.length() && Character.isLowerCase(code.charAt(end + 1))) {
      end++;
    }
    return end;
  }
}
