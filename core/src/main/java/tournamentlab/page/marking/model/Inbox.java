package tournamentlab.page.marking.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Student;
import tournamentlab.support.FixedList;

/**
 * What a teacher has pasted or dropped for marking.
 *
 * @param pasted the text in the field
 * @param inText what was found in that text
 * @param inFiles what was found in files
 * @param archives the zip files that have yet to be unpacked
 * @param sheet the gradebook's sheet and the choices about it, or null
 * @param withheld the students whose marks the teacher is keeping out of every download
 */
public record Inbox(
    String pasted,
    List<Submission> inText,
    List<Submission> inFiles,
    List<Archive> archives,
    @Nullable SheetForm sheet,
    Set<Student> withheld) {
  public static final Inbox EMPTY = new Inbox("", List.of(), List.of(), List.of(), null, Set.of());

  /** A zip file. */
  public record Archive(String name, byte[] bytes) {}

  public List<Submission> submissions() {
    return joined(inText, inFiles);
  }

  public int receipts() {
    return (int) submissions().stream().filter(each -> each.receipt() != null).count();
  }

  public boolean isEmpty() {
    return pasted.isEmpty() && inFiles.isEmpty() && archives.isEmpty();
  }

  public Inbox withPasted(String text, List<Submission> found) {
    return new Inbox(text, found, inFiles, archives, sheet, withheld);
  }

  public Inbox plus(List<Submission> more) {
    return new Inbox(pasted, inText, joined(inFiles, more), archives, sheet, withheld);
  }

  public Inbox plus(Archive archive) {
    return new Inbox(pasted, inText, inFiles, FixedList.plus(archives, archive), sheet, withheld);
  }

  /** With the first archive replaced by what it holds. */
  public Inbox unpacked(List<Submission> contents) {
    return new Inbox(
        pasted,
        inText,
        joined(inFiles, contents),
        archives.stream().skip(1).toList(),
        sheet,
        withheld);
  }

  public Inbox with(@Nullable SheetForm next) {
    return new Inbox(pasted, inText, inFiles, archives, next, withheld);
  }

  public Inbox withholding(Student student, boolean on) {
    Set<Student> students = new HashSet<>(withheld);
    if (on) {
      students.add(student);
    } else {
      students.remove(student);
    }
    return new Inbox(pasted, inText, inFiles, archives, sheet, students);
  }

  private static List<Submission> joined(List<Submission> first, List<Submission> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
