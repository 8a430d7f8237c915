package tournamentlab.web.switching;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.FindIsomorphism;
import tournamentlab.operation.FindPath;
import tournamentlab.page.session.CommonAction.AndShowStage;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.End;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.CycleWords;
import tournamentlab.page.switching.EndSource;
import tournamentlab.page.switching.SwitchAction.ChangeEnd;
import tournamentlab.page.switching.SwitchAction.ShowEndMenu;
import tournamentlab.page.switching.SwitchAction.ShowMoves;
import tournamentlab.page.switching.SwitchAction.TakeOfferedPath;
import tournamentlab.page.switching.SwitchView;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.EndControls;
import tournamentlab.web.widgets.JobLine;

/** A and B: the ways to choose them, and what is known of the path between them. */
final class EndsPanel {
  private EndsPanel() {}

  /**
   * The small pictures of A and B, each over the button that changes it. B's is missing while B is
   * being found.
   */
  static Ui ends(Session session, List<Ui> pictures) {
    return div(
        "ends",
        end(session, End.A, pictures.isEmpty() ? null : pictures.get(0)),
        span("muted", "→").with("aria-hidden", "true"),
        end(session, End.B, pictures.size() < 2 ? null : pictures.get(1)));
  }

  private static Ui end(Session session, End end, @Nullable Ui picture) {
    String name = end == End.A ? "Start, A" : "Goal, B";
    boolean open = session.dialogs().endMenu() == end;
    return div(
        "",
        picture == null ? div("end-picture") : picture,
        !session.shows(Part.TOOLS)
            ? span("", name)
            : button("link opens", name, new ShowEndMenu(open ? null : end))
                .flag("aria-expanded", open)
                .with("title", "Change " + end.name()));
  }

  /**
   * The menu of ways to replace A or B, or null while it is closed. It is a row of buttons, because
   * in a drop-down list every press of an arrow key would replace the tournament.
   */
  static @Nullable Ui sources(Session session) {
    End end = session.dialogs().endMenu();
    if (end == null || !session.shows(Part.TOOLS)) {
      return null;
    }
    Ui menu = div("sources", p("label", "Another " + end.name())).group("Replace " + end.name());
    for (EndSource source : EndSource.values()) {
      menu.add(button(source.title(), new ChangeEnd(end, source)));
    }
    return menu;
  }

  /** What Switch is about, and how long the path is. */
  static Ui distance(Session session) {
    Tournaments tournaments = session.tournaments();
    SwitchPath path = tournaments.path();
    if (path == null) {
      Ui searching = EndControls.searching(session);
      return searching != null ? searching : p("muted", "Looking for a path…");
    }
    int moves = path.moves().size();
    if (moves == 0) {
      return p(
          "distance",
          "A and B are the same, so they are ",
          el("b", "length", "0 moves"),
          " apart.");
    }
    boolean arguing = session.state().get(Setting.ARGUMENT);
    return p(
        "distance",
        span(
                "",
                "Same scores, different results. ",
                el("b", "length", Words.count(moves, "move")),
                moves == 1 ? " turns A into B." : " turn A into B.")
            .with(Html.SPOKEN, ""),
        " ",
        !session.shows(Part.BUTTONS)
            ? null
            : link(
                arguing
                    ? "Back to the moves"
                    : path.shortest() ? "Why no fewer?" : "Could fewer do?",
                new AndShowStage(new ShowMoves(SwitchList.PATH, !arguing))));
  }

  /** Any search for a shorter path, and the offer of one that has been found. */
  static @Nullable Ui shorter(Session session) {
    SwitchPath path = session.tournaments().path();
    SwitchPath offer = session.tournaments().offer();
    FindPath search = SwitchView.search(session);
    if (path != null
        && offer != null
        && offer.moves().size() < path.moves().size()
        && session.shows(Part.BUTTONS)) {
      return p(
          "",
          link(
              "Take the path of " + Words.count(offer.moves().size(), "move") + " instead",
              new TakeOfferedPath()));
    }
    return search == null ? null : JobLine.of(session.answerTo(search), "Seeking a shorter path");
  }

  /**
   * The argument behind "Why no fewer?". It opens with the bound, unless that is said on the stage.
   */
  static Ui argument(Tournaments tournaments, boolean boundOnStage) {
    SwitchPath path = tournaments.path();
    Ui words =
        div(
            "stack argument",
            boundOnStage || path == null ? null : status("", CycleWords.bound(tournaments, path)));
    CycleWords.argument(tournaments.family())
        .forEach(paragraph -> words.add(p("muted", paragraph)));
    return words;
  }

  /** Says whether B is just A with its players relabelled and, if it is, gives the relabelling. */
  static @Nullable Ui isomorphism(Session session) {
    FindIsomorphism question = SwitchView.isomorphism(session.tournaments());
    List<Integer> images = question == null ? null : session.valueOf(question);
    if (images == null) {
      return question == null ? null : JobLine.of(session.answerTo(question), "Comparing");
    }
    Names names = session.tournaments().names();
    List<String> changes =
        Ints.asList(Ints.range(images.size())).stream()
            .filter(player -> !images.get(player).equals(player))
            .map(
                player ->
                    names.isolated(player) + "\u00a0as\u00a0" + names.isolated(images.get(player)))
            .toList();
    return p(
        "muted isomorphism",
        images.isEmpty()
            ? "A and B are not isomorphic: no relabelling turns one into the other."
            : "A and B are isomorphic: B is A with player " + Words.list(changes) + ".");
  }
}
