package tournamentlab.web.homework;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.homework.DeskAction.OpenAssignment;
import tournamentlab.page.homework.DeskAction.TakeAssignment;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.model.AssignmentLink;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.Shelf;
import tournamentlab.page.session.Action;
import tournamentlab.support.Text;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/**
 * The ways in which a teacher can load a whole assignment as the draft: a ready-made set, an
 * earlier assignment, a pasted link or a file.
 */
public final class AssignmentSources {
  private AssignmentSources() {}

  public static Ui draw(Desk desk, Ui picker) {
    Ui ready = div("stack tight", p("title", "Or take a ready-made set"));
    for (ReadyMade made : ReadyMade.values()) {
      ready.add(button("link", made.title(), new TakeAssignment(made::assignment)));
    }
    return div(
        "stack starts",
        ready,
        div(
            "stack tight",
            p("title", "Or open one of yours"),
            handedOut(desk, "Earlier"),
            el(
                "label",
                "above",
                "Paste its link",
                input(
                        "input",
                        "",
                        "",
                        typed -> Text.trim(typed).isEmpty() ? null : new OpenAssignment(typed))
                    .with("type", "text")),
            div("row", picker)));
  }

  /**
   * A drop-down list of the earlier assignments on the {@link Shelf}, leaving out the current
   * draft. Returns null if that leaves nothing to choose.
   */
  public static @Nullable Ui handedOut(Desk desk, String label) {
    String id = desk.draft().id();
    List<Option> options = new ArrayList<>(List.of(new Option("", "Choose…", true, Ui.REDRAW)));
    desk.shelf().entries().stream()
        .filter(entry -> !entry.id().equals(id))
        .forEach(
            entry -> options.add(new Option(entry.id(), entry.label(), false, opening(entry))));
    return options.size() == 1 ? null : select(label, options);
  }

  public static Action opening(Shelf.Entry entry) {
    return new TakeAssignment(() -> AssignmentLink.open(entry.link()));
  }
}
