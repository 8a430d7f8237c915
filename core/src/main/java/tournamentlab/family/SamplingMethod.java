package tournamentlab.family;

import tournamentlab.support.Words;

/** How to draw random members of a class. */
public enum SamplingMethod {
  /** Exactly uniform if the class can be counted within the budget, otherwise by the walk. */
  AUTO("auto"),
  /** Exactly uniform, or an error. */
  EXACT("exact"),
  /** By a switch walk, which is uniform only in the limit. */
  WALK("walk");

  private final String id;

  SamplingMethod(String id) {
    this.id = id;
  }

  /**
   * The method with this id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static SamplingMethod of(String id) {
    for (SamplingMethod method : values()) {
      if (method.id.equals(id)) {
        return method;
      }
    }
    throw new IllegalArgumentException(
        "Unknown method " + Words.quote(id) + ". The methods are auto, exact and walk.");
  }

  /** The id used in the script interface. */
  public String id() {
    return id;
  }
}
