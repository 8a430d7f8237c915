package tournamentlab.web.element;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.format.Json;
import tournamentlab.library.format.ScoreReader;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.page.narration.Companion;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.View;

/** Reads an element's attributes. docs/embedding.md describes them. */
final class Attributes {
  /** Those that say what to show. They are members of a {@link SavedState}. */
  static final String CONTENT = "family scores from to names seed exercise order";

  /** Those that move about in what is shown. */
  static final String PLACE = "view step beside";

  static final String ALL = CONTENT + " " + PLACE + " state theme controls";

  private Attributes() {}

  /** The state that the attributes describe, on top of the given members. */
  static PageState state(Element host, Map<String, Object> base) {
    String link = host.getAttribute("state");
    Map<String, Object> saved = link == null ? base : Link.decode(link);
    for (String name : Text.split(CONTENT, ' ')) {
      String value = host.getAttribute(name);
      if (value != null) {
        saved.put(
            name,
            name.equals("names") ? names(value) : name.equals("scores") ? value : Text.trim(value));
      }
    }
    if (!saved.containsKey("exercise")) {
      // A teacher should hear of a slip in the scores; a link may hold half-typed ones.
      if (host.hasAttribute("scores")) {
        ScoreReader.read(host.getAttribute("scores"));
      }
      if (link == null && saved.size() == (saved.containsKey("view") ? 1 : 0)) {
        return place(host, Examples.opening());
      }
    }
    return place(host, SavedState.restore(saved));
  }

  private static List<String> names(String value) {
    List<String> names = new ArrayList<>();
    Text.split(value, value.contains(";") ? ';' : ',').forEach(name -> names.add(Text.trim(name)));
    return names;
  }

  /** The state with those of the {@link #PLACE} attributes that are set. */
  static PageState place(Element host, PageState state) {
    PageState placed = state;
    for (String name : Text.split(PLACE, ' ')) {
      placed = host.hasAttribute(name) ? place(host, placed, name) : placed;
    }
    return placed;
  }

  static PageState place(Element host, PageState state, String name) {
    String value = host.getAttribute(name);
    return switch (name) {
      case "view" -> state.withView(value == null ? View.SWITCH : View.of(value));
      case "beside" -> {
        oneOf(name, value == null ? null : Companion.choice(value), Companion.IDS);
        yield state.withBeside(value == null ? "" : value);
      }
      default -> state.atStep(value == null ? 0 : Json.whole(value, name));
    };
  }

  /** One of some words; the first if it is not given. */
  static String oneOf(String name, @Nullable Object value, String words) {
    List<String> allowed = Text.split(words, ' ');
    if (value != null && !allowed.contains(value)) {
      throw new IllegalArgumentException(
          "Unknown "
              + name
              + " "
              + Words.quote((String) value)
              + ". The choices are "
              + Words.list(allowed)
              + ".");
    }
    return value == null ? allowed.get(0) : (String) value;
  }
}
