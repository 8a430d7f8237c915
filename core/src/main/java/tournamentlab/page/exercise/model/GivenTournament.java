package tournamentlab.page.exercise.model;

import java.util.Arrays;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Picture;
import tournamentlab.io.members.MemberReader;
import tournamentlab.io.members.MemberWriter;
import tournamentlab.io.members.Packed;
import tournamentlab.support.Names;

/** An exercise in which the tournament stays as it is, and the work is a list of its players. */
public sealed interface GivenTournament extends Exercise permits King, HamiltonianPath {
  Matrix tournament();

  /**
   * The players that the student has picked so far. Picking them in this order on the unworked task
   * reproduces the work.
   */
  int[] picks();

  GivenTournament pick(int player);

  Checking checking();

  /** Whether enough players are picked for an answer, be it right or wrong. */
  boolean complete();

  /** The same picks, checked in another way. */
  GivenTournament with(Checking checking);

  @Override
  default GivenTournament strict() {
    return unworked().with(Checking.AWAITED);
  }

  @Override
  default boolean takesAnswers() {
    return true;
  }

  @Override
  default boolean canBeSubmitted() {
    return checking() == Checking.AWAITED && complete();
  }

  /** The work once it is submitted; unchanged if it cannot be. */
  default GivenTournament submitted() {
    return canBeSubmitted() ? with(Checking.SUBMITTED) : this;
  }

  @Override
  default boolean refuted() {
    return checking() == Checking.SUBMITTED && !solved();
  }

  @Override
  GivenTournament unworked();

  @Override
  default int[] scores() {
    return tournament().scores();
  }

  /** The task with just these picks. Throws if one of them is no player. */
  default GivenTournament after(int[] players) {
    GivenTournament work = unworked();
    for (int player : players) {
      if (player < 0 || player >= tournament().order()) {
        throw new IllegalArgumentException("There is no player " + (player + 1) + " to pick.");
      }
      work = work.pick(player);
    }
    return work;
  }

  /**
   * The tournament that is given, or else a random one with the scores. Throws unless every two
   * players meet in the family. The proofs that a king and a Hamiltonian path always exist both
   * depend on that.
   */
  static Matrix tournamentIn(Givens givens) {
    if (givens.family().symmetry() == Symmetry.SKEW_HANKEL) {
      throw new IllegalArgumentException(
          "This exercise needs every two players to meet, and in a skew-Hankel tournament mirror players do not.");
    }
    Matrix given = givens.from();
    if (given == null) {
      return givens.partnerOf(givens.constructed());
    }
    if (!Arrays.equals(givens.scores(), given.scores())) {
      throw MemberReader.otherScores(given);
    }
    return given;
  }

  @Override
  default void saveTask(MemberWriter out) {
    out.putMatrix("from", tournament());
  }

  @Override
  default void saveWork(MemberWriter out) {
    out.putPlayers("picked", picks());
  }

  @Override
  default GivenTournament withSavedWork(MemberReader saved) {
    return after(saved.players("picked"));
  }

  @Override
  default String identity() {
    return Packed.matrix(tournament());
  }

  @Override
  default String workCode() {
    return (checking() == Checking.SUBMITTED ? "a" : "p") + Packed.players(picks());
  }

  @Override
  default GivenTournament withWorkCode(String code) {
    GivenTournament picked = after(Packed.players(code.substring(1)));
    return code.startsWith("a") ? picked.submitted() : picked;
  }

  /** Picks that are not yet judged light no arcs, since a blue arc would look approved. */
  @Override
  Picture picture(Names names);
}
