package tournamentlab.page.session;

/**
 * What became of the last copy or download.
 *
 * @param uncopied text that the browser refused to copy, to be shown for copying by hand
 * @param copying whether the clipboard has been claimed, and is waiting for a job to produce the
 *     text
 */
public record DeliveryStatus(String report, String uncopied, boolean copying) {
  public static final DeliveryStatus NONE = new DeliveryStatus("", "", false);
}
