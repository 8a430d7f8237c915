package tournamentlab.web.element;

import elemental2.dom.DomGlobal;
import elemental2.dom.Event;
import elemental2.dom.EventListener;
import elemental2.dom.HTMLElement;
import elemental2.dom.ShadowRoot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.library.format.Json;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.page.exercise.Exercise;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Mount;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;
import tournamentlab.web.session.Lab;

/**
 * The {@code <tournament-lab>} element. The stand-alone page is one of these, plus the address bar.
 */
final class LabElement {
  private final HTMLElement host;
  private final CustomElement.Shared shared;
  private final ShadowRoot root;
  private final Lab lab = new Lab(Examples.opening(), this::draw);
  private final Screen screen;
  private final Mount mount;
  private final Address address = new Address(lab);
  private final Splice splice = new Splice();
  private final EventListener windowListener = event -> lab.dispatch(() -> hear(event));

  /**
   * The attributes that changed since they were last read. A script often sets several in a row.
   */
  private final List<String> changed = new ArrayList<>();

  private boolean loaded;
  private boolean connected;

  /** The state that the host last heard of, or that it set itself. */
  private PageState announced = lab.state();

  LabElement(HTMLElement host, CustomElement.Shared shared) {
    this.host = host;
    this.shared = shared;
    this.root = Platform.attachShadow(host);
    this.screen = new Screen(lab, shared.script());
    this.mount = new Mount(root, lab);
    Platform.adopt(root, shared.labStyles());
  }

  @Nullable JSObject call(String what, JSObject argument) {
    switch (what) {
      case "connected" -> connect();
      case "disconnected" -> disconnect();
      case "attribute" -> {
        changed.add(Values.text(argument));
        Platform.soon(unused -> lab.dispatch(() -> connected && readAttributes()));
      }
      case "get" -> {
        lab.dispatch(this::readAttributes);
        return Values.of(SavedState.save(lab.state()));
      }
      default -> setState(argument);
    }
    return null;
  }

  private void connect() {
    connected = true;
    lab.run(this::readAttributes);
    // A script that ran before this one may have set the property on the plain element.
    JSObject early = Platform.takeOwn(host, "state");
    if (early != null) {
      setState(early);
    }
    for (String type : windowEvents()) {
      DomGlobal.window.addEventListener(type, windowListener);
    }
  }

  private void disconnect() {
    connected = false;
    screen.rest();
    lab.jobs.stop();
    address.stop();
    for (String type : windowEvents()) {
      DomGlobal.window.removeEventListener(type, windowListener);
    }
  }

  /** An embedded element listens to no key and no address of its host's. */
  private List<String> windowEvents() {
    return Text.split(lab.page.isEmpty() ? "message" : "message popstate keydown", ' ');
  }

  private boolean hear(Event event) {
    if (event.type.equals("keydown")) {
      return Html.target(event).matches("body") && screen.press(event);
    }
    if (event.type.equals("popstate")) {
      load();
      return true;
    }
    PageState restored = splice.restored(event);
    if (restored != null) {
      adopt(restored);
    }
    return restored != null;
  }

  private void setState(JSObject value) {
    PageState state;
    try {
      if (!Values.type(value).equals("object")) {
        throw new IllegalArgumentException(
            "The state must be an object, such as {family: \"hankel\", scores: [1, 1, 1]}.");
      }
      state = SavedState.restore(Json.parseObject(Values.json(value)));
    } catch (IllegalArgumentException fault) {
      Values.throwError(Words.message(fault));
      return;
    }
    lab.run(
        () -> {
          readAttributes();
          screen.fault = "";
          lab.history.clear();
          lab.replace(state);
        });
  }

