package tournamentlab.page.saved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.members.Packed;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * The state as the fragment of an address. Version 1, which every later release must go on reading:
 *
 * <pre>
 * link   = "v=1" *("&amp;" member "=" value) ["&amp;end"]
 * list   = item *("," item)    ; scores, names and picked players
 * </pre>
 *
 * The members are those of {@link SavedState}, with matrices and moves {@link Packed}. Values are
 * percent-encoded UTF-8. A link with a matrix must close with "end", which shows that it was not
 * cut short.
 */
public final class Link {
  /** Longer addresses do not survive mail programs and course sites. */
  public static final int LONGEST = 8_000;

  /**
   * The members whose values are split at commas when a link is decoded. The scores are not among
   * them: they stay one text, which is split later in the same way as typed scores.
   */
  private static final Set<String> LISTS =
      Stream.concat(
              Stream.of("names", "picked", "notes"),
              Setting.ALL.stream().filter(Setting::isList).map(Setting::member))
          .collect(Collectors.toSet());

  private Link() {}

  /** The fragment, without its "#". It may be longer than {@link #LONGEST}. */
  public static String encode(PageState state) {
    return "v=1" + members(SavedState.forLink(state)) + "&end";
  }

  /** The members of a packed state, each after an ampersand. */
  public static String members(Map<String, Object> saved) {
    StringBuilder link = new StringBuilder();
    saved.forEach(
        (member, value) -> {
          if (!member.equals("format") && !member.equals("version")) {
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            link.append('&').append(member).append('=');
            for (int i = 0; i < items.size(); i++) {
              link.append(i == 0 ? "" : ",").append(escape(Json.text(items.get(i), member)));
            }
          }
        });
    return link.toString();
  }

  /** The fragment if it is at most {@link #LONGEST}, otherwise empty. */
  public static String ifShort(PageState state) {
    Tournaments latest = state.subject().latest();
    int n = latest == null ? 0 : latest.order();
    boolean hopeless =
        state.practice() == null
            && (n * n / 6 > LONGEST || state.query().typed().length() > LONGEST);
    String link = hopeless ? "" : encode(state);
    return link.length() > LONGEST ? "" : link;
  }

  /** For a state too big for a link: a fragment with just its scores, view and seed, or empty. */
  public static String outline(PageState state) {
    int[] scores = state.query().scores();
    return scores == null || scores.length > Limits.PLAYERS
        ? ""
        : "v=1&family="
            + state.query().family().id()
            + "&view="
            + state.view().id()
            + "&seed="
            + state.seed()
            + "&scores="
            + Words.join(scores, ",")
            + "&only=scores&end";
  }

  /** The state in a fragment. Throws if it is damaged. */
  public static PageState open(String fragment) {
    return SavedState.restore(decode(fragment));
  }

  /** The members of a fragment, for {@link SavedState#restore}. Throws if it is damaged. */
  public static Map<String, Object> decode(String fragment) {
    Limits.checkFileSize(fragment.length());
    List<String> parts =
        Text.split(fragment.startsWith("#") ? fragment.substring(1) : fragment, '&');
    if (!parts.get(0).startsWith("v=")) {
      throw new IllegalArgumentException("It does not start with a version.");
    }
    JsonForms.checkVersion(parts.get(0).substring(2));
    Map<String, Object> saved = new HashMap<>();
    for (String part : parts) {
      int equals = part.indexOf('=');
      String member = part.substring(0, Math.max(0, equals));
      String value = part.substring(equals + 1);
      if (LISTS.contains(member)) {
        List<String> items = new ArrayList<>();
        Text.split(value, ',').forEach(item -> items.add(unescape(item)));
        saved.put(member, items);
      } else if (equals > 0) {
        saved.put(member, unescape(value));
      }
    }
    if (!parts.contains("end")
        && (saved.containsKey("from")
            || !saved.containsKey("family")
            || !(saved.containsKey("scores") || saved.containsKey("exercise")))) {
      throw new IllegalArgumentException("It was cut short.");
    }
    return saved;
  }

  /** The text percent-encoded as UTF-8, so that it can be a value in a link. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += point > 0xFFFF ? 2 : 1;
      if (point == '.' || (point < 0x80 && Packed.DIGITS.indexOf(point) >= 0)) {
        escaped.append((char) point);
        continue;
      }
      int more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      for (int i = more; i >= 0; i--) {
        int bits = point >> (6 * i);
        int octet =
            more == 0 ? point : i == more ? ((0xFF80 >> more) | bits) & 0xFF : 0x80 | (bits & 0x3F);
        escaped
            .append('%')
            .append("0123456789ABCDEF".charAt(octet >> 4))
            .append("0123456789ABCDEF".charAt(octet & 15));
      }
    }
    return escaped.toString();
  }

  static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    int end = 0;
    for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', end)) {
      plain.append(text, end, at);
      end = at;
      while (text.startsWith("%", end) && Text.hex(text, end + 1, 2) >= 0) {
        end += 3;
      }
      byte[] octets = new byte[(end - at) / 3];
      for (int i = 0; i < octets.length; i++) {
        octets[i] = (byte) Text.hex(text, at + 3 * i + 1, 2);
      }
      String decoded = end > at ? Decoder.utf8(octets) : null;
      if (decoded == null) {
        throw new IllegalArgumentException("Some of its characters are damaged.");
      }
      plain.append(decoded);
    }
    return end == 0 ? text : plain + text.substring(end);
  }
}
