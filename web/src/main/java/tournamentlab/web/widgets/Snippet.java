package tournamentlab.web.widgets;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.DeliveryAction.CopyText;
import tournamentlab.web.dom.Ui;

/** A labelled, read-only text, such as a link, with a button that copies it. */
public final class Snippet {
  private Snippet() {}

  /** Null for empty text. */
  public static @Nullable Ui draw(String name, String text, int rows) {
    if (text.isEmpty()) {
      return null;
    }
    Ui field =
        el("textarea", "")
            .with("value", text)
            .with("readonly", "")
            .with("rows", rows)
            .with("wrap", "off");
    return div(
        "row snippet",
        el("label", "above", name, field),
        button("Copy", new CopyText(text)).label("Copy " + name));
  }
}
