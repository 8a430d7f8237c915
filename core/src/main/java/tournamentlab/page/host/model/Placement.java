package tournamentlab.page.host.model;

/** Where an element stands, which decides what it may do to the page around it. */
public enum Placement {
  /** In someone else's page, whose keys and address it leaves alone. */
  EMBEDDED,
  /** The stand-alone page, whose address follows the state. */
  LAB,
  /** The page for iframes, which reads its address and never writes it. */
  FRAME,
  /** The preview inside the Share dialog, which sends no SPLICE messages to a parent page. */
  PREVIEW,
  /** The page of a SCORM package, which reports to its course system. */
  SCORM;

  public boolean ownsWindow() {
    return this == LAB || this == FRAME || this == SCORM;
  }
}
