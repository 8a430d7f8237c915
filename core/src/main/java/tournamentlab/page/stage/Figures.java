package tournamentlab.page.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.GalleryFigure;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.Picture;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.figure.StripFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.math.facts.Standings;
import tournamentlab.math.isomorphism.ClassSearch;
import tournamentlab.math.isomorphism.Rotation;
import tournamentlab.operation.LayOutGraph;
import tournamentlab.operation.ListMembers;
import tournamentlab.page.narration.GraphNarration;
import tournamentlab.page.narration.OnScreen;
import tournamentlab.page.narration.Reasons;
import tournamentlab.page.narration.Refusal;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.ExploreTab;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.SwitchList;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.result.Sample;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.FixedList;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.support.Natural;
import tournamentlab.support.Words;

/** Makes each kind of figure from a session. An instance only remembers work. */
public final class Figures {
  /** How many isomorphism classes a gallery has. */
  public static final int CLASSES_A_PAGE = 24;

  private static final int LONGEST_NUMBER = 7;

  private final Memo<Optional<Figure>> refusal = new Memo<>();
  private final Memo<Optional<Figure>> chart = new Memo<>();
  private final Memo<GalleryFigure> gallery = new Memo<>();
  private final Memo<GraphNarration> graph = new Memo<>();
  private final Memo<Integer> node = new Memo<>();
  private final Memo<Picture> largeRanked = new Memo<>();

  /**
   * The figure; null if the session has none, or none yet. A gallery or a graph needs its own view.
   */
  public @Nullable Figure of(Session session, FigureKind kind) {
    PageState state = session.state();
    Query query = state.query();
    Tournaments tournaments = state.tournaments();
    if (state.stale() && kind != FigureKind.REFUSAL && kind != FigureKind.CHART) {
      return null;
    }
    return switch (kind) {
      case MATRIX -> new TournamentFigure.AsMatrix(picture(session));
      case DIGRAPH -> new TournamentFigure.AsDigraph(picture(session));
      case REFUSAL ->
          refusal
              .get(
                  () -> Optional.ofNullable(Refusal.of(query, tournaments.names())),
                  query.scores(),
                  query.family())
              .orElse(null);
      case CHART -> chart.get(() -> chart(query), query.scores(), query.family()).orElse(null);
      case GALLERY -> gallery(session);
      case GRAPH -> graph(session);
      case STANDINGS ->
          new StandingsFigure(
              state.view() == View.BUILD
                  ? tournaments.buildLog().at(state.buildStep()).matrix()
                  : tournaments.onScreen(),
              tournaments.names());
      case STRIP -> strip(tournaments);
    };
  }

  /**
   * The tournament with the highlights that belong to the state, in the layout that is asked for.
   */
  public Picture picture(Session session) {
    return laidOut(session, OnScreen.of(session));
  }

  /** A picture of the tournament on screen, ranked if that is asked for and known. */
  public Picture laidOut(Session session, Picture picture) {
    Standings standings =
        OnScreen.ranks(session.state())
            ? session.valueOf(Questions.standings(session.tournaments()))
            : null;
    if (standings == null) {
      return picture;
    }
    // A large matrix is slow to put in order, and has no highlights that could be missed.
    return picture.order() <= Picture.LARGEST_DRAWN
        ? picture.rankedBy(standings)
        : largeRanked
            .get(() -> picture.rankedBy(standings), standings, picture.matrix())
            .withHighlights(Highlights.none(picture.order()));
  }

  /** Whether there is a path, and it is short enough to be shown all at once. */
  public static boolean hasStrip(Tournaments tournaments) {
    StripFigure strip = strip(tournaments);
    return strip != null && strip.drawable();
  }

  /** Whether Switch gives the stage to the strip. */
  public static boolean playsAsStrip(PageState state) {
    return state.view() == View.SWITCH
        && state.get(Setting.LIST) == SwitchList.STRIP
        && hasStrip(state.tournaments());
  }

