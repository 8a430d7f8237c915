package tournamentlab.library.work;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.result.SwitchPath;

/**
 * A message of numbers and texts, which crosses to a worker cheaply. It is read as it was written.
 */
public final class Packet {
  private final List<int[]> numbers;
  private final List<String> texts;
  private int numbersRead;
  private int textsRead;

  public Packet() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  public Packet(List<int[]> numbers, List<String> texts) {
    this.numbers = numbers;
    this.texts = texts;
  }

  public List<int[]> numbers() {
    return numbers;
  }

  public List<String> texts() {
    return texts;
  }

  public Packet put(int... values) {
    numbers.add(values);
    return this;
  }

  public Packet put(String text) {
    texts.add(text);
    return this;
  }

  public int[] ints() {
    return numbers.get(numbersRead++);
  }

  public int number() {
    return ints()[0];
  }

  public String text() {
    return texts.get(textsRead++);
  }

  Packet putFlag(boolean flag) {
    return put(flag ? 1 : 0);
  }

  boolean flag() {
    return number() == 1;
  }

  Packet putMatrix(Matrix matrix) {
    return put(matrix.order()).put(matrix.toBits());
  }

  Matrix matrix() {
    return Matrix.ofBits(number(), ints());
  }

  /** Writes a list, which may be null, an item at a time. */
  <T> Packet putList(@Nullable List<T> items, BiConsumer<Packet, T> write) {
    put(items == null ? -1 : items.size());
    for (int i = 0; items != null && i < items.size(); i++) {
      write.accept(this, items.get(i));
    }
    return this;
  }

  <T> @Nullable List<T> listOrNull(Function<Packet, T> read) {
    int size = number();
    List<T> items = new ArrayList<>();
    while (items.size() < size) {
      items.add(read.apply(this));
    }
    return size < 0 ? null : items;
  }

  <T> List<T> list(Function<Packet, T> read) {
    return Objects.requireNonNull(listOrNull(read));
  }

  /** Five numbers a move, so that a long path is one array. */
  Packet putPath(SwitchPath path) {
    List<MoveKind> kinds = Arrays.asList(MoveKind.values());
    int[] packed = new int[5 * path.moves().size()];
    for (int i = 0; i < path.moves().size(); i++) {
      Move move = path.moves().get(i);
      packed[5 * i] = kinds.indexOf(move.kind());
      for (int at = 0; at < 4; at++) {
        packed[5 * i + 1 + at] = move.player(at);
      }
    }
    return put(packed).put(path.lowerBound());
  }

  /** A path whose moves are unpacked only as they are asked for. */
  SwitchPath path() {
    List<MoveKind> kinds = Arrays.asList(MoveKind.values());
    int[] packed = ints();
    List<Move> moves =
        new AbstractList<>() {
          @Override
          public Move get(int index) {
            MoveKind kind = kinds.get(packed[5 * index]);
            int at = 5 * index + 1;
            return kind.playerCount() == 3
                ? Move.of(kind, packed[at], packed[at + 1], packed[at + 2])
                : Move.of(kind, Arrays.copyOfRange(packed, at, at + kind.playerCount()));
          }

          @Override
          public int size() {
            return packed.length / 5;
          }
        };
    return new SwitchPath(moves, number());
  }
}
