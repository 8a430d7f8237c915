package tournamentlab.operation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.PartialMatrix;
import tournamentlab.math.facts.Standings;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Names;
import tournamentlab.support.Natural;

/** How values of one type are put into a packet, and taken out again. */
public record Codec<T>(BiConsumer<Packet, T> writer, Function<Packet, T> reader) {
  public static final Codec<String> TEXT = new Codec<>(Packet::put, Packet::text);
  static final Codec<Integer> WHOLE =
      new Codec<>((out, number) -> out.put(number.intValue()), Packet::number);
  static final Codec<int[]> INTS = new Codec<>(Packet::put, Packet::ints);
  static final Codec<List<Integer>> NUMBERS = new Codec<>(Packet::put, Packet::numbers);
  static final Codec<Family> FAMILY = new Codec<>(Packet::put, Packet::family);
  static final Codec<Matrix> MATRIX = new Codec<>(Packet::put, Packet::matrix);

  static final Codec<PartialMatrix> PARTIAL_MATRIX =
      new Codec<>(
          (out, cells) -> out.put(cells.ones()).put(cells.unknown()),
          in -> PartialMatrix.of(in.matrix(), in.matrix()));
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
  static final Codec<SwitchPath> PATH = new Codec<>(PathCodec::write, PathCodec::read);

  static final Codec<Standings> STANDINGS =
      new Codec<>(
          (out, standings) ->
              out.put(standings.order())
                  .put(standings.ends())
                  .put(standings.upsets())
                  .put(standings.fewest()),
          in -> new Standings(in.numbers(), in.numbers(), in.number(), in.flag()));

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

  /**
   * A codec for another type, whose values are converted to this codec's type to be sent. For
   * example, a layout is sent as its JSON text.
   */
  public <U> Codec<U> as(Function<T, U> unpack, Function<U, T> pack) {
    return new Codec<>(
        (out, value) -> out.put(this, pack.apply(value)), in -> unpack.apply(in.get(this)));
  }

  public Codec<List<T>> list() {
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
}
