package tournamentlab.web.facts;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.target;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.Picture;
import tournamentlab.math.facts.Standings;
import tournamentlab.page.facts.FactSheet;
import tournamentlab.page.facts.FactsView;
import tournamentlab.page.facts.ToggleRanked;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.StageAction.ShowMember;
import tournamentlab.page.state.Origin;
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
 * Lists the facts of the tournament on screen. A fact that can be pictured is highlighted in the
 * pictures when the user points at it or chooses it.
 */
public final class FactsPanel implements ViewPanel {
  private static final int LONGEST_VALUE = 150;

  private final Memo<FactSheet> sheet = new Memo<>();
  private final Memo<List<FactSheet.Line>> lines = new Memo<>();
  private final FactsView view;
  private Fact hovered = Fact.NONE;

  public FactsPanel(FactsView view) {
    this.view = view;
  }

  @Override
  public Commentary draw(Session session) {
    Tournaments tournaments = session.tournaments();
    Picture picture = tournaments.picture();
    Answer<Facts> answer = session.answerTo(FactsView.facts(tournaments));
    Facts facts = answer.value();
    if (facts == null) {
      return Commentary.of(
          picture,
          div("panel", p("muted", answer.running() ? "Working out the facts…" : answer.error())));
    }
    FactSheet written =
        sheet.get(
            () -> new FactSheet(facts, tournaments.onScreen(), tournaments.names()),
            answer.ticket(),
            tournaments.names());
    Fact pinned = session.state().get(Setting.FACT);
    picture = written.lit(picture, hovered == Fact.NONE ? pinned : hovered);
    Answer<Standings> ranking = session.answerTo(FactsView.standings(tournaments));
    Standings standings = ranking.value();
    boolean ranked = FactsView.ranks(session.state());
    Ui list = div("fact-list", JobLine.of(ranking, "Ranking")).group("Facts");
    boolean inFull = session.state().get(Setting.IN_FULL);
    boolean lengthy = false;
    for (FactSheet.Line line : lines.get(() -> written.lines(standings), written, standings)) {
      lengthy |= line.value().length() > LONGEST_VALUE;
      list.add(row(line, pinned, inFull));
    }
    list.add(
        lengthy
            ? p(
                "",
                button(
                    "link",
                    inFull ? "Shorten the long facts" : "Write the long facts in full",
                    new Choose<>(Setting.IN_FULL, !inFull)))
            : null);
    Origin origin = session.state().origin();
    if (origin != null && origin.matrix().equals(tournaments.onScreen())) {
      origin.notes().forEach(note -> list.add(p("muted", note)));
    }
    return Commentary.of(
            view.laidOut(session, picture),
            div(
                "panel",
                checkbox(
                    "Draw the players in ranked order, with only the upsets",
                    ranked,
                    new ToggleRanked()),
                list.add(written.remark().isEmpty() ? null : p("muted", written.remark()))))
        .noting(whose(session));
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
        button("link", "Show A", new ShowMember(tournaments.from())));
  }

  private Ui row(FactSheet.Line line, Fact pinned, boolean inFull) {
    Ui term = span("term", line.term());
    Ui value =
        span(
            "value",
            line.value().length() <= LONGEST_VALUE
                ? breakable(line.value())
                : inFull ? line.value() : Words.shorten(line.value(), LONGEST_VALUE));
    Fact fact = line.fact();
    if (fact == Fact.NONE) {
      return div("fact plain", term, value);
    }
    return button("fact", term, new Choose<>(Setting.FACT, fact == pinned ? Fact.NONE : fact))
        .flag("aria-pressed", fact == pinned)
        .on("pointerenter", unused -> hover(fact))
        .on("pointerleave", unused -> hover(Fact.NONE))
        .on("focus", event -> target(event).matches(":focus-visible") ? hover(fact) : null)
        .on("blur", unused -> hover(Fact.NONE))
        .add(value);
  }

  private Action hover(Fact fact) {
    hovered = fact;
    return Ui.REDRAW;
  }
}
