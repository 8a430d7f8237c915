package tournamentlab.page.session;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the host has asked of the element.
 *
 * @param parts what a figure shows; empty for the lab
 * @param applied the attributes as they last made sense; null until they first do
 * @param fault why the attributes as they stand cannot be shown, or empty
 */
public record Embedding(
    Placement placement,
    Theme theme,
    Controls controls,
    List<Part> parts,
    @Nullable Map<Attribute, String> applied,
    String fault) {
  static final Embedding UNREAD =
      new Embedding(Placement.EMBEDDED, Theme.AUTO, Controls.FULL, List.of(), null, "");

  public Embedding withLook(Theme newTheme, Controls newControls) {
    return new Embedding(placement, newTheme, newControls, parts, applied, fault);
  }

  public Embedding withPlacement(Placement newPlacement) {
    return new Embedding(newPlacement, theme, controls, parts, applied, fault);
  }

  public Embedding having(Map<Attribute, String> attributes) {
    return new Embedding(
        placement, theme, controls, Part.named(attributes.get(Attribute.SHOW)), attributes, "");
  }

  public Embedding withFault(String newFault) {
    return new Embedding(placement, theme, controls, parts, applied, newFault);
  }
}
