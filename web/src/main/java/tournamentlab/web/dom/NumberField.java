package tournamentlab.web.dom;

import static tournamentlab.web.dom.Html.input;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;

/**
 * A field for a whole number. The field itself keeps what the user types, and the session hears
 * nothing of it until the text is submitted.
 */
public final class NumberField {
  private final Function<String, Action> use;
  private @Nullable String typed;

  public NumberField(Function<String, Action> use) {
    this.use = use;
  }

  /** The field, which acts on Enter. It shows {@code value} until something is typed. */
  public Ui draw(String value) {
    return input(
            "input",
            "short",
            text(value),
            text -> {
              typed = text;
              return null;
            })
        .with("inputmode", "numeric")
        .keys(key -> key == Key.ENTER ? submit(value) : null);
  }

  private String text(String value) {
    return typed == null ? value : typed;
  }

  /**
   * Returns the action for the text in the field, and forgets what was typed, so that the field
   * goes back to showing the value that it is drawn with.
   */
  public Action submit(String value) {
    Action action = use.apply(text(value));
    typed = null;
    return action;
  }

  public Ui submitButton(String title, String value) {
    return Html.handledButton("", title, unused -> submit(value));
  }
}
