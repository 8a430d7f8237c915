package tournamentlab.web.platform;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A Java function that JavaScript can call, with one argument or none. */
@JSFunctor
public interface Callback extends JSObject {
  void call(JSObject argument);
}
