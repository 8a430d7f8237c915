package tournamentlab.page.homework.model;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.read.syntax.Decoder;

/**
 * What a student hands in: their name and their best work. It holds no mark, because the mark is
 * worked out again from the work. Its first line is only for people to read, and only the code in
 * brackets counts. docs/formats.md specifies the format.
 *
 * @param progress the student's work, as written by {@link ProgressCode}
 */
public record Receipt(Student student, String progress) {
  static final String HEADING = "Receipt of ";
  static final String START = "[TLAB";
  static final String END = "ENDTLAB]";

  /**
   * The length of a line of the code. It is short enough not to wrap on a phone, or in a mail that
   * has been quoted many times.
   */
  private static final int LINE = 32;

  public static Receipt of(Assignment assignment, Progress progress) {
    return new Receipt(progress.student(), ProgressCode.write(assignment, progress));
  }

  /**
   * The student and the progress as one text: what the code holds, and what a SPLICE host keeps.
   */
  public String content() {
    return student.written() + "\n" + progress;
  }

  /** The receipt with this {@link #content}; null if the text is not of that form. */
  public static @Nullable Receipt withContent(String text) {
    int last = text.lastIndexOf('\n');
    Student student = last < 0 ? null : Student.read(text.substring(0, last));
    return student == null ? null : new Receipt(student, text.substring(last + 1));
  }

  public static String write(Assignment assignment, Progress progress) {
    String content = of(assignment, progress.atItsBest()).content();
    String code =
        Base32.encode((Checksum.written(content) + content).getBytes(StandardCharsets.UTF_8));
    String heading = HEADING + progress.student().label() + " for " + assignment.heading();
    // A bracket in a name must not pass for the start or the end of a code.
    StringBuilder text =
        new StringBuilder(heading.replace('[', '(').replace(']', ')'))
            .append('\n')
            .append(START)
            .append(assignment.rules().version())
            .append('\n');
    for (int at = 0; at < code.length(); at += LINE) {
      text.append(code, at, Math.min(code.length(), at + LINE)).append('\n');
    }
    return text.append(END).append('\n').toString();
  }

  /**
   * The receipt in what stands between {@link #START} and {@link #END}. Throws if it is damaged.
   */
  static Receipt read(String code) {
    if (code.isEmpty() || Rules.of(code.substring(0, 1)) == null) {
      throw new IllegalArgumentException(
          "It is damaged, or from a later release of Tournament Lab.");
    }
    String text = Decoder.utf8(Base32.decode(code.substring(1)));
    Receipt receipt =
        text == null || text.length() < 8 || !text.startsWith(Checksum.written(text.substring(8)))
            ? null
            : withContent(text.substring(8));
    if (receipt == null) {
      throw new IllegalArgumentException("It is damaged: part of its code is missing or changed.");
    }
    return receipt;
  }

  public boolean isFor(Assignment assignment) {
    return ProgressCode.assignmentId(progress).equals(assignment.id());
  }

  /** The work, with the marks that it earns. Throws unless it fits the student's tasks. */
  public Progress progressOn(Assignment assignment) {
    if (!isFor(assignment)) {
      throw new IllegalArgumentException(
          "It is from another assignment, or another version of this one.");
    }
    return ProgressCode.read(assignment, student, progress).atItsBest();
  }
}
