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
  /** A class's archive can hold many photographs, so it may be far larger than any other file. */
  private static final int LARGEST_ARCHIVE = 500 << 20;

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

  /**
   * A picker that looks like a button with this text. The browser's own says only "Choose File".
   */
  public static Ui labelled(String text, Ui picker) {
    return Html.el("label", "file-button", text, picker);
  }

  /** Starts reading the first file. {@code taken} makes the action from its name and its bytes. */
  public static void takeFirst(
      Event event, BiFunction<String, byte[], Action> taken, Consumer<Action> dispatcher) {
    JSObject files = Platform.files(event);
    if (Values.length(files) > 0) {
      read(Values.at(files, 0), taken, dispatcher);
    }
  }

  /**
   * Starts reading every file for the teacher's desk, those in folders too. The actions get each
   * file's path.
   */
  public static void takeAll(
      Event event,
      BiFunction<String, byte[], Action> taken,
      BiFunction<String, String, Action> missed,
      Consumer<Action> dispatcher) {
    Platform.eachFile(
        event,
        found -> {
          String path = Values.text(Values.get(found, "path"));
          JSObject file = Values.get(found, "file");
          Runnable unread =
              () -> dispatcher.accept(missed.apply(path, "The browser could not read it."));
          if (file == null) {
            unread.run();
          } else if (Values.number(Values.get(file, "size")) > LARGEST_ARCHIVE) {
            dispatcher.accept(
                missed.apply(
                    path,
                    "It is over 500 MB. If it is a zip file, unzip it and drop the folder here."));
          } else {
            Platform.read(
                file,
                buffer -> dispatcher.accept(taken.apply(path, bytes(buffer))),
                unused -> unread.run());
          }
        });
  }

  private static byte[] bytes(JSObject buffer) {
    return Objects.requireNonNull(Values.bytes(buffer)).toJavaArray();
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
        buffer -> dispatcher.accept(taken.apply(name, bytes(buffer))),
        unused -> dispatcher.accept(new Notify("The file " + name + " could not be read.")));
  }
}
