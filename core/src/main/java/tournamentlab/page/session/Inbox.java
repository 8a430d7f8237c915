package tournamentlab.page.session;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.page.homework.Assignment;
import tournamentlab.page.homework.Gradebook;
import tournamentlab.page.homework.HandedIn;
import tournamentlab.support.FixedList;
import tournamentlab.support.Limits;

/**
 * The receipts that a teacher has pasted or dropped, and their marks.
 *
 * @param filed the receipts that came in files
 * @param fileNotes about each file that gave none
 */
public record Inbox(
    String pasted, List<HandedIn> filed, List<String> fileNotes, Gradebook gradebook) {
  public static final Inbox EMPTY =
      new Inbox("", List.of(), List.of(), Gradebook.of(Assignment.EMPTY));

  /** With the same receipts, to be marked afresh. */
  public Inbox against(Assignment assignment) {
    return new Inbox(pasted, filed, fileNotes, Gradebook.of(assignment).with(gradebook.receipts()));
  }

  public Inbox withPasted(String text) {
    Limits.checkFileSize(text.length());
    return new Inbox(
        text,
        filed,
        fileNotes,
        gradebook.with(joined(HandedIn.findAll("the pasted text", text), filed)));
  }

  public Inbox plus(List<HandedIn> more) {
    return new Inbox(
        pasted, joined(filed, more), fileNotes, gradebook.with(joined(gradebook.receipts(), more)));
  }

  private static List<HandedIn> joined(List<HandedIn> first, List<HandedIn> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  public Inbox noting(String note) {
    return new Inbox(pasted, filed, FixedList.plus(fileNotes, note), gradebook);
  }

  public Inbox advanced() {
    return new Inbox(pasted, filed, fileNotes, gradebook.advanced());
  }
}
