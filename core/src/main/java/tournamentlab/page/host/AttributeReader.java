package tournamentlab.page.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tournamentlab.io.json.Json;
import tournamentlab.io.scores.ScoreReader;
import tournamentlab.page.homework.HomeworkKeeping;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.host.model.Controls;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.host.model.Theme;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.session.Embedding;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Site;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.support.Ids;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Applies an element's attributes to its session. Only the attributes that differ from the last
 * valid set have any effect. So the user's work is not lost when the host sets the same value
 * again, or sets a bad value and then puts the old one back.
 */
final class AttributeReader {
  private final Map<Attribute, String> attributes;

  AttributeReader(Map<Attribute, String> attributes) {
    this.attributes = attributes;
  }

  /**
   * The session with these attributes applied. If an attribute is bad, the state stays as it was,
   * and the message is recorded as the embedding's fault.
   */
  Session apply(Session before, String fragment) {
    List<String> faults = new ArrayList<>();
    Session session = before.withEmbedding(look(before.embedding(), faults));
    try {
      if (faults.isEmpty()) {
        return withState(session, fragment);
      }
    } catch (IllegalArgumentException fault) {
      faults.add(Words.message(fault));
    }
    return session.withEmbedding(session.embedding().withFault(faults.get(0)));
  }

  /**
   * The session with a state that the host has set through the {@code state} property. That state
   * overrides what the attributes say about the state, even if they are bad. The attributes still
   * decide the look, such as the theme.
   */
  Session applyWith(Session before, PageState state) {
    List<String> faults = new ArrayList<>();
    Embedding embedding = look(before.embedding(), faults).withApplied(attributes);
    Session set = setByHost(before, ShowAttribute.prepare(embedding.parts(), state));
    // Frameworks often set the state that they have just been told of. That must fire no event, and
    // must not clear Undo.
    boolean same =
        before.embedding().applied() != null
            && before.homework() == null
            && Link.encode(set.state()).equals(Link.encode(before.state()));
    return (same ? before : set).withEmbedding(embedding).withNotice(String.join(" ", faults));
  }

  /**
   * The session with an assignment that the host has set through the {@code state} property. Like a
   * state, it overrides the attributes except for the look.
   */
  Session applyWith(Session before, Assignment assignment) {
    List<String> faults = new ArrayList<>();
    Session session =
        before.withEmbedding(look(before.embedding(), faults).withApplied(attributes));
    return HomeworkKeeping.open(session, assignment).withNotice(String.join(" ", faults));
  }

  /**
   * The session with its state rebuilt from the attributes, even if they have not changed. Any
   * changes to the state since they were last read are discarded.
   */
  Session applyAfresh(Session before) {
    Session session = apply(before, "");
    try {
      return fromAttributes(session, View.SWITCH);
    } catch (IllegalArgumentException fault) {
      return session.withEmbedding(session.embedding().withFault(Words.message(fault)));
    }
  }

  /**
   * Applies the attributes that affect the look and not the state. Each is applied separately, so
   * that a bad value in one does not stop the others. The messages are added to {@code faults}.
   */
  private Embedding look(Embedding old, List<String> faults) {
    Embedding embedding = old;
    for (Attribute name : changed(old.looks())) {
      try {
        embedding = look(embedding, name).withLookRead(name, attributes.get(name));
      } catch (IllegalArgumentException fault) {
        faults.add(Words.message(fault));
      }
    }
    return embedding;
  }

  private Embedding look(Embedding embedding, Attribute name) {
    String value = attributes.get(name);
    return switch (name) {
      case THEME -> embedding.withLook(theme(value), embedding.controls());
      case CONTROLS -> embedding.withLook(embedding.theme(), controls(value));
      case SHOW -> embedding.withParts(ShowAttribute.parts(value));
      case LAB -> {
        if (value != null) {
          Site.check(value);
        }
        yield embedding;
      }
      // The placement is read only at the start, because that is when an element takes over its
      // window. Later changes are ignored.
      case PAGE ->
          embedding.applied() != null
              ? embedding
              : embedding.withPlacement(
                  choice(Placement.values(), value, Placement.EMBEDDED, "page"));
      case FAMILY, SCORES, FROM, TO, NAMES, SEED, EXERCISE, ORDER, STATE, VIEW, STEP, BESIDE ->
          embedding;
    };
  }

  private List<Attribute> changed(Map<Attribute, String> since) {
    return Arrays.stream(Attribute.values())
        .filter(name -> !Objects.equals(attributes.get(name), since.get(name)))
        .toList();
  }

  /**
   * Updates the state from the attributes that have changed, or builds it on the first call.
   * Throws, naming the cause, if the attributes describe no valid state.
   */
  private Session withState(Session before, String fragment) {
    Map<Attribute, String> applied = before.embedding().applied();
    Session session = before.withEmbedding(before.embedding().withApplied(attributes));
    if (applied == null) {
      Session loaded =
          session.embedding().placement().ownsWindow() && !holdsAssignment()
              ? load(session, fragment, true)
              : fromAttributes(session, View.SWITCH);
      // The host supplied this first state itself, so no event is fired to tell it of the state.
      return loaded.withPublished(loaded.published().announcing(loaded.state()));
    }
    PageState state = session.state();
    for (Attribute name : changed(applied)) {
      if (name.role() == Attribute.Role.MEMBER || name.role() == Attribute.Role.SETUP) {
        return fromAttributes(session, session.state().view());
      }
      state = place(state, name);
    }
    return session.skippingUndo(state);
  }

