package tournamentlab.page.marking;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the archives that the tests of marking read. */
public final class Archives {
  private Archives() {}

  /** A zip file from paths and contents in turn. A content is text or bytes. */
  public static byte[] zip(Object... files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int at = 0; at < files.length; at += 2) {
        zip.putNextEntry(new ZipEntry((String) files[at]));
        zip.write(
            files[at + 1] instanceof byte[] raw
                ? raw
                : ((String) files[at + 1]).getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return bytes.toByteArray();
  }
}
