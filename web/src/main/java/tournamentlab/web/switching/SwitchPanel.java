package tournamentlab.web.switching;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.Band;
import tournamentlab.figure.Picture;
import tournamentlab.math.game.Games;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Playback;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.SwitchAction.MakeMove;
import tournamentlab.page.switching.SwitchAction.PickPlayer;
import tournamentlab.page.switching.SwitchNarration;
import tournamentlab.page.switching.SwitchView;
import tournamentlab.page.switching.model.CycleRuns;
import tournamentlab.page.switching.model.GamesShown;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.stage.EndControls;
import tournamentlab.web.stage.MoveList;
import tournamentlab.web.stage.ViewPanel;

/** Plays the path from A to B, and lets moves be made by hand. */
public final class SwitchPanel implements ViewPanel {

  private final ListBox steps = new ListBox("Moves from A to B");
  private final MoveList byHand = new MoveList(MakeMove::new);

  private final SwitchView view;

  public SwitchPanel(SwitchView view) {
    this.view = view;
  }

  @Override
  public Commentary draw(Session session) {
    PageState state = session.state();
    Tournaments tournaments = state.tournaments();
    if (!session.shows(Part.PATH)) {
      return Commentary.of(view.picture(session), null);
    }
    Playback playback = session.playback();
    boolean manual = state.get(Setting.LIST) == SwitchList.HAND && session.shows(Part.TOOLS);
    SwitchNarration narration = SwitchNarration.of(state, playback);
    Move preview = manual ? byHand.preview(tournaments.picture(), state.through()) : null;
    // Once the user has picked players, they are starting a new move. The previous move is then not
    // highlighted, because that would mislead.
    Picture picture =
        !manual
            ? view.picture(session)
            : SwitchView.picture(
                state, preview != null || state.through().length > 0 ? preview : narration.move());
    Ui sentence = status("sentence", narration.sentence());
    return Commentary.of(
            manual ? byHand.highlighted(picture, state.through()) : picture,
            panel(session, manual ? byHand.draw(picture, state.through()) : pathList(tournaments)))
        .noting(EndsPanel.draw(session))
        .saying(sentence, preview == null && (playback.direction() != 0 || playback.made() != null))
        .picking(session.shows(Part.TOOLS) ? PickPlayer::new : null);
  }

  private Ui panel(Session session, Ui list) {
    PageState state = session.state();
    Tournaments tournaments = state.tournaments();
    Matrix to = tournaments.to();
    boolean differing = SwitchView.differingOnly(state);
    SwitchList[] lists =
        SwitchView.hasStrip(session.tournaments())
            ? SwitchList.values()
            : new SwitchList[] {SwitchList.PATH, SwitchList.HAND};
    return div(
        "panel",
        EndsPanel.sources(session),
        tournaments.aside() != null && session.shows(Part.TOOLS)
            ? EndControls.useButtons(tournaments, true)
                .add(button("link", "Back to the path", new JumpTo(tournaments.step())))
            : EndsPanel.reason(session),
        session.shows(Part.TOOLS)
            ? choice("tabs small", "List", Option.ofSetting(state, Setting.LIST, lists))
            : null,
        list,
        to == null
            ? null
            : div(
                "minor",
                checkbox(
                    Games.stillDiffering(tournaments.onScreen(), to)
                        + ". Draw only those, and the move",
                    differing,
                    new Choose<>(
                        Setting.GAMES, differing ? GamesShown.ALL : GamesShown.DIFFERING))),
        EndsPanel.isomorphism(session),
        p(
            tournaments.family() == Family.ORDINARY ? "muted legend minor" : "muted legend",
            Definitions.notation(tournaments.family())));
  }

  private Ui pathList(Tournaments tournaments) {
    return steps.draw(
        tournaments.moves().size() + 1,
        step ->
            step == 0
                ? div("", span("index", "0"), " ", span("what", "Start at A"))
                : MoveList.row(
                    div(
                        "",
                        span("index", Integer.toString(step)),
                        cycleBar(tournaments.runs(), step - 1)),
                    tournaments.moves().get(step - 1),
                    tournaments.order(),
                    tournaments.names()),
        tournaments.step(),
        JumpTo::new,
        JumpTo::new);
  }

  private static @Nullable Ui cycleBar(CycleRuns runs, int move) {
    if (runs.cycles().isEmpty()) {
      return null;
    }
    Band band = new Band(runs.cycleOf(move));
    boolean first = move == runs.firstMove(band.cycle());
    boolean last = move + 1 == runs.firstMove(band.cycle() + 1);
    return span(
            "cycle" + band.styleClass() + (first ? " first" : "") + (last ? " last" : ""),
            first ? el("b", "", band.letters()) : null)
        .with("role", "img")
        .label("Cycle " + band.letters());
  }
}
