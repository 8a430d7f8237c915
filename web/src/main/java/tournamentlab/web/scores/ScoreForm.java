package tournamentlab.web.scores;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.operation.EstimateSize;
import tournamentlab.page.scores.ScoresAction.ChooseFamily;
import tournamentlab.page.scores.ScoresAction.TypeScores;
import tournamentlab.page.scores.ScoresAction.UseNearest;
import tournamentlab.page.scores.VerdictJobs;
import tournamentlab.page.scores.VerdictText;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.ClassSize;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.DeliveryAction.CopyText;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Natural;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.JobLine;

/** The score field, the verdict, and the ways out of a refusal. */
public final class ScoreForm {
  private static final int MOST_OTHER_FAMILIES = 2;
  private static final int LEAST_SLOW = 20;

  private ScoreForm() {}

  /**
   * Draws those parts of the form that are on screen; null if none is.
   *
   * @param refusalOnStage whether the stage gives the reason for a refusal, which is then not said
   *     here too
   */
  public static @Nullable Ui draw(Session session, LabView view, boolean refusalOnStage) {
    PageState state = session.state();
    Query query = state.query();
    boolean adjusting = session.shows(Part.ADJUST);
    if (!session.shows(Part.SCORES) && !session.shows(Part.VERDICT) && !adjusting) {
      return null;
    }
    Ui field =
        !session.shows(Part.SCORES)
            ? null
            : div(
                "field",
                el(
                    "label",
                    "",
                    span("label", "Scores: each player’s wins"),
                    input(
                            "input",
                            query.typed().length() > 17 ? "scores long" : "scores",
                            query.typed(),
                            TypeScores::new)
                        .with("type", "text")
                        .flag("aria-invalid", query.scores() == null)),
                session.shows(Part.TOOLS) && (adjusting || ScoreChips.suit(query))
                    ? button("quiet", "Adjust", new Choose<>(Setting.ADJUSTING, !adjusting))
                        .flag("aria-pressed", adjusting)
                        .with("title", "Move wins between players")
                    : null);
    // The score buttons come before the answer. The answer changes its length with every tap, so
    // buttons placed after it would move under the user's finger.
    return div(
        "form",
        field,
        adjusting ? ScoreChips.draw(state) : null,
        session.shows(Part.VERDICT) ? answer(session, view, refusalOnStage) : null);
  }

  private static Ui answer(Session session, LabView view, boolean refusalOnStage) {
    PageState state = session.state();
    Answer<Natural> count = ClassSize.answer(session);
    boolean uncountable = count != null && count.status() == Answer.Status.OVER_BUDGET;
    boolean explaining = state.get(Setting.WHY);
    Natural size = count == null ? null : count.value();
    // A large class is counted in the background, so its answer keeps room for the progress bar.
    return div(
        count != null && state.tournaments().order() >= LEAST_SLOW ? "answer slow" : "answer",
        verdict(session, refusalOnStage),
        " ",
        state.query().scores() == null || !session.shows(Part.TOOLS)
            ? null
            : link("Why?", new Choose<>(Setting.WHY, !explaining))
                .flag("aria-expanded", explaining),
        " ",
        size != null && VerdictText.isRounded(size)
            ? link("Copy it in full", new CopyText(size.toString()))
            : null,
        uncountable
            ? estimating(session)
            : JobLine.of(view.showsCounting() ? null : count, "Counting"));
  }

  private static @Nullable Ui estimating(Session session) {
    EstimateSize question =
        VerdictJobs.estimate(session, VerdictJobs.bestEstimate(session) == null);
    return question == null ? null : JobLine.of(session.answerTo(question), "Estimating");
  }

  private static Ui verdict(Session session, boolean refusalOnStage) {
    Query query = session.state().query();
    boolean exists = query.verdict().exists();
    String whole = VerdictText.of(session);
    String text = refusalOnStage ? VerdictText.withoutReason(query) : whole;
    int headline = query.scores() == null ? 0 : VerdictText.headline(text);
    return p(
            exists ? "verdict" : "verdict refused",
            el(
                "b",
                "",
                span("", exists ? "✓ " : "✗ ").with("aria-hidden", "true"),
                breakable(text.substring(0, headline))),
            text.substring(headline))
        .with("id", "verdict")
        .with(Html.SPOKEN, whole);
  }

  /**
   * One line of suggestions for refused scores: feasible scores nearby, and other families that
   * these fit. Null if there is no refusal, or the user cannot act on it.
   */
  public static @Nullable Ui offers(Session session) {
    Query query = session.state().query();
    if (query.fault() == null || !session.shows(Part.TOOLS)) {
      return null;
    }
    String nearest =
        query.verdict().nearest().stream()
            .limit(30)
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
    Ui line =
        p(
            "offers",
            Loops.isVariant(query.family())
                ? "Nearby scores that work are "
                : "The nearest scores that work are ",
            button(
                "link repair",
                nearest.isEmpty() ? "found here" : Words.shorten(nearest, 30),
                new UseNearest()),
            ".");
    List<Family> others =
        VerdictText.otherFamilies(query).stream().limit(MOST_OTHER_FAMILIES).toList();
    for (Family family : others) {
      line.add(span("", family == others.get(0) ? " Your scores do fit " : " or "))
          .add(link(Games.noun(family), new ChooseFamily(family)));
    }
    return line.add(span("", others.isEmpty() ? "" : "."));
  }
}
