package tournamentlab.web.facts;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;

import java.util.List;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Ui;

/** Puts the standings on the page, as a table. */
public final class StandingsPainter {
  private final Memo<Ui> standings = new Memo<>();

  public Ui standings(StandingsFigure figure) {
    return standings.get(() -> standingsOf(figure), figure);
  }

  private static Ui standingsOf(StandingsFigure figure) {
    StandingsFigure.Table table = figure.table();
    Ui headings = el("tr", "");
    table.headings().forEach(heading -> headings.add(el("th", "", heading).with("scope", "col")));
    Ui body = el("tbody", "");
    for (List<String> cells : table.shown()) {
      Ui row =
          el("tr", "", el("td", "", cells.get(0)), el("th", "", cells.get(1)).with("scope", "row"));
      cells.subList(2, cells.size()).forEach(cell -> row.add(el("td", "", cell)));
      body.add(row);
    }
    return div(
            "standings",
            el("table", "", el("thead", "", headings), body),
            table.note().isEmpty() ? null : p("muted", table.note()))
        .with("tabindex", 0)
        .group("Standings");
  }
}
