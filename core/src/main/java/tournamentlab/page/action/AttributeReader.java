package tournamentlab.page.action;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.format.Json;
import tournamentlab.library.format.ScoreReader;
import tournamentlab.library.support.Ids;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.session.Attribute;
import tournamentlab.page.session.Controls;
import tournamentlab.page.session.Embedding;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Placement;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Theme;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;

/**
 * Applies an element's attributes. Only those that differ from the last set that made sense do
 * anything, so neither setting a value again nor a slip that is then mended costs any work.
 */
final class AttributeReader {
  private final Map<Attribute, String> attributes;

  AttributeReader(Map<Attribute, String> attributes) {
    this.attributes = attributes;
  }

  /** Throws, naming the cause, if an attribute is bad. */
  Session apply(Session session, String fragment) {
    Embedding old = session.embedding();
    Map<Attribute, String> applied = old.applied();
    List<Attribute> changed =
        Arrays.stream(Attribute.values())
            .filter(
                name -> applied == null || !Objects.equals(attributes.get(name), applied.get(name)))
            .toList();
    Embedding embedding =
        old.having(attributes)
            .withLook(
                changed.contains(Attribute.THEME)
                    ? theme(attributes.get(Attribute.THEME))
                    : old.theme(),
                changed.contains(Attribute.CONTROLS)
                    ? controls(attributes.get(Attribute.CONTROLS))
                    : old.controls());
    if (applied == null) {
      Placement placement =
          choice(Placement.values(), attributes.get(Attribute.PAGE), Placement.EMBEDDED, "page");
      Session placed = session.withEmbedding(embedding.withPlacement(placement));
      Session loaded =
          placement.ownsWindow()
              ? load(placed, fragment, true)
              : setByHost(placed, state(View.SWITCH));
      // The host knows what it has loaded.
      return loaded.withMirrors(loaded.mirrors().announcing(loaded.state()));
    }
    PageState state = session.state();
    for (Attribute name : changed) {
      if (name.role() == Attribute.Role.MEMBER || name.role() == Attribute.Role.SETUP) {
        return setByHost(session.withEmbedding(embedding), state(session.state().view()));
      }
      state = place(state, name);
    }
    return session.withEmbedding(embedding).skippingUndo(state);
  }

  /** Shows what an address holds; for a damaged one, says so and shows the opening example. */
  Session load(Session session, String fragment, boolean first) {
    Embedding embedding = session.embedding();
    PageState state;
    String notice = "";
    try {
      Map<String, Object> saved = fragment.isEmpty() ? null : Link.decode(fragment);
      state = saved == null ? state(View.SWITCH) : SavedState.restore(saved);
      if (saved != null && embedding.placement() == Placement.FRAME) {
        embedding = embedding.withLook(theme(saved.get("theme")), controls(saved.get("controls")));
      }
      if (saved != null && saved.containsKey("only")) {
        notice =
            "That tournament was too big for an address, which kept only its scores. Share can save one as a file.";
      }
    } catch (IllegalArgumentException fault) {
      state = Examples.opening();
      notice = "This link is damaged, so the opening example is shown. " + Words.message(fault);
    }
    // Only the stand-alone page has a history of its own; a frame's address is set by its host.
    Session shown =
        first || embedding.placement() == Placement.FRAME
            ? setByHost(session, state)
            : session.recordingUndo(state);
    return shown
        .withEmbedding(embedding)
        .withMirrors(shown.mirrors().found(state))
        .withNotice(notice);
  }

  /** A state from the host has nothing before it to undo to, and may set a new task. */
  static Session setByHost(Session session, PageState state) {
    return session.clearingUndo(state).withMarking(session.marking().afterSetting(state));
  }

  private static Theme theme(@Nullable Object value) {
    return choice(Theme.values(), value, Theme.AUTO, "theme");
  }

  private static Controls controls(@Nullable Object value) {
    return choice(Controls.values(), value, Controls.FULL, "controls");
  }

  private static <E extends Enum<E>> E choice(
      E[] constants, @Nullable Object value, E usual, String name) {
    return value == null ? usual : Ids.parse(constants, Json.text(value, name), name);
  }

  /** The state that the attributes describe, in this view unless they name another. */
  private PageState state(View view) {
    String link = attributes.get(Attribute.STATE);
    Map<String, Object> saved = link == null ? new HashMap<>() : Link.decode(link);
    for (Attribute name : Attribute.values()) {
      String value = attributes.get(name);
      if (value != null && name.role() == Attribute.Role.MEMBER) {
        saved.put(
            name.id(),
            name == Attribute.NAMES
                ? names(value)
                : name == Attribute.SCORES ? onOneLine(value) : Text.trim(value));
      }
    }
    if (attributes.containsKey(Attribute.FROM) && attributes.containsKey(Attribute.NAMES)) {
      // Results under names are somebody's.
      saved.put("opened", "A");
    }
    String scores = attributes.get(Attribute.SCORES);
    if (scores != null) {
      // A teacher should hear of a slip in the scores; a link may hold half-typed ones.
      ScoreReader.read(onOneLine(scores));
    }
    PageState state = saved.isEmpty() ? Examples.opening() : SavedState.restore(saved);
    state = link == null && !saved.isEmpty() ? state.with(Setting.VIEW, view) : state;
    for (Attribute name : Attribute.values()) {
      state = attributes.containsKey(name) ? place(state, name) : state;
    }
    for (Part part : Part.named(attributes.get(Attribute.SHOW))) {
      state = part.prepare(state);
    }
    return state;
  }

  /** Editors wrap long attributes, and that makes no second list. */
  private static String onOneLine(String value) {
    return value.replace('\n', ' ');
  }

  private static List<String> names(String value) {
    return (Text.split(value, value.contains(";") ? ';' : ',')).stream().map(Text::trim).toList();
  }

  private PageState place(PageState state, Attribute name) {
    String value = attributes.get(name);
    return switch (name) {
      case VIEW -> state.with(Setting.VIEW, choice(View.values(), value, View.SWITCH, "view"));
      case BESIDE -> state.with(Setting.BESIDE, value == null ? Beside.NOTHING : Beside.of(value));
      case STEP -> state.atStep(value == null ? 0 : Json.whole(value, "step"));
      case FAMILY,
          SCORES,
          FROM,
          TO,
          NAMES,
          SEED,
          EXERCISE,
          ORDER,
          STATE,
          SHOW,
          THEME,
          CONTROLS,
          PAGE ->
          state;
    };
  }
}