  /** Applies the attributes that changed. Returns whether there were any. */
  private boolean readAttributes() {
    if (loaded && changed.isEmpty()) {
      return false;
    }
    boolean first = !loaded;
    boolean reload = first || !screen.fault.isEmpty();
    for (String name : changed) {
      reload |= Text.among(name, Attributes.CONTENT + " state");
    }
    List<String> names = new ArrayList<>(changed);
    changed.clear();
    loaded = true;
    screen.fault = "";
    try {
      if (first && host.hasAttribute("page")) {
        takePage(Attributes.oneOf("page", host.getAttribute("page"), "lab frame"));
      }
      readLook(host.getAttribute("theme"), host.getAttribute("controls"));
      if (reload && !lab.page.isEmpty() && first) {
        load();
      } else if (reload) {
        Map<String, Object> base = new HashMap<>();
        base.put("view", lab.state().view().id());
        set(Attributes.state(host, base), first);
      } else {
        names.forEach(
            name ->
                lab.go(
                    Text.among(name, Attributes.PLACE)
                        ? Attributes.place(host, lab.state(), name)
                        : lab.state()));
      }
    } catch (IllegalArgumentException fault) {
      screen.fault = Words.message(fault);
    }
    return true;
  }

  private void readLook(@Nullable Object theme, @Nullable Object controls) {
    screen.theme = Attributes.oneOf("theme", theme, "auto light dark");
    lab.controls = Attributes.oneOf("controls", controls, "full player none");
  }

  private void takePage(String page) {
    lab.page = page;
    Platform.adopt(DomGlobal.document, shared.pageStyles());
    if (Platform.framed()) {
      Platform.onResize(
          host,
          unused ->
              Platform.postToParent(
                  Values.objectOf(
                      "subject",
                      "lti.frameResize",
                      "height",
                      Math.ceil(host.getBoundingClientRect().height))));
    }
  }

  /** Shows what the address holds; for a damaged one, says so and shows the default. */
  private void load() {
    try {
      Map<String, Object> saved = Address.read();
      PageState state =
          saved == null ? Attributes.state(host, new HashMap<>()) : SavedState.restore(saved);
      if (saved != null && lab.page.equals("frame")) {
        readLook(saved.get("theme"), saved.get("controls"));
      }
      set(state, true);
      if (saved != null && saved.containsKey("only")) {
        lab.notice =
            "That tournament was too big for an address, which kept only its scores. Share can save one as a file.";
      }
    } catch (IllegalArgumentException fault) {
      set(Examples.opening(), true);
      lab.notice = "This link is damaged, so the opening example is shown. " + Words.message(fault);
    }
  }

  /**
   * Shows a state that the host has set, and asks a framing page for earlier work on an exercise.
   */
  private void set(PageState state, boolean silently) {
    lab.history.clear();
    lab.replace(state);
    if (silently) {
      adopt(state);
    }
    if (state.exercise() != null && Platform.framed()) {
      splice.open(state);
    }
  }

  /** Takes a state without telling the host, from whom it came. */
  private void adopt(PageState state) {
    lab.replace(state);
    announced = state;
    address.settle();
  }

  private void draw() {
    if (!connected) {
      return;
    }
    boolean hadFocus = root.activeElement != null;
    mount.draw(screen.draw());
    lab.jobs.dropUnwanted();
    // The focused control may have gone. Without this, the keyboard would land in the host's page.
    if (hadFocus && root.activeElement == null) {
      Platform.focusInPlace(root.querySelector(".lab"));
    }
    if (!lab.state().equals(announced)) {
      // Later, because listeners may change the element, which they cannot while it is being drawn.
      boolean worked = lab.worked();
      announced = lab.state();
      Platform.soon(unused -> announce(worked));
    }
  }

  private void announce(boolean worked) {
    if (lab.page.equals("lab") && connected) {
      address.changed();
    }
    Events.changed(host, lab.state());
    Exercise exercise = lab.state().exercise();
    if (exercise != null && worked) {
      Events.marked(host, exercise);
      if (Platform.framed()) {
        splice.report(lab.state(), exercise.score());
      }
    }
  }
}
