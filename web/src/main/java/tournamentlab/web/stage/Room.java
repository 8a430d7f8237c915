package tournamentlab.web.stage;

/**
 * How wide the element is, and what fits into that. The page is built for its width, so that it
 * holds no hidden copy of another layout.
 *
 * @param width in pixels, rounded down to a multiple of 20, so that few resizings draw the page
 *     again
 */
public record Room(int width) {
  private static final int USUAL_WIDTH = 980;
  private static final int TRANSPORT_WIDTH = 260;
  private static final int LEAST_FRAME_WIDTH = 66;
  private static final int MOST_FRAMES = 10;

  /**
   * The room in an element of this width. One that is hidden has none yet, and is given the usual.
   */
  public static Room of(int pixels) {
    return new Room(pixels <= 0 ? USUAL_WIDTH : pixels - pixels % 20);
  }

  /** Whether the columns are stacked, as on a phone. */
  public boolean narrow() {
    return width < 660;
  }

  /** Whether each dialog has a button of its own, and not one menu for all. */
  public boolean roomy() {
    return width >= 940;
  }

  /** How many small pictures the timeline can hold, so that they can still be read. */
  int frames(boolean besideColumn) {
    int stage = width - 56 - (!besideColumn ? 0 : roomy() ? 312 : 240);
    return narrow() ? 0 : Math.min(MOST_FRAMES, (stage - TRANSPORT_WIDTH) / LEAST_FRAME_WIDTH);
  }
}
