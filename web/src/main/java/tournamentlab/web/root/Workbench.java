package tournamentlab.web.root;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.dropDown;
import static tournamentlab.web.dom.Html.icon;
import static tournamentlab.web.dom.Html.span;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Picture;
import tournamentlab.page.loop.Views;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.Present;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.StageAction.ToggleEditing;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.page.switching.SwitchView;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.scores.ScoreForm;
import tournamentlab.web.scores.WhyPanel;
import tournamentlab.web.stage.StageView;
import tournamentlab.web.widgets.JobLine;

/**
 * The stage and the controls around it. The full lab has all the controls, while an element that
 * shows only a figure has just the controls that its host asks for.
 */
final class Workbench {
  private final StageView stage;
  private final ViewPanels panels;
  private final WhyPanel why = new WhyPanel();

  Workbench(Views views) {
    stage = new StageView(views.stageBuilder(), new FigurePainter()::paint);
    panels = new ViewPanels(views);
  }

  Ui draw(Session session) {
    boolean full = session.shows(Part.TOOLS);
    boolean presenting = session.shows(Part.PRESENTATION);
    return div(
        "bench"
            + (full ? " full" : session.mode() == Mode.FIGURE ? " parts" : "")
            + (!session.shows(Part.PATH) ? " still" : ""),
        ScoreForm.draw(session),
        full ? views(session) : null,
        tools(session),
        full
            ? button(
                    "quiet present",
                    presenting ? span("", "Stop", span("roomy", " presenting")) : "Present",
                    new Present(!presenting))
                .label(presenting ? "Stop presenting" : "Present")
            : null,
        div("remarks", session.dialogs().shown() == null ? JobLine.ofRequest(session) : null),
        stage.draw(
            session,
            panels.of(session.state().view()),
            session.shows(Part.REASONS) ? why.draw(session) : null));
  }

  /**
   * The tabs that choose the view. While the answer to "Why?" is on the stage, no tab is selected.
   */
  private static Ui views(Session session) {
    return choice(
        "tabs",
        "View",
        Option.each(
            List.of(View.values()),
            session.shows(Part.WHY) ? null : session.state().view(),
            view -> new Choose<>(Setting.VIEW, view)));
  }

  /**
   * The row of tools, such as Undo and Edit games. Each tool is shown only when it can do
   * something.
   */
  private static @Nullable Ui tools(Session session) {
    if (session.mode() == Mode.FIGURE || !session.shows(Part.BUTTONS)) {
      return null;
    }
    PageState state = session.state();
    boolean pictured =
        !session.shows(Part.WHY) && !state.stale() && !SwitchView.playsAsStrip(state);
    boolean changeable =
        session.shows(Part.TOOLS)
            && pictured
            && (state.view() == View.SWITCH || state.view() == View.FACTS);
    boolean history =
        session.shows(Part.TOOLS)
            && !session.shows(Part.PRESENTATION)
            && (session.canUndo() || session.canRedo());
    boolean paired =
        state.get(Setting.BESIDE).kind() != Beside.Kind.NONE
            && state.get(Setting.BESIDE).kind().suits(state.family(), state.tournaments().order());
    return div(
        paired ? "row tools paired" : "row tools",
        pictured && state.view() != View.EXPLORE ? Pictures.toggle(state) : null,
        history
            ? historyButton(
                "Undo",
                "M9 5v4h5a6 6 0 010 12h-4v-2h4a4 4 0 000-8H9v4l-6-5z",
                new Undo(false),
                session.canUndo())
            : null,
        history
            ? historyButton(
                "Redo",
                "M15 5v4h-5a6 6 0 000 12h4v-2h-4a4 4 0 010-8h5v4l6-5z",
                new Undo(true),
                session.canRedo())
            : null,
        changeable || (session.shows(Part.TOOLS) && pictured && paired) ? companions(state) : null,
        changeable || (session.shows(Part.TOOLS) && session.shows(Part.EDIT))
            ? button("", span("", "Edit", span("roomy", " games")), new ToggleEditing())
                .label("Edit games")
                .flag("aria-pressed", session.shows(Part.EDIT))
            : null);
  }

  private static Ui historyButton(String name, String outline, Undo action, boolean enabled) {
    return button("history", icon(outline), action)
        .label(name)
        .with("title", name)
        .enabled(enabled);
  }

  private static @Nullable Ui companions(PageState state) {
    Tournaments tournaments = state.tournaments();
    return tournaments.order() > Picture.LARGEST_DRAWN
        ? null
        : dropDown(
            "Also show",
            Option.each(
                Arrays.stream(Beside.Kind.values())
                    .filter(kind -> kind.suits(tournaments.family(), tournaments.order()))
                    .toList(),
                state.get(Setting.BESIDE).kind(),
                kind -> new Choose<>(Setting.BESIDE, new Beside(kind, 0))));
  }
}
