package tournamentlab.page.switching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.figure.StripFigure;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.math.isomorphism.Isomorphism;
import tournamentlab.operation.FindIsomorphism;
import tournamentlab.operation.FindPath;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.Missing;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Need;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.Exhibit.Role;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.stage.PlayAction.StepOnce;
import tournamentlab.page.stage.Stage;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.SwitchAction.ShowMoves;
import tournamentlab.page.switching.model.CycleRuns;
import tournamentlab.page.switching.model.GamesShown;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;

/** Switch: the path from A to B, one move at a time. */
public final class SwitchView implements LabView {

  /**
   * From this order on, a digraph with all its arcs looks like a grey disc. So by default only the
   * games that differ from B are drawn.
   */
  private static final int CROWDED = 16;

  private final Memo<SwitchNarration> narration = new Memo<>();
  private final Memo<Optional<CycleSum>> sum = new Memo<>();
  private final Memo<Sentence> rule = new Memo<>();
  private final Memo<Figure> cyclesFigure = new Memo<>();
  private final Memo<List<StripFigure.Frame>> film = new Memo<>();

  @Override
  public List<Need<?>> needs(Session session) {
    List<Need<?>> needs = new ArrayList<>();
    if (session.shows(Part.PATH)) {
      needs.addAll(Missing.path(session.state()));
      FindPath search = search(session);
      if (search != null) {
        needs.add(Need.toFillIn(search, Need.Pace.AFTER_PAUSE, Tournaments::afterSearch));
      }
    }
    FindIsomorphism isomorphism = isomorphism(session.tournaments());
    if (isomorphism != null && session.shows(Part.LIST)) {
      needs.add(Need.toShow(isomorphism, ClassSize.isSmall(session.tournaments())));
    }
    return needs;
  }

  /**
   * The job that searches for a shortest path; null if it could not improve on the current path.
   */
  public static @Nullable FindPath search(Session session) {
    Tournaments tournaments = session.tournaments();
    Matrix to = tournaments.to();
    return to != null && tournaments.awaitsSearch()
        ? new FindPath(tournaments.family(), tournaments.from(), to, true)
        : null;
  }

  /**
   * The job that finds out whether B is just A with its players relabelled. It is null if B is not
   * known yet, if B equals A, or if there are too many players.
   */
  public static @Nullable FindIsomorphism isomorphism(Tournaments tournaments) {
    Matrix to = tournaments.to();
    return to == null
            || to.equals(tournaments.from())
            || tournaments.order() > Isomorphism.LARGEST_ORDER
        ? null
        : new FindIsomorphism(tournaments.family(), tournaments.from(), to);
  }

  @Override
  public @Nullable Move move(Session session) {
    return narrates(session) ? narration(session).asDrawn(session.tournaments().order()) : null;
  }

  /**
   * Whether moves are shown. They are not in a figure without the path, nor while games are being
   * edited.
   */
  private static boolean narrates(Session session) {
    return session.shows(Part.STEPS) && !(session.shows(Part.EDIT) && session.shows(Part.TOOLS));
  }

  private SwitchNarration narration(Session session) {
    PageState state = session.state();
    // A state that was shared during moves by hand may be shown without the tools to make any. It
    // then plays its path.
    boolean plays = state.get(Setting.LIST) == SwitchList.HAND && !session.shows(Part.TOOLS);
    return narration.get(
        () -> SwitchNarration.of(plays ? state.without(Setting.LIST) : state, session.playback()),
        state,
        session.playback(),
        plays);
  }

  @Override
  public Picture picture(Session session) {
    if (narrates(session)) {
      return narration(session).on(againstGoal(session.state()));
    }
    // In a figure with no controls for stepping, the games that differ from B stand out only if the
    // state says explicitly which games to draw.
    return session.shows(Part.PATH)
            && !session.shows(Part.STEPS)
            && session.state().get(Setting.GAMES) != GamesShown.AUTO
        ? againstGoal(session.state())
        : session.tournaments().picture();
  }

