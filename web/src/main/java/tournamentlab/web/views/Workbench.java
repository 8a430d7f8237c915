package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.status;
import static tournamentlab.web.dom.Html.toggle;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.support.FixedList;
import tournamentlab.page.action.FormAction.Choose;
import tournamentlab.page.action.FormAction.FlipGame;
import tournamentlab.page.action.FormAction.ToggleEditing;
import tournamentlab.page.action.FormAction.Undo;
import tournamentlab.page.action.OpenAction.BackToOpened;
import tournamentlab.page.narration.Companion;
import tournamentlab.page.session.Controls;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/** The lab proper: the form, the tabs, and the current view around the two pictures. */
public final class Workbench {
  private final ScoreForm form = new ScoreForm();
  private final BuildView build = new BuildView();
  private final SwitchView switching = new SwitchView();
  private final ExploreView explore = new ExploreView();
  private final FactsView facts = new FactsView();
  private final Pictures pictures = new Pictures("main");
  private final Pictures companionPictures = new Pictures("companion");

  public Ui draw(Session session) {
    PageState state = session.state();
    View view = state.view();
    Stage stage =
        switch (view) {
          case BUILD -> build.draw(session);
          case SWITCH -> switching.draw(session);
          case EXPLORE -> explore.draw(session);
          case FACTS -> facts.draw(session);
        };
    boolean full = session.full();
    boolean bare = session.embedding().controls() == Controls.NONE;
    boolean editable = state.get(Setting.EDITING) && full && view != View.BUILD;
    // The words about an old tournament must not be taken for an answer to the new scores.
    String inert = state.stale() && view != View.EXPLORE ? "" : null;
    Ui companion = companion(session, stage.picture());
    String look =
        (companion == null ? "" : " paired")
            + (state.stale() ? " stale" : "")
            + (stage.turning() && !editable ? " turning" : "");
    return div(
            "bench",
            full
                ? form.draw(session)
                : state.stale() ? ScoreForm.verdict(state.query(), null) : null,
            full ? tabs(session, editable) : null,
            session.dialogs().shown() == null ? JobLine.ofErrand(session) : null,
            state.showsInvented()
                ? div(
                    "row invented",
                    status(
                        "",
                        el("b", "", "Invented results. "),
                        "This is not the tournament that was opened."),
                    bare ? null : button("link", "Back to the real one", new BackToOpened()))
                : null,
            editable
                ? p("muted", "Choose a cell or an arc to flip its whole game. The scores follow.")
                : null,
            state.stale() && !full
                ? null
                : div(
                    "stage " + (bare ? "bare" : view.id()) + look,
                    pictures.draw(
                        stage.picture(), editable ? FlipGame::new : null, stage.onPlayer()),
                    companion,
                    bare ? null : stage.panel().with("data-key", view.id()).with("inert", inert),
                    TransportBar.draw(session)))
        .with(
            "style",
            "--pace:" + state.get(Setting.SPEED).turnMillis(session.playback().playing()) + "ms");
  }

  private static Ui tabs(Session session, boolean editable) {
    PageState state = session.state();
    Scene scene = state.scene();
    List<Beside.Kind> companions =
        FixedList.filter(
            Arrays.asList(Beside.Kind.values()), kind -> kind.suits(scene.family(), scene.order()));
    return div(
        "row spread tab-row",
        choice("tabs", "View", Option.ofSetting(state, Setting.VIEW, View.values())),
        div(
            "row tools",
            scene.order() > Picture.LARGEST_DRAWN
                ? null
                : select(
                    "Also show",
                    Option.each(
                        companions,
                        state.get(Setting.BESIDE).kind(),
                        kind -> new Choose<>(Setting.BESIDE, new Beside(kind, 0)))),
            toggle("Edit games", editable, new ToggleEditing()),
            button("Undo", new Undo(false)).enabled(session.canUndo()),
            button("Redo", new Undo(true)).enabled(session.canRedo())));
  }

  private @Nullable Ui companion(Session session, Picture main) {
    Beside beside = session.state().get(Setting.BESIDE);
    Companion companion = Companion.of(beside, main.family(), main.matrix(), main.names());
    if (companion == null) {
      return null;
    }
    Ui picker =
        beside.kind() != Beside.Kind.COLLAPSE || !session.full()
            ? null
            : select(
                "Collapse player",
                Option.numbers(
                    1,
                    main.order(),
                    Math.min(main.order(), beside.player() + 1),
                    player ->
                        new Choose<>(
                            Setting.BESIDE, new Beside(Beside.Kind.COLLAPSE, player - 1))));
    return div(
        "companion",
        companionPictures.draw(companion.picture(), null, null),
        p("", companion.caption()),
        picker);
  }
}
