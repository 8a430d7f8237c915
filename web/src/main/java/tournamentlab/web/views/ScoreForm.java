package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.library.game.Loops;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Words;
import tournamentlab.library.work.Engine;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.jobs.Jobs;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;

/** The family picker, the score field and the verdict. */
final class ScoreForm {
  private static final int LONGEST_COUNT = 60;

  private final Lab lab;
  private final Memo<Ui> why = new Memo<>();
  private boolean explaining;

  ScoreForm(Lab lab) {
    this.lab = lab;
  }

  Ui draw() {
    Query query = lab.state().query();
    Family family = query.family();
    String base =
        family.symmetry() == Symmetry.NONE
            ? family.id()
            : family.symmetry() == Symmetry.HANKEL ? "hankel" : "skew-hankel";
    List<String> loops =
        choices(
            family.symmetry() == Symmetry.HANKEL
                ? "hankel|none|hankel-loopy|main diagonal"
                : "skew-hankel|none|skew-hankel-loopy|main diagonal|skew-hankel-h-loopy|Hankel diagonal|skew-hankel-doubly-loopy|both diagonals");
    Consumer<String> pick = id -> lab.edit(lab.state().withInput(Family.of(id), query.typed()));
    Ui field =
        input(
                "input",
                query.typed().length() > 28 ? "scores long" : "scores",
                query.typed(),
                lab::type)
            .with("type", "text")
            .with("aria-describedby", "verdict")
            .flag("aria-invalid", query.scores() == null);
    return div(
        "form",
        div(
            "row",
            choice(
                "segments",
                "Family",
                choices("ordinary|Ordinary|loopy|Loopy|hankel|Hankel|skew-hankel|Skew-Hankel"),
                base,
                pick),
            family.symmetry() == Symmetry.NONE ? null : select("Loops", loops, family.id(), pick),
            p("muted definition", Definitions.of(family))),
        div("row entry", el("label", "field", span("", "Scores"), field), answer(query)),
        explaining && query.scores() != null
            ? why.get(() -> WhyPanel.draw(query), query.typed(), family)
            : null);
  }

  private Ui answer(Query query) {
    Answer<Natural> count = lab.state().stale() ? null : count(lab);
    boolean uncountable = count != null && count.outcome() == Engine.Outcome.OVER_BUDGET;
    int[] nearest =
        Ints.toArray(query.verdict().exists() ? Ints.asList() : query.verdict().nearest());
    String repaired = Words.join(nearest, " ");
    return div(
        "answer",
        verdict(
            query,
            count == null ? null : count.value(),
            uncountable ? " There are too many to count." : ""),
        nearest.length == 0
            ? null
            : button(
                    "repair",
                    "Use " + Words.shorten(repaired, 30),
                    () -> lab.edit(lab.state().withInput(query.family(), repaired)))
                .with(
                    "title",
                    Loops.isVariant(query.family())
                        ? "Feasible scores close to these"
                        : "The nearest feasible scores"),
        query.scores() == null
            ? null
            : button("link", "Why?", () -> explaining = !explaining)
                .flag("aria-expanded", explaining),
        uncountable || lab.state().view() == View.EXPLORE
            ? null
            : Progress.of(lab, count, "Counting"));
  }

  /** The size of the class on show. */
  static Answer<Natural> count(Lab lab) {
    Scene scene = lab.scene();
    return lab.jobs.ask(
        Jobs.COUNT, lab.brief(), () -> Tasks.count(scene.family(), scene.scores()), scene.scores());
  }

  /** The verdict as one line, with the size of the class once that is known. */
  static Ui verdict(Query query, @Nullable Natural size, String remark) {
    boolean exists = query.verdict().exists();
    String text =
        query.verdict().message()
            + (exists && !query.drawable()
                ? " The limit for drawing one is 2,000 players."
                : remark);
    if (size != null) {
      String digits = size.toString();
      String amount =
          digits.length() > LONGEST_COUNT
              ? "About "
                  + digits.charAt(0)
                  + "."
                  + digits.substring(1, 3)
                  + " × 10^"
                  + (digits.length() - 1)
              : Words.grouped(digits);
      text =
          amount
              + " "
              + query.family().adjective()
              + (digits.equals("1") ? " tournament has" : " tournaments have")
              + " these scores.";
    }
    return status(
            exists ? "verdict" : "verdict refused",
            span("sign", exists ? "✓" : "✗").with("aria-hidden", "true"),
            size == null ? text : Html.breakable(text))
        .with("id", "verdict");
  }
}
