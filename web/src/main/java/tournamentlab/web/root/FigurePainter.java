package tournamentlab.web.root;

import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.CyclesFigure;
import tournamentlab.figure.Figure;
import tournamentlab.figure.GalleryFigure;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.figure.StripFigure;
import tournamentlab.figure.SwitchGraphFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.explore.ExplorePainter;
import tournamentlab.web.facts.StandingsPainter;
import tournamentlab.web.scores.VerdictPainter;
import tournamentlab.web.switching.SwitchPainter;

/** Hands each kind of figure to the feature that puts it on the page. */
final class FigurePainter {
  private final VerdictPainter verdict = new VerdictPainter();
  private final SwitchPainter switching = new SwitchPainter();
  private final ExplorePainter explore = new ExplorePainter();
  private final StandingsPainter facts = new StandingsPainter();

  private final StageBuilder stageBuilder;

  FigurePainter(StageBuilder stageBuilder) {
    this.stageBuilder = stageBuilder;
  }

  Ui paint(Exhibit exhibit, Session session) {

    return exhibit
        .figures()
        .get(0)
        .paintedBy(
            new Figure.Painter<Ui>() {
              @Override
              public Ui tournament(TournamentFigure it) {
                return switching.end(it, exhibit.role() == Exhibit.Role.GOAL);
              }

              @Override
              public Ui refusal(RefusalFigure it) {
                return verdict.refusal(it);
              }

              @Override
              public Ui chart(ChartFigure it) {
                return verdict.chart(it);
              }

              @Override
              public Ui gallery(GalleryFigure it) {
                return explore.gallery(it, session.tournaments().onScreen());
              }

              @Override
              public Ui graph(SwitchGraphFigure it) {
                return explore.graph(it);
              }

              @Override
              public Ui standings(StandingsFigure it) {
                return facts.standings(it, session, stageBuilder.view(session));
              }

              @Override
              public Ui strip(StripFigure it) {
                return switching.strip(it, session.tournaments().step());
              }

              @Override
              public Ui cycles(CyclesFigure it) {
                return switching.cycles(it);
              }
            });
  }
}
