package tournamentlab.web.platform;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Int8Array;
import tournamentlab.family.Matrix;
import tournamentlab.operation.Packet;
import tournamentlab.support.Ints;
import tournamentlab.support.Natural;

/** Plain JavaScript values: making them, and looking at ones that may be anything. */
public final class Values {
  private Values() {}

  @JSBody(script = "return {};")
  public static native JSObject object();

  @JSBody(params = "length", script = "return new Array(length);")
  public static native JSObject array(int length);

  /** The member, or null if it or the object is null or undefined. */
  @JSBody(
      params = {"object", "key"},
      script = "return object == null || object[key] === undefined ? null : object[key];")
  public static native @Nullable JSObject get(@Nullable JSObject object, String key);

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value;")
  public static native void set(JSObject object, String key, @Nullable JSObject value);

  @JSBody(
      params = {"array", "index"},
      script = "return array[index];")
  public static native JSObject at(JSObject array, int index);

  @JSBody(
      params = {"array", "index", "value"},
      script = "array[index] = value;")
  public static native void put(JSObject array, int index, @Nullable JSObject value);

  @JSBody(
      params = {"array", "index", "value"},
      script = "array[index] = value;")
  public static native void putInt(JSObject array, int index, int value);

  /** Makes a value when it is first wanted. */
  @JSFunctor
  public interface Maker extends JSObject {
    @Nullable JSObject make();
  }

  /**
   * Defines a member whose value is made only when it is first read, for values that are expensive
   * to make and seldom wanted. To a script it behaves like an ordinary member.
   */
  @JSBody(
      params = {"object", "key", "maker"},
      script =
          "function keep(value) { Reflect.defineProperty(object, key, {value: value, writable: true}); return value; }"
              + " Object.defineProperty(object, key, {enumerable: true, configurable: true, set: keep,"
              + " get: function() { return keep(maker()); }});")
  public static native void setWhenRead(JSObject object, String key, Maker maker);

  /** The length of an array, a typed array or any other array-like object; otherwise −1. */
  @JSBody(
      params = "value",
      script =
          "return value && typeof value === 'object' && Number.isInteger(value.length) ? Math.min(value.length, 2147483647) : -1;")
  public static native int length(@Nullable JSObject value);

  /** As JavaScript's {@code typeof}, with "undefined" for null too. */
  @JSBody(params = "value", script = "return value === null ? 'undefined' : typeof value;")
  public static native String type(@Nullable JSObject value);

  /** The number; NaN for anything else. */
  @JSBody(params = "value", script = "return typeof value === 'number' ? value : NaN;")
  public static native double number(@Nullable JSObject value);

  @JSBody(params = "value", script = "return !!value;")
  public static native boolean truthy(@Nullable JSObject value);

  @JSBody(params = "value", script = "return String(value);")
  public static native String text(@Nullable JSObject value);

  @JSBody(params = "value", script = "return String(JSON.stringify(value));")
  public static native String json(@Nullable JSObject value);

  @JSBody(params = "digits", script = "return BigInt(digits);")
  static native JSObject bigint(String digits);

  /** The bytes of a buffer or of a view of one; null for anything else. */
  @JSBody(
      params = "value",
      script =
          "return ArrayBuffer.isView(value) ? new Int8Array(value.buffer, value.byteOffset, value.byteLength)"
              + " : Object.prototype.toString.call(value) === '[object ArrayBuffer]' ? new Int8Array(value) : null;")
  public static native org.teavm.jso.typedarrays.@Nullable Int8Array bytes(
      @Nullable JSObject value);

  @JSBody(
      params = {"message", "members"},
      script = "throw Object.assign(new Error(message), members);")
  public static native void throwError(String message, JSObject members);

  /** A copy of the bytes, as a {@code Uint8Array}. */
  public static JSObject unsigned(byte[] bytes) {
    return unsigned(Int8Array.fromJavaArray(bytes));
  }

