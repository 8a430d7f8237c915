package tournamentlab.page.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Figure;
import tournamentlab.figure.GalleryFigure;
import tournamentlab.figure.Miniature;
import tournamentlab.math.isomorphism.ClassSearch;
import tournamentlab.math.isomorphism.Rotation;
import tournamentlab.operation.ListMembers;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.result.Sample;
import tournamentlab.support.FixedList;
import tournamentlab.support.Memo;
import tournamentlab.support.Natural;
import tournamentlab.support.Words;

/**
 * Makes the gallery of members, of samples or of isomorphism classes, whichever the tab asks for.
 */
public final class Galleries {
  /** How many isomorphism classes a gallery has. */
  public static final int CLASSES_A_PAGE = 24;

  private static final int LONGEST_NUMBER = 7;

  private final Memo<GalleryFigure> gallery = new Memo<>();

  /**
   * The gallery of the current tab; null if the tab has none, or while its job is still running.
   */
  @Nullable Figure of(Session session) {
    PageState state = session.state();
    Family family = state.family();
    ListMembers page = ExploreJobs.members(session);
    if (page != null) {
      return members(family, session.valueOf(page), page.first(), "Member");
    }
    if (ExploreJobs.explores(session, ExploreTab.SAMPLE)) {
      Sample sample = session.valueOf(ExploreJobs.sample(state));
      return members(family, sample == null ? null : sample.matrices(), Natural.ZERO, "Sample");
    }
    List<ClassSearch.Entry> classes =
        ExploreJobs.explores(session, ExploreTab.CLASSES)
            ? session.valueOf(ExploreJobs.classes(state.tournaments()))
            : null;
    if (classes == null) {
      return null;
    }
    int first = firstClass(state, classes.size());
    List<ClassSearch.Entry> shown =
        classes.subList(first, Math.min(first + CLASSES_A_PAGE, classes.size()));
    return gallery.get(() -> classes(family, shown, first), family, shown, first);
  }

  /**
   * The index of the first isomorphism class in the gallery, given how many classes there are. It
   * is 0 if the state asks for an index beyond the last class.
   */
  public static int firstClass(PageState state, int classes) {
    return state.get(Setting.FIRST_CLASS) < classes ? state.get(Setting.FIRST_CLASS) : 0;
  }

  private @Nullable Figure members(
      Family family, @Nullable List<Matrix> members, Natural first, String noun) {
    return members == null
        ? null
        : gallery.get(
            () ->
                new GalleryFigure(
                    family,
                    IntStream.range(0, members.size())
                        .mapToObj(
                            at ->
                                new GalleryFigure.Tile(
                                    members.get(at), noun, number(first, at), List.of()))
                        .toList(),
                    false),
            family,
            members,
            first,
            noun);
  }

  private static String number(Natural first, int at) {
    String number = first.plus(Natural.of(at + 1)).toString();
    return number.length() > LONGEST_NUMBER ? "…" + number.substring(number.length() - 5) : number;
  }

  private static GalleryFigure classes(Family family, List<ClassSearch.Entry> shown, int first) {
    List<GalleryFigure.Tile> tiles = new ArrayList<>();
    for (ClassSearch.Entry entry : shown) {
      Rotation rotation = Miniature.rotation(family, entry.matrix());
      List<String> details =
          List.of(amount(entry.members(), "member"), amount(entry.automorphisms(), "automorphism"));
      tiles.add(
          new GalleryFigure.Tile(
              entry.matrix(),
              "Class",
              Integer.toString(first + tiles.size() + 1),
              rotation == null
                  ? details
                  : FixedList.plus(details, "same after 1/" + rotation.turns() + " turn")));
    }
    return new GalleryFigure(family, tiles, true);
  }

  private static String amount(Natural number, String noun) {
    return Words.grouped(number.toString()) + " " + noun + (number.equals(Natural.ONE) ? "" : "s");
  }
}
