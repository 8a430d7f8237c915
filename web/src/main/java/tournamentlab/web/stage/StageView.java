package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.scrolling;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.Stage;
import tournamentlab.page.stage.StageAction.BackToOpened;
import tournamentlab.page.stage.StageAction.FlipGame;
import tournamentlab.page.stage.StageAction.PickForGame;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.Front;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/**
 * Draws the stage: the main figures (the subject), the playback bar and the sentence about the
 * current step, and the small figures and panels at the side. The same stage is used in the lab, in
 * a presentation and in an embedded figure.
 */
public final class StageView {
  private final StageBuilder stageBuilder;
  private final BiFunction<Figure, Tournaments, Ui> painter;
  private final Pictures pictures = new Pictures("main");
  private final Pictures companionPictures = new Pictures("companion");

  /**
   * {@code painter} draws every figure except the matrix and the digraph of the tournament on
   * screen and of its companion, which this class draws itself.
   */
  public StageView(StageBuilder stageBuilder, BiFunction<Figure, Tournaments, Ui> painter) {
    this.stageBuilder = stageBuilder;
    this.painter = painter;
  }

  /**
   * Draws the stage, with what the view's panel says about it. {@code reasons} is the theorem
   * behind the verdict, to be shown at the side, or null.
   */
  public Ui draw(Session session, ViewPanel viewPanel, @Nullable Ui reasons) {
    PageState state = session.state();
    Commentary said = commentary(session, viewPanel);
    Stage stage = stageBuilder.build(session, said.picture());
    Ui panel = session.shows(Part.PANEL) ? said.panel() : null;

    boolean sided = panel != null || reasons != null || !stage.beside().isEmpty();
    boolean plays = session.shows(Part.PLAYER);
    Ui subject =
        exhibits(isScalable(stage) ? "subject fitted" : "subject", stage.subject(), session, said);
    if (stage.subject().isEmpty()
        && (session.shows(Part.PANEL)
            || session.shows(Part.GALLERY)
            || session.shows(Part.GRAPH))) {
      subject.add(said.standIn());
    }
    Ui aside = stage.beside().isEmpty() ? null : exhibits("aside", stage.beside(), session, said);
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

  /**
   * Whether the subject consists of drawings that can be scaled to any size. Tables and tiles
   * cannot be, since they have a size of their own.
   */
  private static boolean isScalable(Stage stage) {
    List<FigureKind> drawings =
        List.of(FigureKind.MATRIX, FigureKind.DIGRAPH, FigureKind.CHART, FigureKind.GRAPH);
    return !stage.subject().isEmpty()
        && stage.subject().stream().allMatch(exhibit -> drawings.stream().anyMatch(exhibit::is));
  }

  private Commentary commentary(Session session, ViewPanel viewPanel) {
    LabView view = stageBuilder.view(session);
    // The view says nothing while "Why?" is shown, or while it needs a tournament with the typed
    // scores and there is none to show. Words about the previous tournament could be mistaken for
    // an answer to the new scores.
    boolean silent =
        session.shows(Part.WHY) || (session.state().stale() && view.needsFeasibleScores(session));
    return silent ? Commentary.of(view.picture(session), null) : viewPanel.draw(session);
  }

  private Ui exhibits(String classes, List<Exhibit> exhibits, Session session, Commentary said) {
    Ui group = div(classes);
    exhibits.forEach(exhibit -> group.add(exhibit(exhibit, session, said)));
    return group;
  }

  private Ui exhibit(Exhibit exhibit, Session session, Commentary said) {
    Figure first = exhibit.figures().get(0);
    if (!(first instanceof TournamentFigure tournament) || exhibit.role() == Exhibit.Role.GOAL) {
      return painter.apply(first, session.tournaments()).with("data-key", first.kind().id());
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
            session.shows(Part.EDIT) ? PickForGame::new : said.onPlayer())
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

  private @Nullable Ui invented(Session session) {
    return !stageBuilder.view(session).showsInvented(session)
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
