package tournamentlab.operation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.support.Ints;

/**
 * A message to or from a worker. It consists only of arrays and texts, which are cheap to send.
 * Values must be read in the order in which they were written.
 */
public final class Packet {
  private final List<int[]> arrays = new ArrayList<>();
  private final List<byte[]> files = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private int arraysRead;
  private int filesRead;
  private int textsRead;

  public List<int[]> arrays() {
    return arrays;
  }

  public List<byte[]> files() {
    return files;
  }

  public List<String> texts() {
    return texts;
  }

  public Packet put(int... values) {
    arrays.add(values);
    return this;
  }

  public Packet put(int value) {
    return put(new int[] {value});
  }

  public Packet put(byte[] file) {
    files.add(file);
    return this;
  }

  public Packet put(String text) {
    texts.add(text);
    return this;
  }

  Packet put(Enum<?> constant) {
    return put(place(constant));
  }

  public Packet put(boolean flag) {
    return put(flag ? 1 : 0);
  }

  Packet put(List<Integer> numbers) {
    return put(Ints.toArray(numbers));
  }

  Packet put(Matrix matrix) {
    return put(matrix.order()).put(matrix.toBits());
  }

  public <T> Packet put(Codec<T> codec, T value) {
    codec.writer().accept(this, value);
    return this;
  }

  public <T> Packet putNullable(Codec<T> codec, @Nullable T value) {
    return value == null ? put(false) : put(true).put(codec, value);
  }

  Packet putLong(long value) {
    return put((int) (value >> 32), (int) value);
  }

  public Packet putReal(double value) {
    return putLong(Double.doubleToLongBits(value));
  }

  @SuppressWarnings("EnumOrdinal") // Both ends of a message run the same bundle.
  static int place(Enum<?> constant) {
    return constant.ordinal();
  }

  int[] ints() {
    return arrays.get(arraysRead++);
  }

  public byte[] file() {
    return files.get(filesRead++);
  }

  public String text() {
    return texts.get(textsRead++);
  }

  public int number() {
    return ints()[0];
  }

  public boolean flag() {
    return number() == 1;
  }

  List<Integer> numbers() {
    return Ints.asList(ints());
  }

  <E extends Enum<E>> E constant(E[] constants) {
    return constants[number()];
  }

  Family family() {
    return constant(Family.values());
  }

  Matrix matrix() {
    return Matrix.ofBits(number(), ints());
  }

  long longNumber() {
    int[] halves = ints();
    return ((long) halves[0] << 32) | (halves[1] & 0xFFFFFFFFL);
  }

  public double real() {
    return Double.longBitsToDouble(longNumber());
  }

  public <T> T get(Codec<T> codec) {
    return codec.reader().apply(this);
  }

  public <T> @Nullable T nullable(Codec<T> codec) {
    return flag() ? get(codec) : null;
  }
}
