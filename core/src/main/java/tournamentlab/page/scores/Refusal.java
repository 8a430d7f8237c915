package tournamentlab.page.scores;

import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RefusalFigure;
import tournamentlab.figure.Sentence;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.game.Board;
import tournamentlab.page.scores.model.ConditionWords;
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
    // A wrong total is nobody's fault in particular, so nobody is red. Its games are drawn only
    // while they can be counted.
    boolean total = counted && players.length == n;
    Picture picture =
        n > (total ? DigraphDrawing.LARGEST_SPARSE : MOST_DRAWN)
            ? null
            : Picture.ofFixtures(
                family,
                Board.matrix(
                    n,
                    (i, j) ->
                        counted
                            && i != j
                            && Ints.contains(players, i)
                            && Ints.contains(players, j)
                            && (family.symmetry() != Symmetry.SKEW_HANKEL || i + j != n - 1)),
                names,
                scores);
    double held = Ints.sum(Ints.map(players, player -> scores[player]));
    String who = names.opening(players);
    String reason = ConditionWords.reason(fault, names);
    Sentence sentence =
        reason.startsWith(who)
            ? Sentence.NONE.plus(who, Highlight.FAULT).plus(reason.substring(who.length()))
            : Sentence.of(reason);
    String lines =
        picture != null && Ints.sum(picture.matrix().scores()) > 0
            ? "Each line is a game, and someone has to win it. "
            : "";

    return new RefusalFigure(
        picture == null || total
            ? picture
            : picture.highlighting(
                highlights ->
                    highlights
                        .players(Highlight.FAULT, players)
                        .gamesAmong(players, Highlight.FAULT)),
        fault.owed(),
        held,
        !counted
            ? sentence
            : sentence.because(
                lines + gap(total ? "The scores" : "Their scores", held - fault.owed())));
  }

  private static String gap(String scores, double excess) {
    return excess < 0
        ? scores + " are " + Words.count(-excess, "win") + " short."
        : scores + " have " + Words.count(excess, "win") + " too many.";
  }
}
