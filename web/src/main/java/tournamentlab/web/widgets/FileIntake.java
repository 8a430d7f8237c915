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

  /**
   * A control for choosing files. It hands its change event to {@code take}, which should pass the
   * event on to {@link #takeFirst} or {@link #takeAll}.
   */
  public static Ui picker(Consumer<Event> take) {
    return Html.el("input", "")
        .with("type", "file")
        .on(
            "change",
            event -> {
              take.accept(event);
              // Clear the control, so that choosing the same file again, for example after
              // correcting it, fires another change event.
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

  /**
   * Starts reading a file, and dispatches the action for its bytes when they arrive. If the file is
   * too large or cannot be read, a notice that says so is dispatched instead.
   */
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
