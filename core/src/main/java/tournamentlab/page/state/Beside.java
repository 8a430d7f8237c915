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

  /** The ways in which the paper derives another matrix from a tournament. */
  public enum Kind implements Choice {
    NONE("Also show…"),
    EXPANDED("With an extra player (Theorem 7)"),
    COLLAPSE("With one player turned into loops"),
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

    /**
     * Whether this kind only moves the matrix's cells about. That is easy to see in the matrix, and
     * hard to see in the digraph.
     */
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

  /** The choice with this id, such as "graph" or "collapse-3". Throws if the id is unknown. */
  public static Beside of(String id) {
    return id.startsWith(COLLAPSE)
        ? new Beside(
            Kind.COLLAPSE, Math.max(1, (int) Text.number(id.substring(COLLAPSE.length()))) - 1)
        : new Beside(Ids.parse(Kind.values(), id, "beside"), 0);
  }

  /**
   * Like {@link #of}, but an unknown id gives {@link #NOTHING}. Links and files are read this way,
   * because version 1 of their format ignores an unknown id.
   */
  static Beside orNothing(String id) {
    return id.startsWith(COLLAPSE) || Ids.find(Kind.values(), id) != null ? of(id) : NOTHING;
  }

  public String id() {
    return kind == Kind.COLLAPSE ? COLLAPSE + (player + 1) : kind.id();
  }
}
