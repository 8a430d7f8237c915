package tournamentlab.page.scores;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.math.counting.Estimation;
import tournamentlab.operation.EstimateSize;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.Estimate;

/** The jobs behind the verdict: the count, and estimates of it while it is not known. */
public final class VerdictJobs {

  /** Below this order the exact count comes as soon as an estimate would. */
  private static final int LEAST_ESTIMATED = 15;

  private VerdictJobs() {}

  public static List<Need<?>> needs(Session session) {
    if (!session.shows(Part.COUNT)) {
      return List.of();
    }
    List<Need<?>> needs = new ArrayList<>(List.of(ClassSize.need(session.tournaments())));
    for (boolean rough : new boolean[] {true, false}) {
      EstimateSize estimate = estimate(session, rough);
      if (estimate != null) {
        needs.add(new Need<>(estimate, Need.Pace.AFTER_PAUSE, null));
      }
    }
    return needs;
  }

  /**
   * The job for the rough estimate of the class's size, or for the fine estimate to within 1%; null
   * if that job is not needed. Estimates are needed only while there is no exact count, and the
   * fine one only after the rough one has come and proved less accurate than 1%.
   */
  public static @Nullable EstimateSize estimate(Session session, boolean rough) {
    Tournaments tournaments = session.tournaments();
    if (tournaments.order() < LEAST_ESTIMATED
        || tournaments.order() > Estimation.LARGEST_ORDER
        || ClassSize.of(session) != null) {
      return null;
    }
    EstimateSize first = new EstimateSize(tournaments.family(), tournaments.scoreList(), true);
    Estimate known = session.valueOf(first);
    return rough
        ? first
        : known == null || known.relativeError() <= 0.01
            ? null
            : new EstimateSize(tournaments.family(), tournaments.scoreList(), false);
  }

  /** The best estimate so far; null if there is none, or if the count is known. */
  public static @Nullable Estimate bestEstimate(Session session) {
    EstimateSize rough = estimate(session, true);
    EstimateSize fine = estimate(session, false);
    Estimate best = fine == null ? null : session.valueOf(fine);
    return best != null || rough == null ? best : session.valueOf(rough);
  }
}
