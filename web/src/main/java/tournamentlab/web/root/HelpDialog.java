package tournamentlab.web.root;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;

import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.Links;

/** How to read the pictures, the keys, and the definition of each family. */
final class HelpDialog {
  private HelpDialog() {}

  static Ui draw(Session session) {
    Ui families = div("stack tight", p("title", "The families"));
    for (Family family : Family.values()) {
      families.add(
          p(
              "",
              el("b", "", family.adjective() + ". "),
              Definitions.of(family) + " ",
              Links.toGuide(session, "In the guide", Links.section(family))));
    }
    return div(
        "columns",
        div(
            "stack tight",
            p("title", "Reading the pictures"),
            p(
                "",
                "A 1 in row i and column j, or an arrow from i to j, means that i beats j. A score is a row sum. A switch reverses a cycle, so it changes no score. Switch leads from a start, A, to a goal, B. Blue is what happens now, and dashed orange is its mirror image. Bold games still matter, and grey ones are settled. Red is a fault.  ",
                Links.toGuide(session, "Switches in the guide", "switches")),
            p("title", "Keys"),
            p(
                "",
                "Space plays and pauses. ← and → step; Home and End jump. Inside a picture or a list the arrows move and Enter acts. Ctrl+Z undoes, and Ctrl+Shift+Z redoes. Escape closes a dialog. While presenting, Space and Page Down go forward, and Page Up goes back."),
            p("title", "Source"),
            p(
                "",
                "R. A. Brualdi and E. Fritscher, Loopy, Hankel, and Combinatorially Skew-Hankel Tournaments, arXiv:1406.1988. Nothing that you enter leaves this browser, unless you hand it out."),
            p("title", "Version"),
            p("", "This is Tournament Lab " + TournamentLab.version() + ".")),
        families);
  }
}
