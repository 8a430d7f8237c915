package tournamentlab.page.build;

import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.figure.StripFigure;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.Stage;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Memo;

/** Build: the tournament fills up, one step of the construction at a time. */
public final class BuildView implements LabView {
  private final Memo<BuildLog> log = new Memo<>();
  private final Memo<BuildNarration> narration = new Memo<>();
  private final Memo<List<StripFigure.Frame>> film = new Memo<>();

  private BuildLog log(PageState state) {
    Tournaments tournaments = state.tournaments();
    return log.get(
        () -> new BuildLog(tournaments.family(), tournaments.scores()),
        tournaments.family(),
        tournaments.scores());
  }

  public BuildNarration narration(PageState state) {
    return narration.get(() -> BuildNarration.of(state, log(state)), state);
  }

  @Override
  public Matrix tournament(Session session) {
    BuildLog steps = log(session.state());
    return steps.at(steps.stepIn(session.state())).matrix();
  }

  @Override
  public Picture picture(Session session) {
    return narration(session.state()).picture();
  }

  @Override
  public Stage stage(Session session, List<Exhibit> tournament) {
    return new Stage(tournament, List.of());
  }

  @Override
  public Timeline timeline(Session session) {
    BuildLog steps = log(session.state());
    return new Timeline(
        steps.stepIn(session.state()),
        steps.lastStep(),
        session.state().get(Setting.BUILD_STEP) != Setting.BUILT);
  }

  @Override
  public Sentence sentence(Session session) {
    return narration(session.state()).sentence();
  }

  @Override
  public List<StripFigure.Frame> film(Session session) {
    BuildLog steps = log(session.state());
    return film.get(
        () ->
            IntStream.rangeClosed(0, steps.lastStep())
                .mapToObj(
                    step ->
                        new StripFigure.Frame(
                            BuildNarration.picture(session.tournaments(), steps.at(step), step),
                            step == 0 ? "Start" : "Step " + step))
                .toList(),
        steps);
  }
}
