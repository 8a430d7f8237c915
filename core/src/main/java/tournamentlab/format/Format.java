package tournamentlab.format;

import tournamentlab.support.Ids;

/** The forms in which a tournament can be written. All but the figures can be read back. */
public enum Format {
  /** Rows of 0s and 1s; with names, a tab-separated table. */
  TEXT,
  /** Comma-separated values. */
  CSV,
  /** An object with the family, names, scores and matrix. */
  JSON,
  /** A LaTeX array that needs no package. */
  LATEX,
  /** The digraph as a TikZ figure. */
  TIKZ,
  /** Graphviz's language. */
  DOT,
  /** nauty's one-line form, which has no names. */
  DIGRAPH6,
  /** The matrix as a figure. */
  SVG_MATRIX,
  /** The digraph as a figure. */
  SVG_DIGRAPH;

  /**
   * The format with this id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Format of(String id) {
    return Ids.parse(values(), id, "format");
  }

  /** The id used in the script interface, such as {@code svg-matrix}. */
  public String id() {
    return Ids.of(this);
  }
}
