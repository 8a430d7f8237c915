package tournamentlab.family;

/** How a family ties the games of player i to those of its mirror, i′ = n − 1 − i. */
public enum Symmetry {
  /** No tie. */
  NONE,
  /** If i beats j, then j′ beats i′. */
  HANKEL,
  /** If i beats j, then i′ beats j′. */
  SKEW_HANKEL
}
