package tournamentlab.page.session;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;

/**
 * Whether the steps are being played, and how the current step was reached.
 *
 * @param run counts the presses of Play, so that a timer left over from an earlier press can be
 *     recognised and ignored
 * @param direction the last step taken: 1 forward, −1 back, or 0 after a jump
 * @param made the move just made by hand, or null
 */
public record Playback(boolean playing, int run, int direction, @Nullable Move made) {
  static final Playback AT_REST = new Playback(false, 0, 0, null);

  public Playback started() {
    return new Playback(true, run + 1, direction, null);
  }

  public Playback paused() {
    return new Playback(false, run, direction, made);
  }

  public Playback stepped(int steps) {
    return new Playback(playing, run, Math.abs(steps) == 1 ? steps : 0, null);
  }

  public Playback after(Move move) {
    return new Playback(false, run, 0, move);
  }
}
