package tournamentlab.web.exercise;

import static tournamentlab.web.dom.Html.div;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.figure.FigureKind;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.support.Names;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.stage.Room;

/**
 * The place in which a task is drawn.
 *
 * @param open whether the task still takes work
 */
record TaskFrame(Session session, Room room, Names names, boolean open) {
  /** Whether the host has chosen between the matrix and the digraph. */
  boolean hostChooses() {
    return session.shows(Part.MATRIX) != session.shows(Part.DIGRAPH);
  }

  /** The ways to draw a tournament that has the stage to itself. */
  Set<FigureKind> ways() {
    return room.roomy() && !hostChooses() ? Pictures.BOTH : oneWay();
  }

  /** The way to draw a tournament where there is room for only one picture of it. */
  Set<FigureKind> oneWay() {
    if (!hostChooses()) {
      return Pictures.inFront(session.state());
    }
    return session.shows(Part.MATRIX) ? Pictures.MATRIX_ONLY : Pictures.DIGRAPH_ONLY;
  }

  /** The family's rule. */
  String rule(Exercise task) {
    return task.family() == Family.ORDINARY
        ? Definitions.of(Family.ORDINARY)
        : Definitions.withExample(task.family(), task.scores().length, names, null);
  }

  /** How to read the matrix, if it is among the pictures. */
  static String key(Set<FigureKind> ways) {
    return ways.contains(FigureKind.MATRIX) ? " A 1 is a win for the player of its row." : "";
  }

  /** The stage of an exercise: its pictures, and what is written under them. */
  static Ui stage(Ui subject, @Nullable Ui below) {
    return div("stage fitted attempt", subject, below);
  }
}
