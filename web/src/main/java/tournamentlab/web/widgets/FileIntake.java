package tournamentlab.web.widgets;

import elemental2.dom.Event;
import elemental2.dom.HTMLInputElement;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Notify;
import tournamentlab.support.Limits;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/** Reads the files of a picker or of a drop. */
public final class FileIntake {
  private FileIntake() {}

  /** A control for choosing files, which hands its event to one of the readers here. */
  public static Ui picker(Consumer<Event> take) {
    return Html.el("input", "")
        .with("type", "file")
        .on(
            "change",
            event -> {
              take.accept(event);
              // So that choosing the same file again, after mending it, is a change.
              ((HTMLInputElement) event.target).value = "";
              return null;
            });
  }

  /** Starts reading the first file. {@code taken} makes the action from its name and its bytes. */
  public static void takeFirst(
      Event event, BiFunction<String, byte[], Action> taken, Consumer<Action> dispatcher) {
    JSObject files = Platform.files(event);
    if (Values.length(files) > 0) {
      read(Values.at(files, 0), taken, dispatcher);
    }
  }

  /** Starts reading every file. */
  public static void takeAll(
      Event event, BiFunction<String, byte[], Action> taken, Consumer<Action> dispatcher) {
    JSObject files = Platform.files(event);
    for (int at = 0; at < Values.length(files); at++) {
      read(Values.at(files, at), taken, dispatcher);
    }
  }

  /** The bytes, or the reason that there are none, come as an action. */
  private static void read(
      JSObject file, BiFunction<String, byte[], Action> taken, Consumer<Action> dispatcher) {
    String name = Values.text(Values.get(file, "name"));
    try {
      Limits.checkFileSize(Values.number(Values.get(file, "size")));
    } catch (IllegalArgumentException tooLarge) {
      dispatcher.accept(new Notify(name + ": " + Words.message(tooLarge)));
      return;
    }
    Platform.read(
        file,
        buffer ->
            dispatcher.accept(
                taken.apply(name, Objects.requireNonNull(Values.bytes(buffer)).toJavaArray())),
        unused -> dispatcher.accept(new Notify("The file " + name + " could not be read.")));
  }
}
