package tournamentlab.page.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.HandedIn;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.ProgressCode;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.marking.model.PersonName;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.page.marking.model.Submitter;
import tournamentlab.support.Words;

/**
 * Marks submissions one at a time, and then gathers them by student. Whoever submitted a receipt to
 * a course system is its student. Any other receipt belongs to the student whom it names.
 */
final class Marker {
  /** A receipt that counts. */
  private record Marked(@Nullable Submitter from, String place, Progress progress) {}

  /** A submission that gives no mark, though it shows whose it is. */
  private record Unmarked(@Nullable Submitter from, Student student, String remark) {}

  /** All that has come in from one student. */
  private static final class Folder {
    Student student;
    @Nullable Submitter from;
    String lack = "";

    /**
     * The work under each name, by {@link Student#key}. With variants, another name has other
     * tasks.
     */
    final Map<String, Progress> work = new LinkedHashMap<>();

    Folder(Student student) {
      this.student = student;
    }
  }

  private static final String NO_RECEIPT = "No receipt";

  private final Assignment assignment;
  private final List<Marked> marked = new ArrayList<>();
  private final List<Unmarked> unmarked = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<String> others = new LinkedHashSet<>();
  private final Map<String, Folder> folders = new LinkedHashMap<>();

  /** The folders by their students' names, for what comes with nothing but a name. */
  private final Map<String, List<Folder>> byName = new HashMap<>();

  Marker(Assignment assignment) {
    this.assignment = assignment;
  }

  /** Marks a receipt. One that is damaged, or is from another assignment, gets a note instead. */
  void mark(Submission submission) {
    Submitter from = submission.from();
    HandedIn handedIn = submission.receipt();
    if (handedIn == null) {
      if (!submission.fault().isEmpty()) {
        notes.add(submission.fault());
      }
      leaveUnmarked(
          from,
          null,
          submission.fault().isEmpty()
              ? NO_RECEIPT
              : "No receipt could be read in what was submitted");
      return;
    }
    Student named = handedIn.claimedStudent(assignment);
    String remark = "The receipt is damaged";
    try {
      Receipt receipt = handedIn.receipt();
      named = receipt.student();
      if (!receipt.isFor(assignment)) {
        others.add(ProgressCode.assignmentId(receipt.progress()));
        remark = "The receipt is for another assignment";
      }
      marked.add(new Marked(from, handedIn.place(), receipt.progressOn(assignment)));
    } catch (IllegalArgumentException fault) {
      notes.add(handedIn.description() + " does not count. " + Words.message(fault));
      leaveUnmarked(from, named, remark);
    }
  }

  private void leaveUnmarked(@Nullable Submitter from, @Nullable Student named, String remark) {
    Student student = from == null ? named : from.student();
    if (student != null) {
      unmarked.add(new Unmarked(from, student, remark));
    }
  }

  Gradebook gradebook() {
    // The submitters come first, so that a receipt that is sent again by mail finds its student.
    Stream.concat(marked.stream().map(Marked::from), unmarked.stream().map(Unmarked::from))
        .filter(Objects::nonNull)
        .forEach(this::openFolder);
    folders.values().forEach(this::index);
    marked.forEach(this::file);
    for (Unmarked each : unmarked) {
      Folder folder = folderOf(each.from(), each.student(), true);
      folder.lack =
          folder.lack.isEmpty() || folder.lack.equals(NO_RECEIPT) ? each.remark() : folder.lack;
    }
    Map<String, List<Folder>> holders = new HashMap<>();
    for (Folder folder : folders.values()) {
      for (String name : folder.work.keySet()) {
        holders.computeIfAbsent(name, unused -> new ArrayList<>()).add(folder);
      }
    }
    Map<String, Gradebook.Row> sorted = new TreeMap<>();
    folders.forEach(
        (key, folder) ->
            sorted.put(
                PersonName.sortKey(folder.student.label()) + "\n" + key, row(folder, holders)));
    return new Gradebook(List.copyOf(sorted.values()), notes, List.copyOf(others));
  }

