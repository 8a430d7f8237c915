package tournamentlab.page.share;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.stage.StageBuilder;

/**
 * A figure that the user can export.
 *
 * @param name what the list of figures calls it
 */
public record Offer(String name, Figure figure) {
  /**
   * All the figures that can be exported. The figures on stage come first, starting with the
   * subject. After them come the other figures that can be made without running a job.
   */
  public static List<Offer> all(Session session, StageBuilder stageBuilder) {
    Map<String, Offer> offers = new LinkedHashMap<>();
    for (Exhibit exhibit : onStage(session, stageBuilder)) {
      for (Figure figure : exhibit.figures()) {
        String name = exhibit.role().name(figure.kind());
        offers.put(name, new Offer(name, figure));
      }
    }
    for (FigureKind kind : FigureKind.values()) {
      Figure figure = offers.containsKey(kind.title()) ? null : stageBuilder.figure(session, kind);
      if (figure != null) {
        offers.put(kind.title(), new Offer(kind.title(), figure));
      }
    }
    return List.copyOf(offers.values());
  }

  /** The exhibits on stage. A table comes after the pictures that it stands beside. */
  private static List<Exhibit> onStage(Session session, StageBuilder stageBuilder) {
    return stageBuilder.build(session).all().stream()
        .filter(exhibit -> exhibit.role() != Exhibit.Role.EARLIER)
        .sorted(Comparator.comparing(exhibit -> exhibit.is(FigureKind.STANDINGS)))
        .toList();
  }
}
