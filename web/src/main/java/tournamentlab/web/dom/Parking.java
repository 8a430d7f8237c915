package tournamentlab.web.dom;

import static tournamentlab.web.dom.Html.div;

import org.jspecify.annotations.Nullable;

/**
 * A place for a large part of the page that often goes and comes back, as the stage does while
 * scores are being typed. While the part is away, its elements stay in the page, hidden and
 * untouched, so that its return costs only what has changed.
 */
public final class Parking {
  private final String classes;
  private @Nullable Ui last;

  public Parking(String classes) {
    this.classes = classes;
  }

  /** The part; or, for null, the part as it was last drawn, hidden. */
  public @Nullable Ui draw(@Nullable Ui part) {
    last = part == null ? last : part;
    return last == null
        ? null
        : div(part == null ? classes + " parked" : classes, last)
            .with("tabindex", part == null ? null : "-1");
  }
}
