package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Codec;
import tournamentlab.operation.OuterOperation;
import tournamentlab.operation.Packet;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.support.Job;
import tournamentlab.support.Words;

/**
 * The job that finds the receipts in a zip file, such as a course system's download of all
 * submissions.
 */
record Unpack(Inbox.Archive archive) implements OuterOperation<List<Submission>> {
  /** What one file costs, in the units of {@link Job#forEach}. */
  private static final int COST_OF_A_FILE = 20_000;

  @Override
  public Job<List<Submission>> job(ClassCache cache) {
    Zip zip = new Zip(archive.bytes());
    List<Submission> found = new ArrayList<>();
    try {
      List<Zip.Entry> entries = zip.entries();
      return Job.forEach(
          entries.size(),
          COST_OF_A_FILE,
          at -> found.addAll(Submissions.in(archive.name(), zip, entries.get(at))),
          () -> found);
    } catch (IllegalArgumentException damaged) {
      return Job.of(() -> List.of(Submission.unread(archive.name(), Words.message(damaged))));
    }
  }

  @Override
  public Packet request() {
    return OuterOperation.newRequest().put(true).put(archive.name()).put(archive.bytes());
  }

  static Unpack read(Packet in) {
    return new Unpack(new Inbox.Archive(in.text(), in.file()));
  }

  @Override
  public Codec<List<Submission>> answers() {
    return MarkingCodecs.SUBMISSION.list();
  }
}
