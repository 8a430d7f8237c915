package tournamentlab.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.FixedList;
import tournamentlab.support.Text;

/**
 * What is said under a picture. Words that name something highlighted have its colour.
 *
 * @param reason a second, quieter line that says why; or empty
 */
public record Sentence(List<Phrase> phrases, String reason) {
  public static final Sentence NONE = new Sentence(List.of(), "");

  /** A run of words, with the highlight of what they name, if anything. */
  public record Phrase(String words, @Nullable Highlight highlight) {}

  public static Sentence of(String words) {
    return NONE.plus(words);
  }

  public Sentence plus(String words) {
    return plus(words, null);
  }

  public Sentence plus(String words, @Nullable Highlight highlight) {
    return new Sentence(FixedList.plus(phrases, new Phrase(words, highlight)), reason);
  }

  public Sentence because(String why) {
    return new Sentence(phrases, Text.trim(why));
  }

  /** The first line, as plain text. */
  public String text() {
    return phrases.stream().map(Phrase::words).collect(Collectors.joining());
  }

  /** Both lines, as plain text. */
  public String whole() {
    return Text.trim(text() + " " + reason);
  }
}
