package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.figure.Sentence;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.GameWords;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.Stage;
import tournamentlab.page.stage.StageAction.BackToOpened;
import tournamentlab.page.stage.StageAction.FlipGame;
import tournamentlab.page.stage.StageAction.PickForGame;
import tournamentlab.page.stage.StageAction.StartEditing;
import tournamentlab.page.stage.StageAction.ToggleEditing;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/**
 * Draws the stage: the main figures (the subject), the sentence under them, and the timeline. The
 * same stage is used in the lab, in a presentation and in an embedded figure.
 */
public final class StageView {
  /**
   * The figures that can be scaled to any size. Tables and tiles cannot be, since they have a size
   * of their own.
   */
  private static final Set<FigureKind> SCALABLE =
      Set.of(
          FigureKind.MATRIX,
          FigureKind.DIGRAPH,
          FigureKind.CHART,
          FigureKind.GRAPH,
          FigureKind.REFUSAL,
          FigureKind.CYCLES);

  private final StageBuilder stageBuilder;
  private final BiFunction<Exhibit, Tournaments, Ui> painter;
  private final Pictures pictures = new Pictures("main");
  private final Pictures companionPictures = new Pictures("companion");
  private final TransportBar transport = new TransportBar();

  /**
   * The stage as it is drawn, and what goes with it elsewhere.
   *
   * @param about makes the view's words for the side column, or gives null if there are none
   * @param onePicture whether the tournament is drawn in only one of its two ways, so that a button
   *     must offer the other
   * @param refuses whether the stage says why the scores are refused
   * @param needs the style class that tells the layout what the stage needs of it, or empty
   */
  public record Drawn(
      Ui stage, Supplier<@Nullable Ui> about, boolean onePicture, boolean refuses, String needs) {}

  /**
   * {@code painter} draws every figure except the matrix and the digraph of the tournament on
   * screen and of its companion, which this class draws itself.
   */
  public StageView(StageBuilder stageBuilder, BiFunction<Exhibit, Tournaments, Ui> painter) {
    this.stageBuilder = stageBuilder;
    this.painter = painter;
  }

  /**
   * Draws the stage, with what the view's panel says about it. {@code offers} are the ways out of a
   * refusal, or null.
   */
  public Drawn draw(Session session, Room room, ViewPanel viewPanel, @Nullable Ui offers) {
    PageState state = session.state();
    LabView view = stageBuilder.view(session);
    Commentary said = commentary(session, view, viewPanel);
    Stage stage = stageBuilder.build(session, said.picture());
    // Unless the element is roomy, a table cannot share the stage, so it joins the words.
    Map<Boolean, List<Exhibit>> placed =
        stage.subject().stream()
            .collect(
                Collectors.groupingBy(
                    exhibit ->
                        !room.roomy()
                            && stage.subject().size() > 1
                            && exhibit.is(FigureKind.STANDINGS)));
    // A narrow one has no room for a refusal beside the chart, and the refusal has been seen
    // already.
    List<Exhibit> subject =
        placed.getOrDefault(false, List.of()).stream()
            .filter(
                exhibit ->
                    !(room.narrow()
                        && stage.features(FigureKind.CHART)
                        && exhibit.is(FigureKind.REFUSAL)))
            .toList();
    List<Exhibit> beside =
        Stream.concat(placed.getOrDefault(true, List.of()).stream(), stage.beside().stream())
            .toList();
    boolean onePicture =
        session.mode() == Mode.LAB
            && session.shows(Part.BUTTONS)
            && stage.all().stream()
                .anyMatch(
                    exhibit -> exhibit.role() == Exhibit.Role.MAIN && exhibit.is(FigureKind.MATRIX))
            && (room.narrow() || subject.size() != 1 || !stage.features(FigureKind.MATRIX));
    Ui figures = div("subject");
    subject.forEach(exhibit -> figures.add(exhibit(exhibit, session, said, onePicture, false)));
    if (subject.isEmpty() && view.hasOwnSubject(session)) {
      figures.add(said.standIn());
    }
    Ui sentence = sentence(session, stage, said);
    boolean refuses = stage.features(FigureKind.REFUSAL);
    Ui controls = refuses ? offers : controls(session, said);
    Ui timeline =
        session.shows(Part.PLAYER) && controls == null
            ? transport.draw(
                session, view, room, session.shows(Part.PANEL) && !session.shows(Part.PRESENTATION))
            : null;
    boolean fitted =
        subject.stream().anyMatch(exhibit -> SCALABLE.stream().anyMatch(exhibit::is))
            && !stage.features(FigureKind.STRIP);
    int stacked =
        room.narrow() && !onePicture
            ? subject.stream().mapToInt(exhibit -> exhibit.figures().size()).max().orElse(1)
                * (stage.companion() == null ? subject.size() : 1)
            : 1;
    Ui drawn =
        div(
                "stage "
                    + state.view().id()
                    + (fitted ? " fitted" : " flowing")
                    + (stage.companion() != null ? " paired" : "")
                    + (stage.features(FigureKind.CYCLES) ? " of-cycles" : "")
                    + (state.stale() ? " stale" : ""),
                session.mode() == Mode.FIGURE || !session.shows(Part.PANEL) ? null : said.head(),
                exampleName(session),
                invented(session),
                figures,
                sentence,
                controls,
                timeline)
            .with(
                "style",
                "--pace:"
                    + state.get(Setting.SPEED).turnMillis(session.playback().playing())
                    + "ms;--pictures:"
                    + stacked
                    + ";--sentence:"
                    + (sentence == null ? 0 : 1)
                    + ";--controls:"
                    + (controls == null && timeline == null ? 0 : 1));
    Commentary.Panel panel = said.panel();
    return new Drawn(
        drawn,
        () ->
            about(
                session,
                said,
                beside.stream()
                    .map(exhibit -> exhibit(exhibit, session, said, onePicture, true))
                    .toList()),
        onePicture,
        refuses,
        !fitted ? "for-tiles" : panel != null && panel.isList() ? "for-list" : "");
  }

