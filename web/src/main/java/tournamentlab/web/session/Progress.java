package tournamentlab.web.session;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import org.jspecify.annotations.Nullable;
import tournamentlab.library.work.Engine;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.jobs.Jobs;

/** The line that stands in for an answer that is not there: a bar with Cancel, or the reason. */
public final class Progress {
  private Progress() {}

  /** The line for a job; null once it is done, and while it is too young to be worth a bar. */
  public static @Nullable Ui of(Lab lab, @Nullable Answer<?> answer, String doing) {
    if (answer == null || answer.value() != null || (answer.running() && answer.permille() < 0)) {
      return null;
    }
    if (answer.cancelled()) {
      return div(
          "row progress",
          span("muted", doing + " was cancelled."),
          button("Try again", () -> lab.jobs.drop(answer)));
    }
    if (!answer.running()) {
      return p(answer.outcome() == Engine.Outcome.OVER_BUDGET ? "" : "error", answer.error())
          .with("role", "alert");
    }
    return div(
        "row progress",
        span("muted", doing + "…"),
        el("progress", "").with("max", 1000).with("value", answer.permille()).label(doing),
        button("Cancel", () -> lab.jobs.cancel(answer)));
  }

  /** The line for the job that a click started. */
  public static @Nullable Ui ofAction(Lab lab) {
    Answer<?> action = lab.jobs.on(Jobs.ACTION);
    return action == null || action.cancelled() ? null : of(lab, action, "Working");
  }
}
