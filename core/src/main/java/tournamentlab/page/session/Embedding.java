package tournamentlab.page.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.host.model.Controls;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.host.model.Theme;

/**
 * What the host has asked of the element.
 *
 * @param parts what a figure shows; empty for the lab
 * @param looks each attribute's value when its part in the look was last taken from it. A frame's
 *     address can change the look too, so an attribute counts only when it changes
 * @param applied the attributes as they last gave a state; null until they first do
 * @param fault why the attributes as they stand cannot be shown, or empty
 */
public record Embedding(
    Placement placement,
    Theme theme,
    Controls controls,
    Set<Part> parts,
    Map<Attribute, String> looks,
    @Nullable Map<Attribute, String> applied,
    String fault) {
  static final Embedding UNREAD =
      new Embedding(Placement.EMBEDDED, Theme.AUTO, Controls.FULL, Set.of(), Map.of(), null, "");

  public Embedding withLook(Theme newTheme, Controls newControls) {
    return new Embedding(placement, newTheme, newControls, parts, looks, applied, fault);
  }

  public Embedding withPlacement(Placement newPlacement) {
    return new Embedding(newPlacement, theme, controls, parts, looks, applied, fault);
  }

  public Embedding withParts(Set<Part> newParts) {
    return new Embedding(placement, theme, controls, newParts, looks, applied, fault);
  }

  /** Once the look follows this value of an attribute, which is null if it is absent. */
  public Embedding noting(Attribute name, @Nullable String value) {
    Map<Attribute, String> noted = new HashMap<>(looks);
    noted.compute(name, (unused, old) -> value);
    return new Embedding(placement, theme, controls, parts, noted, applied, fault);
  }

  /** Once the state follows these attributes, or outranks them. */
  public Embedding having(Map<Attribute, String> attributes) {
    return new Embedding(placement, theme, controls, parts, looks, attributes, "");
  }

  public Embedding withFault(String newFault) {
    return new Embedding(placement, theme, controls, parts, looks, applied, newFault);
  }
}
