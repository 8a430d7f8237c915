package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.status;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.SamplingMethod;
import tournamentlab.library.counting.SwitchWalk;
import tournamentlab.library.format.Json;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.state.Scene;
import tournamentlab.result.Sample;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;

/**
 * Random members from a seed: exactly uniform where the class can be counted, otherwise by the
 * walk.
 */
final class Sampler {
  private final Lab lab;
  private final Thumbnails thumbnails;
  private SamplingMethod method = SamplingMethod.AUTO;

  /** The seed field's text while it is not the state's seed. */
  private @Nullable String typed;

  Sampler(Lab lab) {
    this.lab = lab;
    this.thumbnails = new Thumbnails(lab);
  }

  void useWalk() {
    method = SamplingMethod.WALK;
  }

  Ui draw() {
    Scene scene = lab.scene();
    int seed = lab.state().seed();
    int size = scene.order() > 200 ? 2 : scene.order() > 60 ? 6 : 16;
    Answer<Sample> answer =
        lab.jobs.ask(
            "sample",
            lab.brief() && method != SamplingMethod.WALK,
            () -> Tasks.sample(scene.family(), scene.scores(), seed, size, method),
            scene.scores(),
            seed,
            method);
    Sample sample = answer.value();
    String quality =
        sample == null
            ? ""
            : sample.exact()
                ? "Exactly uniform: every member is equally likely."
                : "Approximate: each comes from a switch walk of "
                    + Words.count(SwitchWalk.length(scene.order()), "step")
                    + ".";
    return div(
        "stack",
        div(
            "row",
            el(
                "label",
                "",
                "Seed",
                Gallery.numberField(
                        typed == null ? Integer.toString(seed) : typed,
                        text -> typed = text,
                        this::useTyped)
                    .on("change", unused -> useTyped())),
            button("Next seed", () -> useSeed(seed + 1)),
            select(
                "Method",
                choices("auto|automatic|exact|exact|walk|switch walk"),
                method.id(),
                id -> method = SamplingMethod.of(id))),
        div("row spread", status("title", quality), Ends.useButtons(lab)),
        Progress.of(lab, answer, "Sampling"),
        thumbnails.draw(sample == null ? null : sample.matrices(), Natural.ZERO, "Sample"));
  }

  private void useTyped() {
    if (typed != null) {
      useSeed(Json.whole(Text.trim(typed), "seed"));
    }
  }

  private void useSeed(int seed) {
    typed = null;
    lab.edit(lab.state().withSeed(seed));
  }
}
