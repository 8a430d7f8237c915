package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.support.Limits;
import tournamentlab.support.Words;

/**
 * Reads a zip file through the directory at its end. {@code ZipInputStream} cannot be used, because
 * course systems write their archives as a stream, with the sizes after the data and often in
 * Zip64.
 */
final class Zip {
  private static final int FIRST_ENTRY = 0x04034B50;
  private static final int DIRECTORY_ENTRY = 0x02014B50;
  private static final int END = 0x06054B50;
  private static final int END_OF_ZIP64 = 0x06064B50;
  private static final int END_LENGTH = 22;
  private static final int LOCATOR_LENGTH = 20;

  /** What a field of four bytes holds if its value is in a Zip64 field instead. */
  private static final int ELSEWHERE = -1;

  private static final int STORED = 0;
  private static final int DEFLATED = 8;

  /** One file of the archive. {@code header} is where its own header starts. */
  record Entry(String path, boolean locked, int method, int size, int packedSize, int header) {}

  private final byte[] bytes;

  Zip(byte[] bytes) {
    this.bytes = bytes;
  }

  static boolean is(byte[] bytes) {
    return bytes.length >= 4 && new Zip(bytes).number(0, 4) == FIRST_ENTRY;
  }

  /** The files, without the folders. Throws if the archive is damaged. */
  List<Entry> entries() {
    int end = bytes.length - END_LENGTH;
    while (number(end, 4) != END) {
      end--;
    }
    int at = number(end + 16, 4);
    if (at == ELSEWHERE) {
      int longEnd = number(end - LOCATOR_LENGTH + 8, 4);
      at = number(longEnd, 4) == END_OF_ZIP64 ? number(longEnd + 48, 4) : ELSEWHERE;
    }
    if (number(at, 4) != DIRECTORY_ENTRY) {
      throw damaged();
    }
    List<Entry> entries = new ArrayList<>();
    for (;
        number(at, 4) == DIRECTORY_ENTRY;
        at += 46 + number(at + 28, 2) + number(at + 30, 2) + number(at + 32, 2)) {
      entries.add(entry(at));
    }
    return entries.stream().filter(entry -> !entry.path().endsWith("/")).toList();
  }

  private Entry entry(int at) {
    int extra = at + 46 + number(at + 28, 2);
    int[] sizes = {number(at + 24, 4), number(at + 20, 4), number(at + 42, 4)};
    for (int field = extra;
        field + 4 <= extra + number(at + 30, 2);
        field += 4 + number(field + 2, 2)) {
      for (int which = 0, value = field + 4;
          number(field, 2) == 1 && which < sizes.length;
          which++) {
        if (sizes[which] == ELSEWHERE) {
          sizes[which] = number(value, 4);
          value += 8;
        }
      }
    }
    byte[] name = slice(at + 46, number(at + 28, 2));
    String path = Decoder.utf8(name);
    return new Entry(
        (path == null ? inOldEncoding(name) : path).replace('\\', '/'),
        (number(at + 8, 2) & 1) == 1,
        number(at + 10, 2),
        sizes[0],
        sizes[1],
        sizes[2]);
  }

  /** Windows writes the names in code page 437, whose accented letters are these. */
  private static String inOldEncoding(byte[] name) {
    String letters = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ";
    StringBuilder text = new StringBuilder();
    for (byte octet : name) {
      int place = octet & 0x7F;
      text.append(
          octet >= 0 ? (char) octet : place < letters.length() ? letters.charAt(place) : '?');
    }
    return text.toString();
  }

  /** The content of a file. Throws, naming the cause, if it cannot be had. */
  byte[] read(Entry entry) {
    if (entry.locked() || (entry.method() != STORED && entry.method() != DEFLATED)) {
      throw new IllegalArgumentException(
          "It has a password, or is packed in an unusual way. Unzip it, and drop the folder here.");
    }
    Limits.checkFileSize(entry.size() < 0 ? Integer.MAX_VALUE : entry.size());
    int start =
        entry.header() + 30 + number(entry.header() + 26, 2) + number(entry.header() + 28, 2);
    // Without a header of its own, an inflater may ask for one byte beyond the data.
    return entry.method() == STORED
        ? slice(start, entry.size())
        : inflated(slice(start, entry.packedSize() + 1), entry.size());
  }

  private static byte[] inflated(byte[] packed, int size) {
    byte[] content = new byte[size];
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(packed);
      for (int filled = 0; filled < size; ) {
        int more = inflater.inflate(content, filled, size - filled);
        if (more == 0) {
          throw damaged();
        }
        filled += more;
      }
      return content;
    } catch (DataFormatException garbled) {
      throw new IllegalArgumentException(Words.message(damaged()), garbled);
    } finally {
      inflater.end();
    }
  }

  private byte[] slice(int start, int length) {
    require(start, length);
    byte[] slice = new byte[length];
    System.arraycopy(bytes, start, slice, 0, length);
    return slice;
  }

  /** The number in {@code width} bytes, lowest first. */
  private int number(int at, int width) {
    require(at, width);
    int number = 0;
    for (int place = width - 1; place >= 0; place--) {
      number = number << 8 | (bytes[at + place] & 0xFF);
    }
    return number;
  }

  private void require(int start, int length) {
    if (start < 0 || length < 0 || start > bytes.length - length) {
      throw damaged();
    }
  }

  private static IllegalArgumentException damaged() {
    return new IllegalArgumentException(
        "It is a zip file that is damaged or cut short. Download it again.");
  }
}
