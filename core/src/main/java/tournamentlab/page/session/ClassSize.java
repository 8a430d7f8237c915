package tournamentlab.page.session;

import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Count;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Natural;

/** How many tournaments have the scores. The verdict says it, and Explore pages through them. */
public final class ClassSize {
  /** Up to this order, questions about a class take a millisecond or so. */
  private static final int LARGEST_SMALL = 9;

  private ClassSize() {}

  /** Whether the class is small enough for its jobs to be run at once, before drawing. */
  public static boolean isSmall(Tournaments tournaments) {
    return tournaments.order() <= LARGEST_SMALL;
  }

  public static Count count(Tournaments tournaments) {
    return new Count(tournaments.family(), tournaments.scoreList());
  }

  /** The size of the class on show, if it is known. */
  public static @Nullable Natural of(Session session) {
    return session.valueOf(count(session.tournaments()));
  }

  /** A larger class is counted once the typing pauses, since each keystroke asks about another. */
  public static Need<Natural> need(Tournaments tournaments) {
    return new Need<>(
        count(tournaments), isSmall(tournaments) ? Need.Pace.AT_ONCE : Need.Pace.AFTER_PAUSE, null);
  }
}
