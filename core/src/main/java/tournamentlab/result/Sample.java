package tournamentlab.result;

import java.util.List;
import tournamentlab.family.Matrix;

/**
 * Random members of a class.
 *
 * @param matrices the members, drawn independently
 * @param exact true if they are exactly uniform, false if they come from a switch walk
 */
public record Sample(List<Matrix> matrices, boolean exact) {}
