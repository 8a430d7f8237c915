package tournamentlab.result;

import java.math.BigInteger;
import tournamentlab.family.Matrix;

/**
 * The members of a class that are relabellings of one another.
 *
 * @param matrix one of them
 * @param members how many they are
 * @param automorphisms how many relabellings leave any one of them as it is
 */
public record IsomorphismClass(Matrix matrix, BigInteger members, BigInteger automorphisms) {}
