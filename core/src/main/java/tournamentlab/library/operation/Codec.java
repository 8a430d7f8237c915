package tournamentlab.library.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.library.facts.Standings;
import tournamentlab.library.support.FixedList;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Natural;
import tournamentlab.result.SwitchPath;

/** How values of one type are put into a packet, and taken out again. */
public record Codec<T>(BiConsumer<Packet, T> writer, Function<Packet, T> reader) {
  static final Codec<String> TEXT = new Codec<>(Packet::put, Packet::text);
  static final Codec<Integer> WHOLE =
      new Codec<>((out, number) -> out.put(number.intValue()), Packet::number);
  static final Codec<int[]> INTS = new Codec<>(Packet::put, Packet::ints);
  static final Codec<List<Integer>> NUMBERS = new Codec<>(Packet::put, Packet::numbers);
  static final Codec<Family> FAMILY = new Codec<>(Packet::put, Packet::family);
  static final Codec<Matrix> MATRIX = new Codec<>(Packet::put, Packet::matrix);
  static final Codec<Natural> NATURAL =
      new Codec<>((out, value) -> out.put(value.toString()), in -> Natural.parse(in.text()));
  static final Codec<Double> REAL = new Codec<>((out, value) -> out.putReal(value), Packet::real);
  static final Codec<Names> NAMES =
      new Codec<>(
          (out, names) ->
              out.putNullable(TEXT.list(), names.list()).put(names.equals(Names.FROM_ZERO)),
          in -> {
            Names names = Names.of(in.nullable(TEXT.list()));
            return in.flag() ? Names.FROM_ZERO : names;
          });
  static final Codec<SwitchPath> PATH = new Codec<>(Codec::writePath, Codec::readPath);

  static final Codec<Standings> STANDINGS =
      new Codec<>(
          (out, standings) ->
              out.put(standings.order())
                  .put(standings.ends())
                  .put(standings.upsets())
                  .put(standings.fewest()),
          in -> new Standings(in.numbers(), in.numbers(), in.number(), in.flag()));

  private static final int NUMBERS_A_MOVE = 5;

  static <E extends Enum<E>> Codec<E> constant(E[] constants) {
    return new Codec<>(Packet::put, in -> in.constant(constants));
  }

  static <K, V> Codec<Map<K, V>> map(Codec<K> keys, Codec<V> values) {
    return new Codec<>(
        (out, map) -> {
          out.put(map.size());
          map.forEach((key, value) -> out.put(keys, key).put(values, value));
        },
        in -> {
          Map<K, V> map = new LinkedHashMap<>();
          for (int left = in.number(); left > 0; left--) {
            map.put(in.get(keys), in.get(values));
          }
          return map;
        });
  }

  /** The codec of another type, which travels as this one. */
  <U> Codec<U> as(Function<T, U> unpack, Function<U, T> pack) {
    return new Codec<>(
        (out, value) -> out.put(this, pack.apply(value)), in -> unpack.apply(in.get(this)));
  }

  Codec<List<T>> list() {
    return new Codec<>(
        (out, items) -> {
          out.put(items.size());
          items.forEach(item -> out.put(this, item));
        },
        in -> {
          List<T> items = new ArrayList<>();
          for (int left = in.number(); left > 0; left--) {
            items.add(in.get(this));
          }
          return items;
        });
  }

  /** A long path is one array, whose moves are unpacked only as they are asked for. */
  private static void writePath(Packet out, SwitchPath path) {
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
  }

  private static SwitchPath readPath(Packet in) {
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
        in.number());
  }
}
