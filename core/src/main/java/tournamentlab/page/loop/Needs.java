package tournamentlab.page.loop;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.page.marking.Marking;
import tournamentlab.page.open.OpenJobs;
import tournamentlab.page.scores.VerdictJobs;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;

/** Gathers the jobs that a session needs, from each feature that has any. */
final class Needs {
  private Needs() {}

  static List<Need<?>> of(Session session, Views views) {
    List<Need<?>> needs = new ArrayList<>(Missing.quickJobs(session));
    if (session.surroundings() == null) {
      // An element that is in no page has nothing to show, and no worker to run jobs in.
      return needs;
    }
    Need<?> request = session.jobs().request();
    if (request != null) {
      needs.add(request);
    }
    needs.addAll(OpenJobs.needs(session));
    needs.addAll(Marking.needs(session));
    if (session.mode().hasStage()) {
      needs.addAll(Missing.member(session.state()));
      needs.addAll(VerdictJobs.needs(session));
      needs.addAll(views.stageBuilder().view(session).needs(session));
    }
    return needs;
  }
}
