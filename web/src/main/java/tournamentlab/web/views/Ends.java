package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.SamplingMethod;
import tournamentlab.library.construction.Construction;
import tournamentlab.library.figure.Node;
import tournamentlab.library.switching.ShortestPath;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.narration.Definitions;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.View;
import tournamentlab.result.SwitchPath;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;

/** A and B: their thumbnails, the ways to choose them, and the search for a path between them. */
final class Ends {
  private final Lab lab;
  private final List<Memo<Node>> thumbnails = Arrays.asList(new Memo<>(), new Memo<>());

  /** The path that the full search could not improve, so that it is not offered again. */
  private @Nullable List<Move> searched;

  Ends(Lab lab) {
    this.lab = lab;
  }

  /** Asks for B and the path where they are missing, and takes them in when they come. */
  static @Nullable Ui complete(Lab lab) {
    Scene scene = lab.scene();
    Matrix to = scene.to();
    if (to == null) {
      int seed = lab.state().seed();
      Answer<Matrix> partner =
          lab.jobs.ask(
              "partner",
              false,
              () -> Tasks.partner(scene.family(), scene.from(), seed),
              scene.from(),
              scene.family());
      Matrix found = partner.value();
      if (found == null) {
        return Progress.of(lab, partner, "Shuffling");
      }
      lab.fillIn(scene.withEnd(false, found).showing(scene.onScreen()));
      return complete(lab);
    }
    if (scene.path() != null) {
      return null;
    }
    Answer<SwitchPath> path =
        lab.jobs.ask(
            "path",
            false,
            () -> Tasks.path(scene.family(), scene.from(), to, false),
            scene.from(),
            to,
            scene.family());
    SwitchPath found = path.value();
    if (found != null) {
      lab.fillIn(scene.withPath(found));
    }
    return Progress.of(lab, path, "Finding a path");
  }

  Ui draw() {
    Scene scene = lab.scene();
    return div(
        "ends", end("A", scene.from(), thumbnails.get(0)), end("B", scene.to(), thumbnails.get(1)));
  }

  private Ui end(String name, @Nullable Matrix matrix, Memo<Node> thumbnail) {
    boolean first = name.equals("A");
    List<String> sources =
        choices("|Change…|built|Constructed|shuffled|Shuffled|screen|On screen|pasted|Pasted…");
    return div(
        "end",
        matrix == null ? div("thumbnail") : thumbnail.get(() -> Pictures.thumbnail(matrix), matrix),
        lab.full()
            ? select((first ? "From " : "To ") + name, sources, "", source -> choose(first, source))
            : span("", (first ? "From " : "To ") + name));
  }

  private void choose(boolean first, String source) {
    Scene scene = lab.scene();
    switch (source) {
      case "built" ->
          lab.edit(scene.withEnd(first, Construction.member(scene.family(), scene.scores())));
      case "screen" -> lab.edit(scene.withEnd(first, scene.onScreen()));
      case "pasted" -> lab.dialog = first ? "open" : "open-b";
      default -> {
        int seed = lab.state().seed() + 1;
        lab.jobs.act(
            lab.brief(),
            Tasks.sample(scene.family(), scene.scores(), seed, 1, SamplingMethod.AUTO),
            sample ->
                lab.edit(
                    lab.state()
                        .withSeed(seed)
                        .withScene(lab.scene().withEnd(first, sample.matrices().get(0)))));
      }
    }
  }

  /** Buttons that make the tournament on screen A or B. */
  static Ui useButtons(Lab lab) {
    return div(
        "row",
        button(
            "Use as A",
            () ->
                lab.edit(
                    lab.state()
                        .withScene(lab.scene().withEnd(true, lab.scene().onScreen()))
                        .withView(View.SWITCH))),
        button(
            "Use as B",
            () ->
                lab.edit(
                    lab.state()
                        .withScene(lab.scene().withEnd(false, lab.scene().onScreen()))
                        .withView(View.SWITCH))));
  }

  /** What is known of the path's length, with an offer to search where that could settle it. */
  Ui length() {
    Scene scene = lab.scene();
    SwitchPath path = scene.path();
    Matrix to = scene.to();
    if (path == null || to == null) {
      return div("row", span("muted", "Looking for a path…"));
    }
    boolean searchable =
        lab.full() && !path.shortest() && scene.order() <= ShortestPath.LARGEST_ORDER;
    Runnable search =
        () ->
            lab.jobs.act(
                false,
                Tasks.path(scene.family(), scene.from(), to, true),
                found -> {
                  List<Move> moves =
                      found.moves().size() < path.moves().size() ? found.moves() : path.moves();
                  searched = moves;
                  lab.edit(lab.scene().withPath(new SwitchPath(moves, found.lowerBound())));
                });
    return div(
        "row",
        status("title length", Definitions.of(path)),
        !searchable
            ? null
            : path.moves().equals(searched)
                ? span("muted", "The search reached its budget.")
                : button("link", "Search for shortest", search));
  }
}
