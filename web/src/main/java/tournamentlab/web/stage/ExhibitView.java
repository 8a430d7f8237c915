package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.StageAction.FlipGame;
import tournamentlab.page.stage.StageAction.StartEditing;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.Setting;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/**
 * Puts one exhibit on the page. It draws the tournament on screen and its companion itself, since
 * those can be pointed at, and hands every other figure to a painter.
 */
final class ExhibitView {
  private final StageBuilder stageBuilder;
  private final BiFunction<Exhibit, Session, Ui> painter;
  private final Pictures pictures = new Pictures("main");
  private final Pictures companionPictures = new Pictures("companion");

  ExhibitView(StageBuilder stageBuilder, BiFunction<Exhibit, Session, Ui> painter) {
    this.stageBuilder = stageBuilder;
    this.painter = painter;
  }

  /** A sentence as it is true of the tournament that was last drawn, given what is pointed at. */
  Sentence whilePointing(Sentence sentence) {
    return pictures.pointing().adapt(sentence);
  }

  /** Draws an exhibit. A {@code small} tournament goes without its scores. */
  Ui draw(Exhibit exhibit, Session session, Commentary said, boolean onePicture, boolean small) {
    Figure first = exhibit.figures().get(0);
    boolean main = exhibit.role().isCentral();
    if (!(first instanceof TournamentFigure tournament)
        || !(main || exhibit.role() == Exhibit.Role.COMPANION)) {
      return painter.apply(exhibit, session).with("data-key", first.kind().id());
    }
    Set<FigureKind> ways =
        onePicture
            ? Pictures.inFront(session.state())
            : exhibit.figures().stream().map(Figure::kind).collect(Collectors.toSet());
    Picture picture =
        small ? tournament.picture().without(Picture.Omission.SCORES) : tournament.picture();
    Ui drawn =
        !main
            ? companionPictures.draw(followingPointer(session, picture), ways, null, null)
            : pictures
                .draw(
                    picture,
                    ways,
                    session.shows(Part.EDIT) ? FlipGame::new : null,
                    said.onPlayer(),
                    offersToReverse(session) ? StartEditing::new : null)
                .with("inert", exhibit.role() == Exhibit.Role.EARLIER ? "" : null);
    return div(
        main ? "exhibit tournament" : "exhibit companion",
        exhibit.title().isEmpty()
            ? null
            : p("exhibit-title", exhibit.title(), main ? null : collapsedPlayer(session)),
        drawn);
  }

  /** The companion's picture, lit where the tournament is being pointed at. */
  private Picture followingPointer(Session session, Picture companion) {
    Picture pointed = pictures.pointing().drawn();
    Exhibit lit = pointed == null ? null : stageBuilder.build(session, pointed).companion();
    return lit != null && lit.figures().get(0) instanceof TournamentFigure figure
        ? figure.picture()
        : companion;
  }

  private boolean offersToReverse(Session session) {
    return session.shows(Part.TOOLS)
        && !session.shows(Part.PRESENTATION)
        && stageBuilder.view(session).offersToReverse(session);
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
}
