package tournamentlab.page.stage;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/**
 * The players that the user has picked so far in order to make a move by hand.
 *
 * @param move the move that the last pick has completed, or null
 */
public record Picks(List<Integer> players, @Nullable Move move) {
  private static final int MOST_COMPARED = 50;

  /**
   * The picks after a click on a player. The click adds the player, or removes the player if
   * already picked.
   */
  public static Picks after(Family family, Matrix member, int[] before, int player) {
    // If three or more players are picked and no move goes through them all, picking more cannot
    // help. The click then starts a new selection.
    boolean deadEnd =
        before.length >= 3
            && Ints.sorted(before)[before.length - 1] < member.order()
            && !onSomeMove(family, member, before);
    int[] picked = deadEnd ? new int[] {player} : Ints.toggle(before, player);
    return new Picks(
        Ints.asList(picked), picked.length < before.length ? null : meant(member, family, picked));
  }

  private static boolean onSomeMove(Family family, Matrix member, int[] players) {
    return !AvailableMoves.first(family, new Board(family.symmetry(), member), players, 1)
        .isEmpty();
  }

  /**
   * The move that the user means by picking these players: the move whose cycle, or mirror cycle,
   * consists of exactly these players. Null if there is no such move, or if the players are also
   * part of a longer cycle.
   */
  private static @Nullable Move meant(Matrix member, Family family, int[] picked) {
    if (picked.length < 2 || Ints.sorted(picked)[picked.length - 1] >= member.order()) {
      return null;
    }
    Move found = null;
    for (Move move :
        AvailableMoves.first(family, new Board(family.symmetry(), member), picked, MOST_COMPARED)) {
      for (int[] cycle : List.of(move.players(), move.mirrorCycle(member.order()))) {
        if (Arrays.stream(cycle).filter(player -> Ints.contains(picked, player)).count()
            == picked.length) {
          if (cycle.length > picked.length) {
            // The user may still be picking the players of this longer cycle, so make no move yet.
            return null;
          }
          found = move;
        }
      }
    }
    return found;
  }

  /** Why these players are in no move together. */
  public static String whyNoMove(Family family, Matrix matrix, int[] picked, Names names) {
    String who = names.opening(Ints.sorted(picked));
    if (picked.length != 3) {
      return who
          + (picked.length == 1 ? " is" : " are")
          + " not on any cycle that a move can reverse.";
    }
    for (int player : picked) {
      int[] others = Ints.filter(picked, other -> other != player);
      if (matrix.get(player, others[0]) && matrix.get(player, others[1])) {
        return who
            + " do not form a cycle: "
            + names.inSentence(player)
            + " beats both of the others, so reversing their games would change the scores.";
      }
    }
    return who
        + " include a mirror pair, and no move of "
        + Games.noun(family)
        + " has all three here.";
  }

  /** Says who has been picked so far, and what to do next. There must be at least one. */
  public static Sentence progress(Picture picture, int[] picked) {
    Family family = picture.family();
    return onSomeMove(family, picture.matrix(), picked)
        ? Sentence.of("You have picked ")
            .plus(picture.names().inSentence(picked), Highlight.MAIN)
            .plus(". Pick the next player of the cycle.")
        : Sentence.of(whyNoMove(family, picture.matrix(), picked, picture.names()))
            .because(
                picked.length >= 3
                    ? "Pick a player to start again."
                    : "Tap a picked player to let it go.");
  }
}
