package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.div;

import tournamentlab.page.action.FormAction.FlipGame;
import tournamentlab.page.narration.OnScreen;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/** An element that shows just the parts that its host has chosen, as a figure in a text. */
public final class FigureView {
  private final WhyPanel why = new WhyPanel();
  private final RefusalView refusals = new RefusalView();
  private final Pictures pictures = new Pictures("main");
  private final Workbench views;

  public FigureView(Workbench views) {
    this.views = views;
  }

  public Ui draw(Session session) {
    PageState state = session.state();
    boolean pictured = session.shows(Part.MATRIX) || session.shows(Part.DIGRAPH);
    Commentary stage =
        session.isStill() && state.view() == View.SWITCH
            ? new Commentary(OnScreen.plain(state.scene()), div(""))
            : views.current(session);
    boolean live = !state.stale();
    return div(
            (session.isStill() ? "stack parts still " : "stack parts ")
                + state.view().id()
                + (stage.turning() ? " turning" : ""),
            session.shows(Part.FAMILY) ? ScoreForm.families(state.query()) : null,
            session.shows(Part.SCORES)
                ? div("", div("row field", ScoreForm.field(state.query())))
                : null,
            session.shows(Part.ADJUST) ? ScoreChips.draw(state) : null,
            session.shows(Part.VERDICT) || !live ? div("", ScoreForm.answer(session, false)) : null,
            Workbench.invented(session),
            JobLine.ofRequest(session),
            session.shows(Part.CHART) ? why.draw(session) : null,
            !pictured
                ? null
                : !live
                    ? refusals.draw(state)
                    : div(
                        "beside",
                        pictures.draw(
                            stage.picture(), session.shows(Part.EDIT) ? FlipGame::new : null, null),
                        views.companion(session, stage, false)),
            live && (session.shows(Part.PANEL) || session.shows(Part.GRAPH)) ? stage.panel() : null,
            live && session.shows(Part.PLAYER) ? stage.sentence() : null,
            session.shows(Part.PLAYER) ? TransportBar.draw(session) : null)
        .with("style", Workbench.pace(session));
  }
}
