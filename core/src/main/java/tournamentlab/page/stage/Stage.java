package tournamentlab.page.stage;

import java.util.List;
import java.util.stream.Stream;

/**
 * What is on screen to look at.
 *
 * @param subject what the view is about, which gets the room. It is empty while that is being
 *     worked out, and for the list of score vectors
 * @param beside what stands small beside it
 */
public record Stage(List<Exhibit> subject, List<Exhibit> beside) {
  public List<Exhibit> all() {
    return Stream.concat(subject.stream(), beside.stream()).toList();
  }

  public boolean hasCompanion() {
    return all().stream().anyMatch(exhibit -> exhibit.role() == Exhibit.Role.COMPANION);
  }
}
