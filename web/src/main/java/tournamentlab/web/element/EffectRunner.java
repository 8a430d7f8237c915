package tournamentlab.web.element;

import elemental2.dom.Element;
import elemental2.dom.HTMLElement;
import elemental2.dom.ShadowRoot;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import tournamentlab.page.homework.CourseAction;
import tournamentlab.page.homework.StorageAction.StoreRefused;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Effect;
import tournamentlab.support.Text;
import tournamentlab.web.homework.ScormLesson;
import tournamentlab.web.jobs.Background;
import tournamentlab.web.platform.BrowserStorage;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/** Does what a session asks of the browser. It decides nothing. */
final class EffectRunner implements Effect.Performer {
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
  public void startJob(Effect.StartJob effect) {
    background.start(effect);
  }

  @Override
  public void stopJob(Effect.StopJob effect) {
    background.stop(effect.ticket());
  }

  @Override
  public void fire(Effect.Fire effect) {
    // The event is fired after the current action has been dealt with, so that a listener finds the
    // element ready to be changed again.
    Platform.soon(unused -> Platform.fire(host, effect.type(), object(effect.detail())));
  }

  @Override
  public void postToParent(Effect.PostToParent effect) {
    Platform.postToParent(object(effect.message()));
  }

  @Override
  public void writeAddress(Effect.WriteAddress effect) {
    String page = Text.split(Platform.address(), '#').get(0);
    Platform.setAddress(effect.push(), effect.kept(), page + "#" + effect.fragment());
  }

  @Override
  public void beginCopy(Effect.BeginCopy effect) {
    courier.beginCopy(effect.image());
  }

  @Override
  public void abandonCopy(Effect.AbandonCopy effect) {
    courier.abandonCopy();
  }

  @Override
  public void deliver(Effect.Deliver effect) {
    courier.deliver(effect);
  }

  @Override
  public void fullScreen(Effect.FullScreen effect) {
    Platform.setFullScreen(host, effect.on());
  }

  @Override
  public void print(Effect.Print effect) {
    courier.print();
  }

  private static JSObject object(Map<String, Object> members) {
    return Objects.requireNonNull(Values.of(members));
  }

  @Override
  public void setTimer(Effect.Wait wait) {

    if (wait.millis() == 0) {
      Platform.nextFrame(unused -> dispatcher.accept(wait.ring()));
    } else {
      Platform.later(unused -> dispatcher.accept(wait.ring()), wait.millis());
    }
  }

  @Override
  public void focus(Effect.Focus focus) {
    // A dialog that was opened from the menu has no button of its own on screen, so the focus goes
    // back to the menu's.
    List<String> places =
        !focus.inside()
            ? List.of(
                "[data-dialog=" + focus.dialog().id() + "]",
                "[data-dialog=" + Dialog.MENU.id() + "]")
            : List.of(focus.dialog() == Dialog.OPEN ? ".dialog textarea" : ".dialog, .drawer");
    places.stream()
        .map(place -> root.querySelector(place))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(target -> target.focus());
  }

  @Override
  public void showTop(Effect.ShowTop effect) {
    Element bench = root.querySelector(".bench");
    if (bench != null) {
      Platform.scrollIntoView(bench.firstElementChild);
    }
  }

  @Override
  public void deliverHandout(Effect.DeliverHandout effect) {
    courier.deliver(effect);
  }

  @Override
  public void deliverFile(Effect.DeliverFile effect) {
    courier.download(effect.fileName(), Values.unsigned(effect.bytes()));
  }

  @Override
  public void store(Effect.Store effect) {
    boolean kept = BrowserStorage.put(effect.key(), effect.text());
    // Once local storage works again, the tab's copy would only grow stale.
    if (ownsWindow.getAsBoolean() && !(kept && BrowserStorage.inTab(effect.key()).isEmpty())) {
      BrowserStorage.putInTab(effect.key(), kept ? "" : effect.text());
    }
    if (!kept) {
      dispatcher.accept(new StoreRefused());
    }
  }

  @Override
  public void recall(Effect.Recall effect) {
    dispatcher.accept(effect.then().apply(BrowserStorage.copies(effect.key())));
  }

  @Override
  public void openCourse(Effect.OpenCourse effect) {
    dispatcher.accept(new CourseAction.CourseOpened(lesson.begin()));
  }

  @Override
  public void saveToCourse(Effect.SaveToCourse effect) {
    dispatcher.accept(
        new CourseAction.CourseAnswered(lesson.save(effect.commits(), effect.finish())));
  }

  void release() {
    background.release();
  }
}
