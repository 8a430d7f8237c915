package tournamentlab.web.facts;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.toggle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.math.facts.Standings;
import tournamentlab.page.facts.ChooseFact;
import tournamentlab.page.facts.ChoosePlayer;
import tournamentlab.page.facts.FactSheet;
import tournamentlab.page.facts.FactsView;
import tournamentlab.page.facts.ToggleRanked;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.StageAction.ShowMember;
import tournamentlab.page.state.Origin;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.Facts;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.stage.ViewPanel;
import tournamentlab.web.widgets.JobLine;

/**
 * Lists the facts of the tournament on screen. Those that can be pictured have a button under the
 * picture, which lights them.
 */
public final class FactsPanel implements ViewPanel {
  private static final int LONGEST_VALUE = 150;

  private final Memo<List<FactSheet.Line>> lines = new Memo<>();
  private final FactsView view;

  public FactsPanel(FactsView view) {
    this.view = view;
  }

  @Override
  public Commentary draw(Session session) {
    return Commentary.of(view.picture(session), view.sentence(session))
        .controlledBy(choices(session.state()))
        .picking(FactsView.choosesPlayers(session.state()) ? ChoosePlayer::new : null)
        .withPanel(standings -> panel(session, standings));
  }

  private static Ui choices(PageState state) {
    Fact lit = state.get(Setting.FACT);
    Ui row = div("row controls fact-choices").group("Show in the picture");
    for (Fact fact : Fact.values()) {
      row.add(
          fact == Fact.NONE
              ? null
              : toggle(fact.title(), fact == lit, new ChooseFact(fact == lit ? Fact.NONE : fact)));
    }
    return row.add(toggle("Ranked order", FactsView.ranks(state), new ToggleRanked()));
  }

  private Ui panel(Session session, List<Ui> standings) {
    FactSheet sheet = view.sheet(session);
    Answer<Facts> answer = session.answerTo(FactsView.facts(session.tournaments()));
    return div(
        "panel",
        whose(session),
        standings.isEmpty() ? null : standings.get(0),
        sheet == null
            ? p("muted", answer.running() ? "Working out the facts…" : answer.error())
            : facts(session, sheet));
  }

  private Ui facts(Session session, FactSheet sheet) {
    Tournaments tournaments = session.tournaments();
    Answer<Standings> ranking = session.answerTo(FactsView.standings(tournaments));
    Standings standings = ranking.value();
    boolean inFull = session.state().get(Setting.IN_FULL);
    Ui list = el("dl", "fact-list");
    boolean lengthy = false;
    for (FactSheet.Line line : lines.get(() -> sheet.lines(standings), sheet, standings)) {
      String value = line.value();
      lengthy |= value.length() > LONGEST_VALUE;
      list.add(
          div(
              "fact",
              el("dt", "label", line.term()),
              el(
                  "dd",
                  "",
                  value.length() <= LONGEST_VALUE
                      ? breakable(value)
                      : inFull ? value : Words.shorten(value, LONGEST_VALUE))));
    }
    Ui facts =
        div(
            "stack",
            JobLine.of(ranking, "Ranking"),
            list,
            lengthy
                ? p(
                    "",
                    link(
                        inFull ? "Shorten the long facts" : "Write the long facts in full",
                        new Choose<>(Setting.IN_FULL, !inFull)))
                : null,
            sheet.remark().isEmpty() ? null : p("muted", sheet.remark()));
    Origin origin = session.state().origin();
    if (origin != null && origin.matrix().equals(tournaments.onScreen())) {
      origin.notes().forEach(note -> facts.add(p("muted", note)));
    }
    return facts.group("Facts");
  }

  /**
   * A note that says which tournament the facts are about, for when Switch or Explore has left a
   * tournament other than A on screen. Returns null if no note is needed.
   */
  private @Nullable Ui whose(Session session) {
    Tournaments tournaments = session.tournaments();
    if (tournaments.onScreen().equals(tournaments.from())
        || view.showsInvented(session)
        || !session.shows(Part.TOOLS)) {
      return null;
    }
    String which =
        tournaments.onScreen().equals(tournaments.to())
            ? "B, the goal of Switch"
            : tournaments.aside() != null
                ? "the tournament that was picked"
                : "the tournament after move " + tournaments.step();
    return p(
        "whose",
        el("b", "", "These are the facts of " + which + ". "),
        link("Show A", new ShowMember(tournaments.from())));
  }

  @Override
  public boolean isLong() {
    return true;
  }
}
