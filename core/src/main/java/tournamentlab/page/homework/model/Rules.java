package tournamentlab.page.homework.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.support.SeededRandom;

/**
 * How an assignment is marked. Every choice between the two versions of the format is made here. An
 * assignment keeps the rules that it was handed out with, so that its marks never change.
 */
public enum Rules {
  /** Version 1. Unfinished work earns part marks, and a wrong answer costs nothing. */
  PART_MARKS(1),

  /** Version 2, which every new assignment has. Only a proof earns marks. */
  PROOFS(2);

  private final int version;

  Rules(int version) {
    this.version = version;
  }

  int version() {
    return version;
  }

  /** The rules of this version of the format, or null if there is no such version. */
  static @Nullable Rules of(String version) {
    return Arrays.stream(values())
        .filter(rules -> version.equals(Integer.toString(rules.version)))
        .findFirst()
        .orElse(null);
  }

  /** The rules in one sentence, for the student. */
  public String sentence() {
    return this == PROOFS
        ? "A task earns marks only when it is fully solved, and each wrong answer that you submit halves those marks."
        : "Try as often as you like: your best work on each task counts, finished or not.";
  }

  /** The first line of the text that an assignment's id is the checksum of. */
  String startOfId(String heading) {
    return this == PROOFS ? "version 2" : heading;
  }

  /** Whether the assignment's link has a checksum, without which it is refused. */
  boolean hasCheckedLinks() {
    return this == PROOFS;
  }

  /** Whether a Decide task is a yes for some students and a no for others. */
  public boolean variesVerdicts() {
    return this == PROOFS;
  }

  /** A student's own variant of the task at this index. */
  Exercise variant(List<Practice> tasks, int index, Student student) {
    Exercise task = tasks.get(index).exercise();
    if (this == PART_MARKS) {
      return task.variant(seed(index, student));
    }
    // The tasks of a kind are taken in pairs, and one toss says which of a pair gets heads.
    int earlier =
        (int)
            tasks.stream()
                .limit(index)
                .filter(other -> other.exercise().kind() == task.kind())
                .count();
    boolean heads = new SeededRandom(seed(-1 - earlier / 2, student)).below(2) == earlier % 2;
    return task.evenVariant(seed(index, student), heads);
  }

  private static int seed(int index, Student student) {
    return Checksum.of(index + " " + student.key());
  }

  /** The task as a student first finds it on screen. */
  Exercise posed(Exercise task) {
    return this == PROOFS ? task.strict() : task;
  }

  /**
   * The share of a task's marks that this work earns, before any wrong answers are charged. Only
   * {@link Exercise#strict} tasks have wrong answers to charge.
   */
  double credit(Exercise work) {
    return this == PART_MARKS || work.solved() ? work.score() : 0;
  }

  /** What counts of two receipts from one student: the best of each task, or the better receipt. */
  public Progress ofTwoReceipts(Progress first, Progress second) {
    if (this == PROOFS) {
      return first.merged(second);
    }
    // Of two equal marks, the one with more hints must be the later.
    boolean better =
        second.mark() > first.mark()
            || (second.mark() == first.mark() && second.hints() > first.hints());
    return better ? second : first;
  }
}
