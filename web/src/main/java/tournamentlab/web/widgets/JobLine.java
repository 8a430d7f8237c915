package tournamentlab.web.widgets;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.CommonAction.Notify;
import tournamentlab.page.session.DeliveryStatus;
import tournamentlab.page.session.JobAction.CancelJob;
import tournamentlab.page.session.JobAction.RetryJob;
import tournamentlab.page.session.Session;
import tournamentlab.web.dom.Ui;

/**
 * The line that is shown in place of a job's result while there is none. It is a progress bar with
 * a Cancel button, or else the reason that the job gave no result.
 */
public final class JobLine {
  private JobLine() {}

  /**
   * The line for a job. Returns null once the job has its result, and also while the job has not
   * run for long enough to be worth a progress bar.
   */
  public static @Nullable Ui of(@Nullable Answer<?> answer, String doing) {
    if (answer == null || answer.value() != null || (answer.running() && answer.permille() < 0)) {
      return null;
    }
    return switch (answer.status()) {
      case CANCELLED ->
          div(
              "row progress",
              span("muted", doing + " was cancelled."),
              link("Try again", new RetryJob(answer.ticket())));
      case RUNNING ->
          div(
              "row progress",
              span("muted", doing + "…"),
              el("progress", "").with("max", 1000).with("value", answer.permille()).label(doing),
              link("Cancel", new CancelJob(answer.ticket())));
      case DONE, FAILED, OVER_BUDGET ->
          p(answer.status() == Answer.Status.OVER_BUDGET ? "" : "error", answer.error())
              .with("role", "alert");
    };
  }

  /** The error of the last action, or null. */
  public static @Nullable Ui notice(Session session) {
    return session.notice().isEmpty()
        ? null
        : div(
            "row spread error notice",
            span("", session.notice()).with("role", "alert"),
            button("Dismiss", new Notify("")));
  }

  /** What has become of the last click that asked for work, a copy or a download. */
  public static Ui ofRequest(Session session) {
    Answer<?> request = session.jobs().ofRequest();
    DeliveryStatus delivery = session.delivery();
    return div(
        "request",
        request == null || request.status() == Answer.Status.CANCELLED
            ? null
            : of(request, "Working"),
        status("muted", delivery.report()),
        delivery.uncopied().isEmpty()
            ? null
            : el("textarea", "")
                .with("value", delivery.uncopied())
                .with("readonly", "")
                .label("Text to copy"));
  }
}