  /**
   * Shows the state or assignment in an address's fragment. If the fragment is damaged, this shows
   * the opening example with a notice that says so.
   */
  Session load(Session session, String fragment, boolean first) {
    if (holdsAssignment()) {
      // A page that is an assignment must not become the lab, whatever its address says.
      return session;
    }
    Embedding embedding = session.embedding();
    PageState state;
    String notice = "";
    try {
      if (AssignmentLink.is(fragment)) {
        Embedding themed =
            embedding.placement() != Placement.FRAME
                ? embedding
                : embedding.withLook(
                    theme(AssignmentLink.members(fragment).get("theme")), embedding.controls());
        return HomeworkKeeping.open(session.withEmbedding(themed), AssignmentLink.open(fragment));
      }
      Map<String, Object> saved = fragment.isEmpty() ? null : Link.decode(fragment);
      state = saved == null ? state(View.SWITCH) : SavedState.restore(saved);
      if (saved == null
          && embedding.placement() == Placement.LAB
          && attributes.keySet().stream().allMatch(name -> name.role() == Attribute.Role.LOOK)) {
        // With no link and no state in its attributes, the page opens on Build. Once the verdict
        // has said that a tournament exists, the next question is how to make one.
        state = state.with(Setting.VIEW, View.BUILD);
      }
      if (saved != null && embedding.placement() == Placement.FRAME) {
        embedding = embedding.withLook(theme(saved.get("theme")), controls(saved.get("controls")));
        Object show =
            saved.containsKey("show") ? saved.get("show") : attributes.get(Attribute.SHOW);
        embedding =
            embedding.withParts(ShowAttribute.parts(show == null ? null : Json.text(show, "show")));
        state = ShowAttribute.prepare(embedding.parts(), state);
      }
      if (saved != null && saved.containsKey("only")) {
        notice =
            "That tournament was too big for an address, which kept only its scores. Share can save one as a file.";
      }
    } catch (IllegalArgumentException fault) {
      state = Examples.opening();
      notice = "This link is damaged, so the opening example is shown. " + Words.message(fault);
    }
    // Back and Forward on the stand-alone page count as edits that Undo can take back. A frame has
    // no history of its own, since its host sets its address, so there Undo is cleared. It is also
    // cleared on the first load, and on leaving homework or a worksheet.
    Session shown =
        first
                || embedding.placement() == Placement.FRAME
                || session.homework() != null
                || session.mode() == Mode.WORKSHEET
            ? setByHost(session, state)
            : Missing.afterQuickJobs(session.recordingUndo(state));
    return shown
        .withEmbedding(embedding)
        .withPublished(shown.published().foundInAddress(shown.state()))
        .withNotice(notice);
  }

  /**
   * Shows a state that the host has set. This closes any homework and clears Undo. If the state
   * holds a different exercise, the record of what was reported to the host starts afresh.
   */
  private static Session setByHost(Session session, PageState state) {
    return Missing.afterQuickJobs(HomeworkKeeping.close(session).clearingUndo(state))
        .withHostScore(session.hostScore().afterSetting(state));
  }

  private boolean holdsAssignment() {
    return AssignmentLink.is(attributes.getOrDefault(Attribute.STATE, ""));
  }

  /**
   * Shows what the attributes describe: an assignment, or a state in this view unless they name
   * another.
   */
  private Session fromAttributes(Session session, View view) {
    return holdsAssignment()
        ? HomeworkKeeping.open(
            session, AssignmentLink.open(attributes.getOrDefault(Attribute.STATE, "")))
        : setByHost(session, state(view));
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
      // A matrix that comes with names is taken to be real results, as if the user had opened it.
      saved.put("opened", "A");
    }
    String scores = attributes.get(Attribute.SCORES);
    if (scores != null) {
      // This throws if the scores attribute is not a vector, so that the page's author learns of
      // the mistake. Restoring the state would not throw, because a link may hold half-typed
      // scores.
      ScoreReader.read(onOneLine(scores));
    }
    PageState state = saved.isEmpty() ? Examples.opening() : SavedState.restore(saved);
    state = link == null && !saved.isEmpty() ? state.with(Setting.VIEW, view) : state;
    for (Attribute name : Attribute.values()) {
      state = attributes.containsKey(name) ? place(state, name) : state;
    }
    return ShowAttribute.prepare(ShowAttribute.parts(attributes.get(Attribute.SHOW)), state);
  }

  /**
   * The value with its line breaks replaced by spaces. Editors wrap long attributes, and such a
   * break must not be read as the start of a second list of scores.
   */
  private static String onOneLine(String value) {
    return value.replace('\n', ' ');
  }

  private static List<String> names(String value) {
    return Text.split(value, value.contains(";") ? ';' : ',').stream().map(Text::trim).toList();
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
          LAB,
          PAGE ->
          state;
    };
  }
}
