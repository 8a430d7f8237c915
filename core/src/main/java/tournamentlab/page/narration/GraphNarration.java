package tournamentlab.page.narration;

import tournamentlab.family.Matrix;
import tournamentlab.library.counting.SwitchGraph;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.SwitchGraphDrawing;
import tournamentlab.library.isomorphism.Isomorphism;
import tournamentlab.library.operation.LayOutGraph;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.Replay;
import tournamentlab.page.session.Questions;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;

/**
 * The switch graph as it is on screen.
 *
 * @param route the members along the path from A to B; only the two ends if the moves that are on
 *     do not join them
 * @param merged whether the nodes are isomorphism classes
 */
public record GraphNarration(
    Node edges, int[] places, int[] route, boolean joined, boolean merged, String shape) {
  /** The node that a member is, or is in. */
  public static int node(PageState state, LayOutGraph.Drawn drawn, Matrix member) {
    return drawn
        .graph()
        .members()
        .indexOf(
            state.get(Setting.MERGED)
                ? Isomorphism.representative(state.scene().family(), member)
                : member);
  }

  public static GraphNarration of(PageState state, LayOutGraph.Drawn drawn) {
    Scene scene = state.scene();
    Replay replay = new Replay(scene.family(), scene.from(), scene.moves());
    boolean barred = Questions.pathIsBarred(state);
    int[] route =
        Ints.map(Ints.range(scene.moves().size() + 1), step -> node(state, drawn, replay.at(step)));
    int last = route[route.length - 1];
    int[] detour = barred ? drawn.graph().route(route[0], last) : route;
    boolean joined = detour.length > 0;
    SwitchGraph.Shape shape = drawn.graph().shape();
    String degrees =
        shape.leastDegree() == shape.mostDegree()
            ? "every degree is " + shape.leastDegree()
            : "degrees " + shape.leastDegree() + " to " + shape.mostDegree();
    return new GraphNarration(
        SwitchGraphDrawing.edges(scene.family(), drawn.graph(), drawn.places()),
        drawn.places(),
        joined ? detour : new int[] {route[0], last},
        joined,
        state.get(Setting.MERGED),
        Words.count(shape.edges(), "edge")
            + "; "
            + degrees
            + ". "
            + (shape.pieces() == 1
                ? "Connected, with diameter " + shape.diameter() + "."
                : "Without those moves the class falls into " + shape.pieces() + " pieces."));
  }

  public Node figure(int current) {
    return SwitchGraphDrawing.draw(edges, places, current, route, joined);
  }

  public String aboutThePath() {
    return joined
        ? "Each dot is "
            + (merged ? "an isomorphism class" : "a tournament")
            + ", and each line a move. The band is the path from the start, A, to the goal, B."
        : "With these moves there is no path from the start, A (dot "
            + (route[0] + 1)
            + "), to the goal, B (dot "
            + (route[1] + 1)
            + ").";
  }
}