  private static @Nullable Ui about(Session session, Commentary said, List<Ui> small) {
    Commentary.Panel panel = session.shows(Part.PANEL) ? said.panel() : null;
    return panel != null
        ? panel.words().apply(small)
        : small.isEmpty() ? null : el("div", "panel", small.toArray());
  }

  private static Commentary commentary(Session session, LabView view, ViewPanel viewPanel) {
    // The view says nothing while "Why?" is shown, or while it needs a tournament with the typed
    // scores and there is none to show. Words about the previous tournament could be mistaken for
    // an answer to the new scores.
    if (session.shows(Part.WHY) || (session.state().stale() && view.needsFeasibleScores(session))) {
      return Commentary.of(session.tournaments().picture(), Sentence.NONE);
    }
    Commentary said = viewPanel.draw(session);
    if (!session.shows(Part.EDIT)) {
      return said;
    }
    Picture picture =
        GameWords.flipped(said.picture(), session.playback().flipped())
            .highlighting(
                highlights -> highlights.players(Highlight.PICKED, session.state().through()));
    Sentence flip = GameWords.ofFlip(picture, session.playback().flipped());
    Sentence sentence =
        !flip.phrases().isEmpty()
            ? flip.because("The scores have changed with it.")
            : Sentence.of("Choose a game, or its two players, to reverse it.")
                .because(
                    picture.family().symmetry() == Symmetry.NONE
                        ? "The scores will change with it."
                        : "Its mirror game will turn too, and the scores will change.");
    return new Commentary(
        picture,
        session.shows(Part.PLAYER) && !session.shows(Part.TOOLS) ? said.sentence() : sentence,
        said.head(),
        said.standIn(),
        null,
        said.panel(),
        PickForGame::new);
  }

