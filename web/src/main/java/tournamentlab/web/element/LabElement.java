package tournamentlab.web.element;

import static tournamentlab.web.dom.Html.target;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.EventListener;
import elemental2.dom.HTMLElement;
import elemental2.dom.ShadowRoot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.page.homework.CourseAction;
import tournamentlab.page.homework.StorageAction;
import tournamentlab.page.homework.StorageKeys;
import tournamentlab.page.host.HostAction.Connect;
import tournamentlab.page.host.HostAction.Navigate;
import tournamentlab.page.host.HostAction.ReadAttributes;
import tournamentlab.page.host.HostAction.SavedWork;
import tournamentlab.page.host.HostAction.SetState;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.host.model.Surroundings;
import tournamentlab.page.loop.Loop;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Present;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.PlayAction.TogglePlay;
import tournamentlab.support.Text;
import tournamentlab.web.dom.Mount;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;
import tournamentlab.web.root.RootView;
import tournamentlab.web.stage.Room;

/**
 * One {@code <tournament-lab>}: it turns what the browser says into actions, and draws the session.
 */
final class LabElement implements Loop.Shell {
  private static final int LONG_ACTION_MILLIS = 20;

  private final HTMLElement host;
  private final CustomElement.Shared shared;
  private final ShadowRoot root;
  private final String id = "tournament-lab-" + (int) (Math.random() * Integer.MAX_VALUE);
  private final Loop loop = new Loop(this);
  private final RootView rootView = new RootView(this::dispatch, loop.views());
  private final Sleep sleep = new Sleep(this::start);
  private final Mount mount;
  private final EffectRunner effects;
  private final Announcer announcer;
  private final HostScheme scheme;
  private final StateProperty stateProperty;
  private final EventListener windowListener = this::hear;

  /**
   * Whether the attributes have yet to be read, for the first time or after a change. A script
   * often sets several attributes in a row, so they are read together afterwards.
   */
  private boolean attributesUnread = true;

  /**
   * The state that a script set through the {@code state} property before the element entered a
   * page, or null. It is applied again when the element enters, so that attributes which were set
   * in between do not undo it.
   */
  private StateProperty.@Nullable Setter setEarly;

  private @Nullable FrameHeight frameHeight;
  private Room room = Room.of(0);
  private boolean connected;
  private double dispatchedAt;

  LabElement(HTMLElement host, CustomElement.Shared shared) {
    this.host = host;
    this.shared = shared;
    this.root = Platform.attachShadow(host);
    this.mount = new Mount(root, this::dispatch);
    this.effects = new EffectRunner(host, root, this::dispatch, () -> placement().ownsWindow());
    this.announcer = new Announcer(root);
    this.scheme = new HostScheme(host, root, () -> dispatch(Ui.REDRAW));
    this.stateProperty = new StateProperty(host, this::setState);
    // In full screen, the browser handles Escape itself and the element never sees the key. So the
    // presentation ends whenever full screen does.
    host.addEventListener(
        "fullscreenchange",
        unused -> {
          if (!host.matches(":fullscreen")) {
            dispatch(new Present(false));
          }
        });
    Platform.onResize(host, unused -> resized());
  }

  /**
   * Draws the page again if it has to be built for another width. That waits for the next frame,
   * because a browser reports an error if an observer of sizes changes a size itself.
   */
  private void resized() {
    if (host.clientWidth > 0 && !Room.of(host.clientWidth).equals(room)) {
      room = Room.of(host.clientWidth);
      Platform.nextFrame(unused -> dispatch(Ui.REDRAW));
    }
  }

  private void dispatch(Action action) {
    dispatchedAt = Platform.now();
    loop.dispatch(action);
  }

  private Placement placement() {
    return loop.session().embedding().placement();
  }

  void connect() {
    shared.labStyles().applyTo(root);
    if (Sleep.isHostsLab(host)) {
      // Read the attributes at once, even if the element is about to sleep. The first reading fires
      // no lab-change event, so if it waited, an attribute that a script sets later would be taken
      // as part of the first reading, and the host would not hear of the change.
      readAttributes();
    }
    sleep.begin(host, this::pause);
    StateProperty.Setter early = setEarly;
    setEarly = null;
    connected = true;
    if (early != null) {
      setState(early);
    }
  }

  private void pause() {
    if (loop.session().playback().playing()) {
      dispatch(new TogglePlay());
    }
  }

  private void start() {
    readAttributes();
    if (placement().ownsWindow()) {
      takeWindow();
    } else {
      scheme.watch();
    }
    room = Room.of(host.clientWidth);
    windowEvents().forEach(type -> DomGlobal.window.addEventListener(type, windowListener));
    dispatch(
        new Connect(
            new Surroundings(
                id,
                Platform.framed(),
                shared.script(),
                Text.split(Platform.address(), '#').get(0))));
  }

  private void takeWindow() {
    shared.pageStyles().applyTo(DomGlobal.document);
    frameHeight = Platform.framed() ? new FrameHeight(root) : null;
  }

  void disconnect() {
    sleep.end();
    scheme.stop();
    windowEvents().forEach(type -> DomGlobal.window.removeEventListener(type, windowListener));
    dispatch(new Connect(null));
    effects.release();
  }

