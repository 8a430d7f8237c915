package tournamentlab.page.marking;

import java.util.List;
import java.util.Objects;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Codec;
import tournamentlab.operation.OuterOperation;
import tournamentlab.operation.Packet;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentFormat;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.support.Job;

/** The job that marks a class's receipts. Every mark is worked out again from the work itself. */
public record MarkReceipts(Assignment assignment, List<HandedIn> receipts)
    implements OuterOperation<Gradebook> {
  /** Marking this many tasks takes some milliseconds. */
  private static final int TASKS_A_SLICE = 50;

  /** What one task costs, in the units of {@link Job#forEach}. */
  private static final int COST_OF_A_TASK = 100_000 / TASKS_A_SLICE;

  private static final Codec<List<String>> TEXTS = Codec.TEXT.list();

  /**
   * Sends an assignment as its link. An assignment without tasks has no link, and is sent as empty
   * text.
   */
  private static final Codec<Assignment> ASSIGNMENT =
      Codec.TEXT.as(
          link -> link.isEmpty() ? Assignment.EMPTY : AssignmentFormat.open(link),
          set -> set.tasks().isEmpty() ? "" : AssignmentFormat.link(set));

  private static final Codec<HandedIn> HANDED_IN =
      new Codec<>(
          (out, found) ->
              out.put(found.place()).put(found.heading()).putNullable(Codec.TEXT, found.code()),
          in -> new HandedIn(in.text(), in.text(), in.nullable(Codec.TEXT)));

  private static final Codec<Gradebook.TaskMark> TASK_MARK =
      new Codec<>(
          (out, task) -> out.putReal(task.earned()).put(task.hints()).put(task.begun()),
          in -> new Gradebook.TaskMark(in.real(), in.number(), in.flag()));

  private static final Codec<Gradebook.Row> ROW =
      new Codec<>(
          (out, row) ->
              out.put(row.receipt().content())
                  .putReal(row.mark())
                  .put(TASK_MARK.list(), row.tasks()),
          in ->
              new Gradebook.Row(
                  Objects.requireNonNull(Receipt.withContent(in.text())),
                  in.real(),
                  in.get(TASK_MARK.list())));

  /** Whether the whole job fits in one slice. */
  boolean isQuick() {
    return receipts.size() * tasksEach() <= TASKS_A_SLICE;
  }

  private int tasksEach() {
    return Math.max(1, assignment.tasks().size());
  }

  @Override
  public Job<Gradebook> job(ClassCache cache) {
    Marker marker = new Marker(assignment);
    return Job.forEach(
        receipts.size(),
        tasksEach() * COST_OF_A_TASK,
        at -> marker.mark(receipts.get(at)),
        marker::gradebook);
  }

  @Override
  public Packet request() {
    return OuterOperation.newRequest().put(ASSIGNMENT, assignment).put(HANDED_IN.list(), receipts);
  }

  public static MarkReceipts read(Packet in) {
    return new MarkReceipts(in.get(ASSIGNMENT), in.get(HANDED_IN.list()));
  }

  @Override
  public Codec<Gradebook> answers() {
    return new Codec<>(
        (out, marks) ->
            out.put(ROW.list(), marks.rows()).put(TEXTS, marks.notes()).put(TEXTS, marks.others()),
        in -> new Gradebook(in.get(ROW.list()), in.get(TEXTS), in.get(TEXTS)));
  }
}
