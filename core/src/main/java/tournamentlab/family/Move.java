package tournamentlab.family;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Words;

/**
 * A switch: its kind, and its players in the direction that the cycle has before the move. Two
 * moves are equal if they list the same cycle, whichever of its players they start from.
 */
public final class Move {
  private final MoveKind kind;

  // The players are four fields and not an array, because a path has up to half a million moves,
  // and arrays are expensive when TeaVM compiles them to JavaScript.
  private final int first;
  private final int second;
  private final int third;
  private final int fourth;

  private Move(MoveKind kind, int first, int second, int third, int fourth) {
    this.kind = kind;
    this.first = first;
    this.second = second;
    this.third = third;
    this.fourth = fourth;
  }

  /**
   * The move of this kind on these players.
   *
   * @throws IllegalArgumentException if the number of players does not suit the kind
   */
  public static Move of(MoveKind kind, int... players) {
    int count = players.length;
    if (count != kind.playerCount()) {
      throw new IllegalArgumentException(
          "The move "
              + kind.id()
              + " takes "
              + Words.count(kind.playerCount(), "player")
              + ", not "
              + count
              + ".");
    }
    return new Move(
        kind,
        players[0],
        count > 1 ? players[1] : 0,
        count > 2 ? players[2] : 0,
        count > 3 ? players[3] : 0);
  }

  /** As {@link #of(MoveKind, int...)}, for the kinds with three players. */
  public static Move of(MoveKind kind, int i, int j, int k) {
    return kind.playerCount() == 3 ? new Move(kind, i, j, k, 0) : of(kind, new int[] {i, j, k});
  }

  /** The kind of switch. */
  public MoveKind kind() {
    return kind;
  }

  /** The player at a place in the cycle, which starts again after its last place. */
  public int player(int place) {
    int at = place % kind.playerCount();
    return at == 0 ? first : at == 1 ? second : at == 2 ? third : fourth;
  }

  /** The players, counted from 0. */
  public int[] players() {
    return Arrays.copyOf(new int[] {first, second, third, fourth}, kind.playerCount());
  }

  /** The move that undoes this one in a tournament of the given order. */
  public Move inverse(int order) {
    return switch (kind.playerCount()) {
      case 1 -> new Move(kind, order - 1 - first, 0, 0, 0);
      case 2 -> new Move(kind, second, first, 0, 0);
      case 3 -> new Move(kind, third, second, first, 0);
      default -> new Move(kind, fourth, third, second, first);
    };
  }

  /** The second triangle of a pair of switches, as it runs before the move; otherwise empty. */
  public int[] mirrorCycle(int order) {
    Move mirror = mirror(order);
    return mirror == null ? new int[0] : mirror.players();
  }

  private @Nullable Move mirror(int order) {
    if (kind != MoveKind.HANKEL_PAIR && kind != MoveKind.SKEW_PAIR) {
      return null;
    }
    Move mirror = new Move(kind, order - 1 - first, order - 1 - second, order - 1 - third, 0);
    return kind == MoveKind.HANKEL_PAIR ? mirror.inverse(order) : mirror;
  }

  /** The notation of Brualdi and Fritscher, with players counted from 1: "△(3,2,1) △(7,6,5)". */
  public String label(int order) {
    String symbol =
        switch (kind.playerCount()) {
          case 1 -> "∘⇄";
          case 2 -> "→∘";
          case 3 -> "△";
          default -> "□";
        };
    Move mirror = mirror(order);
    return mirror == null
        ? symbol + indices()
        : symbol + indices() + " " + symbol + mirror.indices();
  }

  private String indices() {
    String indices = "(" + (first + 1);
    for (int place = 1; place < kind.playerCount(); place++) {
      indices += "," + (player(place) + 1);
    }
    return indices + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Move that
        && kind == that.kind
        && Arrays.equals(leastRotation(), that.leastRotation());
  }

  /**
   * The players, rotated so that the lowest comes first: (3, 1, 2) becomes (1, 2, 3). The two
   * players of an edge-loop switch do not form a cycle, so they keep their order.
   */
  private int[] leastRotation() {
    int start = 0;
    for (int place = 1; place < kind.playerCount() && kind.playerCount() > 2; place++) {
      start = player(place) < player(start) ? place : start;
    }
    int[] rotated = new int[kind.playerCount()];
    for (int place = 0; place < rotated.length; place++) {
      rotated[place] = player(start + place);
    }
    return rotated;
  }

  @Override
  public int hashCode() {
    return kind.id().hashCode() + Arrays.hashCode(leastRotation());
  }

  /** The kind and the players, counted from 1. */
  @Override
  public String toString() {
    return kind.id() + indices();
  }
}
