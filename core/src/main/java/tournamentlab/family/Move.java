package tournamentlab.family;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/** A switch: its kind, and its players in the direction that the cycle has before the move. */
public final class Move {
  private final MoveKind kind;
  private final int[] players;

  private Move(MoveKind kind, int[] players) {
    this.kind = kind;
    this.players = players;
  }

  /**
   * The move of this kind on these players.
   *
   * @throws IllegalArgumentException if the number of players does not suit the kind
   */
  public static Move of(MoveKind kind, int... players) {
    if (players.length != kind.playerCount()) {
      throw new IllegalArgumentException(
          "The move "
              + kind.id()
              + " takes "
              + Words.count(kind.playerCount(), "player")
              + ", not "
              + players.length
              + ".");
    }
    return new Move(kind, players.clone());
  }

  /** The kind of switch. */
  public MoveKind kind() {
    return kind;
  }

  /** The players, counted from 0. */
  public int[] players() {
    return players.clone();
  }

  /** The move that undoes this one in a tournament of the given order. */
  public Move inverse(int order) {
    return new Move(
        kind,
        kind == MoveKind.LOOP_SWAP ? new int[] {order - 1 - players[0]} : Ints.reversed(players));
  }

  /** The second triangle of a pair of switches, as it runs before the move; otherwise empty. */
  public int[] mirrorCycle(int order) {
    if (kind != MoveKind.HANKEL_PAIR && kind != MoveKind.SKEW_PAIR) {
      return new int[0];
    }
    int[] mirrors = Ints.map(players, player -> order - 1 - player);
    return kind == MoveKind.HANKEL_PAIR ? Ints.reversed(mirrors) : mirrors;
  }

  /** The notation of Brualdi and Fritscher, with players counted from 1: "△(3,2,1) △(7,6,5)". */
  public String label(int order) {
    String symbol =
        switch (players.length) {
          case 1 -> "∘⇄";
          case 2 -> "→∘";
          case 3 -> "△";
          default -> "□";
        };
    int[] mirror = mirrorCycle(order);
    return symbol + indices(players) + (mirror.length == 0 ? "" : " " + symbol + indices(mirror));
  }

  private static String indices(int[] players) {
    return "(" + Words.join(Ints.map(players, player -> player + 1), ",") + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Move that && kind == that.kind && Arrays.equals(players, that.players);
  }

  @Override
  public int hashCode() {
    return kind.id().hashCode() + Arrays.hashCode(players);
  }

  /** The kind and the players, counted from 1. */
  @Override
  public String toString() {
    return kind.id() + indices(players);
  }
}
