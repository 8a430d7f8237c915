package tournamentlab.page.session;

import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Count;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Natural;

/**
 * The size of the class, that is, how many tournaments have the scores. The verdict states this
 * number, and Explore needs it to page through the members.
 */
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

  /** What is known of the count; null unless the subject is a class of tournaments. */
  public static @Nullable Answer<Natural> answer(Session session) {
    return session.state().subject() instanceof Tournaments tournaments
        ? session.answerTo(count(tournaments))
        : null;
  }

  /** The size of the class on show, if it is known. */
  public static @Nullable Natural of(Session session) {
    Answer<Natural> count = answer(session);
    return count == null ? null : count.value();
  }

  /**
   * The job that counts the class. A small class is counted at once. A larger class is counted only
   * when the typing pauses, because every keystroke gives different scores to count.
   */
  public static Need<Natural> need(Tournaments tournaments) {
    return new Need<>(
        count(tournaments), isSmall(tournaments) ? Need.Pace.AT_ONCE : Need.Pace.AFTER_PAUSE, null);
  }
}
