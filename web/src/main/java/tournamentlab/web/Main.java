package tournamentlab.web;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import tournamentlab.web.element.CustomElement;
import tournamentlab.web.jobs.Background;
import tournamentlab.web.platform.OwnSource;
import tournamentlab.web.platform.Values;
import tournamentlab.web.script.ScriptInterface;

/** What the bundle's wrapper calls. Nothing here touches a DOM until {@link #defineElement}. */
public final class Main {
  private Main() {}

  @JSExport
  public static JSObject scriptInterface(Values.Maker source) {
    OwnSource.use(source);
    return ScriptInterface.create();
  }

  @JSExport
  public static void defineElement(
      String labStyles, String pageStyles, String workerSource, String script) {
    Background.useSource(workerSource);
    CustomElement.define(labStyles, pageStyles, script);
  }

  @JSExport
  public static void serve() {
    Background.serve();
  }
}
