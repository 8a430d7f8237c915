package tournamentlab.page.session;

import java.util.function.Function;
import tournamentlab.operation.Operation;

/**
 * Hands text to the user: on the clipboard if {@code copy}, and otherwise as a downloaded file. If
 * the file name ends in .png, the text is SVG, and is turned into a PNG image.
 */
public record Delivery(boolean copy, String fileName) {
  /** Hands over text that is at hand. */
  public Session now(Session session, String text) {
    return deliver(claim(session), text);
  }

  /** Runs an operation, turns its answer into text with {@code write}, and hands that over. */
  public <T> Session after(
      Session session, Operation<T> operation, boolean atOnce, Function<T, String> write) {
    return claim(session)
        .withDelivery(new DeliveryStatus("", "", copy))
        .requesting(operation, atOnce, (later, answer) -> deliver(later, write.apply(answer)));
  }

  private Session claim(Session session) {
    return copy ? session.asking(browser -> browser.beginCopy(isImage())) : session;
  }

  private Session deliver(Session session, String text) {
    // Excel reads a CSV file as UTF-8 only if it has a byte-order mark.
    String content = !copy && fileName.endsWith(".csv") ? "\uFEFF" + text : text;
    return session
        .withDelivery(DeliveryStatus.NONE)
        .asking(browser -> browser.deliver(this, content));
  }

  public boolean isImage() {
    return fileName.endsWith(".png");
  }
}
