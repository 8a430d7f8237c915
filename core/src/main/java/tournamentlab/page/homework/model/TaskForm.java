package tournamentlab.page.homework.model;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;

/**
 * What the next task of an assignment is to be about.
 *
 * @param family null for the one on screen
 * @param scores as typed; empty for random ones
 */
public record TaskForm(@Nullable Family family, String scores) {
  static final TaskForm USUAL = new TaskForm(null, "");

  public Family familyOr(Family onScreen) {
    return family == null ? onScreen : family;
  }
}
