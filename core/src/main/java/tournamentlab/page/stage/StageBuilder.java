package tournamentlab.page.stage;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.Picture;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.narration.Companion;
import tournamentlab.page.narration.SwitchNarration;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit.Role;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;

/**
 * Sets the {@link Stage} for a session. Each view names its subject; a host's {@code show} picks
 * among the same figures. An instance only remembers work, and any other gives the same.
 */
public final class StageBuilder {
  private final Figures figures = new Figures();

  /** The stage with the tournament as the state alone has it. */
  public Stage of(Session session) {
    return of(session, figures.picture(session));
  }

  /** The stage around this picture of the tournament, which may also show what is pointed at. */
  public Stage of(Session session, Picture picture) {
    List<Exhibit> tournament = tournament(session, picture);
    return session.mode() == Mode.FIGURE ? chosen(session, tournament) : named(session, tournament);
  }

  public Figures figures() {
    return figures;
  }

  /** The subject that the view names. */
  private Stage named(Session session, List<Exhibit> tournament) {
    PageState state = session.state();
    List<Exhibit> refusal = exhibit(session, FigureKind.REFUSAL);
    if (session.shows(Part.WHY)) {
      List<Exhibit> chart = exhibit(session, FigureKind.CHART);
      List<Exhibit> reasons = joined(chart, refusal);
      return new Stage(reasons.isEmpty() ? tournament : reasons, List.of());
    }
    if (Questions.listsVectors(session)) {
      return new Stage(List.of(), state.stale() ? List.of() : tournament);
    }
    if (state.stale()) {
      // While the text is no vector, the lab keeps the last tournament, dimmed.
      return new Stage(
          refusal.isEmpty() && session.shows(Part.TOOLS) ? tournament : refusal, List.of());
    }
    if (!session.shows(Part.BUTTONS)) {
      return new Stage(tournament, List.of());
    }
    return switch (state.view()) {
      case BUILD -> new Stage(tournament, List.of());
      case SWITCH ->
          Figures.playsAsStrip(state)
              ? new Stage(exhibit(session, FigureKind.STRIP), List.of())
              : new Stage(tournament, goal(session.tournaments()));
      case EXPLORE -> new Stage(explored(session), tournament);
      case FACTS -> new Stage(tournament, exhibit(session, FigureKind.STANDINGS));
    };
  }

  /** The figures that a host has asked for, and those that belong to the view's panel. */
  private Stage chosen(Session session, List<Exhibit> tournament) {
    PageState state = session.state();
    boolean panel = session.shows(Part.PANEL);
    List<Exhibit> chart =
        session.shows(Part.CHART) ? exhibit(session, FigureKind.CHART) : List.of();
    if (state.stale()) {
      boolean refused = session.shows(Part.REFUSAL) || !tournament.isEmpty();
      return new Stage(
          joined(chart, refused ? exhibit(session, FigureKind.REFUSAL) : List.of()), List.of());
    }
    boolean explores =
        state.view() == View.EXPLORE
            && (panel || session.shows(Part.GALLERY) || session.shows(Part.GRAPH));
    List<Exhibit> strip =
        session.shows(Part.STRIP) && Figures.playsAsStrip(state)
            ? exhibit(session, FigureKind.STRIP)
            : List.of();
    List<Exhibit> standings =
        session.shows(Part.STANDINGS) || (panel && state.view() == View.FACTS)
            ? exhibit(session, FigureKind.STANDINGS)
            : List.of();
    if (explores) {
      return new Stage(joined(chart, explored(session)), joined(tournament, standings));
    }
    List<Exhibit> subject = joined(chart, joined(tournament, strip));
    return subject.isEmpty()
        ? new Stage(standings, List.of())
        : new Stage(
            subject,
            joined(
                standings,
                panel && state.view() == View.SWITCH ? goal(session.tournaments()) : List.of()));
  }

  private List<Exhibit> explored(Session session) {
    return joined(exhibit(session, FigureKind.GALLERY), exhibit(session, FigureKind.GRAPH));
  }

  private static List<Exhibit> tournament(Session session, Picture picture) {
    List<Figure> main = bothWays(session, picture);
    if (main.isEmpty()) {
      return List.of();
    }
    PageState state = session.state();
    Companion companion =
        picture.ranked() != null
            ? null
            : Companion.of(
                state.get(Setting.BESIDE),
                picture,
                state.view() == View.SWITCH && session.shows(Part.PATH)
                    ? SwitchNarration.of(state, session.playback()).move()
                    : null);
    Exhibit first = new Exhibit(Role.MAIN, main, "");
    return companion == null
        ? List.of(first)
        : List.of(
            first,
            new Exhibit(
                Role.COMPANION, bothWays(session, companion.picture()), companion.caption()));
  }

  private static List<Figure> bothWays(Session session, Picture picture) {
    return Stream.<Figure>of(
            new TournamentFigure.AsMatrix(picture), new TournamentFigure.AsDigraph(picture))
        .filter(figure -> session.shows(Part.of(figure.kind())))
        .toList();
  }

  private static List<Exhibit> goal(Tournaments tournaments) {
    Matrix to = tournaments.to();
    if (to == null) {
      return List.of();
    }
    Picture picture = Picture.of(tournaments.family(), to, tournaments.names());
    Figure figure =
        tournaments.order() > Miniature.LARGEST_DIGRAPH
            ? new TournamentFigure.AsMatrix(picture)
            : new TournamentFigure.AsDigraph(picture);
    return List.of(new Exhibit(Role.GOAL, List.of(figure), ""));
  }

  private List<Exhibit> exhibit(Session session, FigureKind kind) {
    Figure figure = figures.of(session, kind);
    return figure == null ? List.of() : List.of(Exhibit.of(figure));
  }

  private static List<Exhibit> joined(List<Exhibit> first, List<Exhibit> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
