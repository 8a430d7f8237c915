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
import tournamentlab.family.Symmetry;
import tournamentlab.library.figure.Picture;
import tournamentlab.page.action.FormAction.Choose;
import tournamentlab.page.action.FormAction.FlipGame;
import tournamentlab.page.action.FormAction.Present;
import tournamentlab.page.action.FormAction.ToggleEditing;
import tournamentlab.page.action.FormAction.Undo;
import tournamentlab.page.action.OpenAction.BackToOpened;
import tournamentlab.page.action.SwitchAction.PickPlayer;
import tournamentlab.page.narration.Companion;
import tournamentlab.page.narration.VerdictText;
import tournamentlab.page.session.Controls;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.ExploreTab;
import tournamentlab.page.state.Front;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/** The lab proper: the form, the tabs, and the current view around the two pictures. */
public final class Workbench {
  private final WhyPanel why = new WhyPanel();
  private final RefusalView refusals = new RefusalView();
  private final BuildView build = new BuildView();
  private final SwitchView switching = new SwitchView();
  private final ExploreView explore = new ExploreView();
  private final FactsView facts = new FactsView();
  private final Pictures pictures = new Pictures("main");
  private final Pictures companionPictures = new Pictures("companion");

  public Ui draw(Session session) {
    PageState state = session.state();
    boolean presenting = session.presenting();
    boolean full = session.full() && !presenting;
    boolean editable = state.get(Setting.EDITING) && full && state.view() != View.BUILD;
    return div(
            "bench",
            full ? ScoreForm.draw(session) : state.stale() ? ScoreForm.verdict(session) : null,
            full
                ? choice("tabs", "View", Option.ofSetting(state, Setting.VIEW, View.values()))
                : null,
            full
                ? tools(session, editable)
                : presenting ? button("quiet leave", "Stop presenting", new Present(false)) : null,
            div(
                "remarks",
                session.dialogs().shown() == null ? JobLine.ofRequest(session) : null,
                invented(session),
                editable
                    ? p(
                        "muted",
                        "Choose a cell or an arc to reverse its game"
                            + (state.scene().family().symmetry() == Symmetry.NONE
                                ? ""
                                : " and its mirror game")
                            + ". The scores follow.")
                    : null),
            stage(session, full, editable))
        .with("style", pace(session));
  }

  static String pace(Session session) {
    return "--pace:"
        + session.state().get(Setting.SPEED).turnMillis(session.playback().playing())
        + "ms";
  }

  static @Nullable Ui invented(Session session) {
    return !session.state().showsInvented()
        ? null
        : div(
            "row invented",
            status(
                "",
                el("b", "", "Invented results. "),
                "This is not the tournament that was opened."),
            session.embedding().controls() == Controls.NONE
                ? null
                : button("link", "Back to the real one", new BackToOpened()));
  }

  Commentary current(Session session) {
    return switch (session.state().view()) {
      case BUILD -> build.draw(session);
      case SWITCH -> switching.draw(session);
      case EXPLORE -> explore.draw(session);
      case FACTS -> facts.draw(session);
    };
  }

  private @Nullable Ui stage(Session session, boolean full, boolean editable) {
    PageState state = session.state();
    View view = state.view();
    Ui reasons = full && state.get(Setting.WHY) ? why.draw(session) : null;
    Ui refusal = refusals.draw(state);
    // The list of vectors is the one panel that does not depend on the scores.
    boolean listing = full && view == View.EXPLORE && state.get(Setting.TAB) == ExploreTab.VECTORS;
    if (refusal != null) {
      return div(
              "stage stale" + (reasons != null || listing ? " explaining" : " bare"),
              refusal,
              div("side", reasons, listing ? explore.draw(session).panel() : null))
          .with("data-key", "refusal");
    }
    if (state.stale() && !full) {
      return null;
    }
    Commentary stage = current(session);
    boolean bare = session.embedding().controls() == Controls.NONE;
    Ui companion = companion(session, stage, full);
    Ui sentence =
        stage.sentence() == null && session.presenting()
            ? p("sentence", VerdictText.of(session))
            : stage.sentence();
    // The words about an old tournament must not be taken for an answer to the new scores.
    String inert = state.stale() && !listing ? "" : null;
    return div(
        "stage "
            + (bare ? "bare" : view.id() + " front-" + Front.of(state).id())
            + (companion == null ? "" : " paired")
            + (reasons == null ? "" : " explaining")
            + (state.stale() ? " stale" : "")
            + (stage.turning() && !editable ? " turning" : ""),
        bare ? null : Pictures.toggle(state),
        pictures
            .draw(
                stage.picture(),
                editable ? FlipGame::new : null,
                full && view == View.SWITCH ? PickPlayer::new : null)
            .with("inert", state.stale() ? "" : null),
        companion,
        bare || state.stale() ? null : sentence,
        TransportBar.draw(session),
        bare || session.presenting()
            ? null
            : div("side", reasons, stage.panel().with("data-key", view.id()).with("inert", inert)));
  }

  private static Ui tools(Session session, boolean editable) {
    PageState state = session.state();
    Scene scene = state.scene();
    List<Beside.Kind> companions =
        Arrays.stream(Beside.Kind.values())
            .filter(kind -> kind.suits(scene.family(), scene.order()))
            .toList();
    return div(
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
        button("Redo", new Undo(true)).enabled(session.canRedo()),
        button("Present", new Present(true)));
  }

  @Nullable Ui companion(Session session, Commentary stage, boolean full) {
    Beside beside = session.state().get(Setting.BESIDE);
    Companion companion =
        stage.picture().ranked() != null
            ? null
            : Companion.of(beside, stage.picture(), stage.move());
    if (companion == null) {
      return null;
    }
    int n = stage.picture().order();
    Ui picker =
        beside.kind() != Beside.Kind.COLLAPSE || !full
            ? null
            : select(
                "Collapse player",
                Option.numbers(
                    1,
                    n,
                    Math.min(n, beside.player() + 1),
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
