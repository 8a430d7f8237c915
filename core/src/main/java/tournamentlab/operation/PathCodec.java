package tournamentlab.operation;

import java.util.Arrays;
import java.util.List;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.FixedList;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;

/** Packs a path into flat arrays, since it may have a third of a million moves. */
final class PathCodec {
  private static final int NUMBERS_A_MOVE = 5;

  private PathCodec() {}

  /** Packs a path. {@link #read} later unpacks each move or cycle only when it is asked for. */
  static void write(Packet out, SwitchPath path) {
    List<Move> moves = path.moves();
    int[] packed = new int[NUMBERS_A_MOVE * moves.size()];
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      packed[NUMBERS_A_MOVE * i] = Packet.place(move.kind());
      for (int at = 1; at < NUMBERS_A_MOVE; at++) {
        packed[NUMBERS_A_MOVE * i + at] = move.player(at - 1);
      }
    }
    out.put(packed).put(path.lowerBound());
    writeCycles(out, path.cycles());
  }

  static SwitchPath read(Packet in) {
    MoveKind[] kinds = MoveKind.values();
    int[] packed = in.ints();
    return new SwitchPath(
        FixedList.computed(
            packed.length / NUMBERS_A_MOVE,
            index -> {
              MoveKind kind = kinds[packed[NUMBERS_A_MOVE * index]];
              int at = NUMBERS_A_MOVE * index + 1;
              return kind.playerCount() == 3
                  ? Move.of(kind, packed[at], packed[at + 1], packed[at + 2])
                  : Move.of(kind, Arrays.copyOfRange(packed, at, at + kind.playerCount()));
            }),
        in.number(),
        readCycles(in));
  }

  /**
   * Packs the cycles one after another into one array, each as its kind, its number of moves and
   * its players. A second array holds the index at which each cycle starts.
   */
  private static void writeCycles(Packet out, List<DifferenceCycle> cycles) {
    IntList packed = new IntList();
    IntList starts = new IntList();
    for (DifferenceCycle cycle : cycles) {
      starts.add(packed.size());
      packed.add(Packet.place(cycle.kind()));
      packed.add(cycle.moves());
      cycle.players().forEach(packed::add);
    }
    starts.add(packed.size());
    out.put(packed.toArray()).put(starts.toArray());
  }

  private static List<DifferenceCycle> readCycles(Packet in) {
    DifferenceCycle.Kind[] kinds = DifferenceCycle.Kind.values();
    int[] packed = in.ints();
    int[] starts = in.ints();
    return FixedList.computed(
        starts.length - 1,
        index ->
            new DifferenceCycle(
                kinds[packed[starts[index]]],
                Ints.asList(Arrays.copyOfRange(packed, starts[index] + 2, starts[index + 1])),
                packed[starts[index] + 1]));
  }
}
