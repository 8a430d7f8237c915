package tournamentlab.page.session;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.FigureKind;
import tournamentlab.page.state.ExploreTab;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.SwitchList;
import tournamentlab.page.state.View;
import tournamentlab.support.Ids;
import tournamentlab.support.Text;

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
  LINK,
  REFUSAL,
  GALLERY,
  STANDINGS,
  STRIP;

  /** The part that is this kind of figure. */
  public static Part of(FigureKind kind) {
    return switch (kind) {
      case MATRIX -> MATRIX;
      case DIGRAPH -> DIGRAPH;
      case REFUSAL -> REFUSAL;
      case CHART -> CHART;
      case GALLERY -> GALLERY;
      case GRAPH -> GRAPH;
      case STANDINGS -> STANDINGS;
      case STRIP -> STRIP;
    };
  }

  /** The parts that an attribute names. Throws if one is unknown. */
  public static Set<Part> named(@Nullable String attribute) {
    return Text.words(attribute == null ? "" : attribute).stream()
        .map(word -> Ids.parse(values(), word, "part to show"))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The state as it must be for these parts to work, and for the lab to open on the same thing. */
  public static PageState prepare(Set<Part> parts, PageState state) {
    PageState prepared = state;
    for (Part part : parts) {
      prepared = part.prepare(prepared);
    }
    return prepared;
  }

  private PageState prepare(PageState state) {
    return switch (this) {
      case ADJUST -> state.with(Setting.ADJUSTING, true);
      case CHART -> state.with(Setting.WHY, true);
      case EDIT -> state.with(Setting.EDITING, true);
      case GRAPH -> state.with(Setting.VIEW, View.EXPLORE).with(Setting.TAB, ExploreTab.GRAPH);
      case GALLERY -> {
        ExploreTab tab = state.get(Setting.TAB);
        boolean other = tab == ExploreTab.GRAPH || tab == ExploreTab.VECTORS;
        yield state
            .with(Setting.VIEW, View.EXPLORE)
            .with(Setting.TAB, other ? ExploreTab.MEMBERS : tab);
      }
      case STRIP -> state.with(Setting.VIEW, View.SWITCH).with(Setting.LIST, SwitchList.STRIP);
      case FAMILY, SCORES, VERDICT, MATRIX, DIGRAPH, PLAYER, PANEL, LINK, REFUSAL, STANDINGS ->
          state;
    };
  }
}
