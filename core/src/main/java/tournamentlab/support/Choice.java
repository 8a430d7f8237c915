package tournamentlab.support;

/** An enum whose constants a reader can choose among. */
public interface Choice {
  /** What links, files and attributes call it. */
  default String id() {
    return Ids.of((Enum<?>) this);
  }

  /** What the page calls it. */
  String title();
}
