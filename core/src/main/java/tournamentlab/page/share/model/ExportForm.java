package tournamentlab.page.share.model;

/**
 * The figure and the format that are chosen in Export, by name. If a name is not among those on
 * offer, the first on offer is used.
 *
 * @param figure the figure's name; empty for the main figure on stage
 */
public record ExportForm(String figure, String format) {
  public static final ExportForm USUAL = new ExportForm("", "");
}
