package tournamentlab.web.dialogs;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;

import tournamentlab.library.format.Json;
import tournamentlab.library.support.Text;
import tournamentlab.page.saved.Link;
import tournamentlab.page.saved.SavedState;
import tournamentlab.page.state.PageState;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Transfer;

/** The link, the two snippets for embedding with a preview, and the state as a file. */
final class ShareDialog {
  private final Lab lab;
  private final Transfer transfer;
  private final String script;
  private final Memo<String> link = new Memo<>();
  private String controls = "player";

  /** A dialog whose snippets point at the script's address, which is empty for the single file. */
  ShareDialog(Lab lab, Transfer transfer, String script) {
    this.lab = lab;
    this.transfer = transfer;
    this.script = script;
  }

  Ui draw() {
    PageState state = lab.state();
    String fragment = link.get(() -> Link.ifShort(state), state);
    Ui save = div("row", button("Save as a file", this::save), transfer.draw());
    if (fragment.isEmpty()) {
      return div(
          "stack",
          p("", "This state is too big for a link. Save it as a file; Open reads it back."),
          save);
    }
    String folder = script.substring(0, script.lastIndexOf('/') + 1);
    String here = Text.split(Platform.address(), '#').get(0);
    String element =
        "<script src=\""
            + Text.escapeXml(script.isEmpty() ? "tournament-lab.js" : script)
            + "\"></script>\n<tournament-lab controls=\""
            + controls
            + "\" state=\""
            + Text.escapeXml(fragment)
            + "\"></tournament-lab>";
    String frame =
        "<iframe src=\""
            + Text.escapeXml(folder + "frame.html#" + fragment + "&controls=" + controls)
            + "\" title=\"Tournament Lab\" sandbox=\"allow-scripts\" width=\"100%\" height=\""
            + (controls.equals("full") ? 760 : 560)
            + "\"></iframe>";
    return div(
        "columns",
        div(
            "stack",
            snippet(
                "Link",
                (lab.page.equals("lab") ? here : folder + "index.html") + "#" + fragment,
                1),
            select(
                "Embed with",
                choices("player|the player|full|all controls|none|just the pictures"),
                controls,
                chosen -> controls = chosen),
            snippet("Element", element, 2),
            snippet("Iframe, for sites that strip scripts", frame, 2),
            script.startsWith("http")
                ? null
                : p(
                    "muted",
                    "These addresses work on this computer only. For others, put the site's files on a web server and share from there."),
            save),
        div(
            "stack",
            p("title", "Preview"),
            div(
                "embedded",
                el("tournament-lab", "").with("controls", controls).with("state", fragment))));
  }

  private Ui snippet(String name, String text, int rows) {
    Ui field =
        el("textarea", "")
            .with("value", text)
            .with("readonly", "")
            .with("rows", rows)
            .with("wrap", "off");
    return div(
        "row snippet",
        el("label", "above", name, field),
        button("Copy", () -> transfer.give(true, "", text)).label("Copy " + name));
  }

  private void save() {
    transfer.give(false, "tournament-lab.json", Json.write(SavedState.save(lab.state())));
  }
}