  /**
   * The window's events that this element listens to. An element that is embedded in a host's page
   * does not listen for that page's keys or for changes of its address.
   */
  private List<String> windowEvents() {
    return placement().ownsWindow()
        ? List.of("message", "storage", "online", "popstate", "keydown", "beforeunload")
        : List.of("message", "storage");
  }

  private void hear(Event event) {
    Action action =
        switch (event.type) {
          case "keydown" ->
              target(event).matches("body") ? rootView.press(loop.session(), event) : null;
          case "beforeunload" -> guardMarking(event);
          case "popstate" -> new Navigate(fragment());
          case "online" -> new CourseAction.BackOnline();
          case "storage" -> storedElsewhere(Values.text(Values.get((JSObject) event, "key")));
          default -> savedWork(Platform.fromParent(event));
        };
    if (action != null) {
      dispatch(action);
    }
  }

  /**
   * Has the browser ask before it leaves a class's receipts behind, since the page does not store
   * them.
   */
  private @Nullable Action guardMarking(Event leaving) {
    if (loop.session().inbox().receipts() > 0) {
      leaving.preventDefault();
    }
    return null;
  }

  /**
   * The action for a change that another tab has made to the browser's storage, or null if the
   * change does not concern homework here.
   */
  private @Nullable Action storedElsewhere(String key) {
    return loop.session().homework() != null && StorageKeys.isOurs(key)
        ? new StorageAction.StoredElsewhere(key)
        : null;
  }

  private static @Nullable Action savedWork(@Nullable JSObject message) {
    if (!Values.text(Values.get(message, "subject")).equals("SPLICE.getState.response")) {
      return null;
    }
    JSObject state = Values.get(message, "state");
    return new SavedWork(
        Values.text(Values.get(message, "message_id")),
        Values.text(Values.get(state, "setting")),
        Values.text(Values.get(state, "work")),
        Values.number(Values.get(state, "earned")));
  }

  /** The state kept with the history entry, or else the address's fragment. */
  private static String fragment() {
    String kept = Platform.historyState();
    String address = Platform.address();
    return kept != null
        ? kept
        : address.contains("#") ? address.substring(address.indexOf('#') + 1) : "";
  }

  void attributeChanged() {
    // A sleeping element wakes, because a script is evidently using it. The attributes written in
    // its HTML do not wake it: the browser reports those before the element is connected, and so
    // before it can be asleep.
    sleep.wake();
    attributesUnread = true;
    Platform.soon(
        unused -> {
          if (loop.session().surroundings() != null) {
            readAttributes();
          }
        });
  }

  private void readAttributes() {
    if (attributesUnread) {
      attributesUnread = false;
      dispatch(new ReadAttributes(attributes(), fragment()));
    }
  }

  private Map<Attribute, String> attributes() {
    Map<Attribute, String> attributes = new HashMap<>();
    for (Attribute name : Attribute.values()) {
      if (host.hasAttribute(name.id())) {
        String value = host.getAttribute(name.id());
        attributes.put(name, name == Attribute.LAB ? Platform.absolute(host, value) : value);
      }
    }
    return attributes;
  }

  JSObject state() {
    readAttributes();
    return stateProperty.get(loop.session());
  }

  void setStateProperty(@Nullable JSObject value) {
    stateProperty.set(value);
  }

  private void setState(StateProperty.@Nullable Setter setter) {
    setEarly = connected ? null : setter;
    sleep.wake();
    readAttributes();
    dispatch(setter == null ? new SetState(null, attributes()) : setter.given(attributes()));
  }

  @Override
  public void draw(Session session) {
    if (session.state().order() > Missing.LARGEST_BUILT_AT_ONCE
        && Platform.now() - dispatchedAt > LONG_ACTION_MILLIS) {
      // The action itself took long, so draw in a separate task. Together, the two would block the
      // page for too long at a stretch.
      Platform.later(unused -> paint(loop.session()), 0);
    } else {
      paint(session);
    }
  }

  private void paint(Session session) {
    Element focused = root.activeElement;
    Element around = focused == null ? null : focused.closest(".about, .stage-place");
    mount.draw(rootView.draw(session, scheme.theme(), room));
    announcer.drawn();
    if (frameHeight != null) {
      frameHeight.drawn();
    }
    if (placement().ownsWindow()) {
      Element page = DomGlobal.document.documentElement;
      String theme = session.embedding().theme().id();
      if (!theme.equals(page.getAttribute("data-theme"))) {
        page.setAttribute("data-theme", theme);
      }
    }
    // The drawing may have removed the control that had the focus. The focus then goes to the part
    // that held it, so that a keyboard user keeps their place, or failing that to the lab itself.
    // Otherwise the next keys would go to the host's page.
    if (focused != null
        && (root.activeElement == null || root.activeElement.matches(".parked, .parked *"))) {
      Platform.focusInPlace(
          around != null && around.isConnected && around.matches("[tabindex]")
              ? around
              : root.querySelector(".lab"));
    }
  }

  @Override
  public void perform(Effect effect) {
    effect.performBy(effects);
  }
}
