package tournamentlab.page.homework.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.json.Json;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.saved.SavedState;
import tournamentlab.support.Words;

/** An assignment as a file. docs/formats.md specifies it. */
public final class AssignmentFormat {
  public static final String FORMAT = "tournament-lab/assignment";

  /** A tag near the top of every page that is handed out, by which {@link #isPage} knows it. */
  public static final String GENERATOR = "<meta name=\"generator\" content=\"Tournament Lab\">";

  private AssignmentFormat() {}

  /** Whether a file is a page that was handed out. */
  public static boolean isPage(byte[] file) {
    return Decoder.head(file).contains(GENERATOR);
  }

  /**
   * The members of an assignment's file. Each task is written out in full, so that it stays the
   * same even if the generator of exercises changes.
   */
  public static Map<String, Object> save(Assignment assignment) {
    Map<String, Object> saved = new LinkedHashMap<>();
    saved.put("format", FORMAT);
    saved.put("version", assignment.rules().version());
    saved.put("title", assignment.title());
    saved.put("variants", assignment.variants());
    saved.put("tasks", assignment.tasks().stream().map(task -> members(task, false)).toList());
    return saved;
  }

  static Map<String, Object> members(Practice task, boolean packed) {
    Map<String, Object> members = SavedState.saveTask(task, packed);
    // The assignment gives these for all its tasks.
    List.of("format", "version").forEach(members::remove);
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
    Rules rules = rules(saved.get("version"));
    List<Practice> tasks = new ArrayList<>();
    for (Object task : Json.list(saved.get("tasks"), "tasks")) {
      tasks.add(task(task, tasks.size() + 1).unworked());
    }
    if (tasks.isEmpty()) {
      throw new IllegalArgumentException("An assignment needs at least one task.");
    }
    return new Assignment(
        rules,
        Json.item(saved.get("title"), "title"),
        saved.get("variants") != null && Json.flag(saved.get("variants"), "variants"),
        tasks);
  }

  /** An assignment that names no version is of version 1, as it was before there was another. */
  private static Rules rules(@Nullable Object version) {
    Rules rules =
        Rules.of(version == null ? "1" : Integer.toString(Json.whole(version, "version")));
    if (rules == null) {
      throw new IllegalArgumentException(
          "It is in format version "
              + Json.text(version, "version")
              + ", and this release reads versions 1 and 2.");
    }
    return rules;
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

  /**
   * Whether the text is an assignment's JSON file, or contains an assignment's link. A page that
   * was handed out contains the link.
   */
  public static boolean isIn(String text) {
    return (Json.isObject(text) && text.contains(FORMAT)) || AssignmentLink.findIn(text) != null;
  }

  /** The assignment in a text for which {@link #isIn} is true. Throws if it is damaged. */
  public static Assignment from(String text) {
    if (Json.isObject(text)) {
      return restore(Json.parseObject(text));
    }

    try {
      return AssignmentLink.open(Objects.requireNonNull(AssignmentLink.findIn(text)));
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(
          "The assignment's link is damaged. " + Words.message(fault), fault);
    }
  }
}
