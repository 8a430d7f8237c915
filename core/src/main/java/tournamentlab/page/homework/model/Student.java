package tournamentlab.page.homework.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Who does an assignment.
 *
 * @param id the course system's id for them; empty if they typed their name
 */
public record Student(String name, String id) {
  public static final int LONGEST_NAME = 100;

  /** SCORM's own limit. */
  private static final int LONGEST_ID = 255;

  public Student {
    name = Words.shorten(oneLine(name), LONGEST_NAME);
    id = Words.shorten(oneLine(id), LONGEST_ID);
    if (name.isEmpty() && id.isEmpty()) {
      throw new IllegalArgumentException("Type your name first, so that your work counts for you.");
    }
  }

  /** The text without control characters, and with single blanks between its words. */
  static String oneLine(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      plain.append(text.charAt(at) < ' ' ? ' ' : text.charAt(at));
    }
    return Text.tidy(plain.toString());
  }

  /**
   * A key that identifies the student: the course system's id, or else the name in lower case, so
   * that "Ada" and "ADA" are the same student. The student's variant of the tasks is derived from
   * it.
   */
  public String key() {
    StringBuilder key = new StringBuilder();
    // Change the case letter by letter, so that the result depends neither on the locale nor on the
    // neighbouring letters.
    for (int at = 0; at < name.length(); at++) {
      key.append(Character.toLowerCase(Character.toUpperCase(name.charAt(at))));
    }
    return id.isEmpty() ? key.toString() : id;
  }

  /** What to call them. */
  public String label() {
    return name.isEmpty() ? id : name;
  }

  /** The name and the id, each on a line. */
  public String written() {
    return name + "\n" + id;
  }

  /** Reads back the text of {@link #written}; null if the text is not of that form. */
  public static @Nullable Student read(String text) {
    List<String> lines = Text.split(text, '\n');
    return lines.size() != 2 || oneLine(text).isEmpty()
        ? null
        : new Student(lines.get(0), lines.get(1));
  }
}
