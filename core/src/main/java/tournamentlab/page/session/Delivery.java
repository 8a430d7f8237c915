package tournamentlab.page.session;

import java.util.function.Function;
import tournamentlab.operation.Operation;

/**
 * Text on its way to the clipboard, or to a file. A name that ends in .png asks for an image of it.
 */
public record Delivery(boolean copy, String fileName) {
  /** Hands over text that is at hand. */
  public Session now(Session session, String text) {
    return deliver(claim(session), text);
  }

  /** Runs an operation, and hands over what is written of its answer. */
  public <T> Session after(
      Session session, Operation<T> operation, boolean atOnce, Function<T, String> write) {
    return claim(session)
        .withDelivery(new DeliveryStatus("", "", copy))
        .requesting(operation, atOnce, (later, answer) -> deliver(later, write.apply(answer)));
  }

  private Session claim(Session session) {
    return copy ? session.asking(new Effect.BeginCopy(isImage())) : session;
  }

  private Session deliver(Session session, String text) {
    // Excel reads a CSV file as UTF-8 only if it has a byte-order mark.
    String content = !copy && fileName.endsWith(".csv") ? "\uFEFF" + text : text;
    return session
        .withDelivery(DeliveryStatus.NONE)
        .asking(new Effect.Deliver(copy, fileName, content, isImage()));
  }

  private boolean isImage() {
    return fileName.endsWith(".png");
  }
}
