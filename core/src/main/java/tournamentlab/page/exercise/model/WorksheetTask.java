package tournamentlab.page.exercise.model;

import java.util.List;
import tournamentlab.figure.Figure;
import tournamentlab.figure.Picture;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.support.FixedList;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * A task on a worksheet, or its worked solution.
 *
 * @param steps the lines of a solution, in turn
 * @param roomToWrite whether the answer is words, and needs ruled lines
 */
public record WorksheetTask(
    String text, List<String> steps, List<Captioned> figures, boolean roomToWrite) {
  /** A figure and the word under it. */
  public record Captioned(Figure figure, String caption) {}

  static WorksheetTask of(String text) {
    return new WorksheetTask(text, List.of(), List.of(), false);
  }

  WorksheetTask withSteps(List<String> lines) {
    return new WorksheetTask(text, lines, figures, roomToWrite);
  }

  WorksheetTask withRoomToWrite() {
    return new WorksheetTask(text, steps, figures, true);
  }

  WorksheetTask withDigraph(Picture picture, String caption) {
    // The digraphs are small on paper, so only one that is to be filled in has its scores.
    return plus(
        new TournamentFigure.AsDigraph(
            picture.cells().isComplete() ? picture.without(Picture.Omission.SCORES) : picture),
        caption);
  }

  WorksheetTask withMatrixAndDigraph(Picture picture) {
    return plus(new TournamentFigure.AsMatrix(picture), "").withDigraph(picture, "");
  }

  private WorksheetTask plus(Figure figure, String caption) {
    return new WorksheetTask(
        text, steps, FixedList.plus(figures, new Captioned(figure, caption)), roomToWrite);
  }

  /** The scores in a sentence, with the players' names if they have any. */
  static String scores(int[] scores, Names names) {
    return "the scores "
        + Words.join(scores, ", ")
        + (names.given() ? ", for " + names.listed(Ints.asList(Ints.range(scores.length))) : "");
  }
}
