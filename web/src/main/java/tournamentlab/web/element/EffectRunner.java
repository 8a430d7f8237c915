package tournamentlab.web.element;

import elemental2.dom.Element;
import elemental2.dom.HTMLElement;
import elemental2.dom.ShadowRoot;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import tournamentlab.library.support.Text;
import tournamentlab.page.action.Action;
import tournamentlab.page.action.HostAction.AddressPauseOver;
import tournamentlab.page.action.PlayAction.Tick;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.Effect;
import tournamentlab.web.jobs.Background;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;
import tournamentlab.web.transfer.Courier;

/** Does what a session asks of the browser. It decides nothing. */
final class EffectRunner {
  private final HTMLElement host;
  private final ShadowRoot root;
  private final Consumer<Action> dispatcher;
  private final Background background;
  private final Courier courier;

  EffectRunner(HTMLElement host, ShadowRoot root, Consumer<Action> dispatcher) {
    this.host = host;
    this.root = root;
    this.dispatcher = dispatcher;
    this.background = new Background(dispatcher);
    this.courier = new Courier(dispatcher);
  }

  void perform(Effect effect) {
    if (effect instanceof Effect.StartJob job) {
      background.start(job);
    } else if (effect instanceof Effect.StopJob job) {
      background.stop(job.ticket());
    } else if (effect instanceof Effect.Wait wait) {
      setTimer(wait);
    } else if (effect instanceof Effect.Fire event) {
      // Later, so that a listener finds the element ready to be changed.
      Platform.soon(unused -> Platform.fire(host, event.type(), object(event.detail())));
    } else if (effect instanceof Effect.PostToParent post) {
      Platform.postToParent(object(post.message()));
    } else if (effect instanceof Effect.WriteAddress address) {
      String page = Text.split(Platform.address(), '#').get(0);
      Platform.setAddress(address.push(), address.kept(), page + "#" + address.fragment());
    } else if (effect instanceof Effect.BeginCopy copy) {
      courier.beginCopy(copy.image());
    } else if (effect instanceof Effect.AbandonCopy) {
      courier.abandonCopy();
    } else if (effect instanceof Effect.Deliver parcel) {
      courier.deliver(parcel);
    } else if (effect instanceof Effect.FullScreen screen) {
      Platform.setFullScreen(host, screen.on());
    } else if (effect instanceof Effect.Print) {
      courier.print();
    } else if (effect instanceof Effect.Focus focus) {
      focus(focus);
    }
  }

  private static JSObject object(Map<String, Object> members) {
    return Objects.requireNonNull(Values.of(members));
  }

  private void setTimer(Effect.Wait wait) {
    Action ring =
        switch (wait.timer()) {
          case PLAYBACK -> new Tick(wait.serial());
          case ADDRESS -> new AddressPauseOver(wait.serial());
        };
    if (wait.millis() == 0) {
      Platform.nextFrame(unused -> dispatcher.accept(ring));
    } else {
      Platform.later(unused -> dispatcher.accept(ring), wait.millis());
    }
  }

  private void focus(Effect.Focus focus) {
    Element target =
        root.querySelector(
            !focus.inside()
                ? "[data-dialog=" + focus.dialog().id() + "]"
                : focus.dialog() == Dialog.OPEN ? ".dialog textarea" : ".dialog");
    if (target != null) {
      target.focus();
    }
  }

  void release() {
    background.release();
  }
}
