package tournamentlab.figure;

import tournamentlab.support.Choice;

/** The kinds of {@link Figure}. An id is also the word for it in the {@code show} attribute. */
public enum FigureKind implements Choice {
  MATRIX("Matrix"),
  DIGRAPH("Digraph"),
  REFUSAL("Refusal"),
  CHART("Chart of sums"),
  GALLERY("Gallery"),
  GRAPH("Switch graph"),
  STANDINGS("Standings"),
  STRIP("Path as a strip"),
  CYCLES("Cycles between A and B");

  private final String title;

  FigureKind(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }
}
