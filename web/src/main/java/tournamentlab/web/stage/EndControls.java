package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.StageAction.UseAsEnd;
import tournamentlab.page.state.End;
import tournamentlab.page.state.Tournaments;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.JobLine;

/** The controls for A, B and the path that both Switch and Explore show. */
public final class EndControls {
  private EndControls() {}

  /**
   * The progress of the job that is making B or finding the path to it. Returns null if neither is
   * missing, or if there is no progress to show yet.
   */
  public static @Nullable Ui searching(Session session) {
    List<Need<?>> next = Missing.path(session.state());
    return next.isEmpty()
        ? null
        : JobLine.of(
            session.answerTo(next.get(0).operation()),
            session.tournaments().to() == null ? "Shuffling" : "Finding a path");
  }

  /**
   * Buttons that make the tournament on screen the start A or the goal B. They are enabled only if
   * the user has picked that tournament, and it would change something.
   */
  public static Ui useButtons(Tournaments tournaments, boolean picked) {
    boolean other = picked && !tournaments.onScreen().equals(tournaments.from());
    return div(
        "row",
        button("Use as start A", new UseAsEnd(End.A)).enabled(other),
        button("Use as goal B", new UseAsEnd(End.B))
            .enabled(other && !tournaments.onScreen().equals(tournaments.to())));
  }
}