  private static @Nullable StripFigure strip(Tournaments tournaments) {
    SwitchPath path = tournaments.path();
    return path == null
        ? null
        : new StripFigure(tournaments.family(), tournaments.from(), path, tournaments.names());
  }

  private static Optional<Figure> chart(Query query) {
    int[] scores = query.scores();
    return scores == null || Reasons.of(query.family(), scores).sums() == null
        ? Optional.empty()
        : Optional.of(new ChartFigure(query.family(), Ints.asList(scores)));
  }

  /** What is said of the switch graph; null while none is on screen. */
  public @Nullable GraphNarration graphNarration(Session session) {
    LayOutGraph question = Questions.graph(session);
    LayOutGraph.Drawn drawn = question == null ? null : session.valueOf(question);
    Tournaments tournaments = session.tournaments();
    return question == null || drawn == null
        ? null
        : graph.get(
            () -> GraphNarration.of(session.state(), drawn, question.merged()),
            drawn.places(),
            tournaments.from(),
            tournaments.path());
  }

  private @Nullable Figure graph(Session session) {
    GraphNarration told = graphNarration(session);
    Matrix shown = session.tournaments().onScreen();
    return told == null
        ? null
        : told.figure().at(node.get(() -> told.nodeOf(shown), told.figure(), shown));
  }

  private @Nullable Figure gallery(Session session) {
    PageState state = session.state();
    Family family = state.tournaments().family();
    ListMembers page = Questions.members(session);
    if (page != null) {
      return members(family, session.valueOf(page), page.first(), "Member");
    }
    if (Questions.explores(session, ExploreTab.SAMPLE)) {
      Sample sample = session.valueOf(Questions.sample(state));
      return members(family, sample == null ? null : sample.matrices(), Natural.ZERO, "Sample");
    }
    List<ClassSearch.Entry> classes =
        Questions.explores(session, ExploreTab.CLASSES)
            ? session.valueOf(Questions.classes(state.tournaments()))
            : null;
    if (classes == null) {
      return null;
    }
    int first = firstClass(state, classes.size());
    List<ClassSearch.Entry> shown =
        classes.subList(first, Math.min(first + CLASSES_A_PAGE, classes.size()));
    return gallery.get(() -> classes(family, shown, first), family, shown, first);
  }

  /** The index of the first isomorphism class in the gallery, of so many. */
  public static int firstClass(PageState state, int classes) {
    return state.get(Setting.FIRST_CLASS) < classes ? state.get(Setting.FIRST_CLASS) : 0;
  }

  private @Nullable Figure members(
      Family family, @Nullable List<Matrix> members, Natural first, String noun) {
    return members == null
        ? null
        : gallery.get(
            () ->
                new GalleryFigure(
                    family,
                    IntStream.range(0, members.size())
                        .mapToObj(
                            at ->
                                new GalleryFigure.Tile(
                                    members.get(at), noun, number(first, at), List.of()))
                        .toList(),
                    false),
            family,
            members,
            first,
            noun);
  }

  private static String number(Natural first, int at) {
    String number = first.plus(Natural.of(at + 1)).toString();
    return number.length() > LONGEST_NUMBER ? "…" + number.substring(number.length() - 5) : number;
  }

  private static GalleryFigure classes(Family family, List<ClassSearch.Entry> shown, int first) {
    List<GalleryFigure.Tile> tiles = new ArrayList<>();
    for (ClassSearch.Entry entry : shown) {
      Rotation rotation = Miniature.rotation(family, entry.matrix());
      List<String> details =
          List.of(amount(entry.members(), "member"), amount(entry.automorphisms(), "automorphism"));
      tiles.add(
          new GalleryFigure.Tile(
              entry.matrix(),
              "Class",
              Integer.toString(first + tiles.size() + 1),
              rotation == null
                  ? details
                  : FixedList.plus(details, "same after 1/" + rotation.turns() + " turn")));
    }
    return new GalleryFigure(family, tiles, true);
  }

  private static String amount(Natural number, String noun) {
    return Words.grouped(number.toString()) + " " + noun + (number.equals(Natural.ONE) ? "" : "s");
  }
}
