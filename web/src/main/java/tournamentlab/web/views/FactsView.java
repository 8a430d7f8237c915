package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.target;

import tournamentlab.library.figure.Picture;
import tournamentlab.page.action.Action;
import tournamentlab.page.action.FormAction.Choose;
import tournamentlab.page.narration.FactSheet;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Fact;
import tournamentlab.page.state.Origin;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.result.Facts;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;

/** The facts of the tournament on screen. Those that can be shown light up in the pictures. */
final class FactsView {
  private final Memo<FactSheet> sheet = new Memo<>();
  private Fact hovered = Fact.NONE;

  Stage draw(Session session) {
    Scene scene = session.scene();
    Picture picture = Picture.of(scene.family(), scene.onScreen(), scene.names());
    Answer<Facts> answer = session.answerTo(Questions.facts(scene));
    Facts facts = answer.value();
    if (facts == null) {
      return new Stage(
          picture,
          div("panel", p("muted", answer.running() ? "Working out the facts…" : answer.error())));
    }
    FactSheet written =
        sheet.get(
            () -> new FactSheet(facts, scene.onScreen(), scene.names()),
            answer.ticket(),
            scene.names());
    Fact pinned = session.state().get(Setting.FACT);
    written.light(hovered == Fact.NONE ? pinned : hovered, picture.marks());
    Ui list = div("fact-list").group("Facts");
    written.lines().forEach(line -> list.add(row(line, pinned)));
    Origin origin = session.state().origin();
    if (origin != null && origin.matrix().equals(scene.onScreen())) {
      origin.notes().forEach(note -> list.add(p("muted", note)));
    }
    return new Stage(
        picture,
        div("panel", list.add(written.remark().isEmpty() ? null : p("muted", written.remark()))));
  }

  private Ui row(FactSheet.Line line, Fact pinned) {
    Ui term = span("term", line.term());
    Ui value = span("value", breakable(line.value()));
    Fact fact = line.fact();
    if (fact == Fact.NONE) {
      return div("fact", term, value);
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
