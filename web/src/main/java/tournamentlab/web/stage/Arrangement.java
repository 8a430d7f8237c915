package tournamentlab.web.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tournamentlab.figure.FigureKind;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.Stage;

/**
 * How the figures of a stage are placed in the room that there is.
 *
 * @param subject the figures that are shown large
 * @param beside those that go with the words
 * @param onePicture whether the tournament is drawn in only one of its two ways
 */
record Arrangement(List<Exhibit> subject, List<Exhibit> beside, boolean onePicture) {
  /**
   * The figures that can be scaled to any size. Tables and tiles cannot be, since they have a size
   * of their own.
   */
  private static final Set<FigureKind> SCALABLE =
      Set.of(
          FigureKind.MATRIX,
          FigureKind.DIGRAPH,
          FigureKind.CHART,
          FigureKind.GRAPH,
          FigureKind.REFUSAL,
          FigureKind.CYCLES);

  static Arrangement of(Session session, Stage stage, Room room) {
    List<Exhibit> subject = new ArrayList<>();
    List<Exhibit> beside = new ArrayList<>();
    // A narrow element has no room for a refusal beside the chart, and the refusal has been seen
    // already.
    boolean chartAlone = room.narrow() && stage.features(FigureKind.CHART);
    for (Exhibit exhibit : stage.subject()) {
      if (exhibit.is(FigureKind.STANDINGS) && stage.subject().size() > 1 && !room.roomy()) {
        beside.add(exhibit);
      } else if (!(chartAlone && exhibit.is(FigureKind.REFUSAL))) {
        subject.add(exhibit);
      }
    }
    beside.addAll(stage.beside());
    boolean hasTournament =
        stage.all().stream()
            .anyMatch(exhibit -> exhibit.role().isCentral() && exhibit.is(FigureKind.MATRIX));
    boolean hasItsOwnStage =
        !room.narrow() && subject.size() == 1 && stage.features(FigureKind.MATRIX);
    // A figure, or a lab without buttons, cannot offer the other picture, and so draws both.
    boolean canOffer = session.mode() == Mode.LAB && session.shows(Part.BUTTONS);
    return new Arrangement(subject, beside, hasTournament && !hasItsOwnStage && canOffer);
  }

  /**
   * Whether the subject is scaled to the height that there is. Otherwise it has a height of its
   * own.
   */
  boolean fitted() {
    return subject.stream().anyMatch(exhibit -> SCALABLE.stream().anyMatch(exhibit::is))
        && subject.stream().noneMatch(exhibit -> exhibit.is(FigureKind.STRIP));
  }

  boolean paired() {
    return subject.stream().anyMatch(exhibit -> exhibit.role() == Exhibit.Role.COMPANION);
  }

  /** How many pictures stand one above another. */
  int rows(Room room) {
    return !room.narrow() || onePicture
        ? 1
        : subject.stream().mapToInt(exhibit -> exhibit.figures().size()).max().orElse(1)
            * (paired() ? 1 : subject.size());
  }
}
