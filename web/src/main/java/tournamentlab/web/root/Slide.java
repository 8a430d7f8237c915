package tournamentlab.web.root;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.span;

import elemental2.dom.Element;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.Present;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.DialogAction.CloseDialog;
import tournamentlab.page.session.DialogAction.ShowDialog;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Key;
import tournamentlab.web.dom.Ui;

/** What a presentation adds to the stage: a title, the definition, and the keys of a clicker. */
final class Slide {
  private static final int LONGEST_SCORES = 30;

  private Slide() {}

  /** The title and the definition, with the two controls that a presentation always shows. */
  static Ui head(Session session, LabView view, Ui definition) {
    boolean drawer = session.shows(Part.DRAWER);
    return div(
        "slide-head",
        div("", title(session, view), definition),
        div(
            "slide-tools",
            button(
                    "quiet",
                    drawer ? "Hide the controls" : "Change…",
                    drawer ? new CloseDialog() : new ShowDialog(Dialog.MENU))
                .flag("aria-expanded", drawer)
                .with("data-dialog", Dialog.MENU.id()),
            button("quiet", "Stop presenting", new Present(false))));
  }

  private static Ui title(Session session, LabView view) {
    PageState state = session.state();
    Query query = state.query();
    int[] scores = query.scores();
    boolean refused = query.fault() != null;
    String family = query.family().adjective();

    String subtitle = session.shows(Part.WHY) ? "" : view.subtitle(session);
    return el(
        "h2",
        "",
        el(
            "b",
            "",
            refused ? "No " + family + " tournament" : Words.capitalised(family) + " tournaments"),
        refused ? " has " : " with ",
        scores != null && query.typed().length() > LONGEST_SCORES
            ? "these " + Words.count(scores.length, "score")
            : span("", "scores ", span("vector", Words.shorten(query.typed(), LONGEST_SCORES))),
        subtitle.isEmpty() ? null : span("muted", " · " + subtitle));
  }

  /**
   * The action for a key during a presentation, or null. A clicker sends Page Down and Page Up, and
   * those work wherever the focus is. So does Space, except in a control that cannot do without it.
   */
  static @Nullable Action press(Session session, LabView view, Key key, Element target) {
    boolean inField = target.matches("input:not([type=range]), textarea, select");
    return switch (key) {
      case PAGE_DOWN, PAGE_UP -> step(session, view, key == Key.PAGE_DOWN);
      case SPACE, DOWN, UP, LEFT, RIGHT ->
          inField ? null : step(session, view, key == Key.SPACE || key.down() + key.across() > 0);
      case ESCAPE -> new Present(false);
      case ENTER, HOME, END -> null;
    };
  }

  /** The next slide, or the one before. The theorem that follows a refusal is the last. */
  private static Action step(Session session, LabView view, boolean forward) {
    return session.shows(Part.WHY)
        ? new Choose<>(Setting.WHY, forward && view.tournament(session) == null)
        : view.nextSlide(session, forward);
  }
}
