package tournamentlab.page.marking.model;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.support.FixedList;
import tournamentlab.support.Limits;

/**
 * The receipts that a teacher has pasted or dropped.
 *
 * @param pasted the text in the field
 * @param inText the receipts that were found in that text
 * @param inFiles the receipts that came in files
 * @param fileNotes a sentence about each file that held none
 */
public record Inbox(
    String pasted, List<HandedIn> inText, List<HandedIn> inFiles, List<String> fileNotes) {
  public static final Inbox EMPTY = new Inbox("", List.of(), List.of(), List.of());

  public List<HandedIn> receipts() {
    return joined(inText, inFiles);
  }

  public Inbox withPasted(String text) {
    Limits.checkFileSize(text.length());
    return new Inbox(text, HandedIn.findAll("the pasted text", text), inFiles, fileNotes);
  }

  public Inbox plus(List<HandedIn> more) {
    return new Inbox(pasted, inText, joined(inFiles, more), fileNotes);
  }

  public Inbox noting(String note) {
    return new Inbox(pasted, inText, inFiles, FixedList.plus(fileNotes, note));
  }

  private static List<HandedIn> joined(List<HandedIn> first, List<HandedIn> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
