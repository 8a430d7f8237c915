package tournamentlab.web.widgets;

import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.math.game.Loops;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.saved.Link;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.web.dom.Ui;

/** Links to the other pages of the site, which are in the same folder as the lab's script. */
public final class Links {
  private Links() {}

  /** A link to a section of the guide; null where the host may not have the guide. */
  public static @Nullable Ui toGuide(Session session, String text, String section) {
    return session.surroundings() == null
            || session.embedding().placement() != Placement.LAB
            || session.site().script().isEmpty()
        ? null
        : el("a", "", text).with("href", session.site().folder() + "guide.html#" + section);
  }

  /** The section of the guide that introduces a family. */
  public static String section(Family family) {
    return family == Family.ORDINARY
        ? "landau"
        : Loops.isVariant(family) ? "variants" : family.id();
  }

  /**
   * A link that opens the current state of an embedded figure in the full lab. Returns null unless
   * the host has asked for such a link and the state fits into one.
   */
  public static @Nullable Ui toLab(Session session) {
    String lab =
        session.surroundings() == null || !session.shows(Part.LINK) ? "" : session.site().lab();
    String fragment = !lab.isEmpty() ? Link.ifShort(session.state()) : "";
    return fragment.isEmpty()
        ? null
        : p("to-lab", el("a", "", "Open in the lab").with("href", lab + "#" + fragment));
  }
}
