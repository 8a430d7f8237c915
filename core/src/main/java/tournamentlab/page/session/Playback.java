package tournamentlab.page.session;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;

/**
 * Whether the steps are being played, and what has just happened to the tournament.
 *
 * @param run counts the presses of Play, so that a timer left over from an earlier press can be
 *     recognised and ignored
 * @param direction 1 or −1 while the arrows of a step forward or back are turning round; otherwise
 *     0
 * @param made the move just made by hand, or null
 * @param flipped a cell of the game that was just reversed by hand, as row · n + column; or −1
 */
public record Playback(boolean playing, int run, int direction, @Nullable Move made, int flipped) {
  static final Playback AT_REST = new Playback(false, 0, 0, null, -1);

  public Playback started() {
    return new Playback(true, run + 1, direction, null, -1);
  }

  public Playback paused() {
    return new Playback(false, run, direction, made, flipped);
  }

  /** After this many steps at once. Only a single step is seen to happen. */
  public Playback stepped(int steps) {
    return new Playback(playing, run, Math.abs(steps) == 1 ? steps : 0, null, -1);
  }

  public Playback after(Move move) {
    return new Playback(false, run, 0, move, -1);
  }

  public Playback afterFlip(int cell) {
    return new Playback(false, run, 0, null, cell);
  }
}
