package tournamentlab.page.switching;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Sentence;
import tournamentlab.math.game.Games;
import tournamentlab.page.state.Tournaments;
import tournamentlab.result.DifferenceCycle;
import tournamentlab.result.DifferenceCycle.Kind;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Words;

/**
 * The sentences that explain a path's length. The games in which A and B differ fall into cycles,
 * and each cycle takes a known number of moves to undo.
 */
public final class CycleWords {
  private CycleWords() {}

  /** Why undoing the cycles one by one is the best that any path can do, a paragraph at a time. */
  public static List<String> argument(Family family) {
    return List.of(
        "A and B have the same scores. So among the games that differ, each player wins as many as it loses, and those games fall into cycles."
            + (family == Family.LOOPY ? " A loop counts as a game against one extra player." : ""),
        "A cycle of three games takes one move. In a longer cycle, reversing a triangle cuts off one corner and leaves a shorter cycle. So a cycle takes fewer moves than it has games, and the more cycles there are, the fewer moves are needed.",
        "Nothing is gained by working on several cycles at once. Take any path from A to B, and strike out each game that is reversed and later reversed back. What is left is a set of cycles, and undoing those one by one takes no more moves than the path did.",
        "It remains to show that no other choice of cycles is better. If counting the games is not enough for that, the lab gives each game a weight, so that every cycle weighs at least as much as the moves that it saves. Then no choice can save more than the total weight. If that still leaves room, the lab searches through the choices.");
  }

  /** How many moves a cycle takes, and what is known of shorter paths. */
  static Sentence rule(Tournaments tournaments, SwitchPath path) {
    boolean ownMirror =
        tournaments.family().symmetry() != Symmetry.NONE
            && path.cycles().stream().anyMatch(cycle -> cycle.kind() == Kind.OWN_MIRROR);
    boolean revisits =
        ownMirror
            && path.cycles().stream()
                .anyMatch(cycle -> Set.copyOf(cycle.players()).size() < cycle.players().size());
    return Sentence.of(
            ownMirror
                ? "A cycle of k games takes k − 2 moves. If it is its own mirror image, it takes (k − 1) ÷ 2, rounded down."
                : "Reversing a triangle cuts one corner off a cycle, so a cycle of k games takes k − 2 moves.")
        .because(
            bound(tournaments, path) + (revisits ? " Here a cycle may pass a player twice." : ""));
  }

  /**
   * Says how few moves any path must have, and where that bound came from: from counting games,
   * from counting cycles, or from the lab's calculation.
   */
  public static String bound(Tournaments tournaments, SwitchPath path) {
    Matrix to = Objects.requireNonNull(tournaments.to());
    Family family = tournaments.family();
    int games = Games.distance(family, tournaments.from(), to);
    int moves = path.moves().size();
    boolean counted = path.lowerBound() == (games + 2) / 3;
    String three =
        "A move reverses at most three games"
            + (family.symmetry() != Symmetry.NONE
                ? " and their mirror images"
                : family.hasLoops() ? " or loops" : "")
            + ". "
            + (family.symmetry() != Symmetry.NONE
                ? "Counting a game and its mirror image as one, "
                : "Here ")
            + Words.number(games)
            + (games == 1 ? " differs" : " differ")
            + ", so ";
    if (!path.shortest()) {
      return "A shorter path may exist. "
          + (counted
              ? three
                  + "at least "
                  + Words.number(path.lowerBound())
                  + " moves are needed. The lab has not proved more than that."
              : "The lab has only been able to prove that at least "
                  + Words.number(path.lowerBound())
                  + " moves are needed.");
    }
    int cycles = (games - moves) / 2;
    if (!counted && family.symmetry() == Symmetry.NONE && cycles == games / 3) {
      return "More cycles would save moves. But a cycle needs three games"
          + (family.hasLoops() ? " or loops" : "")
          + ", so these "
          + Words.number(games)
          + " cannot make "
          + Words.count(cycles + 1, "cycle")
          + ".";
    }
    return counted
        ? three + "no path has fewer than " + Words.count(moves, "move") + "."
        : "The lab has checked, by calculation, that no other choice of cycles takes fewer moves.";
  }

  /**
   * What one or several cycles of the same kind and length are called: "a cycle of 4", "12 cycles
   * of 3".
   */
  static String kind(DifferenceCycle cycle, int amount) {
    boolean one = amount == 1;
    String many = one ? "a " : Words.number(amount) + " ";
    int length = cycle.players().size();
    String cycles = many + (one ? "cycle" : "cycles") + " of " + length;
    return switch (cycle.kind()) {
      case PLAIN -> cycles;
      case MIRRORED -> cycles + (one ? " and its mirror image" : " and their mirror images");
      case OWN_MIRROR -> cycles + (one ? ", its own mirror image" : ", each its own mirror image");
      case LOOP_CHAIN ->
          many + (one ? "cycle" : "cycles") + " of " + (length + 1) + ", counting two loops";
      case LOOP_SWAP -> many + (one ? "loop swap" : "loop swaps");
    };
  }
}
