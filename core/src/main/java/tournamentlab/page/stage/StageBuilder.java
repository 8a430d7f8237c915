package tournamentlab.page.stage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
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
 * class adds what is the same for every view: the answer to "Why?", and the figures that a host has
 * named.
 */
public final class StageBuilder {
  private final Function<View, LabView> views;
  private final FigureSource verdictFigures;
  private final StandIn standIn;

  /** {@code verdictFigures} makes the refusal and the chart, which belong to no view. */
  public StageBuilder(Function<View, LabView> views, FigureSource verdictFigures) {
    this.views = views;
    this.verdictFigures = verdictFigures;
    this.standIn = new StandIn(verdictFigures);
  }

  /** The chosen view, or a stand-in if that view cannot show the subject. */
  public LabView view(Session session) {
    LabView chosen = views.apply(session.state().view());
    return chosen.takes(session) ? chosen : standIn;
  }

  /** Whether the chosen view has the stage, and so has something to say. */
  public boolean showsChosenView(Session session) {
    return !session.shows(Part.WHY) && !view(session).equals(standIn);
  }

  /** The stage with the view's own picture of the tournament. */
  public Stage build(Session session) {
    return build(session, view(session).picture(session));
  }

  /**
   * The stage with the given picture of the tournament. The caller may have added highlights to the
   * picture, such as for what the pointer is on.
   */
  public Stage build(Session session, @Nullable Picture picture) {
    List<Exhibit> tournament = picture == null ? List.of() : tournament(session, picture);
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
    if (ofVerdict != null) {
      return ofVerdict;
    }
    LabView view = view(session);
    return switch (kind) {
      case MATRIX -> drawn(view.picture(session), TournamentFigure.AsMatrix::new);
      case DIGRAPH -> drawn(view.picture(session), TournamentFigure.AsDigraph::new);
      case STANDINGS ->
          drawn(
              view.tournament(session),
              shown ->
                  new StandingsFigure(
                      shown,
                      session.state().subject().names(),
                      session.state().get(Setting.STANDINGS)));
      default ->
          Arrays.stream(View.values())
              .map(views)
              .filter(each -> each.equals(view) || (each.lendsFigures() && each.takes(session)))
              .map(each -> each.figure(session, kind))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    };
  }

  private static <T> @Nullable Figure drawn(@Nullable T shown, Function<T, Figure> figure) {
    return shown == null ? null : figure.apply(shown);
  }

  private Stage ofLab(Session session, List<Exhibit> tournament) {
    if (!session.shows(Part.WHY)) {
      return view(session).stage(session, tournament);
    }
    List<Exhibit> reasons =
        joined(exhibit(session, FigureKind.CHART), exhibit(session, FigureKind.REFUSAL));
    return new Stage(reasons.isEmpty() ? tournament : reasons, List.of());
  }

  /** The view's own figures, with the chart and the standings if the host has named them. */
  private Stage ofNamedParts(Session session, List<Exhibit> tournament) {
    List<Exhibit> chart =
        session.shows(Part.CHART) ? exhibit(session, FigureKind.CHART) : List.of();
    Stage own = view(session).stage(session, tournament);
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
    Matrix whole =
        picture.ranked() == null && session.state().hasCompanion()
            ? view(session).tournament(session)
            : null;
    Companion companion =
        whole == null ? null : Companion.of(beside, whole, picture, view(session).move(session));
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

  static List<Figure> bothWays(Session session, Picture picture) {
    return Stream.<Figure>of(
            new TournamentFigure.AsDigraph(picture), new TournamentFigure.AsMatrix(picture))
        .filter(figure -> session.shows(Part.of(figure.kind())))
        .toList();
  }

  private static List<Exhibit> joined(List<Exhibit> first, List<Exhibit> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
