package tournamentlab.page.homework.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/** An assignment as a file and as a link, in version 1. docs/formats.md specifies both. */
public final class AssignmentFormat {
  public static final String FORMAT = "tournament-lab/assignment";

  private static final String MEMBER = "&assignment=";
  private static final String TASK = "&task";

  private AssignmentFormat() {}

  /**
   * The members of an assignment's file. Each task is written out in full, so that it stays the
   * same even if the generator of exercises changes.
   */
  public static Map<String, Object> save(Assignment assignment) {
    Map<String, Object> saved = new LinkedHashMap<>();
    saved.put("format", FORMAT);
    saved.put("version", 1);
    saved.put("title", assignment.title());
    saved.put("variants", assignment.variants());
    saved.put("tasks", assignment.tasks().stream().map(task -> members(task, false)).toList());
    return saved;
  }

  private static Map<String, Object> members(Practice task, boolean packed) {
    Map<String, Object> members = SavedState.save(task, packed);
    // A task needs none of these. The assignment gives the format and version, a new task has no
    // moves, and par is worked out again when the task is read.
    List.of("format", "version", "moves", "par").forEach(members::remove);
    if (task.exercise() instanceof Build) {
      members.remove("from");
    }
    return members;
  }

  /** The assignment with these members. Throws, naming the cause and the task, if they are bad. */
  public static Assignment restore(Map<String, ?> saved) {
    Object format = saved.get("format");
    if (format != null && !format.equals(FORMAT)) {
      throw new IllegalArgumentException(
          "The format of an assignment is \""
              + FORMAT
              + "\", not "
              + Words.quote(Json.text(format, "format"))
              + ".");
    }
    JsonForms.checkVersion(saved.get("version"));
    Assignment assignment =
        new Assignment(
            Json.item(saved.get("title"), "title"),
            saved.get("variants") != null && Json.flag(saved.get("variants"), "variants"),
            List.of());
    for (Object task : Json.list(saved.get("tasks"), "tasks")) {
      assignment = assignment.plus(task(task, assignment.tasks().size() + 1));
    }
    if (assignment.tasks().isEmpty()) {
      throw new IllegalArgumentException("An assignment needs at least one task.");
    }
    return assignment;
  }

  private static Practice task(@Nullable Object value, int number) {
    if (!(value instanceof Map<?, ?> written) || written.get("exercise") == null) {
      throw new IllegalArgumentException(
          "Task "
              + number
              + " must be an exercise, such as {\"exercise\": \"decide\", \"scores\": [1, 1, 1]}.");
    }
    Map<String, Object> members = new HashMap<>();
    written.forEach((name, member) -> members.put((String) name, member));
    try {
      return Objects.requireNonNull(SavedState.restore(members).practice());
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException("Task " + number + ": " + Words.message(fault), fault);
    }
  }

  /** The fragment of an assignment's link, without the "#". */
  public static String link(Assignment assignment) {
    StringBuilder link =
        new StringBuilder("v=1" + MEMBER)
            .append(Link.escape(assignment.title()))
            .append(assignment.variants() ? "&variants=true" : "");
    assignment.tasks().forEach(task -> link.append(TASK).append(Link.members(members(task, true))));
    return link.append("&end").toString();
  }

  /** Whether a fragment is that of an assignment, whole or damaged. */
  public static boolean isLink(String fragment) {
    return fragment.contains(MEMBER);
  }

  /** The assignment in a fragment. Throws if it is damaged. */
  public static Assignment open(String fragment) {
    if (!Text.split(fragment, '&').contains("end")) {
      throw new IllegalArgumentException("It was cut short.");
    }
    List<Map<String, Object>> parts = new ArrayList<>();
    int start = 0;
    for (int end = fragment.indexOf(TASK + "&");
        end >= 0;
        end = fragment.indexOf(TASK + "&", start)) {
      parts.add(Link.decode((start == 0 ? "" : "v=1") + fragment.substring(start, end) + "&end"));
      start = end + TASK.length();
    }
    parts.add(Link.decode((start == 0 ? "" : "v=1") + fragment.substring(start)));
    Map<String, Object> saved = parts.remove(0);
    saved.put("title", saved.getOrDefault("assignment", ""));
    saved.put("tasks", parts);
    return restore(saved);
  }

  /**
   * Whether the text is an assignment's JSON file, or contains an assignment's link. A page that
   * was handed out contains the link.
   */
  public static boolean isIn(String text) {
    return (Json.isObject(text) && text.contains(FORMAT)) || startOfLink(text) >= 0;
  }

  /**
   * The index of the character just before an assignment's link in a text, or −1. A link in an HTML
   * attribute is looked for first, because a page that was handed out also holds the lab's script,
   * which contains text that looks like the start of a link.
   */
  private static int startOfLink(String text) {
    int attribute = text.indexOf("\"v=1" + Text.escapeXml(MEMBER));
    return attribute >= 0 ? attribute : text.indexOf("#v=1" + MEMBER);
  }

  /** The assignment in a text for which {@link #isIn} is true. Throws if it is damaged. */
  public static Assignment from(String text) {
    if (Json.isObject(text)) {
      return restore(Json.parseObject(text));
    }
    String rest = text.substring(startOfLink(text) + 1);
    String fragment = rest.substring(0, Text.indexOfAny(rest, "\"<> \t\r\n")).replace("&amp;", "&");
    try {
      return open(fragment);
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(
          "The assignment's link is damaged. " + Words.message(fault), fault);
    }
  }
}
