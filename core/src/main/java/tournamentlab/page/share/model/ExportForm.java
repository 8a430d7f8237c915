package tournamentlab.page.share.model;

/**
 * The choices in Export, by their names. One that is not on offer gives way to the first that is.
 *
 * @param figure empty for the subject
 */
public record ExportForm(String figure, String format) {
  public static final ExportForm USUAL = new ExportForm("", "");
}
