package tournamentlab.io.read.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.read.results.ResultList;
import tournamentlab.io.read.table.Cell;
import tournamentlab.support.FixedList;
import tournamentlab.support.Job;
import tournamentlab.support.Limits;
import tournamentlab.support.Text;

/**
 * Tournaments as textbooks write them. {@link GameLines} reads one game at a time, and this reads
 * the rest:
 *
 * <pre>
 * text      = *introduction 1*(sentence / adjacency)
 * sentence  = players verb players *(joint [players / "who"] verb players)
 * players   = name *(joint name) / "nobody"
 * joint     = "," / "and" / ", and" / "but" / "while"
 * adjacency = name ":" *name        ; those whom the first beats
 * </pre>
 */
public final class Sentences {
  /** Nobody writes a longer text by hand, but a program may write a long list of neighbours. */
  private static final int LONGEST_PROSE = 200_000;

  private static final int LONGEST_PARAGRAPH = 10_000;
  private static final List<String> NOBODY = List.of("nobody", "no one", "none", "no-one");
  private static final List<String> JOINTS =
      List.of(", and ", ", but ", ", while ", " and ", " but ", " while ", " & ");

  private final ResultList list = new ResultList();
  private final List<String> remarks = new ArrayList<>();

  private Sentences() {}

  /**
   * The games in sentences, if the text is made of them and lists several players or games in some
   * line.
   */
  public static Optional<WrittenGames> prose(String text) {
    if (text.length() > LONGEST_PROSE) {
      return Optional.empty();
    }
    // Words are looked for only in tidied lines, since any kind of blank may stand between them.
    List<String> lines = tidiedLines(text);
    String tidied = String.join("\n", lines);
    if (Stream.of(",", "; ", " and ", " but ", " while ", " & ", ". ").noneMatch(tidied::contains)
        || Verb.ALL.stream().noneMatch(verb -> tidied.contains(verb.text()))) {
      return Optional.empty();
    }
    Sentences read = new Sentences();
    for (String line : lines) {
      if (line.startsWith("#")) {
        read.remarks.add(line);
      } else if (!line.isEmpty() && !read.addLine(line) && !read.addTitle(line)) {
        return Optional.empty();
      }
    }
    return read.list.size() == 0 ? Optional.empty() : Optional.of(read.written());
  }

  /**
   * The games in a paragraph whose lines break in mid-sentence, as they do when it is copied from a
   * PDF. Each name must stand whole on some line. Otherwise, lines that hold one game each would
   * run together and make up names.
   */
  public static Optional<WrittenGames> wrapped(String text) {
    if (text.length() > LONGEST_PARAGRAPH) {
      return Optional.empty();
    }
    List<String> lines = tidiedLines(text);
    String joined =
        lines.stream()
            .map(line -> line + (line.isEmpty() || line.endsWith(":") ? "\n" : " "))
            .collect(Collectors.joining());
    return prose(joined)
        .filter(
            games ->
                games.names().stream()
                    .allMatch(name -> lines.stream().anyMatch(line -> line.contains(name))));
  }

  /** Takes a line as a title if it can be one, which it cannot once the games have begun. */
  private boolean addTitle(String line) {
    return list.size() == 0
        && remarks.size() <= GameLines.MOST_TITLES
        && GameLines.isRemark(line)
        && remarks.add(line);
  }

  private static List<String> tidiedLines(String text) {
    return Text.split(text, '\n').stream().map(Text::tidy).toList();
  }

  private WrittenGames written() {
    return new WrittenGames(
        () -> list.results().map(results -> GameLines.notingSkipped(results, remarks.size())),
        remarks,
        FixedList.computed(list.size(), list::player),
        List.of(),
        List.of());
  }

  /**
   * A full stop ends a sentence only if a verb has come since the last, so "St. Ives" stays whole.
   */
  private boolean addLine(String line) {
    List<String> sentences = new ArrayList<>();
    String open = "";
    int earlierRemarks = remarks.size();
    for (String piece :
        Text.split(
            (line + " ").replace("; ", "\n").replace(". ", ".\n").replace(" def.\n", " def. "),
            '\n')) {
      if (list.size() == 0 && sentences.isEmpty() && open.isEmpty() && isIntroduction(piece)) {
        remarks.add(piece);
        continue;
      }
      open += piece + " ";
      if (nextVerb(open, 0) != null) {
        sentences.add(open);
        open = "";
      }
    }
    if (sentences.isEmpty()) {
      return remarks.size() > earlierRemarks && Text.trim(open).isEmpty();
    }
    sentences.set(sentences.size() - 1, sentences.get(sentences.size() - 1) + open);
    return sentences.stream()
        .map(Text::tidy)
        .allMatch(
            sentence ->
                addSentence(
                    sentence.endsWith(".")
                        ? sentence.substring(0, sentence.length() - 1)
                        : sentence));
  }

