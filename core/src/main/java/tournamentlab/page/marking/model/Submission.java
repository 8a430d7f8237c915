package tournamentlab.page.marking.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.HandedIn;

/**
 * One thing that has come in for marking: a receipt, or a file that gave none.
 *
 * @param from null unless a course system says who submitted it
 * @param fault a sentence that says why the file gave no receipt. It is empty for a receipt, and
 *     for a file that is not worth a remark, such as a text box that was left empty
 */
public record Submission(@Nullable Submitter from, @Nullable HandedIn receipt, String fault) {
  public static List<Submission> of(@Nullable Submitter from, List<HandedIn> receipts) {
    return receipts.stream().map(receipt -> new Submission(from, receipt, "")).toList();
  }

  /** A file that gave no receipt, for a reason that is a sentence. */
  public static Submission unread(String path, String reason) {
    return new Submission(
        Submitter.of(path), null, "The file " + path + " was not used. " + reason);
  }
}
