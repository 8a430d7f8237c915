package tournamentlab.web.transfer;

import elemental2.dom.Event;
import java.util.Objects;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import tournamentlab.library.support.Limits;
import tournamentlab.library.support.Words;
import tournamentlab.page.action.Action;
import tournamentlab.page.action.FormAction.Notify;
import tournamentlab.page.action.OpenAction.TakeFile;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/** Reads the file of a picker or of a drop. */
public final class FileIntake {
  private FileIntake() {}

  /** Starts reading. The bytes, or the reason that there are none, come as an action. */
  public static void take(Event event, Consumer<Action> dispatcher) {
    JSObject file = Platform.file(event);
    if (file == null) {
      return;
    }
    try {
      Limits.checkFileSize(Values.number(Values.get(file, "size")));
    } catch (IllegalArgumentException tooLarge) {
      dispatcher.accept(new Notify(Words.message(tooLarge)));
      return;
    }
    Platform.read(
        file,
        buffer ->
            dispatcher.accept(
                new TakeFile(
                    Values.text(Values.get(file, "name")),
                    Objects.requireNonNull(Values.bytes(buffer)).toJavaArray())),
        unused -> dispatcher.accept(new Notify("The file could not be read.")));
  }
}
