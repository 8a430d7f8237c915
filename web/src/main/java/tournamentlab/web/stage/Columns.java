package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.div;

import org.jspecify.annotations.Nullable;
import tournamentlab.web.dom.Ui;

/**
 * The layout that the lab and the exercises share: the question on the left, and the answer on the
 * right. A narrow element stacks the question, the answer, and then the words about it. Each method
 * adds a node to one place, and null holds a node's place while it is absent.
 */
public final class Columns {
  private final Room room;
  private final String classes;
  private final Ui question = div("question");
  private final Ui answer = div("main-column");
  private @Nullable Ui about;
  private @Nullable Ui foot;
  private boolean asks;
  private boolean typedIn;

  public Columns(Room room, String classes) {
    this.room = room;
    this.classes = classes;
  }

  public Columns asking(@Nullable Ui node) {
    question.add(node);
    asks |= node != null;
    return this;
  }

  /** Adds the form, which has the score field unless a host has turned that off. */
  public Columns askingFor(@Nullable Ui form, boolean hasField) {
    typedIn = hasField;
    return asking(form);
  }

  public Columns answering(@Nullable Ui node) {
    answer.add(node);
    return this;
  }

  /** Sets the words that go under the question, or in a narrow element under the answer. */
  public Columns about(@Nullable Ui words) {
    about = words;
    return this;
  }

  /** Sets the links at the foot of the side column. A narrow element leaves them out. */
  public Columns footed(@Nullable Ui links) {
    foot = links;
    return this;
  }

  public Ui draw() {
    if (room.narrow()) {
      return div(
          "bench narrow " + classes, asks ? div("side-column", question) : null, answer, about);
    }
    // The keyboard must be able to scroll the words. Without a field among them, they are a tab
    // stop themselves.
    Ui words = div("side-words", asks ? question : null, about);
    return div(
        "bench wide " + (room.roomy() ? "roomy " : "") + classes,
        asks || about != null
            ? div("side-column", typedIn ? words : words.with("tabindex", 0).group("Notes"), foot)
            : null,
        answer);
  }
}
