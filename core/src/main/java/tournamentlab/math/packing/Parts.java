package tournamentlab.math.packing;

import tournamentlab.support.IntList;

/**
 * A growing list of the parts of a {@link Difference}, each as the vertices of its walk. They are
 * stored end to end, since a split has up to a third of a million.
 */
public final class Parts {
  private final IntList vertices = new IntList();
  private final IntList starts = new IntList();
  private int totalGain;

  public Parts() {
    starts.add(0);
  }

  /** Adds the part that runs from {@code walk[first]} to {@code walk[last]}. */
  void add(int[] walk, int first, int last) {
    for (int at = first; at <= last; at++) {
      vertices.add(walk[at]);
    }
    starts.add(vertices.size());
    totalGain += gain(size() - 1);
  }

  public void add(int[] walk) {
    add(walk, 0, walk.length - 1);
  }

  public int size() {
    return starts.size() - 1;
  }

  /** The number of games in a part, which is one less than that of its vertices. */
  public int games(int part) {
    return starts.get(part + 1) - starts.get(part) - 1;
  }

  public int vertex(int part, int at) {
    return vertices.get(starts.get(part) + at);
  }

  int[] walk(int part) {
    int[] walk = new int[games(part) + 1];
    for (int at = 0; at < walk.length; at++) {
      walk[at] = vertex(part, at);
    }
    return walk;
  }

  /**
   * The gain of a part: the number of its games minus the number of moves that undo it. A triangle
   * has three games and takes one move, so it gains 2, as does every cycle. A part that does not
   * end at its start gains 1.
   */
  public int gain(int part) {
    return vertex(part, 0) == vertex(part, games(part)) ? 2 : 1;
  }

  int totalGain() {
    return totalGain;
  }
}
