package tournamentlab.web.switching;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Move;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.page.session.CommonAction.AndShowStage;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.stage.GameWords;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.SwitchAction.MakeMove;
import tournamentlab.page.switching.SwitchAction.PickPlayer;
import tournamentlab.page.switching.SwitchAction.ShowMoves;
import tournamentlab.page.switching.SwitchAction.TakeOfferedPath;
import tournamentlab.page.switching.SwitchView;
import tournamentlab.page.switching.model.GamesShown;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.support.Words;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.stage.EndControls;
import tournamentlab.web.stage.MoveList;
import tournamentlab.web.stage.ViewPanel;

/** Plays the path from A to B, and lets moves be made by hand. */
public final class SwitchPanel implements ViewPanel {
  private final ListBox steps = new ListBox("Moves from A to B", 8);
  private final MoveList byHand = new MoveList(MakeMove::new);
  private final SwitchView view;

  public SwitchPanel(SwitchView view) {
    this.view = view;
  }

  private static boolean byHand(Session session) {
    return session.state().get(Setting.LIST) == SwitchList.HAND && session.shows(Part.TOOLS);
  }

  @Override
  public Commentary draw(Session session) {
    PageState state = session.state();
    Tournaments tournaments = state.tournaments();
    Commentary said = Commentary.of(view.picture(session), view.sentence(session));
    if (byHand(session) && !session.shows(Part.EDIT)) {
      Move preview = byHand.preview(tournaments.picture(), state.through());
      said =
          Commentary.of(
              byHand.highlighted(
                  preview == null ? view.picture(session) : SwitchView.againstGoal(state),
                  state.through()),
              preview == null
                  ? said.sentence()
                  : GameWords.before(
                      "This move will reverse ",
                      preview,
                      tournaments.order(),
                      tournaments.names()));
    }
    return said.withPanel(
            ends -> panel(session, ends),
            byHand(session) || (session.shows(Part.LIST) && !state.get(Setting.ARGUMENT)))
        .controlledBy(controls(session))
        .picking(session.shows(Part.TOOLS) ? PickPlayer::new : null);
  }

  /**
   * The buttons that stand in for the timeline while the path is not being played; otherwise null.
   */
  private @Nullable Ui controls(Session session) {
    if (view.showsOfferedCycles(session)) {
      return div(
          "row controls",
          span("muted", "These cycles give another path."),
          button("primary", "Play it instead", new TakeOfferedPath()));
    }
    if (!byHand(session) && !(session.tournaments().aside() != null && session.shows(Part.TOOLS))) {
      return null;
    }
    return div(
        "row controls",
        byHand(session)
            ? button("Undo", new Undo(false)).enabled(session.canUndoKeeping(Setting.LIST))
            : null,
        button("Back to the path", new ShowMoves(SwitchList.PATH, false)));
  }

  private Ui panel(Session session, List<Ui> ends) {
    PageState state = session.state();
    Tournaments tournaments = state.tournaments();
    if (byHand(session)) {
      return div(
          "panel",
          p("label", "Your own moves"),
          byHand.draw(tournaments.picture(), state.through()),
          legend(tournaments),
          tournaments.aside() == null ? null : EndControls.useButtons(tournaments, true));
    }
    boolean listing = session.shows(Part.LIST);
    boolean arguing = state.get(Setting.ARGUMENT) && !tournaments.moves().isEmpty();
    // In the lab the list takes the place of A and B, so that it fits without scrolling.
    boolean listOnly = listing && session.mode() == Mode.LAB;
    return div(
        "panel",
        listOnly ? null : EndsPanel.ends(session, ends),
        EndsPanel.sources(session),
        EndsPanel.distance(session),
        EndsPanel.shorter(session),
        tournaments.aside() != null && session.shows(Part.TOOLS)
            ? EndControls.useButtons(tournaments, true)
            : null,
        arguing
            ? EndsPanel.argument(tournaments, view.showsCycles(session) && tournaments.step() == 0)
            : links(session),
        listing && !arguing ? list(session) : null,
        listing
                || tournaments.order() > DigraphDrawing.LARGEST_SPARSE
                || state.get(Setting.GAMES) != GamesShown.AUTO
            ? gamesChoice(state)
            : null);
  }

  private static @Nullable Ui links(Session session) {
    PageState state = session.state();
    boolean listed = state.get(Setting.LISTED);
    boolean strip = SwitchView.playsAsStrip(state);
    return session.mode() != Mode.LAB
        ? null
        : div(
            "row links",
            state.tournaments().moves().isEmpty()
                ? null
                : link(
                    listed ? "Close the list" : "List the moves",
                    new Choose<>(Setting.LISTED, !listed)),
            !session.shows(Part.TOOLS)
                ? null
                : strip || listed
                    ? (strip || SwitchView.hasStrip(state.tournaments())
                        ? link(
                            strip ? "One at a time" : "All at once",
                            new AndShowStage(
                                new ShowMoves(strip ? SwitchList.PATH : SwitchList.STRIP, false)))
                        : null)
                    : link(
                        "Make them yourself",
                        new AndShowStage(new ShowMoves(SwitchList.HAND, false))));
  }

  /**
   * The moves in words and in the paper's notation. The current row is the move that comes next.
   */
  private Ui list(Session session) {
    Tournaments tournaments = session.tournaments();
    List<Move> moves = tournaments.moves();
    int rows = moves.size() + 1;
    return div(
        "stack",
        steps.paged(
            rows,
            steps.rows(
                rows,
                step ->
                    step == moves.size()
                        ? div("", span("index", ""), span("what", "At B"))
                        : MoveList.row(
                            div("", span("index", Words.number(step + 1))),
                            moves.get(step),
                            tournaments.order(),
                            tournaments.names()),
                tournaments.step(),
                JumpTo::new,
                JumpTo::new)),
        legend(tournaments),
        EndsPanel.isomorphism(session));
  }

  private static Ui legend(Tournaments tournaments) {
    return p("muted legend", Definitions.notation(tournaments.family()));
  }

  private static Ui gamesChoice(PageState state) {
    boolean differing = SwitchView.differingOnly(state);
    return checkbox(
        "Draw only the games that differ from B",
        differing,
        new Choose<>(Setting.GAMES, differing ? GamesShown.ALL : GamesShown.DIFFERING));
  }
}