  /**
   * Whether a piece is a whole sentence with no game in it, such as "Five teams played a round
   * robin."
   */
  private static boolean isIntroduction(String piece) {
    List<String> words = Text.words(piece);
    return words.size() > 3
        && piece.endsWith(".")
        && Character.isLowerCase(words.get(words.size() - 1).charAt(0))
        && nextVerb(piece + " ", 0) == null;
  }

  private static @Nullable Verb nextVerb(String text, int from) {
    return Verb.ALL.stream()
        .filter(verb -> text.indexOf(verb.text(), from) >= 0)
        .min(Comparator.comparing(verb -> text.indexOf(verb.text(), from)))
        .orElse(null);
  }

  private boolean addSentence(String sentence) {
    Verb verb = nextVerb(sentence, 0);
    int at = verb == null ? 0 : sentence.indexOf(verb.text());
    List<String> subjects = names(sentence.substring(0, at));
    while (verb != null) {
      int from = at + verb.text().length();
      Verb next = nextVerb(sentence, from);
      at = next == null ? sentence.length() : sentence.indexOf(next.text(), from);
      // Between two verbs stand the first one's objects, and then the second one's subject, unless
      // that stays the same.
      List<String> between = new ArrayList<>(items(sentence.substring(from, at) + " "));
      String last =
          next == null || between.size() == 1 ? between.get(0) : between.remove(between.size() - 1);
      List<String> objects = between.stream().filter(name -> !name.isEmpty()).toList();
      if (subjects.isEmpty() || objects.isEmpty()) {
        return false;
      }
      add(subjects, verb, objects);
      subjects =
          last.isEmpty()
              ? subjects
              : List.of(last.equals("who") ? objects.get(objects.size() - 1) : last);
      verb = next;
    }
    return !subjects.isEmpty();
  }

  /** The texts between the joints. The last is empty if the text ends in a joint. */
  private static List<String> items(String text) {
    String plain = " " + text;
    for (String joint : JOINTS) {
      plain = plain.replace(joint, ", ");
    }
    return Text.split(plain, ',').stream().map(Text::trim).toList();
  }

  private static List<String> names(String text) {
    return items(text + " ").stream().filter(name -> !name.isEmpty()).toList();
  }

  private void add(List<String> subjects, Verb verb, List<String> objects) {
    for (String subject : subjects) {
      int first = list.declare(subject);
      objects.stream()
          .filter(name -> !NOBODY.contains(name))
          .forEach(name -> list.add(first, list.declare(name), verb.share(), 1 - verb.share()));
    }
  }

  /**
   * The games in lines such as "1: 2 3", if the text is made of them. The rows of a matrix can have
   * labels with colons too, but their entries repeat, or are not the labels.
   */
  public static Job<Optional<WrittenGames>> adjacency(String text) {
    Map<String, String> lines = new LinkedHashMap<>();
    Sentences read = new Sentences();
    for (int start = 0; start < text.length(); start = DelimitedText.lineEnd(text, start) + 1) {
      String line = Text.trim(text.substring(start, DelimitedText.lineEnd(text, start)));
      int colon = line.indexOf(':');
      if (line.startsWith("#")) {
        read.remarks.add(line);
      } else if (!line.isEmpty()
          && (colon <= 0
              || line.lastIndexOf(':') > colon
              || lines.size() == Limits.PLAYERS
              || lines.put(Text.tidy(line.substring(0, colon)), line.substring(colon + 1))
                  != null)) {
        return Job.of(Optional::empty);
      }
    }
    List<String> heads = List.copyOf(lines.keySet());
    heads.forEach(read.list::declare);
    boolean[] fits = {heads.size() > 1};
    return Job.forEach(
        heads.size(),
        4 * heads.size(),
        at ->
            fits[0] =
                fits[0]
                    && read.addNeighbours(
                        heads,
                        at,
                        Objects.requireNonNull(lines.get(heads.get(at))),
                        lines.keySet()),
        () -> fits[0] ? Optional.of(read.written()) : Optional.empty());
  }

  private boolean addNeighbours(List<String> heads, int head, String written, Set<String> known) {
    String rest = Text.tidy(written);
    List<String> beaten =
        NOBODY.contains(rest)
            ? List.of()
            : rest.contains(",") || rest.contains(" and ") || known.contains(rest)
                ? names(rest)
                : Text.words(rest);
    if (new HashSet<>(beaten).size() < beaten.size()
        || beaten.contains(heads.get(head))
        || beaten.stream()
            .anyMatch(
                name -> !known.contains(name) && (Cell.of(name).isBlank() || name.equals("0")))) {
      return false;
    }
    for (String name : beaten) {
      list.add(head, list.declare(name), 1, 0);
      // Only the one player who beats nobody can be without a line.
      if (list.size() > heads.size() + 1) {
        return false;
      }
    }
    return true;
  }
}
