package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;
import static tournamentlab.web.dom.Html.toggle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.library.game.Games;
import tournamentlab.library.game.Loops;
import tournamentlab.library.operation.EstimateSize;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Words;
import tournamentlab.page.action.DeliveryAction.CopyText;
import tournamentlab.page.action.FormAction;
import tournamentlab.page.action.FormAction.Choose;
import tournamentlab.page.action.FormAction.TypeScores;
import tournamentlab.page.action.FormAction.UseScores;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.narration.VerdictText;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/** The family picker, the score field and the verdict. */
final class ScoreForm {
  private static final List<Family> BASES =
      List.of(Family.ORDINARY, Family.LOOPY, Family.HANKEL, Family.SKEW_HANKEL);

  private ScoreForm() {}

  static Ui draw(Session session) {
    boolean adjusting = session.state().get(Setting.ADJUSTING);
    Query query = session.state().query();
    return div(
        "form",
        families(query),
        div(
            "row entry",
            div(
                "row field",
                field(query),
                toggle("Adjust", adjusting, new Choose<>(Setting.ADJUSTING, !adjusting))
                    .with("title", "Move wins between players")
                    .enabled(ScoreChips.suit(query))),
            answer(session, true)),
        adjusting ? ScoreChips.draw(session.state()) : null);
  }

  static Ui field(Query query) {
    return el(
        "label",
        "",
        span("", "Scores"),
        input(
                "input",
                query.typed().length() > 24 ? "scores long" : "scores",
                query.typed(),
                TypeScores::new)
            .with("type", "text")
            .with("aria-describedby", "verdict")
            .flag("aria-invalid", query.scores() == null));
  }

  static Ui families(Query query) {
    Family family = query.family();
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    List<Option> bases =
        BASES.stream()
            .map(
                base ->
                    new Option(
                        base.id(),
                        Words.capitalised(base.adjective()),
                        mirrored ? base.symmetry() == family.symmetry() : base == family,
                        new UseScores(base, query.typed())))
            .toList();
    List<Option> loops =
        Arrays.stream(Family.values())
            .filter(each -> each.symmetry() == family.symmetry())
            .map(
                each ->
                    new Option(
                        each.id(), loops(each), each == family, new UseScores(each, query.typed())))
            .toList();
    return div(
        "row",
        choice("segments", "Family", bases),
        mirrored ? select("Loops", loops) : null,
        p("muted definition", Definitions.of(family)));
  }

  private static String loops(Family family) {
    return family.hasLoops()
        ? (family.hasHankelLoops() ? "both diagonals" : "main diagonal")
        : family.hasHankelLoops() ? "Hankel diagonal" : "none";
  }

  /** The verdict and the size of the class; with {@code offers}, also the ways on from there. */
  static Ui answer(Session session, boolean offers) {
    PageState state = session.state();
    Query query = state.query();
    Answer<Natural> count = state.stale() ? null : session.answerTo(Questions.count(state.scene()));
    boolean uncountable = count != null && count.status() == Answer.Status.OVER_BUDGET;
    boolean explaining = state.get(Setting.WHY);
    List<Integer> nearest = query.verdict().exists() ? List.of() : query.verdict().nearest();
    String repaired =
        nearest.stream().limit(30).map(String::valueOf).collect(Collectors.joining(" "));
    Natural size = count == null ? null : count.value();
    Ui elsewhere = span("elsewhere");
    for (Family family : offers ? VerdictText.otherFamilies(query) : List.<Family>of()) {
      elsewhere.add(
          button(
              "primary", "They fit " + Games.noun(family), new UseScores(family, query.typed())));
    }
    return div(
        "answer",
        verdict(session),
        elsewhere,
        size != null && VerdictText.isRounded(size)
            ? button("link", "Copy it in full", new CopyText(size.toString()))
            : null,
        query.fault() == null || !offers
            ? null
            : button(
                    "repair",
                    "Use " + (repaired.isEmpty() ? "feasible scores" : Words.shorten(repaired, 30)),
                    new FormAction.UseNearest())
                .with(
                    "title",
                    Loops.isVariant(query.family())
                        ? "Feasible scores close to these"
                        : "The nearest feasible scores"),
        query.scores() == null || !offers
            ? null
            : button("link", "Why?", new Choose<>(Setting.WHY, !explaining))
                .flag("aria-expanded", explaining),
        uncountable
            ? estimating(session)
            : state.view() == View.EXPLORE ? null : JobLine.of(count, "Counting"));
  }

  private static @Nullable Ui estimating(Session session) {
    EstimateSize question = Questions.estimate(session, Questions.bestEstimate(session) == null);
    return question == null ? null : JobLine.of(session.answerTo(question), "Estimating");
  }

  static Ui verdict(Session session) {
    boolean exists = session.state().query().verdict().exists();
    String text = VerdictText.of(session);
    return status(
            exists ? "verdict" : "verdict refused",
            span("sign", exists ? "✓" : "✗").with("aria-hidden", "true"),
            exists ? breakable(text) : text)
        .with("id", "verdict");
  }
}
