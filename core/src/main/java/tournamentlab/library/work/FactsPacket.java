package tournamentlab.library.work;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.library.support.Ints;
import tournamentlab.result.Facts;

/** {@link Facts} on their way out of a worker. */
final class FactsPacket {
  /** The two coefficients travel as whole numbers of billionths. */
  private static final double UNIT = 1e9;

  private FactsPacket() {}

  static Packet write(Facts facts) {
    Packet packet = new Packet().putList(facts.families(), (out, family) -> out.put(family.id()));
    putPlayers(packet, facts.scores());
    putPlayers(packet, facts.losses());
    putPlayers(packet, facts.columnSums());
    packet.putList(facts.components(), FactsPacket::putPlayers);
    putPlayers(packet, facts.kings());
    putPlayers(packet, facts.hamiltonianPath());
    putPlayers(packet, facts.hamiltonianCycle());
    Integer most = facts.maxThreeCycles();
    return packet
        .putFlag(facts.hamiltonianDecided())
        .put(facts.threeCycles())
        .put(most == null ? -1 : most)
        .put(billionths(facts.consistence()))
        .put(billionths(facts.hierarchy()));
  }

  static Facts read(Packet packet) {
    return new Facts(
        packet.list(in -> Family.of(in.text())),
        players(packet),
        players(packet),
        players(packet),
        packet.list(FactsPacket::players),
        players(packet),
        unlessEmpty(players(packet)),
        unlessEmpty(players(packet)),
        packet.flag(),
        packet.number(),
        unlessNegative(packet.number()),
        fraction(packet.number()),
        fraction(packet.number()));
  }

  private static void putPlayers(Packet packet, @Nullable List<Integer> players) {
    packet.put(players == null ? new int[0] : Ints.toArray(players));
  }

  private static List<Integer> players(Packet packet) {
    return Ints.asList(packet.ints());
  }

  private static @Nullable List<Integer> unlessEmpty(List<Integer> players) {
    return players.isEmpty() ? null : players;
  }

  private static @Nullable Integer unlessNegative(int number) {
    return number < 0 ? null : Integer.valueOf(number);
  }

  private static int billionths(@Nullable Double fraction) {
    return fraction == null ? -1 : (int) (fraction * UNIT + 0.5);
  }

  private static @Nullable Double fraction(int billionths) {
    return billionths < 0 ? null : Double.valueOf(billionths / UNIT);
  }
}
