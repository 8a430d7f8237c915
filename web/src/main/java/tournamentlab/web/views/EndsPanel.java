package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.library.figure.Node;
import tournamentlab.library.operation.FindPath;
import tournamentlab.library.operation.Shuffle;
import tournamentlab.library.switching.ShortestPath;
import tournamentlab.page.action.EndSource;
import tournamentlab.page.action.SwitchAction.ChangeEnd;
import tournamentlab.page.action.SwitchAction.SearchShortest;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.End;
import tournamentlab.page.state.Scene;
import tournamentlab.result.SwitchPath;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/**
 * A and B: their thumbnails, the ways to choose them, and what is known of the path between them.
 */
final class EndsPanel {
  private final Memo<Node> thumbnailOfA = new Memo<>();
  private final Memo<Node> thumbnailOfB = new Memo<>();

  /** The progress towards B and the path, while they are missing. */
  static @Nullable Ui searching(Session session) {
    Shuffle partner = Questions.partner(session.state());
    FindPath path = Questions.path(session.scene());
    return partner != null
        ? JobLine.of(session.answerTo(partner), "Shuffling")
        : path != null ? JobLine.of(session.answerTo(path), "Finding a path") : null;
  }

  Ui draw(Session session) {
    Scene scene = session.scene();
    return div(
        "ends",
        end(End.A, scene.from(), thumbnailOfA, session.full()),
        end(End.B, scene.to(), thumbnailOfB, session.full()));
  }

  private static Ui end(
      End end, @Nullable Matrix matrix, Memo<Node> thumbnail, boolean changeable) {
    List<Option> sources =
        new ArrayList<>(
            Option.each(
                Arrays.asList(EndSource.values()), null, source -> new ChangeEnd(end, source)));
    sources.add(0, new Option("", "Change…", true, Ui.REDRAW));
    return div(
        "end",
        matrix == null ? div("thumbnail") : thumbnail.get(() -> Pictures.thumbnail(matrix), matrix),
        changeable ? select(end.title(), sources) : span("", end.title()));
  }

  /** Buttons that make the tournament on screen A or B. */
  static Ui useButtons() {
    return div(
        "row",
        button("Use as A", new ChangeEnd(End.A, EndSource.SCREEN)),
        button("Use as B", new ChangeEnd(End.B, EndSource.SCREEN)));
  }

  /** What is known of the path's length, with an offer to search where that could settle it. */
  static Ui length(Session session) {
    Scene scene = session.scene();
    SwitchPath path = scene.path();
    if (path == null) {
      return div("row", span("muted", "Looking for a path…"));
    }
    boolean searchable =
        session.full() && !path.shortest() && scene.order() <= ShortestPath.LARGEST_ORDER;
    return div(
        "row",
        status("title length", Definitions.of(path)),
        !searchable
            ? null
            : scene.searched()
                ? span("muted", "The search reached its budget.")
                : button("link", "Search for shortest", new SearchShortest()));
  }
}
