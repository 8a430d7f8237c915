package tournamentlab.web.open;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.toggle;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.io.read.results.DraftTournament;
import tournamentlab.page.open.OpenAction.EditOpenForm;
import tournamentlab.page.open.model.OpenForm;
import tournamentlab.page.open.model.Settlement;
import tournamentlab.page.session.Action;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;

/**
 * Shows a table that was read, with its undecided pairs highlighted. The user settles each pair in
 * one of two ways: by picking its winner, or by dropping one of its players.
 */
final class SettlePanel {
  private static final int LARGEST_TABLE = 40;
  private static final int MOST_LISTED = 30;

  private final DraftTournament draft;
  private final OpenForm form;
  private final Settlement settlement;
  private final Names names;

  private SettlePanel(DraftTournament draft, OpenForm form) {
    this.draft = draft;
    this.form = form;
    this.settlement = form.settlementOf(draft);
    this.names = draft.names();
  }

  static Ui draw(DraftTournament draft, OpenForm form) {
    return new SettlePanel(draft, form).draw();
  }

  private Ui draw() {
    List<DraftTournament.Pair> open = settlement.open(draft);
    boolean tabled = draft.matrix().order() <= LARGEST_TABLE;
    // A short list goes on showing the pairs that have been settled, so that its rows do not move.
    // A long list shows only the first unsettled pairs, so that settling one brings in the next.
    List<DraftTournament.Pair> listed =
        draft.reasons().size() <= MOST_LISTED
            ? draft.undecided()
            : open.subList(0, Math.min(open.size(), MOST_LISTED));
    Ui pairs = div("pairs");
    listed.forEach(
        pair ->
            pairs.add(settlement.keeps(pair.first(), pair.second()) ? row(pair, !tabled) : null));
    return div(
        "stack settle",
        p(
            "title",
            open.isEmpty()
                ? "No pair is left undecided."
                : Words.count(open.size(), "pair")
                    + (open.size() == 1 ? " has" : " have")
                    + " no winner."),
        p(
            "muted",
            draft.advice()
                + "A tournament needs a winner for every pair. Pick each one, or untick players to drop them."),
        tabled
            ? div("scroller", table()).with("tabindex", 0).group("The table as it was read")
            : dropped(),
        pairs);
  }

  private Action give(int winner, int loser) {
    return new EditOpenForm(form.withSettlement(settlement.toggleWin(winner, loser)));
  }

  private Action drop(int player) {
    return new EditOpenForm(form.withSettlement(settlement.toggleDropped(player)));
  }

  private Ui row(DraftTournament.Pair pair, boolean withDrop) {
    int one = pair.first();
    int other = pair.second();
    Ui row =
        div(
            "row",
            span("", names.opening(one, other) + " " + pair.reason().phrase() + "."),
            toggle(names.isolated(one) + " wins", settlement.gives(one, other), give(one, other)),
            toggle(
                names.isolated(other) + " wins", settlement.gives(other, one), give(other, one)));
    return withDrop
        ? row.add(button("link", "Drop " + names.isolated(one), drop(one)))
            .add(button("link", "Drop " + names.isolated(other), drop(other)))
        : row;
  }

  private Ui dropped() {
    Ui row = div("row");
    settlement
        .dropped()
        .forEach(player -> row.add(checkbox(names.label(player), false, drop(player))));
    return row;
  }

  private Ui table() {
    int n = draft.matrix().order();
    Ui head = el("tr", "", el("th", "", "Keep"));
    Ui table = el("table", "", head);
    for (int i = 0; i < n; i++) {
      head.add(el("th", "", Integer.toString(i + 1)).with("title", names.label(i)));
      Ui row =
          el(
              "tr",
              "",
              el(
                  "th",
                  "",
                  checkbox(
                      (i + 1) + (names.given() ? " " + names.label(i) : ""),
                      settlement.keeps(i, i),
                      drop(i))));
      for (int j = 0; j < n; j++) {
        row.add(cell(i, j));
      }
      table.add(row);
    }
    return table;
  }

  private Ui cell(int i, int j) {
    Matrix matrix = draft.matrix();
    if (!settlement.keeps(i, j) || i == j) {
      return el("td", "void", matrix.get(i, j) && settlement.keeps(i, j) ? "1" : "");
    }
    if (draft.results().isKnown(i, j)) {
      return el("td", matrix.get(i, j) ? "won" : "", matrix.get(i, j) ? "1" : "0");
    }
    boolean settled = settlement.results().isKnown(i, j);
    String digit = settlement.gives(i, j) ? "1" : "0";
    return el(
        "td",
        settled ? "by-hand" : "undecided",
        toggle(settled ? digit : "?", settlement.gives(i, j), give(i, j))
            .label(names.label(i) + " beats " + names.label(j)));
  }
}
