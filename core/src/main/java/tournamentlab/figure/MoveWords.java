package tournamentlab.figure;

import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.support.Names;

/** A move in words, for the page and for an exported path. */
public final class MoveWords {
  private MoveWords() {}

  /** The move in a student's words. */
  public static String sentence(Move move, int order, Names names) {
    int[] players = move.players();
    if (move.kind() == MoveKind.LOOP_SWAP) {
      return "Move the loop from "
          + names.inSentence(players)
          + " to "
          + names.inSentence(order - 1 - players[0])
          + " and reverse the arc between them.";
    }
    if (move.kind() == MoveKind.EDGE_LOOP) {
      return "Reverse "
          + names.chain(players, false)
          + " and move the loop from "
          + names.inSentence(players[1])
          + " to "
          + names.inSentence(players[0])
          + ".";
    }
    int[] mirror = move.mirrorCycle(order);
    return "Reverse the cycle "
        + names.chain(players, true)
        + (mirror.length == 0 ? "." : " and its mirror " + names.chain(mirror, true) + ".");
  }
}
