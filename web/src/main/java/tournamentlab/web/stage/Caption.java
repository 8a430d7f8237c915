package tournamentlab.web.stage;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.ChartFigure;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.figure.Sentence;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.Stage;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;

/**
 * Chooses the one sentence that stands under the figures. A figure that explains itself comes
 * first, and then the view.
 */
final class Caption {
  private Caption() {}

  /**
   * The sentence; null where a host has asked for a figure without words.
   *
   * @param pointed adapts the view's sentence to whatever is being pointed at in the pictures
   */
  static @Nullable Ui draw(
      Session session,
      LabView view,
      Stage stage,
      Commentary said,
      UnaryOperator<Sentence> pointed) {
    List<Figure> figures =
        stage.subject().stream().map(exhibit -> exhibit.figures().get(0)).toList();
    Sentence ofChart =
        !figures.isEmpty() && figures.get(0) instanceof ChartFigure chart && session.shows(Part.WHY)
            ? chart.sentence()
            : null;
    if (!figures.isEmpty() && figures.get(figures.size() - 1) instanceof RefusalFigure refusal) {
      // The refusal is not announced here, since a screen reader has it from the verdict.
      return ofChart == null
          ? Frames.sentence(refusal.sentence())
          : Frames.sentence(refusal.sentence().because(ofChart.reason()))
              .with(Html.SPOKEN, ofChart.whole());
    }
    Sentence sentence = ofChart != null ? ofChart : ofView(session, stage, said);
    if (sentence.phrases().isEmpty()) {
      return null;
    }
    boolean pictured = stage.features(FigureKind.MATRIX) || stage.features(FigureKind.DIGRAPH);
    // What is said while the arrows turn lasts only a second, so a screen reader hears at once what
    // comes after it.
    Sentence spoken =
        session.playback().direction() > 0
            ? view.sentence(session.withPlayback(session.playback().stepped(0)))
            : sentence;
    return Frames.sentence(pictured ? pointed.apply(sentence) : sentence)
        .with(Html.SPOKEN, spoken.whole());
  }

  /**
   * The view's sentence, with what a companion is as its second line. If the view has nothing to
   * say, that is the first line.
   */
  private static Sentence ofView(Session session, Stage stage, Commentary said) {
    boolean buttons = session.shows(Part.BUTTONS);
    boolean hasControls =
        session.shows(Part.PLAYER) || (session.shows(Part.PANEL) && said.controls() != null);
    Sentence own =
        hasControls || (buttons && (session.shows(Part.EDIT) || stage.features(FigureKind.CYCLES)))
            ? said.sentence()
            : Sentence.NONE;
    Exhibit companion = stage.companion();
    if (companion == null || session.shows(Part.EDIT)) {
      return own;
    }
    return own.phrases().isEmpty()
        ? Sentence.of(companion.caption())
            .because(buttons ? "Point at a game of T to see where it goes." : "")
        : own.because(companion.caption());
  }
}
