package tournamentlab.page.stage;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.FigureKind;

/**
 * The figures that are on screen.
 *
 * @param subject the main figures, which are shown large. The list is empty while they are being
 *     worked out, and when Explore lists the score vectors
 * @param beside the figures that are shown small beside the subject
 */
public record Stage(List<Exhibit> subject, List<Exhibit> beside) {
  public List<Exhibit> all() {
    return Stream.concat(subject.stream(), beside.stream()).toList();
  }

  public @Nullable Exhibit companion() {
    return all().stream()
        .filter(exhibit -> exhibit.role() == Exhibit.Role.COMPANION)
        .findFirst()
        .orElse(null);
  }

  /** Whether a figure of this kind is among the main ones. */
  public boolean features(FigureKind kind) {
    return subject.stream().anyMatch(exhibit -> exhibit.is(kind));
  }
}
