package tournamentlab.web.switching;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.FindIsomorphism;
import tournamentlab.operation.FindPath;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.state.End;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.switching.CycleWords;
import tournamentlab.page.switching.EndSource;
import tournamentlab.page.switching.SwitchAction.ChangeEnd;
import tournamentlab.page.switching.SwitchAction.ShowEndMenu;
import tournamentlab.page.switching.SwitchAction.TakeOfferedPath;
import tournamentlab.page.switching.SwitchView;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.EndControls;
import tournamentlab.web.widgets.JobLine;

/** A and B: the ways to choose them, and what is known of the path between them. */
final class EndsPanel {
  private EndsPanel() {}

  /** The words beside the picture of B. */
  static Ui draw(Session session) {
    SwitchPath path = session.tournaments().path();
    Ui searching = EndControls.searching(session);
    return div(
        "note",
        p("title", "To the goal, B"),
        searching != null
            ? searching
            : status("length", path == null ? "Looking for a path…" : Definitions.of(path)),
        session.shows(Part.TOOLS)
            ? div("row", changing(End.A, session), changing(End.B, session))
            : null);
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
    Ui menu = div("row sources").group("Replace " + end.name());
    for (EndSource source : EndSource.values()) {
      menu.add(button(source.title(), new ChangeEnd(end, source)));
    }
    return menu;
  }

  private static Ui changing(End end, Session session) {
    boolean open = session.dialogs().endMenu() == end;
    return button("link", "Change " + end.name(), new ShowEndMenu(open ? null : end))
        .flag("aria-expanded", open);
  }

  /** Why the path has its length, and any search for a shorter one. */
  static @Nullable Ui reason(Session session) {
    Tournaments tournaments = session.tournaments();
    SwitchPath path = tournaments.path();
    if (path == null) {
      return null;
    }
    FindPath search = SwitchView.search(session);
    SwitchPath offer = tournaments.offer();
    String sum = CycleWords.sum(tournaments);
    boolean arguing = session.state().get(Setting.ARGUMENT);
    return div(
        "stack tight",
        p(
            "",
            span("sum-of-cycles", sum),
            " ",
            sum.isEmpty()
                ? null
                : button("link", "How come?", new Choose<>(Setting.ARGUMENT, !arguing))
                    .flag("aria-expanded", arguing)),
        arguing && !sum.isEmpty()
            ? el(
                "div",
                "why",
                CycleWords.argument(tournaments.family()).stream()
                    .map(paragraph -> p("", paragraph))
                    .toArray())
            : null,
        search == null ? null : JobLine.of(session.answerTo(search), "Looking for a shorter path"),
        offer == null || !session.shows(Part.BUTTONS)
            ? null
            : button(
                "link",
                offer.moves().size() < path.moves().size()
                    ? "Take the path of " + Words.count(offer.moves().size(), "move") + " instead"
                    : "Play it cycle by cycle instead",
                new TakeOfferedPath()));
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
            "muted isomorphism minor",
            images.isEmpty()
                ? "A and B are not isomorphic: no relabelling turns one into the other."
                : "A and B are isomorphic: B is A with player " + Words.list(changes) + ".")
        .with("tabindex", changes.size() > 12 ? "0" : null);
  }
}
