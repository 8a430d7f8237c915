package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.scrolling;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.action.FormAction.Choose;
import tournamentlab.page.action.FormAction.FlipGame;
import tournamentlab.page.action.FormAction.PickForGame;
import tournamentlab.page.action.OpenAction.BackToOpened;
import tournamentlab.page.action.SwitchAction.PickPlayer;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.Stage;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.Front;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/**
 * The stage: the subject, the sentence and the player that go with it, and what stands beside it.
 * It is the same in the lab, in a presentation and in a figure.
 */
final class StageView {
  private final StageBuilder stageBuilder = new StageBuilder();
  private final FigurePainter painter = new FigurePainter();
  private final Pictures pictures = new Pictures("main");
  private final Pictures companionPictures = new Pictures("companion");
  private final WhyPanel why = new WhyPanel();
  private final BuildView build = new BuildView();
  private final SwitchView switching = new SwitchView();
  private final ExploreView explore = new ExploreView(stageBuilder.figures());
  private final FactsView facts = new FactsView(stageBuilder.figures());

  Ui draw(Session session) {
    PageState state = session.state();
    Commentary said = commentary(session);
    Stage stage = stageBuilder.of(session, said.picture());
    Ui panel = session.shows(Part.PANEL) ? said.panel() : null;
    Ui reasons = session.shows(Part.REASONS) ? why.draw(session) : null;
    boolean sided = panel != null || reasons != null || !stage.beside().isEmpty();
    boolean plays = session.shows(Part.PLAYER);
    Ui subject =
        exhibits(isScalable(stage) ? "subject fitted" : "subject", stage.subject(), session);
    if (stage.subject().isEmpty()
        && (session.shows(Part.PANEL)
            || session.shows(Part.GALLERY)
            || session.shows(Part.GRAPH))) {
      subject.add(said.standIn());
    }
    Ui aside = stage.beside().isEmpty() ? null : exhibits("aside", stage.beside(), session);
    Ui note = session.shows(Part.PANEL) ? said.note() : null;
    return div(
            "stage "
                + (reasons != null ? "explaining" : state.view().id())
                + " front-"
                + Front.of(state).id()
                + (sided ? " sided" : "")
                + (stage.hasCompanion() ? " paired" : "")
                + (state.stale() ? " stale" : "")
                + (said.turning() && !session.shows(Part.EDIT) ? " turning" : ""),
            session.mode() == Mode.FIGURE || !session.shows(Part.PANEL) ? null : said.head(),
            subject,
            plays ? TransportBar.draw(session) : null,
            div("caption", invented(session), editing(session), plays ? said.sentence() : null),
            !sided
                ? null
                : scrolling("side", div("", reasons, aside == null ? note : aside.add(note), panel))
                    .with("data-key", reasons != null ? "why" : state.view().id())
                    .with("tabindex", reasons != null ? "0" : null))
        .with(
            "style",
            "--pace:" + state.get(Setting.SPEED).turnMillis(session.playback().playing()) + "ms");
  }

  /** Whether the subject is a drawing that can take any size. Tables and tiles have their own. */
  private static boolean isScalable(Stage stage) {
    List<FigureKind> drawings =
        List.of(FigureKind.MATRIX, FigureKind.DIGRAPH, FigureKind.CHART, FigureKind.GRAPH);
    return !stage.subject().isEmpty()
        && stage.subject().stream().allMatch(exhibit -> drawings.stream().anyMatch(exhibit::is));
  }

  private Commentary commentary(Session session) {
    PageState state = session.state();
    // The words about an old tournament must not be taken for an answer to the new scores.
    boolean silent = session.shows(Part.WHY) || (state.stale() && !Questions.listsVectors(session));
    if (silent || (!session.shows(Part.PATH) && state.view() == View.SWITCH)) {
      return Commentary.of(stageBuilder.figures().picture(session), null);
    }
    return switch (state.view()) {
      case BUILD -> build.draw(session);
      case SWITCH -> switching.draw(session);
      case EXPLORE -> explore.draw(session);
      case FACTS -> facts.draw(session);
    };
  }

  private Ui exhibits(String classes, List<Exhibit> exhibits, Session session) {
    Ui group = div(classes);
    exhibits.forEach(exhibit -> group.add(exhibit(exhibit, session)));
    return group;
  }

  private Ui exhibit(Exhibit exhibit, Session session) {
    Figure first = exhibit.figures().get(0);
    if (!(first instanceof TournamentFigure tournament) || exhibit.role() == Exhibit.Role.GOAL) {
      return painter.paint(first, session.tournaments()).with("data-key", first.kind().id());
    }
    PageState state = session.state();
    Set<FigureKind> ways = exhibit.figures().stream().map(Figure::kind).collect(Collectors.toSet());
    if (exhibit.role() == Exhibit.Role.COMPANION) {
      return div(
          "companion",
          companionPictures.draw(tournament.picture(), ways, null, null),
          p("", exhibit.caption(), collapsedPlayer(session)));
    }
    return pictures
        .draw(
            session.shows(Part.EDIT)
                ? tournament
                    .picture()
                    .highlighting(
                        highlights -> highlights.players(Highlight.PICKED, state.through()))
                : tournament.picture(),
            ways,
            session.shows(Part.EDIT) ? FlipGame::new : null,
            session.shows(Part.EDIT)
                ? PickForGame::new
                : session.shows(Part.TOOLS) && state.view() == View.SWITCH ? PickPlayer::new : null)
        .with("inert", state.stale() ? "" : null);
  }

  private static @Nullable Ui collapsedPlayer(Session session) {
    Beside beside = session.state().get(Setting.BESIDE);
    int n = session.tournaments().order();
    return beside.kind() != Beside.Kind.COLLAPSE || !session.shows(Part.TOOLS)
        ? null
        : select(
            "Collapse player",
            Option.numbers(
                1,
                n,
                Math.min(n, beside.player() + 1),
                player ->
                    new Choose<>(Setting.BESIDE, new Beside(Beside.Kind.COLLAPSE, player - 1))));
  }

  private static @Nullable Ui editing(Session session) {
    return !session.shows(Part.EDIT) || !session.shows(Part.TOOLS)
        ? null
        : p(
            "muted editing",
            "Choose a cell, an arc or two players to reverse that game"
                + (session.tournaments().family().symmetry() == Symmetry.NONE
                    ? ""
                    : " and its mirror game")
                + ". The scores follow.");
  }

  private static @Nullable Ui invented(Session session) {
    return !session.state().showsInvented()
        ? null
        : div(
            "row invented",
            status(
                "",
                el("b", "", "Invented results. "),
                "This is not the tournament that was opened."),
            !session.shows(Part.BUTTONS)
                ? null
                : button("link", "Back to the real one", new BackToOpened()));
  }
}
