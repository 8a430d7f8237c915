package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import tournamentlab.family.Move;
import tournamentlab.library.figure.Picture;
import tournamentlab.page.action.PlayAction.JumpTo;
import tournamentlab.page.action.SwitchAction.PickPlayer;
import tournamentlab.page.narration.SwitchNarration;
import tournamentlab.page.session.Controls;
import tournamentlab.page.session.Playback;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.SwitchList;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/** Plays the path from A to B, and lets moves be made by hand. */
final class SwitchView {
  private final EndsPanel ends = new EndsPanel();
  private final ListBox steps = new ListBox("Moves from A to B");
  private final MoveList byHand = new MoveList();

  Stage draw(Session session) {
    PageState state = session.state();
    Scene scene = state.scene();
    Playback playback = session.playback();
    Picture picture = Picture.of(scene.family(), scene.onScreen(), scene.names());
    boolean manual = state.get(Setting.LIST) == SwitchList.HAND && session.full();
    boolean previewing = manual && byHand.previewing(picture, state.through());
    Ui content = manual ? byHand.draw(picture, state.through()) : pathList(scene);
    SwitchNarration narration = SwitchNarration.of(scene, playback);
    Move move = narration.move();
    if (move != null && !previewing && session.embedding().controls() != Controls.NONE) {
      picture.marks().move(move);
    }
    Ui searching = EndsPanel.searching(session);
    Ui panel =
        div(
            "panel",
            ends.draw(session),
            searching != null
                ? searching
                : scene.aside() != null && session.full()
                    ? EndsPanel.useButtons()
                        .add(button("link", "Back to the path", new JumpTo(scene.step())))
                    : EndsPanel.length(session),
            status("sentence", narration.sentence())
                .with(
                    "aria-live",
                    state.get(Setting.SPEED).turnMillis(playback.playing()) == 0 ? "off" : null),
            session.full()
                ? choice(
                    "tabs small",
                    "List",
                    Option.ofSetting(state, Setting.LIST, SwitchList.values()))
                : null,
            content);
    return new Stage(
        picture,
        panel,
        session.full() ? PickPlayer::new : null,
        !previewing && (playback.direction() != 0 || playback.made() != null));
  }

  private Ui pathList(Scene scene) {
    return steps.draw(
        scene.moves().size() + 1,
        step ->
            step == 0
                ? div("", span("index", "0"), span("what", "Start at A"))
                : MoveList.row(
                    scene.moves().get(step - 1),
                    Integer.toString(step),
                    scene.order(),
                    scene.names()),
        scene.step(),
        JumpTo::new,
        JumpTo::new);
  }
}
