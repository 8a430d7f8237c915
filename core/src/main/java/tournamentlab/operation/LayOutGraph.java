package tournamentlab.operation;

import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.MoveKind;
import tournamentlab.figure.SwitchGraphLayout;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.math.counting.SwitchGraph;
import tournamentlab.math.isomorphism.ClassSearch;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Natural;

/**
 * Builds the switch graph of a small class and places its nodes for drawing. The kinds of move in
 * {@code off} are left out.
 *
 * @param merged whether a node is an isomorphism class, and not a member
 */
public record LayOutGraph(Family family, List<Integer> scores, List<MoveKind> off, boolean merged)
    implements Operation<LayOutGraph.Drawn> {
  /** The graph with the places of its nodes, as x and y in turn. */
  public record Drawn(SwitchGraph graph, int[] places) {}

  private static final Codec<MoveKind> KIND = Codec.constant(MoveKind.values());
  private static final Codec<SwitchGraph.Edge> EDGE =
      new Codec<>(
          (out, edge) -> out.put(edge.from()).put(edge.to()).put(edge.kind()),
          in -> new SwitchGraph.Edge(in.number(), in.number(), in.constant(MoveKind.values())));

  @Override
  public Job<LayOutGraph.Drawn> job(ClassCache cache) {
    int[] array = Ints.toArray(scores);
    Job<SwitchGraph> whole =
        merged
            ? ClassSearch.graph(family, array)
            : cache
                .count(family, array)
                .then(counted -> counted.members(Natural.ZERO, SwitchGraph.MOST_MEMBERS))
                .map(members -> SwitchGraph.of(family, members));
    return whole.map(
        found -> {
          SwitchGraph graph = found.without(off);
          return new Drawn(graph, SwitchGraphLayout.of(graph));
        });
  }

  @Override
  public Packet request() {
    return OperationKind.LAY_OUT_GRAPH
        .request()
        .put(family)
        .put(scores)
        .put(KIND.list(), off)
        .put(merged);
  }

  static LayOutGraph read(Packet in) {
    return new LayOutGraph(in.family(), in.numbers(), in.get(KIND.list()), in.flag());
  }

  @Override
  public Codec<LayOutGraph.Drawn> answers() {
    return new Codec<>(
        (out, drawn) ->
            out.put(Codec.MATRIX.list(), drawn.graph().members())
                .put(EDGE.list(), drawn.graph().edges())
                .put(drawn.places()),
        in ->
            new Drawn(
                new SwitchGraph(in.get(Codec.MATRIX.list()), in.get(EDGE.list())), in.ints()));
  }
}
