package tournamentlab.page.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.io.read.syntax.Nauty;
import tournamentlab.io.write.NautyWriter;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * The state as the fragment of an address. Version 1, which every later release must go on reading:
 *
 * <pre>
 * link   = "v=1" *("&amp;" member "=" value) ["&amp;end"]
 * matrix = order "." digits    ; the cells in reading order, six to a base64url digit
 * moves  = *(kind players)     ; a letter from a to h; then one digit a player, or two from order 65
 * list   = item *("," item)    ; scores, names and picked players
 * </pre>
 *
 * The members are those of {@link SavedState}; values are percent-encoded UTF-8. A link with a
 * matrix must close with "end", which shows that it was not cut short.
 */
public final class Link {
  /** Longer addresses do not survive mail programs and course sites. */
  public static final int LONGEST = 8_000;

  /** The digits of base64url. */
  public static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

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
    int n = state.tournaments().order();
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

  public static String matrix(Matrix matrix) {
    StringBuilder text = new StringBuilder().append(matrix.order()).append('.');
    for (int sextet : NautyWriter.sextets(matrix)) {
      text.append(DIGITS.charAt(sextet));
    }
    return text.toString();
  }

  /** The matrix that the text packs; null if the text is not of that form. */
  public static @Nullable Matrix matrix(String text) {
    int dot = text.indexOf('.');
    if (dot < 1
        || dot > 4
        || !Text.isDigits(text.substring(0, dot))
        || !Text.madeOf(text.substring(dot + 1), DIGITS)) {
      return null;
    }
    int n = (int) Text.number(text.substring(0, dot));
    if (text.length() - dot - 1 != (n * n + 5) / 6) {
      throw new IllegalArgumentException("A matrix in it has the wrong length.");
    }
    return Nauty.fromSextets(n, place -> DIGITS.indexOf(text.charAt(dot + 1 + place)));
  }

  private static char letter(MoveKind kind) {
    return switch (kind) {
      case THREE_CYCLE -> 'a';
      case EDGE_LOOP -> 'b';
      case HANKEL_PAIR -> 'c';
      case HANKEL_THREE_CYCLE -> 'd';
      case HANKEL_FOUR_CYCLE -> 'e';
      case SKEW_PAIR -> 'f';
      case SKEW_FOUR_CYCLE -> 'g';
      case LOOP_SWAP -> 'h';
    };
  }

  public static String moves(List<Move> moves, int order) {
    StringBuilder text = new StringBuilder();
    for (Move move : moves) {
      text.append(letter(move.kind()));
      for (int player : move.players()) {
        if (order > 64) {
          text.append(DIGITS.charAt(player >> 6));
        }
        text.append(DIGITS.charAt(player & 63));
      }
    }
    return text.toString();
  }

  public static List<Move> moves(String text, int order) {
    List<Move> moves = new ArrayList<>();
    Map<Character, MoveKind> kinds =
        Arrays.stream(MoveKind.values()).collect(Collectors.toMap(Link::letter, kind -> kind));
    int width = order > 64 ? 2 : 1;
    for (int at = 0; at < text.length(); ) {
      MoveKind kind = kinds.get(text.charAt(at++));
      int end = kind == null ? Integer.MAX_VALUE : at + width * kind.playerCount();
      if (kind == null || end > text.length() || !Text.madeOf(text.substring(at, end), DIGITS)) {
        throw new IllegalArgumentException("Its moves are damaged.");
      }
      int[] players = new int[kind.playerCount()];
      for (int digit = 0; at < end; digit++) {
        players[digit / width] = 64 * players[digit / width] + DIGITS.indexOf(text.charAt(at++));
      }
      moves.add(Move.of(kind, players));
    }
    return moves;
  }

  /** The text percent-encoded as UTF-8, so that it can be a value in a link. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += point > 0xFFFF ? 2 : 1;
      if (point == '.' || (point < 0x80 && DIGITS.indexOf(point) >= 0)) {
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
