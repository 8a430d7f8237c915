package tournamentlab.web.exercise;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.FigureKind;
import tournamentlab.web.dom.Ui;

/**
 * The parts of an exercise's page that depend on its kind.
 *
 * @param work what the student works on
 * @param ways the ways in which the student's tournament is drawn; empty if there is none
 * @param definition how to read the task, or empty
 * @param panel what goes with the words, or null
 * @param wayBack a link under the work, or null
 */
record DrawnTask(
    Ui work, Set<FigureKind> ways, String definition, @Nullable Ui panel, @Nullable Ui wayBack) {
  static DrawnTask of(Ui work, Set<FigureKind> ways, String definition) {
    return new DrawnTask(work, ways, definition, null, null);
  }

  DrawnTask withPanel(Ui words) {
    return new DrawnTask(work, ways, definition, words, wayBack);
  }

  DrawnTask withWayBack(@Nullable Ui link) {
    return new DrawnTask(work, ways, definition, panel, link);
  }
}
