package tournamentlab.page.homework.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * The teacher's earlier assignments, latest first: those that were handed out from this browser, or
 * were replaced on the desk by another. They are kept because their receipts may come in long after
 * the teacher has started on the next assignment.
 */
public record Shelf(List<Entry> entries) {
  public static final Shelf EMPTY = new Shelf(List.of());

  private static final int MOST = 50;

  /**
   * One assignment on the shelf. It is kept as its link, so that the shelf can be listed without
   * reading any tasks.
   */
  public record Entry(String id, String label, String link) {}

  /** With an assignment at the front, unless it has no tasks. */
  public Shelf with(Assignment assignment) {
    if (assignment.tasks().isEmpty()) {
      return this;
    }
    Entry entry =
        new Entry(
            assignment.id(),
            assignment.heading() + " (" + Words.count(assignment.tasks().size(), "task") + ")",
            AssignmentLink.of(assignment));
    return withAll(new Shelf(List.of(entry)));
  }

  /** With the entries of another at the front. */
  public Shelf withAll(Shelf later) {
    Set<String> ids = later.entries.stream().map(Entry::id).collect(Collectors.toSet());
    return new Shelf(
        Stream.concat(
                later.entries.stream(), entries.stream().filter(entry -> !ids.contains(entry.id())))
            .limit(MOST)
            .toList());
  }

  /** A line for each entry, with tabs between its parts. */
  public String written() {
    return String.join(
        "\n",
        entries.stream()
            .map(entry -> entry.id() + "\t" + entry.label() + "\t" + entry.link())
            .toList());
  }

  public static Shelf read(String text) {
    return new Shelf(
        Text.split(text, '\n').stream()
            .map(line -> Text.split(line, '\t'))
            .filter(parts -> parts.size() == 3)
            .map(parts -> new Entry(parts.get(0), parts.get(1), parts.get(2)))
            .toList());
  }
}
