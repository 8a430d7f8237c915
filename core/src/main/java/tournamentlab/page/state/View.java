package tournamentlab.page.state;

import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;

/** The four tabs of the page. */
public enum View {
  BUILD("Build"),
  SWITCH("Switch"),
  EXPLORE("Explore"),
  FACTS("Facts");

  private final String title;

  View(String title) {
    this.title = title;
  }

  public static View of(String id) {
    for (View view : values()) {
      if (view.id().equals(id)) {
        return view;
      }
    }
    throw new IllegalArgumentException(
        "Unknown view " + Words.quote(id) + ". The views are build, switch, explore and facts.");
  }

  public String id() {
    return Text.fold(title);
  }

  public String title() {
    return title;
  }
}
