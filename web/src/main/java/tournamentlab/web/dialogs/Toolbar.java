package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.icon;
import static tournamentlab.web.dom.Html.span;

import elemental2.dom.Event;
import java.util.List;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;
import tournamentlab.web.session.Transfer;

/**
 * The toolbar and its dialogs. A dialog opens in the flow of the element rather than over the page,
 * so that it leaves a host's page usable and an iframe can grow to fit it.
 */
public final class Toolbar {
  private static final List<String> DIALOGS =
      choices(
          "examples|Examples|exercises|Exercises|open|Open|share|Share|export|Export|help|Help");

  private final Lab lab;
  private final Transfer transfer;
  private final Menus menus;
  private final OpenDialog open;
  private final ExportDialog export;
  private final ShareDialog share;

  /**
   * The dialog that has had the focus moved into it, so that closing it can give the focus back.
   */
  private String focused = "";

  public Toolbar(Lab lab, String script) {
    this.lab = lab;
    this.transfer = new Transfer(lab);
    this.menus = new Menus(lab);
    this.open = new OpenDialog(lab);
    this.export = new ExportDialog(lab, transfer);
    this.share = new ShareDialog(lab, transfer, script);
  }

  /** Opens a file that was dropped on the element. */
  public void drop(Event event) {
    lab.dialog = lab.dialog.startsWith("open") ? lab.dialog : "open";
    open.take(event);
  }

  public Ui draw() {
    String current = lab.dialog.equals("open-b") ? "open" : lab.dialog;
    Ui buttons = div("row toolbar");
    for (int i = 0; i < DIALOGS.size(); i += 2) {
      String id = DIALOGS.get(i);
      Runnable toggle =
          () -> {
            lab.dialog = id.equals(current) ? "" : id;
            transfer.clear();
          };
      boolean hidden = id.equals("export") && lab.state().exercise() != null;
      Ui button =
          button("quiet", DIALOGS.get(i + 1), toggle)
              .flag("aria-expanded", id.equals(current))
              .with("aria-haspopup", "dialog");
      buttons.add(
          hidden
              ? null
              : current.isEmpty() && id.equals(focused)
                  ? button.whenDrawn(Platform::focusInPlace)
                  : button);
    }
    Ui dialog =
        current.isEmpty()
            ? null
            : dialog(current, DIALOGS.get(DIALOGS.indexOf(current) + 1), !current.equals(focused));
    focused = current;
    return div(
        "top",
        div(
            "row spread",
            lab.page.equals("lab") ? el("h1", "", "Tournament Lab") : span(""),
            buttons),
        dialog);
  }

  private Ui dialog(String id, String title, boolean justOpened) {
    Ui content =
        switch (id) {
          case "examples" -> menus.examples();
          case "exercises" -> menus.exercises();
          case "open" -> open.draw(lab.dialog.equals("open-b"));
          case "share" -> share.draw();
          case "export" -> export.draw();
          default -> Menus.help();
        };
    Ui dialog =
        div(
                "dialog",
                button(
                        "quiet close",
                        icon("M6 5l13 13-1 1L5 6zM18 5l1 1L6 19l-1-1z"),
                        () -> lab.dialog = "")
                    .label("Close"),
                content,
                Progress.ofAction(lab))
            .with("data-key", id)
            .with("role", "dialog")
            .with("tabindex", -1)
            .label(title);
    return justOpened
        ? dialog.whenDrawn(
            element -> (id.equals("open") ? element.querySelector("textarea") : element).focus())
        : dialog;
  }
}
