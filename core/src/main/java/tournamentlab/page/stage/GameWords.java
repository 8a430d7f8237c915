package tournamentlab.page.stage;

import java.util.Arrays;
import java.util.stream.Collectors;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.game.Games;
import tournamentlab.math.switching.Moves;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/** Sentences about one game, and about one move. Each names arrows as they are drawn. */
public final class GameWords {
  private GameWords() {}

  /** "1 → 2 → 3". */
  public static String chain(Names names, int... players) {
    return Arrays.stream(players).mapToObj(names::isolated).collect(Collectors.joining(" → "));
  }

  /** "1 → 2 → 3 → 1". */
  public static String cycle(Names names, int[] players) {
    return chain(names, Ints.concat(players, players[0]));
  }

  static String beats(Names names, int winner, int loser) {
    return names.isolated(winner) + " beats " + names.isolated(loser);
  }

  /**
   * Adds the result of the game at a cell, and of the game that the symmetry ties to it: "1 beats
   * 2, so 6 beats 7."
   */
  public static Sentence game(Sentence opening, Picture picture, int i, int j) {
    Sentence own = opening.plus(result(picture, i, j), Highlight.MAIN);
    int last = picture.order() - 1;
    boolean tied =
        picture.family().symmetry() != Symmetry.NONE
            && i + j != last
            && Games.plays(picture.family(), last + 1, i, j)
            && !picture.isOpen(i, j);
    return tied
        ? own.plus(", so by symmetry ")
            .plus(result(picture, last - i, last - j), Highlight.MIRROR)
            .plus(".")
        : own.plus(
            picture.family().symmetry() == Symmetry.HANKEL && i != j && i + j == last
                ? ", and this game is its own mirror image."
                : ".");
  }

  private static String result(Picture picture, int i, int j) {
    return picture.directed() && i != j && picture.shows(j, i)
        ? cell(picture, j, i)
        : cell(picture, i, j);
  }

  /** What a cell of the matrix means: for example, that the row's player loses to the column's. */
  public static String cell(Picture picture, int i, int j) {
    if (picture.isOpen(i, j)) {
      return picture.label(i) + " against " + picture.label(j) + " is not decided yet";
    }
    if (i == j) {
      return picture.label(i)
          + (picture.shows(i, i)
              ? " has a loop"
              : picture.family().hasLoops() ? " has no loop" : " does not play itself");
    }
    String verb =
        !picture.directed()
            ? (picture.shows(i, j) ? " is joined to " : " is not joined to ")
            : picture.shows(i, j)
                ? " beats "
                : picture.shows(j, i) ? " loses to " : " does not meet ";
    return picture.label(i) + verb + picture.label(j);
  }

  /** The picture with a game that has just been reversed by hand, if {@code cell} is not −1. */
  public static Picture flipped(Picture picture, int cell) {
    int n = picture.order();
    return cell < 0 || cell >= n * n
        ? picture
        : picture.highlighting(
            highlights ->
                highlights
                    .game(picture.family(), cell / n, cell % n, Highlight.MAIN, Highlight.MIRROR)
                    .game(
                        picture.family(), cell / n, cell % n, Highlight.TURNED, Highlight.TURNED));
  }

  /** Says which game has just been reversed. */
  public static Sentence ofFlip(Picture picture, int cell) {
    int n = picture.order();
    return cell < 0 || cell >= n * n
        ? Sentence.NONE
        : game(Sentence.of("Now "), picture, cell / n, cell % n);
  }

  /** Names a move that can be made, after an opening such as "Next, reverse ". */
  public static Sentence before(String opening, Move move, int n, Names names) {
    int[] players = move.players();
    if (players.length > 2) {
      return cycles(opening, players, move.mirrorCycle(n), names);
    }
    int[] arc = loopArc(move, n);
    return Sentence.of(opening)
        .plus(chain(names, arc), Highlight.MAIN)
        .plus(", and move ")
        .plus(
            "the loop from " + names.isolated(arc[1]) + " to " + names.isolated(arc[0]),
            Highlight.MAIN)
        .plus(".");
  }

  /** Names a move that has just been made, with its arrows as they run now. */
  public static Sentence after(Move move, int n, Names names) {
    int[] players = move.players();
    if (players.length > 2) {
      return cycles("Now it runs ", backwards(players), backwards(move.mirrorCycle(n)), names);
    }
    int[] arc = loopArc(move, n);
    return Sentence.of("Now it runs ")
        .plus(chain(names, arc[1], arc[0]), Highlight.MAIN)
        .plus(", and ")
        .plus(names.isolated(arc[0]) + " has the loop", Highlight.MAIN)
        .plus(".");
  }

  private static Sentence cycles(String opening, int[] own, int[] mirror, Names names) {
    Sentence first = Sentence.of(opening).plus(cycle(names, own), Highlight.MAIN);
    return mirror.length == 0
        ? first.plus(".")
        : first
            .plus(" and its mirror image, ")
            .plus(cycle(names, mirror), Highlight.MIRROR)
            .plus(".");
  }

  /**
   * For a move that shifts a loop, the arc that goes with it. The arc points at the player who has
   * the loop.
   */
  private static int[] loopArc(Move move, int n) {
    return move.kind() == MoveKind.LOOP_SWAP
        ? new int[] {n - 1 - move.player(0), move.player(0)}
        : move.players();
  }

  /** The cycle the other way round, from the same first player. */
  private static int[] backwards(int[] cycle) {
    return Ints.map(Ints.range(cycle.length), at -> cycle[(cycle.length - at) % cycle.length]);
  }

  /**
   * The picture with a move that has just been made, and with the scores of its players shown to
   * stay.
   */
  public static Picture made(Picture picture, Move move) {
    return picture.highlighting(
        highlights ->
            highlights
                .turning(move.inverse(picture.order()))
                .players(Highlight.KEPT, Moves.involved(move, picture.order())));
  }
}
