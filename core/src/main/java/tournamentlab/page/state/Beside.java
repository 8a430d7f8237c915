package tournamentlab.page.state;

import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.support.Choice;
import tournamentlab.support.Ids;
import tournamentlab.support.Text;

/**
 * What is shown beside the tournament.
 *
 * @param player the player that a collapse removes, counted from 0
 */
public record Beside(Kind kind, int player) {
  public static final Beside NOTHING = new Beside(Kind.NONE, 0);

  private static final String COLLAPSE = "collapse-";

  /** The maps of the paper. */
  public enum Kind implements Choice {
    NONE("Also show…"),
    EXPANDED("Theorem 7's bijection"),
    COLLAPSE("A collapse into loops"),
    GRAPH("The graph H(T)"),
    REVERSED("Reversed columns"),
    TRANSPOSE("Hankel transpose");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    @Override
    public String title() {
      return title;
    }

    /** Whether the map is one of the matrix, and hard to see in the digraph. */
    boolean rearrangesCells() {
      return this == GRAPH || this == REVERSED || this == TRANSPOSE;
    }

    public boolean suits(Family family, int order) {
      return switch (this) {
        case NONE, TRANSPOSE -> true;
        case EXPANDED -> family == Family.LOOPY;
        case COLLAPSE -> family == Family.ORDINARY && order > 1;
        case GRAPH -> family.symmetry() == Symmetry.HANKEL;
        case REVERSED ->
            family.symmetry() == Symmetry.SKEW_HANKEL
                && family.hasLoops() != family.hasHankelLoops();
      };
    }
  }

  /** The one with this id. Throws if there is none. */
  public static Beside of(String id) {
    return id.startsWith(COLLAPSE)
        ? new Beside(
            Kind.COLLAPSE, Math.max(1, (int) Text.number(id.substring(COLLAPSE.length()))) - 1)
        : new Beside(Ids.parse(Kind.values(), id, "beside"), 0);
  }

  /** As {@link #of}, for links and files, where version 1 passes over an unknown id. */
  static Beside orNothing(String id) {
    return id.startsWith(COLLAPSE) || Ids.find(Kind.values(), id) != null ? of(id) : NOTHING;
  }

  public String id() {
    return kind == Kind.COLLAPSE ? COLLAPSE + (player + 1) : kind.id();
  }
}
