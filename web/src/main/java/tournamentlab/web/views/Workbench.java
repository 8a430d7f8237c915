package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.numbers;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.toggle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.game.Games;
import tournamentlab.page.narration.Companion;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;

/** The lab proper: the form, the tabs, and the current view around the two pictures. */
public final class Workbench {
  private final Lab lab;
  private final ScoreForm form;
  private final TransportBar player;
  private final BuildView build;
  private final SwitchView switching;
  private final ExploreView explore;
  private final FactsView facts;
  private final Pictures pictures = new Pictures("main");
  private final Pictures companionPictures = new Pictures("companion");
  private boolean editing;

  public Workbench(Lab lab) {
    this.lab = lab;
    this.form = new ScoreForm(lab);
    this.player = new TransportBar(lab);
    this.build = new BuildView(lab, player);
    this.switching = new SwitchView(lab, player);
    this.explore = new ExploreView(lab, switching);
    this.facts = new FactsView(lab);
  }

  /** Offers a key to the player. */
  public boolean press(String key) {
    return player.press(key);
  }

  /** Stops playing, for when something else takes the page. */
  public void rest() {
    player.detach();
  }

  public Ui draw() {
    lab.buildAwaited();
    View view = lab.state().view();
    Stage stage =
        switch (view) {
          case BUILD -> build.draw();
          case SWITCH -> switching.draw();
          case EXPLORE -> explore.draw();
          case FACTS -> facts.draw();
        };
    boolean bare = lab.controls.equals("none");
    if (stage.bar() == null || bare) {
      player.detach();
    }
    boolean editable = editing && lab.full() && view != View.BUILD;
    Picture picture =
        bare && view == View.SWITCH
            ? Picture.of(
                stage.picture().family(), stage.picture().matrix(), stage.picture().names())
            : stage.picture();
    // The words about an old tournament must not be taken for an answer to the new scores.
    String inert = lab.state().stale() && view != View.EXPLORE ? "" : null;
    Ui companion = companion(stage.picture());
    String look =
        (companion == null ? "" : " paired")
            + (lab.state().stale() ? " stale" : "")
            + (view == View.SWITCH && switching.turning() && !editable ? " turning" : "");
    return div(
            "bench",
            lab.full()
                ? form.draw()
                : lab.state().stale() ? ScoreForm.verdict(lab.state().query(), null, "") : null,
            lab.full() ? tabs(view) : null,
            lab.dialog.isEmpty() ? Progress.ofAction(lab) : null,
            editable
                ? p("muted", "Choose a cell or an arc to flip its whole game. The scores follow.")
                : null,
            lab.state().stale() && !lab.full()
                ? null
                : div(
                    "stage " + (bare ? "bare" : view.id()) + look,
                    pictures.draw(picture, editable ? this::flip : null, stage.onPlayer()),
                    companion,
                    bare ? null : stage.panel().with("data-key", view.id()).with("inert", inert),
                    bare ? null : stage.bar()))
        .with("style", "--pace:" + player.paceMillis() + "ms");
  }

  private void flip(int i, int j) {
    if (!Games.plays(lab.scene().family(), lab.scene().order(), i, j)) {
      throw new IllegalArgumentException(
          "That cell is 0 in every " + lab.scene().family().adjective() + " tournament.");
    }
    lab.edit(lab.state().flip(i, j));
  }

  private Ui tabs(View view) {
    List<String> views = new ArrayList<>();
    for (View each : View.values()) {
      Collections.addAll(views, each.id(), each.title());
    }
    List<String> companions = new ArrayList<>(choices("|Also show…"));
    companions.addAll(Companion.choices(lab.scene().family(), lab.scene().order()));
    String beside = Companion.choice(lab.state().beside());
    Runnable toggleEditing =
        () -> {
          editing = !editing || view == View.BUILD;
          lab.go(lab.state().withView(view == View.BUILD ? View.SWITCH : view));
        };
    return div(
        "row spread tab-row",
        choice("tabs", "View", views, view.id(), this::show),
        div(
            "row tools",
            lab.scene().order() > Picture.LARGEST_DRAWN
                ? null
                : select(
                    "Also show",
                    companions,
                    companions.contains(beside) ? beside : "",
                    id -> lab.go(lab.state().withBeside(id))),
            toggle("Edit games", editing && view != View.BUILD, toggleEditing),
            button("Undo", lab::undo).enabled(lab.history.canUndo()),
            button("Redo", lab::redo).enabled(lab.history.canRedo())));
  }

  private void show(String view) {
    player.pause();
    lab.go(lab.state().withView(View.of(view)));
  }

  private @Nullable Ui companion(Picture main) {
    String id = lab.state().beside();
    Companion companion =
        id.isEmpty() ? null : Companion.of(id, main.family(), main.matrix(), main.names());
    if (companion == null) {
      return null;
    }
    Ui picker =
        !id.startsWith(Companion.COLLAPSE) || !lab.full()
            ? null
            : select(
                "Collapse player",
                numbers(1, main.order()),
                Integer.toString(Companion.collapsed(id, main.order()) + 1),
                chosen -> lab.go(lab.state().withBeside(Companion.COLLAPSE + chosen)));
    return div(
        "companion",
        companionPictures.draw(companion.picture(), null, null),
        p("", companion.caption()),
        picker);
  }
}
