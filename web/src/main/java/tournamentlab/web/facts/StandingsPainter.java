package tournamentlab.web.facts;

import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;

import java.util.List;
import tournamentlab.figure.RankedBy;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.page.facts.ChoosePlayer;
import tournamentlab.page.facts.FactsView;
import tournamentlab.page.facts.RankStandings;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.LabView;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/** Puts the standings on the page, as a table. */
public final class StandingsPainter {
  private final Memo<StandingsFigure.Table> table = new Memo<>();

  /**
   * Where the view offers it, the table has tabs that choose how it ranks, and by dominance its
   * players can be chosen.
   */
  public Ui standings(StandingsFigure figure, Session session, LabView view) {
    StandingsFigure.Table words = table.get(figure::table, figure);
    boolean controlled = view.offersRankings() && session.shows(Part.BUTTONS);
    boolean choosing =
        controlled
            && figure.rankedBy() == RankedBy.DOMINANCE
            && (session.shows(Part.DIGRAPH) || session.shows(Part.MATRIX));
    int chosen = FactsView.chosenPlayer(session.state());
    String listed = choosing ? FactsView.twoStepWins(session.state()) : "";
    Ui headings = el("tr", "");
    words.headings().forEach(heading -> headings.add(el("th", "", heading).with("scope", "col")));
    Ui body = el("tbody", "");
    for (int at = 0; at < words.shown().size(); at++) {
      List<String> cells = words.rows().get(at);
      int player = words.players().get(at);
      Object name =
          choosing
              ? link(cells.get(1), new ChoosePlayer(player)).flag("aria-pressed", player == chosen)
              : cells.get(1);
      Ui row =
          el(
              "tr",
              choosing && player == chosen ? "chosen-row" : "",
              el("td", "", cells.get(0)),
              el("th", "", name).with("scope", "row"));
      cells.subList(2, cells.size()).forEach(cell -> row.add(el("td", "", cell)));
      body.add(row);
    }
    return div(
            "standings by-" + figure.rankedBy().id(),
            controlled && session.shows(Part.PANEL)
                ? choice(
                    "tabs small",
                    "How to rank",
                    Option.each(List.of(RankedBy.values()), figure.rankedBy(), RankStandings::new))
                : null,
            el("table", "", el("thead", "", headings), body),
            words.note().isEmpty() ? null : p("muted", words.note()),
            listed.isEmpty() ? null : p("two-step-wins", listed))
        .with("tabindex", 0)
        .group("Standings");
  }
}
