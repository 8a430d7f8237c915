package tournamentlab.page.stage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Picture;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;

/**
 * Decides which figures are on the {@link Stage}. Each view arranges its own figures, and this
 * class adds what is the same for every view: a refusal, the answer to "Why?", and the figures that
 * a host has named.
 */
public final class StageBuilder {
  private final Function<View, LabView> views;
  private final FigureSource verdictFigures;

  /** {@code verdictFigures} makes the refusal and the chart, which belong to no view. */
  public StageBuilder(Function<View, LabView> views, FigureSource verdictFigures) {
    this.views = views;
    this.verdictFigures = verdictFigures;
  }

  public LabView view(Session session) {
    return views.apply(session.state().view());
  }

  /** The stage with the view's own picture of the tournament. */
  public Stage build(Session session) {
    return build(session, view(session).picture(session));
  }

  /**
   * The stage with the given picture of the tournament. The caller may have added highlights to the
   * picture, such as for what the pointer is on.
   */
  public Stage build(Session session, Picture picture) {
    List<Exhibit> tournament = tournament(session, picture);
    return session.mode() == Mode.FIGURE
        ? ofNamedParts(session, tournament)
        : ofLab(session, tournament);
  }

  /**
   * A figure of this kind, whether or not it is on stage; null if the session has none. A gallery
   * or a switch graph exists only while its tab is open.
   */
  public @Nullable Figure figure(Session session, FigureKind kind) {
    Figure ofVerdict = verdictFigures.figure(session, kind);
    if (ofVerdict != null || session.state().stale()) {
      return ofVerdict;
    }
    LabView view = view(session);
    return switch (kind) {
      case MATRIX -> new TournamentFigure.AsMatrix(view.picture(session));
      case DIGRAPH -> new TournamentFigure.AsDigraph(view.picture(session));
      case STANDINGS ->
          new StandingsFigure(
              view.tournament(session),
              session.tournaments().names(),
              session.state().get(Setting.STANDINGS));
      default ->
          Arrays.stream(View.values())
              .map(views)
              .filter(each -> each.equals(view) || each.lendsFigures())
              .map(each -> each.figure(session, kind))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    };
  }

  private Stage ofLab(Session session, List<Exhibit> tournament) {
    LabView view = view(session);
    List<Exhibit> refusal = exhibit(session, FigureKind.REFUSAL);
    if (session.shows(Part.WHY)) {
      List<Exhibit> reasons = joined(exhibit(session, FigureKind.CHART), refusal);
      return new Stage(reasons.isEmpty() ? tournament : reasons, List.of());
    }
    if (!session.state().stale()) {
      return view.stage(session, tournament);
    }
    if (!view.needsFeasibleScores(session)) {
      return view.stage(session, List.of());
    }
    // While the text is not a vector at all, the lab keeps the last tournament, dimmed.
    return new Stage(
        refusal.isEmpty() && session.shows(Part.SCORES) ? tournament : refusal, List.of());
  }

  /** The view's own figures, with the chart and the standings if the host has named them. */
  private Stage ofNamedParts(Session session, List<Exhibit> tournament) {
    List<Exhibit> chart =
        session.shows(Part.CHART) ? exhibit(session, FigureKind.CHART) : List.of();
    if (session.state().stale()) {
      boolean refused = session.shows(Part.REFUSAL) || !tournament.isEmpty();
      return new Stage(
          joined(chart, refused ? exhibit(session, FigureKind.REFUSAL) : List.of()), List.of());
    }
    LabView view = view(session);
    Stage own = view.stage(session, tournament);
    boolean tabled =
        session.shows(Part.STANDINGS)
            && own.all().stream().noneMatch(exhibit -> exhibit.is(FigureKind.STANDINGS));
    return new Stage(
        joined(
            joined(chart, tabled ? exhibit(session, FigureKind.STANDINGS) : List.of()),
            own.subject()),
        own.beside());
  }

  /** The tournament's pictures, and those of whatever the user has asked to see beside it. */
  private List<Exhibit> tournament(Session session, Picture picture) {
    List<Figure> main = bothWays(session, picture);
    if (main.isEmpty()) {
      return List.of();
    }
    Beside beside = session.state().get(Setting.BESIDE);
    Companion companion =
        picture.ranked() != null || !session.state().hasCompanion() || session.state().stale()
            ? null
            : Companion.of(
                beside, view(session).tournament(session), picture, view(session).move(session));
    return companion == null
        ? List.of(new Exhibit(Exhibit.Role.MAIN, main))
        : List.of(
            new Exhibit(Exhibit.Role.MAIN, main, "The tournament, T", ""),
            new Exhibit(
                Exhibit.Role.COMPANION,
                bothWays(session, companion.picture()),
                beside.kind().title(),
                companion.caption()));
  }

  private List<Exhibit> exhibit(Session session, FigureKind kind) {
    return Exhibit.of(figure(session, kind));
  }

  private static List<Figure> bothWays(Session session, Picture picture) {
    return Stream.<Figure>of(
            new TournamentFigure.AsDigraph(picture), new TournamentFigure.AsMatrix(picture))
        .filter(figure -> session.shows(Part.of(figure.kind())))
        .toList();
  }

  private static List<Exhibit> joined(List<Exhibit> first, List<Exhibit> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
