package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.json.Json;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.page.homework.DeskKeeping;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.MailText;
import tournamentlab.page.marking.model.GradeSheet;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.page.marking.model.Submitter;
import tournamentlab.page.session.Session;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Decides what a file is that the teacher has chosen or dropped. A bad file only gets a note, so
 * the other files that came with it are still used.
 */
final class DeskFiles {
  private static final List<String> SHEETS = List.of(".csv", ".tsv", ".xls", ".xlsx", ".ods");

  private DeskFiles() {}

  static Session take(Session session, String path, byte[] bytes) {
    try {
      // Whatever a student has submitted is never the teacher's assignment or sheet.
      boolean teachers = Submitter.of(path) == null;
      Assignment assignment =
          teachers ? assignmentIn(bytes, session.desk().tab() == Desk.Tab.MARK) : null;
      if (assignment != null) {
        return DeskKeeping.opened(session, assignment);
      }
      String name = Text.fold(path);
      if (teachers && !path.contains("/") && SHEETS.stream().anyMatch(name::endsWith)) {
        return takeTable(session, path, bytes);
      }
      return name.endsWith(".zip")
          ? marking(session.withInbox(session.inbox().plus(new Inbox.Archive(path, bytes))))
          : received(session, Submissions.in(path, bytes));
    } catch (IllegalArgumentException fault) {
      return received(session, List.of(Submission.unread(path, Words.message(fault))));
    }
  }

  /**
   * The assignment in its page, package or JSON file, or null. Its link in any other text counts
   * too, but not during marking: a mail that quotes the link of another assignment must not replace
   * the one that is being marked.
   */
  private static @Nullable Assignment assignmentIn(byte[] bytes, boolean marking) {
    if (Zip.is(bytes) && Decoder.head(bytes).contains("imsmanifest.xml")) {
      Zip zip = new Zip(bytes);
      return zip.entries().stream()
          .filter(entry -> entry.path().equals("assignment.json"))
          .findFirst()
          .map(entry -> assignmentIn(zip.read(entry), marking))
          .orElse(null);
    }
    if (AssignmentFormat.isPage(bytes)) {
      return AssignmentFormat.from(Decoder.decode(bytes, new ArrayList<>()).finish());
    }
    String text = MailText.textOf(bytes);
    return text != null
            && AssignmentFormat.isIn(text)
            && (Json.isObject(text) || (!marking && HandedIn.findAll("", text).isEmpty()))
        ? AssignmentFormat.from(text)
        : null;
  }

  /**
   * A table may be the gradebook's sheet, or hold receipts, as a web form's answers do, or both.
   */
  private static Session takeTable(Session session, String name, byte[] bytes) {
    List<Submission> receipts =
        Submissions.in(name, bytes).stream().filter(each -> each.receipt() != null).toList();
    try {
      return receipts.isEmpty() || SheetHabits.participant(new GradeSheet(name, bytes), 0) != null
          ? takeSheet(session, name, bytes)
          : received(session, receipts);
    } catch (IllegalArgumentException notASheet) {
      return receipts.isEmpty()
          ? session.withNotice(Words.message(notASheet))
          : received(session, receipts);
    }
  }

  static Session takeSheet(Session session, String name, byte[] bytes) {
    try {
      GradeSheet sheet = new GradeSheet(name, bytes);
      return marking(
          session.withInbox(
              session
                  .inbox()
                  .plus(SheetHabits.receiptsIn(sheet))
                  .with(SheetHabits.formFor(sheet, session.desk().draft()))));
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(
          "The file " + name + " cannot be the gradebook's sheet. " + Words.message(fault), fault);
    }
  }

  /**
   * Adds to the inbox. Away from Mark, a file that has nothing to do with marking only gets a
   * notice.
   */
  static Session received(Session session, List<Submission> found) {
    boolean stray = found.stream().allMatch(each -> each.receipt() == null && each.from() == null);
    return stray && session.desk().tab() != Desk.Tab.MARK
        ? session.withNotice(String.join(" ", found.stream().map(Submission::fault).toList()))
        : marking(session.withInbox(session.inbox().plus(found)));
  }

  private static Session marking(Session session) {
    return session.desk().tab() == Desk.Tab.MARK
        ? session.withNotice("")
        : DeskKeeping.on(session, Desk.Tab.MARK);
  }
}
