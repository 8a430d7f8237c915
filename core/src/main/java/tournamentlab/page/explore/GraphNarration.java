package tournamentlab.page.explore;

import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.SwitchGraphFigure;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.math.isomorphism.Isomorphism;
import tournamentlab.math.switching.Replay;
import tournamentlab.operation.LayOutGraph;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/**
 * The switch graph as it is on screen, with the words about it.
 *
 * @param figure the graph with its path, and with A as the current node
 */
public record GraphNarration(SwitchGraphFigure figure, String shape) {
  static GraphNarration of(PageState state, LayOutGraph.Drawn drawn, boolean merged) {
    Tournaments tournaments = state.tournaments();
    SwitchGraph graph = drawn.graph();
    Replay replay = new Replay(tournaments.family(), tournaments.from(), tournaments.moves());
    int[] route =
        Ints.map(
            Ints.range(tournaments.moves().size() + 1),
            step -> nodeOf(replay.at(step), tournaments.family(), graph, merged));
    int last = route[route.length - 1];
    int[] detour = ExploreJobs.pathIsBarred(state) ? graph.route(route[0], last) : route;
    boolean joined = detour.length > 0;
    return new GraphNarration(
        new SwitchGraphFigure(
            tournaments.family(),
            graph,
            Ints.asList(drawn.places()),
            joined ? Ints.asList(detour) : Ints.asList(route[0], last),
            joined,
            route[0],
            merged),
        inWords(graph.shape()));
  }

  private static String inWords(SwitchGraph.Shape shape) {
    String meeting =
        shape.leastDegree() == shape.mostDegree()
            ? Words.number(shape.leastDegree())
            : "between " + shape.leastDegree() + " and " + shape.mostDegree();
    String lines =
        shape.edges() == 0
            ? "There are no lines."
            : shape.edges() == 1
                ? "There is one line."
                : "There are "
                    + Words.number(shape.edges())
                    + " lines, with "
                    + meeting
                    + " at each node.";
    if (shape.pieces() > 1) {
      return "Without the moves that are turned off, the graph falls into "
          + shape.pieces()
          + " pieces. "
          + lines;
    }
    return shape.edges() == 0
        ? "The graph is a single node."
        : lines
            + " The graph is in one piece, and its diameter is "
            + shape.diameter()
            + ": no two nodes are further apart than that.";
  }

  /** The index of a member's node. In a merged graph, that is the node of its isomorphism class. */
  int nodeOf(Matrix member) {
    return nodeOf(member, figure.family(), figure.graph(), figure.merged());
  }

  private static int nodeOf(Matrix member, Family family, SwitchGraph graph, boolean merged) {
    return graph.members().indexOf(merged ? Isomorphism.representative(family, member) : member);
  }

  public String aboutTheNodes() {
    return "Each node is "
        + (figure.merged() ? "an isomorphism class" : "a tournament")
        + ", and each line a move."
        + (figure.highlightsDifferences()
            ? " The blue arrows are the games that differ from A."
            : "");
  }

  public String aboutThePath() {
    return figure.joined()
        ? "The blue line is the path from the start, A, to the goal, B."
        : "With these moves there is no path from the start, A, to the goal, B.";
  }
}
