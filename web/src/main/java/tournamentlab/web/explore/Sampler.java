package tournamentlab.web.explore;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.select;

import java.util.Arrays;
import tournamentlab.family.SamplingMethod;
import tournamentlab.figure.Sentence;
import tournamentlab.math.counting.SwitchWalk;
import tournamentlab.page.explore.ExploreAction.UseSeed;
import tournamentlab.page.explore.ExploreJobs;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.result.Sample;
import tournamentlab.support.Words;
import tournamentlab.web.dom.NumberField;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.widgets.JobLine;

/**
 * The controls for drawing random members from a seed. The samples are exactly uniform where the
 * class can be counted. Otherwise, or if the user asks for that method, they come from the switch
 * walk and are only approximately uniform.
 */
final class Sampler {

  private final NumberField seedField = new NumberField(UseSeed::new);

  Commentary draw(Session session) {
    PageState state = session.state();
    Answer<Sample> answer = session.answerTo(ExploreJobs.sample(state));
    Sample sample = answer.value();
    String seed = Integer.toString(state.seed());
    String quality =
        sample == null
            ? ""
            : sample.exact()
                ? "Every one of them is equally likely to be drawn."
                : "The chances are only approximately equal, since each comes from a walk of random switches that takes "
                    + Words.count(SwitchWalk.length(state.tournaments().order()), "step")
                    + ".";
    Ui controls =
        div(
            "row controls",
            el(
                "label",
                "",
                "Seed",
                seedField.draw(seed).on("change", unused -> seedField.submit(seed))),
            button("Next seed", new UseSeed(Integer.toString(state.seed() + 1))),
            select(
                "Method",
                Arrays.stream(SamplingMethod.values())
                    .map(
                        method ->
                            new Option(
                                method.id(),
                                title(method),
                                method == state.get(Setting.METHOD),
                                new Choose<>(Setting.METHOD, method)))
                    .toList()));
    boolean picked = sample != null && sample.matrices().contains(state.tournaments().onScreen());
    return Commentary.of(
            state.tournaments().picture(),
            sample == null
                ? Sentence.NONE
                : Sentence.of("These are drawn at random from the tournaments with your scores.")
                    .because(quality))
        .controlledBy(controls)
        .withPanel(
            pictures ->
                ExplorePanel.chosen(
                    session,
                    pictures,
                    picked ? "The chosen sample" : "Pick a sample to see it here.",
                    picked))
        .standingIn(div("waiting", JobLine.of(answer, "Sampling")));
  }

  private static String title(SamplingMethod method) {
    return switch (method) {
      case AUTO -> "automatic";
      case EXACT -> "exact";
      case WALK -> "switch walk";
    };
  }
}
