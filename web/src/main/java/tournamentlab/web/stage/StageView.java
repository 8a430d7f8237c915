package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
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
import tournamentlab.page.stage.StageAction.PickForGame;
import tournamentlab.page.stage.StageAction.ToggleEditing;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.web.dom.Ui;

/**
 * Draws the stage: the main figures (the subject), the sentence under them, and the timeline. The
 * same stage is used in the lab, in a presentation and in an embedded figure.
 */
public final class StageView {

  private final StageBuilder stageBuilder;

  private final ExhibitView exhibits;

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
   * screen and of its companion, which the stage draws itself.
   */
  public StageView(StageBuilder stageBuilder, BiFunction<Exhibit, Session, Ui> painter) {
    this.stageBuilder = stageBuilder;
    this.exhibits = new ExhibitView(stageBuilder, painter);
  }

  /**
   * Draws the stage, with what the view's panel says about it. {@code offers} are the ways out of a
   * refusal, or null.
   */
  public Drawn draw(Session session, Room room, ViewPanel viewPanel, @Nullable Ui offers) {
    PageState state = session.state();
    LabView view = stageBuilder.view(session);
    Commentary said =
        stageBuilder.showsChosenView(session)
            ? commentary(session, viewPanel)
            : Commentary.silent(session);
    Stage stage = stageBuilder.build(session, said.picture());
    Arrangement placed = Arrangement.of(session, stage, room);
    Ui figures = div("subject");
    placed
        .subject()
        .forEach(
            exhibit ->
                figures.add(exhibits.draw(exhibit, session, said, placed.onePicture(), false)));
    if (placed.subject().isEmpty() && view.hasOwnSubject(session)) {
      figures.add(said.standIn());
    }
    Ui sentence = Caption.draw(session, view, stage, said, exhibits::whilePointing);
    boolean refuses = stage.features(FigureKind.REFUSAL);
    Ui controls = refuses ? offers : controls(session, said);
    Ui timeline =
        session.shows(Part.PLAYER) && controls == null
            ? transport.draw(
                session, view, room, session.shows(Part.PANEL) && !session.shows(Part.PRESENTATION))
            : null;
    Ui drawn =
        div(
                "stage "
                    + state.view().id()
                    + (placed.fitted() ? " fitted" : " flowing")
                    + (placed.paired() ? " paired" : "")
                    + (stage.features(FigureKind.CYCLES) ? " of-cycles" : ""),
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
                    + placed.rows(room)
                    + ";--sentence:"
                    + (sentence == null ? 0 : 1)
                    + ";--controls:"
                    + (controls == null && timeline == null ? 0 : 1));

    return new Drawn(
        drawn,
        () ->
            about(
                session,
                said,
                placed.beside().stream()
                    .map(
                        exhibit -> exhibits.draw(exhibit, session, said, placed.onePicture(), true))
                    .toList()),
        placed.onePicture() && said.picture() != null,
        refuses,
        needs(session, said.panel(), placed));
  }

  private static String needs(
      Session session, Commentary.@Nullable Panel panel, Arrangement placed) {
    if (!placed.fitted()) {
      return "for-tiles";
    }
    boolean listIsBelow = session.mode() == Mode.LAB && !session.shows(Part.PRESENTATION);
    return panel != null && panel.isList() && listIsBelow ? "for-list" : "";
  }

  private static @Nullable Ui about(Session session, Commentary said, List<Ui> small) {
    Commentary.Panel panel = session.shows(Part.PANEL) ? said.panel() : null;
    if (panel != null) {
      return panel.words().apply(small);
    }
    return small.isEmpty() ? null : el("div", "panel", small.toArray());
  }

  private static Commentary commentary(Session session, ViewPanel viewPanel) {
    Commentary said = viewPanel.draw(session);
    if (!session.shows(Part.EDIT) || said.picture() == null) {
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
