package tournamentlab.result;

/**
 * The size of a class, estimated by importance sampling.
 *
 * @param log10 the logarithm of the estimate; −∞ for infeasible scores
 * @param relativeError the half-width of a 95% interval, as a share of the estimate
 * @param draws how many members were drawn
 * @param reliable false if a few draws carried so much of the weight that neither number can be
 *     trusted; the estimate is then more likely too low than too high
 */
public record Estimate(double log10, double relativeError, int draws, boolean reliable) {}
