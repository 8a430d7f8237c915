package tournamentlab.page.scores;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.math.game.Loops;
import tournamentlab.page.state.Query;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** Makes the figure of impossible scores. */
final class Refusal {
  private static final int MOST_DRAWN = 24;

  private Refusal() {}

  /**
   * The figure that shows why the scores are infeasible; null if they are feasible, or if the text
   * is not a vector.
   */
  static @Nullable RefusalFigure of(Query query, Names known) {
    int[] scores = query.scores();
    Existence.Fault fault = query.fault();
    if (scores == null || fault == null) {
      return null;
    }
    int n = scores.length;
    Family family = query.family();
    Names names = known.forOrder(n);

    int[] players = fault.players();
    boolean counted = !Double.isNaN(fault.owed());
    double held = Ints.sum(Ints.map(players, player -> scores[player]));
    Picture picture = null;
    if (n <= MOST_DRAWN) {
      picture =
          Picture.ofGraph(
                  Board.matrix(
                      n,
                      (i, j) ->
                          counted
                              && i != j
                              && Ints.contains(players, i)
                              && Ints.contains(players, j)
                              && Games.plays(
                                  family.symmetry() == Symmetry.SKEW_HANKEL
                                      ? Family.SKEW_HANKEL
                                      : family,
                                  n,
                                  i,
                                  j)),
                  Names.of(
                      Arrays.stream(scores).mapToObj(score -> Words.count(score, "win")).toList()))
              .highlighting(highlights -> highlight(highlights, players));
    }
    double gap = Math.abs(fault.owed() - held);
    // In a loopy tournament any player may have a loop or not. So when the scores are too high, the
    // number that they exceed is the most wins allowed, and not a number that they must reach.
    boolean ceiling = family == Family.LOOPY && held > fault.owed();
    String moral =
        !counted
            ? fault.reason()
            : (players.length > 1 && picture != null
                    ? "Each line is a game, and one of its two players must win it. "
                        + beyondTheLines(
                            family,
                            n,
                            players,
                            fault.owed() - Ints.sum(picture.matrix().scores()) / 2,
                            ceiling)
                    : "")
                + (held < fault.owed()
                    ? "The scores are " + Words.count(gap, "win") + " short."
                    : "The scores have " + Words.count(gap, "win") + " too many.");
    return new RefusalFigure(
        picture,
        players.length == n ? "All players" : names.opening(players),
        counted
            ? List.of(
                new RefusalFigure.Tally(
                    ceiling ? "Wins that they can have" : "Wins that they must have",
                    fault.owed(),
                    held,
                    false),
                new RefusalFigure.Tally("Wins in their scores", held, fault.owed(), true))
            : List.of(),
        moral);
  }

  /**
   * A sentence about the wins that have no line in the picture, which come from loops or from games
   * against the centre. It ends in a space, and is empty if there are no such wins.
   */
  private static String beyondTheLines(
      Family family, int n, int[] players, double wins, boolean ceiling) {
    boolean centre = family.symmetry() == Symmetry.SKEW_HANKEL && n % 2 == 1 && players.length < n;
    String loops = Words.capitalised(Loops.noun(family)) + "s";
    String source =
        !centre
            ? loops
            : Loops.isVariant(family)
                ? loops + " and any wins over the centre"
                : "Wins over the centre";
    return wins == 0
        ? ""
        : source + (ceiling ? " can add " : " must add ") + Words.number(wins) + " more. ";
  }

  private static void highlight(Highlights.Builder highlights, int[] players) {
    highlights.players(Highlight.FAULT, players);
    for (int i : players) {
      for (int j : players) {
        highlights.pair(i, j, Highlight.FAULT);
      }
    }
  }
}
