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
 * @param parts the parts that the host has named in {@code show}; empty for the whole lab
 * @param looks the value that each attribute had when the look (theme, controls and so on) was last
 *     updated from it. A frame's address can change the look too, so an attribute is applied again
 *     only when its value changes
 * @param applied the attributes as they were when they were last applied to the state without a
 *     fault; null before the first time
 * @param fault why the current attributes cannot be shown; empty if they can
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

  /**
   * Records that the look has been updated from this value of an attribute. The value is null if
   * the attribute is absent.
   */
  public Embedding withLookRead(Attribute name, @Nullable String value) {
    Map<Attribute, String> noted = new HashMap<>(looks);
    noted.compute(name, (unused, old) -> value);
    return new Embedding(placement, theme, controls, parts, noted, applied, fault);
  }

  /**
   * Records that these attributes have been dealt with, and clears the fault. Either the state was
   * made from them, or the host has set a state that overrides them.
   */
  public Embedding withApplied(Map<Attribute, String> attributes) {
    return new Embedding(placement, theme, controls, parts, looks, attributes, "");
  }

  public Embedding withFault(String newFault) {
    return new Embedding(placement, theme, controls, parts, looks, applied, newFault);
  }
}
