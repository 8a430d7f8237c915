package tournamentlab.page.homework.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * What looks like a receipt in a pasted text or a file.
 *
 * @param place where it stands, such as "line 12 of ada.txt"
 * @param heading the rest of the receipt's "Receipt of" line, or empty if that line is missing.
 *     Anyone can edit the line, so it may be untrue
 * @param code the text between the receipt's opening and closing brackets; null if either is
 *     missing
 */
public record HandedIn(String place, String heading, @Nullable String code) {
  private static final int LONGEST_HEADING = Student.LONGEST_NAME + Assignment.LONGEST_TITLE;

  /**
   * Finds all receipts in a text, in order. {@code source} is what messages call the text, such as
   * the name of its file.
   */
  public static List<HandedIn> findAll(String source, String saved) {
    return findAll(source, MailText.of(saved));
  }

  /**
   * As above. A receipt that a mail holds in several parts, such as text and HTML, is found once.
   */
  public static List<HandedIn> findAll(String source, MailText mail) {
    List<String> lines = mail.lines();
    Set<String> inEarlierParts = new HashSet<>();
    Set<String> inThisPart = new HashSet<>();
    String text = String.join("\n", lines);
    List<HandedIn> found = new ArrayList<>();
    int line = 0;
    int lineEnd = lines.get(0).length();
    int start = text.indexOf(Receipt.START);
    int end = text.indexOf(Receipt.END);
    for (int from = 0; start >= 0 || end >= 0; ) {
      boolean opened = start >= 0 && (end < 0 || start < end);
      int at = opened ? start : end;
      int nextStart = opened ? text.indexOf(Receipt.START, start + 1) : start;
      boolean closed = end >= 0 && (nextStart < 0 || end < nextStart);
      while (lineEnd < at) {
        lineEnd += 1 + lines.get(++line).length();
      }
      String before = text.substring(from, at);
      String headers = Text.fold(before);
      if (headers.contains("content-type:")) {
        inEarlierParts.addAll(inThisPart);
        inThisPart.clear();
      }
      if (headers.contains("mime-version:")) {
        inEarlierParts.clear();
      }
      String code =
          opened && closed
              ? MailText.bare(text.substring(start + Receipt.START.length(), end))
              : null;
      if (code == null || !inEarlierParts.contains(code)) {
        found.add(
            new HandedIn(
                "line " + Words.number(line + 1) + " of " + source, heading(before), code));
      }
      if (code != null) {
        inThisPart.add(code);
      }
      from = closed ? end : at;
      start = nextStart;
      end = closed ? text.indexOf(Receipt.END, end + 1) : end;
    }
    return found;
  }

  private static String heading(String before) {
    int at = before.lastIndexOf(Receipt.HEADING);
    String rest = at < 0 ? "" : before.substring(at + Receipt.HEADING.length());
    // In HTML it is a tag that ends the line.
    String line = rest.replace("</p>", "\n").replace("</div>", "\n").replace("<br", "\n");
    return Words.shorten(
        Text.trim(line.substring(0, Text.indexOfAny(line, "\n"))), LONGEST_HEADING);
  }

  /**
   * The student whom the heading names, for a receipt whose code cannot be read; null if it names
   * none.
   */
  public @Nullable Student claimedStudent(Assignment assignment) {
    int end = heading.lastIndexOf(" for " + assignment.heading());
    end = end < 0 ? heading.indexOf(" for ") : end;
    return end <= 0 ? null : Student.read(heading.substring(0, end) + "\n");
  }

  /** The receipt. Throws, saying what is wrong, if it is damaged. */
  public Receipt receipt() {
    if (code == null) {
      throw new IllegalArgumentException("It is damaged: its start or its end is cut off.");
    }
    return Receipt.read(code);
  }

  /**
   * Words that identify the receipt at the start of a sentence, such as "The receipt of Ada, at
   * line 12 of ada.txt,".
   */
  public String description() {
    String whose = heading;
    try {
      whose = heading.isEmpty() ? receipt().student().label() : heading;
    } catch (IllegalArgumentException damaged) {
      // The name cannot be read, so the receipt is described by its place alone.
    }
    return "The receipt "
        + (whose.isEmpty() ? "" : "of " + whose + ", ")
        + "at "
        + place
        + (whose.isEmpty() ? "" : ",");
  }
}
