package tournamentlab.io.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.io.read.syntax.Nauty;
import tournamentlab.io.write.NautyWriter;
import tournamentlab.support.Ints;
import tournamentlab.support.Text;

/**
 * Matrices and moves as short text, for links and receipts. Every later release must read this:
 *
 * <pre>
 * matrix = order "." digits    ; the cells in reading order, six to a base64url digit
 * moves  = *(kind players)     ; a letter from a to h; then one digit a player, or two from order 65
 * </pre>
 */
public final class Packed {
  /** The digits of base64url. */
  public static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

  private Packed() {}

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
        Arrays.stream(MoveKind.values()).collect(Collectors.toMap(Packed::letter, kind -> kind));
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

  /** One digit for each player, of at most 64. */
  public static String players(int[] players) {
    StringBuilder text = new StringBuilder();
    for (int player : players) {
      text.append(DIGITS.charAt(player));
    }
    return text.toString();
  }

  /** The players that the digits stand for, with −1 for a character that is no digit. */
  public static int[] players(String text) {
    return Ints.map(Ints.range(text.length()), at -> DIGITS.indexOf(text.charAt(at)));
  }
}
