package tournamentlab.page.share.model;

import tournamentlab.figure.Figure;
import tournamentlab.figure.Picture;
import tournamentlab.figure.TournamentFigure;

/**
 * The choices in Export. If a name is not among those on offer, the first on offer is used.
 *
 * @param figure the figure's name; empty for the main figure on stage
 * @param format the format's name
 * @param scores whether a drawn tournament has its scores
 * @param highlights whether it has the colours and greys that it has on stage
 */
public record ExportForm(String figure, String format, boolean scores, boolean highlights) {
  public static final ExportForm USUAL = new ExportForm("", "", true, true);

  public ExportForm withFigure(String name) {
    return new ExportForm(name, format, scores, highlights);
  }

  public ExportForm withFormat(String name) {
    return new ExportForm(figure, name, scores, highlights);
  }

  public ExportForm keeping(boolean withScores, boolean withHighlights) {
    return new ExportForm(figure, format, withScores, withHighlights);
  }

  /** The figure without what the user has left out. */
  public Figure trimmed(Figure whole) {
    if (!(whole instanceof TournamentFigure tournament)) {
      return whole;
    }
    Picture picture = highlights ? tournament.picture() : tournament.picture().plain();
    return tournament.of(scores ? picture : picture.without(Picture.Omission.SCORES));
  }
}
