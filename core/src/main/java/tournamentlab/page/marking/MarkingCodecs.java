package tournamentlab.page.marking;

import java.util.List;
import tournamentlab.operation.Codec;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.page.marking.model.Submitter;

/** How the marking jobs and their answers are sent to the worker and back. */
final class MarkingCodecs {
  private static final Codec<List<String>> TEXTS = Codec.TEXT.list();

  /** An assignment goes as its link. One without tasks has no link, and goes as empty text. */
  static final Codec<Assignment> ASSIGNMENT =
      Codec.TEXT.as(
          link -> link.isEmpty() ? Assignment.EMPTY : AssignmentLink.open(link),
          set -> set.tasks().isEmpty() ? "" : AssignmentLink.of(set));

  private static final Codec<Student> STUDENT =
      new Codec<>(
          (out, student) -> out.put(student.name()).put(student.id()),
          in -> new Student(in.text(), in.text()));

  private static final Codec<Submitter> SUBMITTER =
      new Codec<>(
          (out, from) -> out.put(from.key()).put(STUDENT, from.student()),
          in -> new Submitter(in.text(), in.get(STUDENT)));

  private static final Codec<HandedIn> HANDED_IN =
      new Codec<>(
          (out, found) ->
              out.put(found.place()).put(found.heading()).putNullable(Codec.TEXT, found.code()),
          in -> new HandedIn(in.text(), in.text(), in.nullable(Codec.TEXT)));

  static final Codec<Submission> SUBMISSION =
      new Codec<>(
          (out, each) ->
              out.putNullable(SUBMITTER, each.from())
                  .putNullable(HANDED_IN, each.receipt())
                  .put(each.fault()),
          in -> new Submission(in.nullable(SUBMITTER), in.nullable(HANDED_IN), in.text()));

  private static final Codec<Receipt> RECEIPT =
      new Codec<>(
          (out, receipt) -> out.put(STUDENT, receipt.student()).put(receipt.progress()),
          in -> new Receipt(in.get(STUDENT), in.text()));

  private static final Codec<Gradebook.TaskMark> TASK_MARK =
      new Codec<>(
          (out, task) ->
              out.putReal(task.earned()).put(task.hints()).put(task.wrong()).put(task.begun()),
          in -> new Gradebook.TaskMark(in.real(), in.number(), in.number(), in.flag()));

  private static final Codec<Gradebook.Row> ROW =
      new Codec<>(
          (out, row) ->
              out.put(STUDENT, row.student())
                  .putNullable(RECEIPT, row.receipt())
                  .putReal(row.mark())
                  .put(TASK_MARK.list(), row.tasks())
                  .put(row.remark()),
          in ->
              new Gradebook.Row(
                  in.get(STUDENT),
                  in.nullable(RECEIPT),
                  in.real(),
                  in.get(TASK_MARK.list()),
                  in.text()));

  static final Codec<Gradebook> GRADEBOOK =
      new Codec<>(
          (out, marks) ->
              out.put(ROW.list(), marks.rows())
                  .put(TEXTS, marks.notes())
                  .put(TEXTS, marks.others()),
          in -> new Gradebook(in.get(ROW.list()), in.get(TEXTS), in.get(TEXTS)));

  private MarkingCodecs() {}
}
