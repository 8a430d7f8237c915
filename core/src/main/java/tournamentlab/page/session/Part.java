package tournamentlab.page.session;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.library.support.Ids;
import tournamentlab.library.support.Text;
import tournamentlab.page.state.ExploreTab;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;

/**
 * What the {@code show} attribute can ask for. An element with any is a figure, and not the lab.
 */
public enum Part {
  FAMILY,
  SCORES,
  ADJUST,
  VERDICT,
  CHART,
  MATRIX,
  DIGRAPH,
  EDIT,
  PLAYER,
  PANEL,
  GRAPH,
  LINK;

  /** The parts that an attribute names. Throws if one is unknown. */
  public static Set<Part> named(@Nullable String attribute) {
    return Text.words(attribute == null ? "" : attribute).stream()
        .map(word -> Ids.parse(values(), word, "part to show"))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The state as it must be for this part to work, and for the lab to open on the same thing. */
  public PageState prepare(PageState state) {
    return switch (this) {
      case ADJUST -> state.with(Setting.ADJUSTING, true);
      case CHART -> state.with(Setting.WHY, true);
      case EDIT -> state.with(Setting.EDITING, true);
      case GRAPH -> state.with(Setting.VIEW, View.EXPLORE).with(Setting.TAB, ExploreTab.GRAPH);
      case FAMILY, SCORES, VERDICT, MATRIX, DIGRAPH, PLAYER, PANEL, LINK -> state;
    };
  }
}
