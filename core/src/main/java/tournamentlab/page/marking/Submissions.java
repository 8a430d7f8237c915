package tournamentlab.page.marking;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.MailText;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.page.marking.model.Submitter;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** Finds the receipts in a file of any kind, and names each file or attachment that gives none. */
final class Submissions {
  /** A class's archive may hold a student's mail, and that a zip file. Nothing deeper is opened. */
  private static final int DEEPEST = 3;

  /** These keep their text, if they have any, in a form that is not worth unpacking. */
  private static final List<String> PICTURES =
      List.of(".jpg", ".jpeg", ".png", ".heic", ".gif", ".webp", ".pdf", ".mp4", ".mov");

  private static final List<String> LITTER = List.of(".ds_store", "thumbs.db", "desktop.ini");
  private static final int LARGEST_SEARCHED = 4 << 20;
  private static final String UNREADABLE =
      "It could not be read. Open it yourself, and paste the receipt if it shows one.";

  private Submissions() {}

  static List<Submission> in(String path, byte[] bytes) {
    return in(path, () -> bytes, 0);
  }

  /** What one file of an archive holds. */
  static List<Submission> in(String archive, Zip zip, Zip.Entry entry) {
    return in(archive, zip, entry, 0);
  }

  private static List<Submission> in(String archive, Zip zip, Zip.Entry entry, int depth) {
    // A submitter's name is in the path already, and otherwise the archive's name helps to find the
    // file.
    String path =
        depth == 0 && Submitter.of(entry.path()) != null
            ? entry.path()
            : archive + "/" + entry.path();
    return in(path, () -> zip.read(entry), depth + 1);
  }

  private static List<Submission> in(String path, Supplier<byte[]> content, int depth) {
    String name = Text.fold(path.substring(path.lastIndexOf('/') + 1));
    if (name.startsWith("._") || LITTER.contains(name)) {
      return List.of();
    }
    try {
      if (depth > DEEPEST || PICTURES.stream().anyMatch(name::endsWith)) {
        throw new IllegalArgumentException(UNREADABLE);
      }
      byte[] bytes = content.get();
      if (AssignmentFormat.isPage(bytes)) {
        throw new IllegalArgumentException(
            "It is the homework's own page, which holds no work. Ask for the receipt.");
      }
      if (Zip.is(bytes) && name.endsWith(".zip")) {
        Zip zip = new Zip(bytes);
        return zip.entries().stream()
            .flatMap(entry -> in(path, zip, entry, Math.max(1, depth)).stream())
            .toList();
      }
      String text = MailText.textOf(bytes);
      List<Submission> found = inText(path, text == null ? textWithin(bytes) : text, depth);
      if (!found.isEmpty()) {
        return found;
      }
      // A course system makes these files itself, even if the student typed nothing.
      Submitter from = text == null ? null : submitter(path, text);
      return from != null && (name.endsWith("text.html") || !from.equals(Submitter.of(path)))
          ? List.of(new Submission(from, null, ""))
          : List.of(Submission.unread(path, text == null ? UNREADABLE : "It holds no receipt."));
    } catch (IllegalArgumentException fault) {
      return List.of(Submission.unread(path, Words.message(fault)));
    }
  }

  static List<Submission> inText(String path, String text) {
    return inText(path, text, 0);
  }

  private static List<Submission> inText(String path, String text, int depth) {
    MailText mail = MailText.of(text);
    List<Submission> found =
        new ArrayList<>(Submission.of(submitter(path, text), HandedIn.findAll(path, mail)));
    mail.attachments()
        .forEach(
            attached -> found.addAll(in(path + "/" + attached.name(), attached::bytes, depth + 1)));
    return found;
  }

  private static @Nullable Submitter submitter(String path, String text) {
    Submitter from = Submitter.of(path);
    return from == null ? null : from.namedBy(text.substring(0, Text.indexOfAny(text, "\r\n")));
  }

  /**
   * What can be made out of a document that is not plain text, such as Word's or Outlook's. It need
   * not be exact, since a receipt's checksum shows whether it has come through whole.
   */
  private static String textWithin(byte[] bytes) {
    Zip zip = new Zip(bytes);
    if (Zip.is(bytes)) {
      return zip.entries().stream()
          .filter(
              entry ->
                  entry.path().equals("word/document.xml") || entry.path().equals("content.xml"))
          .map(entry -> withoutTags(new String(zip.read(entry), StandardCharsets.UTF_8)))
          .collect(Collectors.joining());
    }
    StringBuilder ascii = new StringBuilder();
    for (int at = 0; at < Math.min(bytes.length, LARGEST_SEARCHED); at++) {
      if (bytes[at] > 0) {
        ascii.append((char) bytes[at]);
      }
    }
    return ascii.toString();
  }

  private static String withoutTags(String xml) {
    return Text.split(xml.replace(":p>", ":p>\n"), '<').stream()
        .map(piece -> piece.substring(piece.indexOf('>') + 1))
        .collect(Collectors.joining());
  }
}