  /** The sentence; null where a host has asked for a figure without words. */
  private @Nullable Ui sentence(Session session, Stage stage, Commentary said) {
    List<Figure> figures =
        stage.subject().stream().map(exhibit -> exhibit.figures().get(0)).toList();
    Sentence ofChart =
        !figures.isEmpty() && figures.get(0) instanceof ChartFigure chart && session.shows(Part.WHY)
            ? chart.sentence()
            : null;
    // A refusal is not announced here, since a screen reader has it from the verdict.
    if (!figures.isEmpty() && figures.get(figures.size() - 1) instanceof RefusalFigure refusal) {
      return ofChart == null
          ? Frames.sentence(refusal.sentence())
          : Frames.sentence(refusal.sentence().because(ofChart.reason()))
              .with(Html.SPOKEN, ofChart.whole());
    }
    if (ofChart != null) {
      return Frames.sentence(ofChart).with(Html.SPOKEN, "");
    }
    boolean wanted =
        session.shows(Part.PLAYER)
            || session.shows(Part.EDIT)
            || (session.shows(Part.BUTTONS) && stage.features(FigureKind.CYCLES));
    Exhibit companion = stage.companion();
    Sentence own = wanted ? said.sentence() : Sentence.NONE;
    Sentence sentence =
        companion == null || session.shows(Part.EDIT)
            ? own
            : own.phrases().isEmpty()
                ? Sentence.of(companion.caption())
                    .because(
                        session.shows(Part.BUTTONS)
                            ? "Point at a game of T to see where it goes."
                            : "")
                : own.because(companion.caption());
    if (sentence.phrases().isEmpty()) {
      return null;
    }
    // What is said while the arrows turn lasts only a second, so a screen reader hears at once what
    // comes after it.
    boolean turning = session.playback().direction() > 0;
    boolean pictured = stage.features(FigureKind.MATRIX) || stage.features(FigureKind.DIGRAPH);
    return Frames.sentence(pictured ? pictures.whilePointing(sentence) : sentence)
        .with(
            Html.SPOKEN,
            turning
                ? stageBuilder
                    .view(session)
                    .sentence(session.withPlayback(session.playback().stepped(0)))
                    .whole()
                : sentence.whole());
  }

  private static @Nullable Ui controls(Session session, Commentary said) {
    if (session.shows(Part.EDIT) && session.shows(Part.TOOLS)) {
      return div(
          "row controls",
          button("Undo", new Undo(false)).enabled(session.canUndoKeeping(Setting.EDITING)),
          button("primary", "Done editing", new ToggleEditing()));
    }
    if (session.shows(Part.WHY)) {
      return div(
          "row controls",
          button("Back to " + session.state().view().title(), new Choose<>(Setting.WHY, false)));
    }
    return session.shows(Part.PANEL) ? said.controls() : null;
  }

  private Ui exhibit(
      Exhibit exhibit, Session session, Commentary said, boolean onePicture, boolean small) {
    Figure first = exhibit.figures().get(0);
    boolean main = exhibit.role() == Exhibit.Role.MAIN;
    if (!(first instanceof TournamentFigure tournament)
        || !(main || exhibit.role() == Exhibit.Role.COMPANION)) {
      return painter.apply(exhibit, session.tournaments()).with("data-key", first.kind().id());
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
                .with("inert", session.state().stale() ? "" : null);
    return div(
        main ? "exhibit tournament" : "exhibit companion",
        exhibit.title().isEmpty()
            ? null
            : p("exhibit-title", exhibit.title(), main ? null : collapsedPlayer(session)),
        drawn);
  }

  /** The companion's picture, lit where the tournament is being pointed at. */
  private Picture followingPointer(Session session, Picture companion) {
    Picture pointed = pictures.drawn();
    Exhibit lit = pointed == null ? null : stageBuilder.build(session, pointed).companion();
    return lit != null && lit.figures().get(0) instanceof TournamentFigure figure
        ? figure.picture()
        : companion;
  }

  private static boolean offersToReverse(Session session) {
    View view = session.state().view();
    return session.shows(Part.TOOLS)
        && !session.shows(Part.PRESENTATION)
        && (view == View.SWITCH || (view == View.FACTS && !session.state().get(Setting.RANKED)));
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

  private static @Nullable Ui exampleName(Session session) {
    String title = session.mode() == Mode.LAB ? Examples.titleOf(session.state()) : "";
    return title.isEmpty()
        ? null
        : p("example-name", el("b", "", title), span("muted", " · Brualdi and Fritscher"));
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
            !session.shows(Part.BUTTONS) ? null : link("Back to the real one", new BackToOpened()));
  }
}
