package tournamentlab.page.session;

import java.util.function.UnaryOperator;
import tournamentlab.page.session.DialogAction.CloseDialog;
import tournamentlab.page.state.PageState;

/** The actions that hand something to the user: on the clipboard, as a download, or in print. */
public sealed interface DeliveryAction extends Action {

  /** Copies text that is on screen. */
  record CopyText(String text) implements DeliveryAction {
    @Override
    public Session applyTo(Session session) {
      return new Delivery(true, "").now(session, text);
    }
  }

  /**
   * Prints the page, in the state that {@code onPaper} gives. Export is closed first, since it has
   * the stage's place.
   */
  record PrintPage(UnaryOperator<PageState> onPaper) implements DeliveryAction {
    @Override
    public Session applyTo(Session session) {
      Session onStage =
          session.dialogs().shown() == Dialog.EXPORT ? new CloseDialog().applyTo(session) : session;
      return onStage
          .skippingUndo(onPaper.apply(session.state()))
          .withDelivery(DeliveryStatus.NONE)
          .asking(Browser::print);
    }
  }

  /**
   * How a delivery ended, as far as a page can know. For a download it knows only that it has
   * started, because no browser says whether the file was saved.
   */
  enum Outcome {
    COPIED,
    COPY_REFUSED,
    DOWNLOAD_STARTED,
    DOWNLOAD_FROM_SANDBOX,
    IMAGE_REFUSED,
    PRINT_REFUSED
  }

  /**
   * The browser reports how a delivery ended. If it refused to copy, {@code text} is shown so that
   * the user can copy it by hand.
   */
  record Delivered(Outcome outcome, String fileName, String text) implements DeliveryAction {
    @Override
    public Session applyTo(Session session) {
      String report =
          switch (outcome) {
            case COPIED -> "Copied.";
            case COPY_REFUSED ->
                "The browser refused to copy. "
                    + (text.isEmpty() ? "Download it instead." : "Select the text and copy it:");
            case DOWNLOAD_STARTED -> "Sent " + fileName + " to your browser's downloads.";
            case DOWNLOAD_FROM_SANDBOX ->
                "Asked the browser to download "
                    + fileName
                    + ". The site around this frame may forbid that; if nothing arrives, use Copy, or open the link from Share.";
            case IMAGE_REFUSED ->
                "This site's policy does not allow the image to be made. Export the SVG instead.";
            case PRINT_REFUSED ->
                "The site around this frame does not allow printing. Open the link from Share, and print there.";
          };
      return session.withDelivery(
          new DeliveryStatus(
              report, outcome == Outcome.COPY_REFUSED ? text : "", session.delivery().copying()));
    }
  }
}
