package tournamentlab.page.homework.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.saved.Link;
import tournamentlab.support.Text;

/** An assignment as the fragment of an address. docs/formats.md specifies it. */
public final class AssignmentLink {
  private static final String TITLE = "assignment";
  private static final String TASK = "&task";
  private static final String CHECK = "check";

  private AssignmentLink() {}

  /** The fragment, without the "#". */
  public static String of(Assignment assignment) {
    StringBuilder link =
        new StringBuilder(opening(assignment.rules()))
            .append(Link.escape(assignment.title()))
            .append(assignment.variants() ? "&variants=true" : "")
            .append(
                assignment.rules().hasCheckedLinks() ? "&" + CHECK + "=" + check(assignment) : "");
    assignment
        .tasks()
        .forEach(
            task -> link.append(TASK).append(Link.members(AssignmentFormat.members(task, true))));
    return link.append("&end").toString();
  }

  private static String opening(Rules rules) {
    return "v=" + rules.version() + "&" + TITLE + "=";
  }

  /**
   * A checksum of all that a student sees of an assignment. It is not taken from the link's text,
   * because browsers and mail programs may escape that text differently without doing any harm.
   */
  private static String check(Assignment assignment) {
    StringBuilder text =
        new StringBuilder(assignment.id()).append('\n').append(assignment.heading());
    for (Practice task : assignment.tasks()) {
      for (int player = 0; player < task.exercise().scores().length; player++) {
        text.append('\n').append(task.names().label(player));
      }
    }
    return Checksum.written(text.toString());
  }

  /** Whether a fragment is that of an assignment, whole or damaged. */
  public static boolean is(String fragment) {
    return fragment.contains("&" + TITLE + "=") || fragment.contains(TASK + "&");
  }

  /** The assignment in a fragment. Throws if it is damaged. */
  public static Assignment open(String fragment) {
    if (!Text.split(fragment, '&').contains("end")) {
      throw new IllegalArgumentException("It was cut short.");
    }
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = fragment.indexOf(TASK + "&");
        end >= 0;
        end = fragment.indexOf(TASK + "&", start)) {
      pieces.add(fragment.substring(start, end));
      start = end + TASK.length();
    }
    pieces.add(fragment.substring(start));
    String head = pieces.remove(0);
    Map<String, Object> saved = members(head);
    // Where the word "task" is damaged, two tasks run together.
    if (!saved.containsKey(TITLE)
        || saved.containsKey("exercise")
        || pieces.stream().anyMatch(AssignmentLink::holdsTwoTasks)) {
      throw changed();
    }
    saved.put("title", saved.get(TITLE));
    saved.put("tasks", pieces.stream().map(piece -> Link.decode("v=1" + piece + "&end")).toList());
    Assignment assignment = AssignmentFormat.restore(saved);
    if (!Objects.equals(
        saved.get(CHECK), assignment.rules().hasCheckedLinks() ? check(assignment) : null)) {
      throw changed();
    }
    return assignment;
  }

  /** The members of a fragment, with its version as the member "version". */
  public static Map<String, Object> members(String fragment) {
    int end = Text.indexOfAny(fragment, "&");
    int start = fragment.startsWith("#") ? 1 : 0;
    if (!fragment.startsWith("v=", start)) {
      throw new IllegalArgumentException("It does not start with a version.");
    }
    Map<String, Object> members = Link.decode("v=1" + fragment.substring(end) + "&end");
    members.put("version", fragment.substring(start + 2, end));
    return members;
  }

  private static boolean holdsTwoTasks(String piece) {
    return piece.indexOf("&exercise=") != piece.lastIndexOf("&exercise=");
  }

  private static IllegalArgumentException changed() {
    return new IllegalArgumentException(
        "Part of it was changed or lost on the way. Ask for the link again.");
  }

  /**
   * The fragment of the first assignment's link in a text, or null. A link in an HTML attribute is
   * looked for first, because a page that was handed out also holds the lab's script, which may
   * contain text that looks like the start of a link.
   */
  static @Nullable String findIn(String text) {
    int start = indexOfOpening(text, rules -> "\"" + Text.escapeXml(opening(rules)));
    start = start >= 0 ? start : indexOfOpening(text, rules -> "#" + opening(rules));
    if (start < 0) {
      return null;
    }
    String rest = text.substring(start + 1);
    return rest.substring(0, Text.indexOfAny(rest, "\"<> \t\r\n")).replace("&amp;", "&");
  }

  private static int indexOfOpening(String text, Function<Rules, String> opening) {
    return Arrays.stream(Rules.values())
        .mapToInt(rules -> text.indexOf(opening.apply(rules)))
        .filter(at -> at >= 0)
        .min()
        .orElse(-1);
  }
}
