package tournamentlab.family;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.support.Words;

/** The eight kinds of tournament. */
public enum Family {
  ORDINARY("ordinary", "ordinary", Symmetry.NONE, false, false),
  LOOPY("loopy", "loopy", Symmetry.NONE, true, false),
  HANKEL("hankel", "Hankel", Symmetry.HANKEL, false, false),
  HANKEL_LOOPY("hankel-loopy", "Hankel loopy", Symmetry.HANKEL, true, false),
  SKEW_HANKEL("skew-hankel", "skew-Hankel", Symmetry.SKEW_HANKEL, false, false),
  SKEW_HANKEL_LOOPY("skew-hankel-loopy", "skew-Hankel loopy", Symmetry.SKEW_HANKEL, true, false),
  SKEW_HANKEL_H_LOOPY(
      "skew-hankel-h-loopy", "skew-Hankel H-loopy", Symmetry.SKEW_HANKEL, false, true),
  SKEW_HANKEL_DOUBLY_LOOPY(
      "skew-hankel-doubly-loopy", "skew-Hankel doubly-loopy", Symmetry.SKEW_HANKEL, true, true);

  private final String id;
  private final String adjective;
  private final Symmetry symmetry;
  private final boolean loops;
  private final boolean hankelLoops;

  Family(String id, String adjective, Symmetry symmetry, boolean loops, boolean hankelLoops) {
    this.id = id;
    this.adjective = adjective;
    this.symmetry = symmetry;
    this.loops = loops;
    this.hankelLoops = hankelLoops;
  }

  /**
   * The family with this id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Family of(String id) {
    List<String> ids = new ArrayList<>();
    for (Family family : values()) {
      if (family.id.equals(id)) {
        return family;
      }
      ids.add(family.id);
    }
    throw new IllegalArgumentException(
        "Unknown family " + Words.quote(id) + ". The families are " + Words.list(ids) + ".");
  }

  /** The id used in links, files and the script interface, such as {@code hankel-loopy}. */
  public String id() {
    return id;
  }

  /** The word that goes before "tournament" in a sentence. */
  public String adjective() {
    return adjective;
  }

  /** How the games of a player are tied to those of its mirror. */
  public Symmetry symmetry() {
    return symmetry;
  }

  /** Whether the main diagonal may hold 1s. */
  public boolean hasLoops() {
    return loops;
  }

  /** Whether this is a skew-Hankel family whose Hankel diagonal may hold 1s. */
  public boolean hasHankelLoops() {
    return hankelLoops;
  }
}