  @Override
  public Sentence sentence(Session session) {
    CycleSum sum = cycles(session);
    Tournaments tournaments = session.tournaments();
    if (sum == null) {
      return session.shows(Part.PATH) ? narration(session).sentence() : Sentence.NONE;
    }
    SwitchNarration told = toldOfCycles(session);
    if (told == null) {
      return rule.get(() -> CycleWords.rule(tournaments, sum.path()), sum, tournaments.family());
    }
    return told.move() == null || told.made()
        ? told.sentence()
        : told.sentence().because(sum.effect(tournaments.step(), tournaments.order()));
  }

  /**
   * The narration while the cycles are being undone; null before the first move, when the sentence
   * is about all of them.
   */
  private @Nullable SwitchNarration toldOfCycles(Session session) {
    return session.tournaments().step() == 0 || session.tournaments().runs().cycles().isEmpty()
        ? null
        : narration(session);
  }

  /** The cycles, if they are on stage. */
  private @Nullable CycleSum cycles(Session session) {
    PageState state = session.state();
    return session.shows(Part.CYCLES)
            && state.get(Setting.ARGUMENT)
            && state.get(Setting.LIST) == SwitchList.PATH
            && state.tournaments().aside() == null
            && !session.shows(Part.EDIT)
        ? cycles(state.tournaments())
        : null;
  }

  /**
   * The cycles of the path. Moves that came from a link have none, so then they are those of the
   * path that the lab offers. Null if there are none, or too many to go through.
   */
  private @Nullable CycleSum cycles(Tournaments tournaments) {
    boolean own = !tournaments.runs().cycles().isEmpty();
    SwitchPath path = own ? tournaments.path() : tournaments.offer();
    return path == null
        ? null
        : sum.get(
                () ->
                    Optional.of(own ? tournaments.runs() : CycleRuns.of(path.cycles()))
                        .filter(runs -> !runs.cycles().isEmpty())
                        .map(runs -> new CycleSum(path, runs)),
                path)
            .orElse(null);
  }

  /**
   * Whether the cycles on stage are those of the offered path, which must be taken before they can
   * be played.
   */
  public boolean showsOfferedCycles(Session session) {
    return cycles(session) != null && session.tournaments().runs().cycles().isEmpty();
  }

  public boolean showsCycles(Session session) {
    return cycles(session) != null;
  }

  /** The tournament on screen, with the games that agree with B settled. */
  public static Picture againstGoal(PageState state) {
    Picture picture = state.tournaments().picture();
    Matrix to = state.tournaments().to();
    if (differingOnly(state)) {
      return picture.comparedWith(to).without(Picture.Omission.SETTLED_GAMES);
    }
    // B itself is drawn like any tournament, and not all in grey.
    return picture.matrix().equals(to) ? picture : picture.comparedWith(to);
  }

  /** Whether only the games that still differ from B are drawn. */
  public static boolean differingOnly(PageState state) {
    return state.get(Setting.GAMES) == GamesShown.DIFFERING
        || (state.get(Setting.GAMES) == GamesShown.AUTO
            && state.tournaments().order() >= CROWDED
            && !state.get(Setting.EDITING));
  }

  @Override
  public Stage stage(Session session, List<Exhibit> tournament) {
    List<Exhibit> ends = session.shows(Part.PANEL) ? ends(session.tournaments()) : List.of();
    if (showsCycles(session)) {
      return new Stage(Exhibit.of(figure(session, FigureKind.CYCLES)), ends);
    }
    List<Exhibit> strip =
        session.shows(Part.STRIP) && playsAsStrip(session.state()) && !session.shows(Part.EDIT)
            ? Exhibit.of(strip(session.tournaments()))
            : List.of();
    return new Stage(
        !strip.isEmpty() && session.mode() == Mode.LAB
            ? strip
            : Stream.concat(tournament.stream(), strip.stream()).toList(),
        ends);
  }

  private static List<Exhibit> ends(Tournaments tournaments) {
    Matrix to = tournaments.to();
    Exhibit start = end(Role.START, tournaments, tournaments.from());
    return to == null ? List.of(start) : List.of(start, end(Role.GOAL, tournaments, to));
  }

