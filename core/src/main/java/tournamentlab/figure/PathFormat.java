package tournamentlab.figure;

/** The forms in which a path can be taken away. */
public enum PathFormat {
  /** One move a line, in the paper's notation. */
  TEXT,
  JSON,
  /** A strip of digraphs. */
  SVG
}