  @JSBody(params = "bytes", script = "return new Uint8Array(bytes);")
  private static native JSObject unsigned(Int8Array bytes);

  /** An object from names and values in turn. */
  public static JSObject objectOf(@Nullable Object... members) {
    JSObject object = object();
    for (int i = 0; i < members.length; i += 2) {
      set(object, (String) Objects.requireNonNull(members[i]), of(members[i + 1]));
    }
    return object;
  }

  /** A Java value as a JavaScript one: maps, lists, matrices, strings, numbers and booleans. */
  public static @Nullable JSObject of(@Nullable Object value) {
    if (value instanceof Integer number) {
      return JSNumber.valueOf(number.intValue());
    } else if (value instanceof Double number) {
      return JSNumber.valueOf(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      return JSBoolean.valueOf(flag);
    } else if (value instanceof String text) {
      return JSString.valueOf(text);
    } else if (value instanceof Natural number) {
      return bigint(number.toString());
    } else if (value instanceof Matrix matrix) {
      return rows(matrix);
    } else if (value instanceof Ints.View numbers) {
      JSObject array = array(numbers.size());
      for (int i = 0; i < numbers.size(); i++) {
        putInt(array, i, numbers.at(i));
      }
      return array;
    } else if (value instanceof List<?> items) {
      JSObject array = array(items.size());
      for (int i = 0; i < items.size(); i++) {
        put(array, i, of(items.get(i)));
      }
      return array;
    } else if (value instanceof Map<?, ?> members) {
      JSObject object = object();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        set(object, (String) member.getKey(), of(member.getValue()));
      }
      return object;
    } else if (value != null) {
      throw new IllegalStateException("JavaScript has no form for " + value);
    }
    return null;
  }

  private static JSObject rows(Matrix matrix) {
    int n = matrix.order();
    Int32Array bits = Int32Array.fromJavaArray(matrix.toBits());
    int stride = bits.getLength() / n;
    JSObject rows = array(n);
    for (int i = 0; i < n; i++) {
      put(rows, i, row(bits, i * stride, n));
    }
    return rows;
  }

  /**
   * Unpacks one row of a matrix into an array of 0s and 1s. It is written in JavaScript so that
   * TeaVM cannot merge it into its caller. As a function of its own, it is compiled by the
   * JavaScript engine after the first few rows.
   */
  @JSBody(
      params = {"bits", "start", "n"},
      script =
          "var row = new Array(n); for (var j = 0; j < n; j++) row[j] = bits[start + (j >> 5)] >> j & 1; return row;")
  private static native JSObject row(Int32Array bits, int start, int n);

  /** A message for another thread. It shares the packet's arrays, which posting then copies. */
  public static JSObject message(int id, Packet packet) {
    JSObject arrays = array(packet.arrays().size());
    for (int i = 0; i < packet.arrays().size(); i++) {
      put(arrays, i, Int32Array.fromJavaArray(packet.arrays().get(i)));
    }
    JSObject files = array(packet.files().size());
    for (int i = 0; i < packet.files().size(); i++) {
      put(files, i, Int8Array.fromJavaArray(packet.files().get(i)));
    }
    JSObject message = objectOf("id", id, "texts", packet.texts());
    set(message, "arrays", arrays);
    set(message, "files", files);
    return message;
  }

  /** The packet in a {@link #message}. */
  public static Packet packet(@Nullable JSObject message) {
    Packet packet = new Packet();
    forEach(get(message, "arrays"), array -> packet.put(((Int32Array) array).toJavaArray()));
    forEach(get(message, "files"), file -> packet.put(((Int8Array) file).toJavaArray()));
    forEach(get(message, "texts"), text -> packet.put(text(text)));
    return packet;
  }

  private static void forEach(@Nullable JSObject array, Callback use) {
    for (int i = 0; array != null && i < length(array); i++) {
      use.call(at(array, i));
    }
  }
}
