package tournamentlab.page.narration;

import java.util.List;
import tournamentlab.family.Matrix;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.SwitchGraphFigure;
import tournamentlab.library.operation.LayOutGraph;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.Replay;
import tournamentlab.page.session.Questions;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;

/**
 * The switch graph as it is on screen.
 *
 * @param route the members along the path from A to B; only the two ends if the moves that are on
 *     do not join them
 */
public record GraphNarration(Node edges, int[] places, int[] route, boolean joined, String shape) {
  public static GraphNarration of(PageState state, LayOutGraph.Drawn drawn) {
    Scene scene = state.scene();
    List<Matrix> members = drawn.graph().members();
    Replay replay = new Replay(scene.family(), scene.from(), scene.moves());
    boolean joined = !Questions.pathIsBarred(state);
    int[] route =
        joined
            ? Ints.map(
                Ints.range(scene.moves().size() + 1), step -> members.indexOf(replay.at(step)))
            : new int[] {members.indexOf(scene.from()), members.indexOf(scene.to())};
    SwitchGraph.Shape shape = drawn.graph().shape();
    String degrees =
        shape.leastDegree() == shape.mostDegree()
            ? "every degree is " + shape.leastDegree()
            : "degrees " + shape.leastDegree() + " to " + shape.mostDegree();
    return new GraphNarration(
        SwitchGraphFigure.edges(scene.family(), drawn.graph(), drawn.places()),
        drawn.places(),
        route,
        joined,
        Words.count(shape.edges(), "edge")
            + "; "
            + degrees
            + ". "
            + (shape.pieces() == 1
                ? "Connected, with diameter " + shape.diameter() + "."
                : "Without those moves the class falls into " + shape.pieces() + " pieces."));
  }

  public Node figure(int current) {
    return SwitchGraphFigure.draw(edges, places, current, route, joined);
  }

  public String aboutThePath() {
    return joined
        ? "Each dot is a tournament, and each line a move. The band is the path from the start, A, to the goal, B."
        : "With these moves there is no path from the start, A (member "
            + (route[0] + 1)
            + "), to the goal, B (member "
            + (route[1] + 1)
            + ").";
  }
}
