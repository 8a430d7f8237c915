package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.library.figure.Node;
import tournamentlab.library.support.Memo;
import tournamentlab.library.support.Natural;
import tournamentlab.page.action.ExploreAction.ShowMember;
import tournamentlab.page.state.Scene;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/** A grid of members. A click puts one on screen. */
final class Thumbnails {

  private final Memo<List<Node>> pictures = new Memo<>();

  /** The grid, numbered from {@code first} + 1; empty while the members are null. */
  Ui draw(Scene scene, @Nullable List<Matrix> members, Natural first, String noun) {
    Ui grid = div("gallery");
    if (members == null) {
      return grid;
    }
    List<Node> drawn =
        pictures.get(() -> members.stream().map(Pictures::thumbnail).toList(), members);
    for (int i = 0; i < members.size(); i++) {
      Matrix member = members.get(i);
      String number = first.plus(Natural.of(i + 1)).toString();
      String caption = number.length() > 7 ? "…" + number.substring(number.length() - 5) : number;
      grid.add(
          button("", drawn.get(i), new ShowMember(member))
              .label(noun + " " + caption)
              .flag("aria-pressed", member.equals(scene.onScreen()))
              .add(span("", caption)));
    }
    return grid;
  }
}