  private void openFolder(Submitter from) {
    Folder folder =
        folders.computeIfAbsent("from " + from.key(), unused -> new Folder(from.student()));
    // Of a student's files in Blackboard, only the cover note has their name.
    if (folder.from == null || !from.student().name().isEmpty()) {
      folder.from = from;
      folder.student = from.student();
    }
  }

  private void index(Folder folder) {
    byName
        .computeIfAbsent(PersonName.inAnyOrder(folder.student.label()), unused -> new ArrayList<>())
        .add(folder);
  }

  /**
   * The submitter's folder, or else that of the one submitter with the student's name, or else the
   * student's own. With {@code byNameAlone}, any one student of that name will do.
   */
  private Folder folderOf(@Nullable Submitter from, Student student, boolean byNameAlone) {
    String key = from == null ? "named " + student.key() : "from " + from.key();
    Folder folder = folders.get(key);
    if (folder != null) {
      return folder;
    }
    List<Folder> namesakes = byName.getOrDefault(PersonName.inAnyOrder(student.label()), List.of());
    if (namesakes.size() == 1 && (byNameAlone || namesakes.get(0).from != null)) {
      return namesakes.get(0);
    }
    folder = new Folder(student);
    folders.put(key, folder);
    index(folder);
    return folder;
  }

  private void file(Marked receipt) {
    Progress progress = receipt.progress();
    Student named = progress.student();
    Folder folder = folderOf(receipt.from(), named, false);
    Progress earlier = folder.work.get(named.key());
    Progress counted =
        earlier == null ? progress : assignment.rules().ofTwoReceipts(earlier, progress);
    folder.work.put(named.key(), counted);
    if (earlier == null) {
      return;
    }
    String opening = "The receipt of " + named.label() + " at " + receipt.place();
    if (!ProgressCode.write(assignment, earlier).equals(ProgressCode.write(assignment, progress))) {
      notes.add(
          opening
              + " is not the first under that name. It earns "
              + percent(progress)
              + " and the other "
              + percent(earlier)
              + "; the mark that counts is "
              + percent(counted)
              + ".");
    } else if (receipt.from() == null) {
      // A student may well both attach a receipt and paste it, so that is no repeat.
      notes.add(opening + " is repeated, and counts once.");
    }
  }

  private static String percent(Progress progress) {
    return Progress.percent(progress.mark(), 0) + "%";
  }

  /**
   * The row of a folder. {@code holders} has, for each name on a receipt, the folders with work
   * under that name.
   */
  private Gradebook.Row row(Folder folder, Map<String, List<Folder>> holders) {
    Progress best =
        folder.work.values().stream()
            .max(
                Comparator.<Progress, Boolean>comparing(work -> isOwn(folder, work))
                    .thenComparing(Progress::mark))
            .orElse(null);
    if (best == null) {
      return new Gradebook.Row(folder.student, null, 0, List.of(), folder.lack);
    }
    List<String> sharers =
        holders.getOrDefault(best.student().key(), List.of()).stream()
            .filter(other -> !other.equals(folder))
            .map(other -> other.student.label())
            .toList();
    String remark =
        !isOwn(folder, best)
            ? "The receipt is under the name " + best.student().label()
            : sharers.isEmpty()
                ? ""
                : "A receipt under the same name came from " + Words.list(sharers);
    if (!isOwn(folder, best)) {
      notes.add(
          folder.student.label()
              + " submitted a receipt under the name "
              + best.student().label()
              + ". It is marked as "
              + folder.student.label()
              + "’s, so check whose work it is.");
    } else if (folder.work.size() > 1) {
      notes.add(
          folder.student.label()
              + " submitted receipts under several names. The one under "
              + best.student().label()
              + " counts.");
    }
    return new Gradebook.Row(
        folder.student,
        Receipt.of(assignment, best),
        best.mark(),
        best.attempts().stream()
            .map(
                attempt ->
                    new Gradebook.TaskMark(
                        attempt.earned(), attempt.hints(), attempt.wrong(), attempt.begun()))
            .toList(),
        remark);
  }

  private static boolean isOwn(Folder folder, Progress work) {
    return folder.from == null || folder.from.mayBe(work.student());
  }
}
