package tournamentlab.web.element;

import elemental2.dom.Element;
import elemental2.dom.HTMLElement;
import elemental2.dom.ShadowRoot;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.operation.Operation;
import tournamentlab.page.homework.CourseAction;
import tournamentlab.page.homework.StorageAction.StoreRefused;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Browser;
import tournamentlab.page.session.Delivery;
import tournamentlab.page.session.Dialog;
import tournamentlab.support.Text;
import tournamentlab.web.homework.ScormLesson;
import tournamentlab.web.jobs.Background;
import tournamentlab.web.platform.BrowserStorage;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/** Does what a session asks of the browser. It decides nothing. */
final class EffectRunner implements Browser {
  private final HTMLElement host;
  private final ShadowRoot root;
  private final Consumer<Action> dispatcher;
  private final BooleanSupplier ownsWindow;
  private final Background background;
  private final Courier courier;
  private final ScormLesson lesson = new ScormLesson();

  EffectRunner(
      HTMLElement host, ShadowRoot root, Consumer<Action> dispatcher, BooleanSupplier ownsWindow) {
    this.ownsWindow = ownsWindow;
    this.host = host;
    this.root = root;
    this.dispatcher = dispatcher;
    this.background = new Background(dispatcher);
    this.courier = new Courier(dispatcher);
  }

  @Override
  public void startJob(int ticket, Operation<?> operation, int delayMillis) {
    background.start(ticket, operation, delayMillis);
  }

  @Override
  public void stopJob(int ticket) {
    background.stop(ticket);
  }

  @Override
  public void fire(String type, Map<String, Object> detail) {
    // The event is fired after the current action has been dealt with, so that a listener finds the
    // element ready to be changed again.
    Platform.soon(unused -> Platform.fire(host, type, object(detail)));
  }

  @Override
  public void postToParent(Map<String, Object> message) {
    Platform.postToParent(object(message));
  }

  @Override
  public void writeAddress(boolean push, String fragment, @Nullable String kept) {
    String page = Text.split(Platform.address(), '#').get(0);
    Platform.setAddress(push, kept, page + "#" + fragment);
  }

  @Override
  public void beginCopy(boolean image) {
    courier.beginCopy(image);
  }

  @Override
  public void abandonCopy() {
    courier.abandonCopy();
  }

  @Override
  public void deliver(Delivery how, String text) {
    courier.deliver(how, text);
  }

  @Override
  public void fullScreen(boolean on) {
    Platform.setFullScreen(host, on);
  }

  @Override
  public void print() {
    courier.print();
  }

  private static JSObject object(Map<String, Object> members) {
    return Objects.requireNonNull(Values.of(members));
  }

  @Override
  public void setTimer(Action ring, int millis) {

    if (millis == 0) {
      Platform.nextFrame(unused -> dispatcher.accept(ring));
    } else {
      Platform.later(unused -> dispatcher.accept(ring), millis);
    }
  }

  @Override
  public void focus(Dialog dialog, boolean inside) {
    // A dialog that was opened from the menu has no button of its own on screen, so the focus goes
    // back to the menu's.
    List<String> places =
        !inside
            ? List.of("[data-dialog=" + dialog.id() + "]", "[data-dialog=" + Dialog.MENU.id() + "]")
            : List.of(dialog == Dialog.OPEN ? ".dialog textarea" : ".dialog, .drawer");
    places.stream()
        .map(place -> root.querySelector(place))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(target -> target.focus());
  }

  @Override
  public void showTop() {
    Element bench = root.querySelector(".bench");
    if (bench != null) {
      Platform.scrollIntoView(bench.firstElementChild);
    }
  }

  @Override
  public void deliverHandout(Assignment assignment, boolean scorm) {
    courier.deliverHandout(assignment, scorm);
  }

  @Override
  public void deliverFile(String fileName, byte[] bytes) {
    courier.download(fileName, Values.unsigned(bytes));
  }

  @Override
  public void store(String key, String text) {
    boolean kept = BrowserStorage.put(key, text);
    // Once local storage works again, the tab's copy would only grow stale.
    if (ownsWindow.getAsBoolean() && !(kept && BrowserStorage.inTab(key).isEmpty())) {
      BrowserStorage.putInTab(key, kept ? "" : text);
    }
    if (!kept) {
      dispatcher.accept(new StoreRefused());
    }
  }

  @Override
  public void recall(String key, Function<List<String>, Action> then) {
    dispatcher.accept(then.apply(BrowserStorage.copies(key)));
  }

  @Override
  public void openCourse() {
    dispatcher.accept(new CourseAction.CourseOpened(lesson.begin()));
  }

  @Override
  public void saveToCourse(List<Map<String, String>> commits, boolean finish) {
    dispatcher.accept(new CourseAction.CourseAnswered(lesson.save(commits, finish)));
  }

  void release() {
    background.release();
  }
}
