package tournamentlab.page.host;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.session.Part;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.View;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.support.Ids;
import tournamentlab.support.Text;

/** The {@code show} attribute, with which a host makes a figure out of some parts of the lab. */
final class ShowAttribute {
  /**
   * The parts that the attribute can name. Their ids are public and must not change;
   * docs/embedding.md lists them.
   */
  private static final Part[] NAMEABLE = {
    Part.FAMILY, Part.SCORES, Part.ADJUST, Part.VERDICT, Part.CHART, Part.MATRIX, Part.DIGRAPH,
    Part.EDIT, Part.PLAYER, Part.PANEL, Part.GRAPH, Part.LINK, Part.REFUSAL, Part.GALLERY,
    Part.STANDINGS, Part.STRIP, Part.CYCLES
  };

  private ShowAttribute() {}

  /** The parts that the attribute names. Throws if one is unknown. */
  static Set<Part> parts(@Nullable String attribute) {
    return Text.words(attribute == null ? "" : attribute).stream()
        .map(word -> Ids.parse(NAMEABLE, word, "part to show"))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * Turns on the settings that these parts need in order to work. A link from the figure then opens
   * the lab on the same thing.
   */
  static PageState prepare(Set<Part> parts, PageState state) {
    PageState prepared = state;
    for (Part part : parts) {
      prepared = prepare(part, prepared);
    }
    return prepared;
  }

  private static PageState prepare(Part part, PageState state) {
    return switch (part) {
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
      case CYCLES -> state.with(Setting.VIEW, View.SWITCH).with(Setting.ARGUMENT, true);
      default -> state;
    };
  }
}
