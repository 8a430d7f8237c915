package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import tournamentlab.figure.Highlight;
import tournamentlab.figure.Node;
import tournamentlab.figure.Sentence;
import tournamentlab.web.dom.Ui;

/** The wrappings that several kinds of figure share. */
public final class Frames {
  /** A cycle is easier to read on one line, if it can fit one on a phone. */
  private static final int LONGEST_UNBROKEN = 26;

  private Frames() {}

  public static Ui image(String classes, Node drawing, String name) {
    return div(classes, drawing.set("role", "img").set("aria-label", name));
  }

  public static Node decoration(Node drawing) {
    return drawing.set("aria-hidden", "true");
  }

  /**
   * An empty grid for {@code count} tiles. With fewer tiles it has fewer columns, so each tile is
   * larger.
   */
  public static Ui grid(String classes, int count) {
    int columns = count <= 3 ? 3 : count <= 8 ? 4 : count <= 18 ? 6 : 8;
    return div("tiles " + classes).with("style", "--columns:" + columns);
  }

  /** A sentence, with its words in the colours of what they name. */
  public static Ui sentence(Sentence sentence) {
    Ui first = span("");
    for (Sentence.Phrase phrase : sentence.phrases()) {
      Highlight highlight = phrase.highlight();
      first.add(
          highlight == null
              ? span("", phrase.words())
              : el(
                  "b",
                  (phrase.words().length() <= LONGEST_UNBROKEN ? "named unbroken" : "named")
                      + highlight.styleClass(),
                  phrase.words()));
    }
    return p("sentence", first, " ", span("reason", sentence.reason()));
  }
}