  private static Exhibit end(Role role, Tournaments tournaments, Matrix member) {
    Picture picture = Picture.of(tournaments.family(), member, tournaments.names());
    return new Exhibit(
        role,
        List.of(
            tournaments.order() > Miniature.LARGEST_DIGRAPH
                ? new TournamentFigure.AsMatrix(picture)
                : new TournamentFigure.AsDigraph(picture)));
  }

  @Override
  public @Nullable Timeline timeline(Session session) {
    return showsOfferedCycles(session) || !narrates(session)
        ? null
        : Timeline.ofPath(session.tournaments());
  }

  @Override
  public List<StripFigure.Frame> film(Session session) {
    Tournaments tournaments = session.tournaments();
    StripFigure strip = strip(tournaments);
    // The strip on stage shows every step already.
    return strip == null || playsAsStrip(session.state())
        ? List.of()
        : film.get(
            () ->
                strip.frames(
                    step -> step < tournaments.moves().size() ? "Move " + (step + 1) : "At B"),
            strip);
  }

  @Override
  public @Nullable Figure figure(Session session, FigureKind kind) {
    Tournaments tournaments = session.tournaments();
    if (kind != FigureKind.CYCLES) {
      return kind == FigureKind.STRIP ? strip(tournaments) : null;
    }
    CycleSum cycles = cycles(tournaments);
    SwitchNarration told = showsCycles(session) ? toldOfCycles(session) : null;
    return cycles == null
        ? null
        : cyclesFigure.get(
            () -> cycles.figure(tournaments, told == null ? 0 : tournaments.step(), told),
            cycles,
            told,
            tournaments.step(),
            tournaments.family(),
            tournaments.from(),
            tournaments.names());
  }

  /** Whether there is a path, and it is short enough to be shown all at once. */
  public static boolean hasStrip(Tournaments tournaments) {
    StripFigure strip = strip(tournaments);
    return strip != null && strip.drawable();
  }

  /** Whether Switch shows the path as a strip, with all its steps at once. */
  public static boolean playsAsStrip(PageState state) {
    return state.get(Setting.LIST) == SwitchList.STRIP && hasStrip(state.tournaments());
  }

  private static @Nullable StripFigure strip(Tournaments tournaments) {
    SwitchPath path = tournaments.path();
    return path == null
        ? null
        : new StripFigure(tournaments.family(), tournaments.from(), path, tournaments.names());
  }

  @Override
  public boolean stepsShowMoves() {
    return true;
  }

  @Override
  public boolean lendsFigures() {
    return true;
  }

  @Override
  public boolean offersChanges() {
    return true;
  }

  /**
   * The example is taken from A, so that it does not keep changing while the path plays. A loop
   * that is named must be on screen, though.
   */
  @Override
  public Matrix example(Session session) {
    Tournaments tournaments = session.tournaments();
    return tournaments.family() == Family.LOOPY ? tournaments.onScreen() : tournaments.from();
  }

  @Override
  public String subtitle(Session session) {
    int moves = session.tournaments().moves().size();
    if (moves == 0) {
      return "";
    }
    return session.state().get(Setting.ARGUMENT)
        ? "Why " + Words.count(moves, "move") + "?"
        : "A to B in " + Words.count(moves, "move");
  }

  /** After the last move comes the reason why no fewer will do. */
  @Override
  public Action nextSlide(Session session, boolean forward) {
    Timeline timeline = session.timeline();
    if (timeline == null || session.tournaments().runs().cycles().isEmpty()) {
      return new StepOnce(forward);
    }
    boolean arguing = session.state().get(Setting.ARGUMENT);
    boolean atGoal = timeline.next() > timeline.length() && session.playback().direction() == 0;
    if (forward && !arguing && atGoal) {
      return new ShowMoves(SwitchList.PATH, true);
    }
    if (!forward && arguing && timeline.position() == 0) {
      return now ->
          new JumpTo(timeline.length()).applyTo(new ShowMoves(SwitchList.PATH, false).applyTo(now));
    }
    return new StepOnce(forward);
  }
}
