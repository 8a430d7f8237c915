package tournamentlab.web.scores;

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
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.operation.EstimateSize;
import tournamentlab.page.scores.ScoresAction.TypeScores;
import tournamentlab.page.scores.ScoresAction.UseNearest;
import tournamentlab.page.scores.VerdictJobs;
import tournamentlab.page.scores.VerdictText;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.UseScores;
import tournamentlab.page.session.DeliveryAction.CopyText;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.support.Natural;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.JobLine;

/** The family picker, the score field and the verdict. */
public final class ScoreForm {
  private static final List<Family> BASES =
      List.of(Family.ORDINARY, Family.LOOPY, Family.HANKEL, Family.SKEW_HANKEL);

  private ScoreForm() {}

  /**
   * Draws the whole form in the full lab. Elsewhere it draws only the parts that the host asks for,
   * and the verdict where that is needed, as when the scores are refused. Returns null if there is
   * nothing to show.
   */
  public static @Nullable Ui draw(Session session) {
    PageState state = session.state();
    Query query = state.query();
    boolean full = session.shows(Part.TOOLS);
    boolean adjusting = session.shows(Part.ADJUST);
    boolean typed = session.shows(Part.SCORES);
    boolean answered = session.shows(Part.VERDICT);
    boolean chosen = session.shows(Part.FAMILY);
    if (!typed && !answered && !adjusting && !chosen) {
      return null;
    }
    Ui field =
        div(
            "row field",
            field(query),
            !full
                ? null
                : toggle("Adjust", adjusting, new Choose<>(Setting.ADJUSTING, !adjusting))
                    .with("title", "Move wins between players")
                    .enabled(ScoreChips.suit(query)));
    // The score buttons come before the answer. The answer changes its length with every tap, so
    // buttons placed after it would move under the user's finger.
    return div(
        "form",
        chosen ? families(query) : null,
        div(
            "row entry",
            typed ? field : null,
            adjusting ? ScoreChips.draw(state) : null,
            answered ? answer(session, full) : null));
  }

  private static Ui field(Query query) {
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
            .flag("aria-invalid", query.scores() == null));
  }

  private static Ui families(Query query) {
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
        p(
            family == Family.ORDINARY ? "muted definition minor" : "muted definition",
            Definitions.of(family)));
  }

  private static String loops(Family family) {
    return family.hasLoops()
        ? (family.hasHankelLoops() ? "both diagonals" : "main diagonal")
        : family.hasHankelLoops() ? "Hankel diagonal" : "none";
  }

  /**
   * The verdict and the size of the class. If {@code offers} is true, it also has buttons for what
   * to do next: change to a family that the scores fit, use feasible scores nearby, or ask "Why?".
   */
  private static Ui answer(Session session, boolean offers) {
    PageState state = session.state();
    Query query = state.query();
    Answer<Natural> count =
        state.stale() ? null : session.answerTo(ClassSize.count(state.tournaments()));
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
                    new UseNearest())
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
    EstimateSize question =
        VerdictJobs.estimate(session, VerdictJobs.bestEstimate(session) == null);
    return question == null ? null : JobLine.of(session.answerTo(question), "Estimating");
  }

  private static Ui verdict(Session session) {
    boolean exists = session.state().query().verdict().exists();
    String text = VerdictText.of(session);
    return status(
            exists ? "verdict" : "verdict refused",
            span("sign", exists ? "✓" : "✗").with("aria-hidden", "true"),
            exists ? breakable(text) : text)
        .with("id", "verdict");
  }
}
