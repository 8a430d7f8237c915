package tournamentlab.page.session;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tournamentlab.operation.Operation;
import tournamentlab.support.FixedList;

/**
 * The answers that the session holds or is waiting for. An answer is looked up by its operation, so
 * a late answer to an earlier question can never be taken for the answer to the current one.
 *
 * @param request the job that a click has asked for, such as an export, or null. All other jobs can
 *     be worked out from what is on screen, but this job cannot, so it is remembered here. A new
 *     request replaces the old one
 */
public record Jobs(List<Answer<?>> answers, int lastTicket, @Nullable Need<?> request) {
  static final Jobs NONE = new Jobs(List.of(), 0, null);

  @SuppressWarnings("unchecked") // Equal operations have answers of one type.
  <T> @Nullable Answer<T> find(Operation<T> operation) {
    for (Answer<?> answer : answers) {
      if (answer.operation().equals(operation)) {
        return (Answer<T>) answer;
      }
    }
    return null;
  }

  /** What is known of the request, or null if there is none. */
  public @Nullable Answer<?> ofRequest() {
    return request == null ? null : find(request.operation());
  }

  Jobs plus(Answer<?> answer) {
    return new Jobs(FixedList.plus(answers, answer), answer.ticket(), request);
  }

  Jobs keeping(Predicate<Answer<?>> keep) {
    return new Jobs(answers.stream().filter(keep).toList(), lastTicket, request);
  }

  /** Changes the answer with this ticket, if it is still running. */
  Jobs changing(int ticket, UnaryOperator<Answer<?>> change) {
    return new Jobs(
        answers.stream()
            .map(
                answer ->
                    answer.ticket() == ticket && answer.running() ? change.apply(answer) : answer)
            .toList(),
        lastTicket,
        request);
  }

  public Jobs withRequest(@Nullable Need<?> need) {
    return new Jobs(answers, lastTicket, need);
  }
}
