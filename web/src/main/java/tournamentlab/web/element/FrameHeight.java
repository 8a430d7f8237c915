package tournamentlab.web.element;

import elemental2.dom.Element;
import elemental2.dom.ShadowRoot;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.platform.Values;

/**
 * Tells the page around an iframe how tall the lab would like to be. The lab fits whatever height
 * the frame has, but some course systems resize a frame when they are asked to.
 */
final class FrameHeight {
  private static final int PAUSE_MILLIS = 60;

  private final ShadowRoot root;
  private boolean waiting;
  private double told;

  FrameHeight(ShadowRoot root) {
    this.root = root;
  }

  /**
   * Called after each drawing. Measuring costs a layout, so a burst of drawings is measured only
   * now and then.
   */
  void drawn() {
    if (!waiting) {
      waiting = true;
      Platform.later(unused -> tell(), PAUSE_MILLIS);
    }
  }

  private void tell() {
    waiting = false;
    Element lab = root.querySelector(".lab");
    Element side = root.querySelector(".side-words");
    double scrolled = side == null ? 0 : side.scrollTop;
    lab.setAttribute("data-measuring", "");
    double height = Math.ceil(lab.getBoundingClientRect().height);
    lab.removeAttribute("data-measuring");
    if (side != null) {
      side.scrollTop = scrolled;
    }
    if (height != told) {
      told = height;
      Platform.postToParent(Values.objectOf("subject", "lti.frameResize", "height", height));
    }
  }
}
