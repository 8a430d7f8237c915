package tournamentlab.page.state;

import tournamentlab.support.Choice;

/** How fast steps are played. */
public enum Speed implements Choice {
  HALF("0.5", "½×", 4800),
  NORMAL("1", "1×", 2400),
  DOUBLE("2", "2×", 1200),
  FAST("4", "4×", 600),
  FASTER("10", "10×", 200),
  FASTEST("100", "Fastest", 0);

  private final String id;
  private final String title;
  private final int millis;

  Speed(String id, String title, int millis) {
    this.id = id;
    this.title = title;
    this.millis = millis;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  /** The time between two steps; 0 for one step a frame. */
  public int millis() {
    return millis;
  }

  /**
   * How long the arrows of a move take to turn round. It is 0, for no animation, while steps are
   * played too fast for the eye to follow.
   */
  public int turnMillis(boolean playing) {
    return playing && millis <= FASTER.millis
        ? 0
        : Math.max(FAST.millis, Math.min(millis, NORMAL.millis)) * 3 / 10;
  }
}
