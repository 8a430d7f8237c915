package tournamentlab.page.marking;

import java.util.List;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Codec;
import tournamentlab.operation.OuterOperation;
import tournamentlab.operation.Packet;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.support.Job;

/** The job that marks a class's receipts. Every mark is worked out again from the work itself. */
record MarkReceipts(Assignment assignment, List<Submission> submissions)
    implements OuterOperation<Gradebook> {
  /** Marking this many tasks takes some milliseconds. */
  private static final int TASKS_A_SLICE = 50;

  /** What one task costs, in the units of {@link Job#forEach}. */
  private static final int COST_OF_A_TASK = 100_000 / TASKS_A_SLICE;

  /** Whether the whole job fits in one slice. */
  boolean isQuick() {
    return submissions.size() * tasksEach() <= TASKS_A_SLICE;
  }

  private int tasksEach() {
    return Math.max(1, assignment.tasks().size());
  }

  @Override
  public Job<Gradebook> job(ClassCache cache) {
    Marker marker = new Marker(assignment);
    return Job.forEach(
        submissions.size(),
        tasksEach() * COST_OF_A_TASK,
        at -> marker.mark(submissions.get(at)),
        marker::gradebook);
  }

  @Override
  public Packet request() {
    return OuterOperation.newRequest()
        .put(false)
        .put(MarkingCodecs.ASSIGNMENT, assignment)
        .put(MarkingCodecs.SUBMISSION.list(), submissions);
  }

  static MarkReceipts read(Packet in) {
    return new MarkReceipts(
        in.get(MarkingCodecs.ASSIGNMENT), in.get(MarkingCodecs.SUBMISSION.list()));
  }

  @Override
  public Codec<Gradebook> answers() {
    return MarkingCodecs.GRADEBOOK;
  }
}
