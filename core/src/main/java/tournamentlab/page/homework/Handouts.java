package tournamentlab.page.homework;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tournamentlab.io.json.Json;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Checksum;
import tournamentlab.support.Text;

/** The files that carry an assignment and the lab's script to students. */
public final class Handouts {
  /** The same date on every entry, so that the same assignment gives the same package. */
  private static final long ENTRY_TIME = 1_767_268_800_000L;

  private Handouts() {}

  /** A file name made from a title, without an extension. */
  public static String fileName(String title) {
    StringBuilder name = new StringBuilder();
    String folded = Text.fold(title);
    for (int at = 0; at < folded.length(); at++) {
      char c = folded.charAt(at);
      name.append(Character.isLetterOrDigit(c) ? c : ' ');
    }
    String words = String.join("-", Text.words(name.substring(0, Math.min(name.length(), 60))));
    return words.isEmpty() ? "homework" : words;
  }

  /** One page that works offline. The script must be safe to stand in a script element. */
  public static String page(Assignment assignment, String script) {
    return page(assignment, "lab", "<script>" + script + "</script>");
  }

  private static String page(Assignment assignment, String placement, String script) {
    return """
    <!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <link rel="icon" href="data:,">
    """
        + AssignmentFormat.GENERATOR
        + "\n<title>"
        + Text.escapeXml(assignment.heading())
        + "</title>\n</head>\n<body>\n<main>\n"
        + "<tournament-lab page=\""
        + placement
        + "\" state=\""
        + Text.escapeXml(AssignmentLink.of(assignment))
        + "\">"
        + "This homework needs JavaScript. If you see this in a preview, save the file and open it in a browser.</tournament-lab>\n</main>\n"
        + script
        + "\n</body>\n</html>\n";
  }

  /**
   * A SCORM 1.2 package. Its zip entries are uncompressed and have their sizes before their data,
   * because every course system can read that form.
   */
  public static byte[] scormPackage(Assignment assignment, String script) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      store(zip, "imsmanifest.xml", manifest(assignment));
      store(
          zip,
          "index.html",
          page(assignment, "scorm", "<script src=\"tournament-lab.js\"></script>"));
      store(zip, "assignment.json", Json.write(AssignmentFormat.save(assignment)));
      store(zip, "tournament-lab.js", script);
    } catch (IOException impossible) {
      throw new IllegalStateException("A zip in memory could not be written.", impossible);
    }
    return bytes.toByteArray();
  }

  private static void store(ZipOutputStream zip, String name, String text) throws IOException {
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setTime(ENTRY_TIME);
    entry.setSize(content.length);
    entry.setCompressedSize(content.length);
    entry.setCrc(Checksum.of(content) & 0xFFFFFFFFL);
    zip.putNextEntry(entry);
    zip.write(content, 0, content.length);
    zip.closeEntry();
  }

  private static String manifest(Assignment assignment) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <manifest identifier="tournament-lab-{id}" version="1"
        xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
        xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
      <metadata>
        <schema>ADL SCORM</schema>
        <schemaversion>1.2</schemaversion>
      </metadata>
      <organizations default="course">
        <organization identifier="course">
          <title>{title}</title>
          <item identifier="assignment" identifierref="page" isvisible="true">
            <title>{title}</title>
          </item>
        </organization>
      </organizations>
      <resources>
        <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
          <file href="index.html"/>
          <file href="assignment.json"/>
          <file href="tournament-lab.js"/>
        </resource>
      </resources>
    </manifest>
    """
        .replace("{id}", assignment.id())
        .replace("{title}", Text.escapeXml(assignment.heading()));
  }
}
