package tournamentlab.page.session;

/** What an element is showing as a whole. {@link Display} works it out. */
public enum Mode {
  /** The lab, with all of its controls or with fewer. */
  LAB,
  /** Only the parts that the host has named in the {@code show} attribute. */
  FIGURE,
  EXERCISE,
  HOMEWORK,
  WORKSHEET,
  /** A message that the attributes make no sense, and nothing else. */
  FAULT;

  /** Whether the stage is on screen, with one of the lab's views on it. */
  public boolean hasStage() {
    return this == LAB || this == FIGURE;
  }
}
