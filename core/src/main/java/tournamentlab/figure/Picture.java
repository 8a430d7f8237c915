package tournamentlab.figure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.PartialMatrix;
import tournamentlab.math.facts.Standings;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * What the matrix and the digraph both show.
 *
 * @param cells the games. Those that are not decided yet are unknown
 * @param goal if not null, the games that agree with this matrix are settled, and are drawn in grey
 */
public record Picture(
    Family family,
    PartialMatrix cells,
    Lineup lineup,
    Highlights highlights,
    Tally tally,
    @Nullable Matrix goal,
    Set<Omission> omitted) {
  /** What a picture can leave out. */
  public enum Omission {
    SETTLED_GAMES,
    SCORES,
    /** The digraph gives each score as a bare number, and has a key that says so. */
    THE_WORD_WINS,
    /** The matrix is symmetric, and stands for a graph. */
    DIRECTIONS
  }

  /** Above this order the page draws a bitmap, and a digraph of just a few players. */
  public static final int LARGEST_DRAWN = 40;

  /** A whole tournament with nothing highlighted yet. */
  public static Picture of(Family family, Matrix matrix, Names names) {
    return of(family, PartialMatrix.of(matrix), names);
  }

  public static Picture of(Family family, PartialMatrix cells, Names names) {
    return new Picture(
        family,
        cells,
        Lineup.of(names),
        Highlights.none(cells.order()),
        Tally.ROW_SUMS,
        null,
        Set.of());
  }

  /** A symmetric matrix, as a graph with loops. */
  public static Picture ofGraph(Matrix matrix, Names names) {
    return of(Family.LOOPY, matrix, names).without(Omission.DIRECTIONS);
  }

  /** Players with these scores, joined by a line for each game that they have yet to play. */
  public static Picture ofFixtures(Family family, Matrix games, Names names, int[] scores) {
    return of(family, games, names).without(Omission.DIRECTIONS).with(Tally.Kind.STATED, scores);
  }

  /** An empty grid or circle to fill in by hand, with the scores that it is to have. */
  public static Picture toFillIn(Family family, Names names, int[] scores) {
    Matrix all = Board.matrix(scores.length, (i, j) -> true);
    return of(family, PartialMatrix.of(all, all), names).with(Tally.Kind.STATED, scores);
  }

  /** The same picture with its players numbered from 0. */
  public Picture fromZero() {
    return new Picture(family, cells, lineup.fromZero(), highlights, tally, goal, omitted);
  }

  /**
   * The same picture, in which the games that agree with another member are settled. Null means
   * that there is no goal.
   */
  public Picture comparedWith(@Nullable Matrix other) {
    return new Picture(family, cells, lineup, highlights, tally, other, omitted);
  }

  public Picture without(Omission omission) {
    Set<Omission> more = new HashSet<>(omitted);
    more.add(omission);
    return new Picture(family, cells, lineup, highlights, tally, goal, Set.copyOf(more));
  }

  boolean omits(Omission omission) {
    return omitted.contains(omission);
  }

  /** The same picture with every game drawn alike. */
  public Picture plain() {
    return comparedWith(null).withHighlights(Highlights.none(order()));
  }

  /** The same picture as a tournament that is still being built, and is to reach these scores. */
  public Picture towards(int[] scores) {
    return with(Tally.Kind.TARGETS, scores);
  }

  private Picture with(Tally.Kind kind, int[] scores) {
    return new Picture(
        family, cells, lineup, highlights, new Tally(kind, Ints.asList(scores)), goal, omitted);
  }

  /**
   * The same picture with the players rearranged in the order of a ranking. Each player keeps its
   * number, and the highlights move with their players and games.
   */
  public Picture rankedBy(Standings standings) {
    int n = order();
    int[] players = Ints.toArray(standings.order());
    int[] places = Ints.sortedBy(Ints.range(n), players);
    Highlights moved =
        Highlights.none(n)
            .plus(
                builder -> {
                  builder.follow(highlights, (i, j) -> places[i] * n + places[j]);
                  highlights
                      .onPlayers()
                      .forEach(
                          (player, each) ->
                              each.forEach(
                                  highlight -> builder.players(highlight, places[player])));
                });
    // After the rearranging, mirror players do not stand in mirror places, so the picture is given
    // a family with no symmetry.
    Matrix sorted = Board.matrix(n, (i, j) -> shows(players[i], players[j]));
    return new Picture(
        Family.LOOPY,
        PartialMatrix.of(sorted),
        lineup.rankedBy(standings),
        moved,
        Tally.ROW_SUMS,
        null,
        omitted);
  }

  public Picture withHighlights(Highlights other) {
    return new Picture(family, cells, lineup, other, tally, goal, omitted);
  }

  /** The same picture with more highlights. */
  public Picture highlighting(Consumer<Highlights.Builder> more) {
    return withHighlights(highlights.plus(more));
  }

  public int order() {
    return cells.order();
  }

  /** The 1s that the picture shows. A game that is not decided yet has 0 in both of its cells. */
  public Matrix matrix() {
    return cells.ones();
  }

  public Names names() {
    return lineup.names();
  }

  public @Nullable Standings ranked() {
    return lineup.ranked();
  }

  public boolean directed() {
    return !omits(Omission.DIRECTIONS);
  }

  boolean hasTargets() {
    return tally.kind() == Tally.Kind.TARGETS;
  }

  /** Whether the numbers beside the players are scores. In a graph, row sums are not. */
  boolean hasScores() {
    return directed() || tally.kind() != Tally.Kind.ROW_SUMS;
  }

  public boolean isOpen(int i, int j) {
    return !cells.isKnown(i, j);
  }

  /** Whether the cell shows a 1. */
  public boolean shows(int i, int j) {
    return matrix().get(i, j);
  }

  /** Whether the game differs from the goal. */
  public boolean differs(int i, int j) {
    return goal != null && goal.get(i, j) != shows(i, j);
  }

  /**
   * Whether a game is drawn in grey, unless it is highlighted. With a goal, those are the games
   * that agree with it. Otherwise all games give way to any that are highlighted, except in a
   * tournament that is being built, where each of them counts towards a score.
   */
  boolean isSettled(int i, int j) {
    return goal != null
        ? !differs(i, j)
        : tally.kind() == Tally.Kind.ROW_SUMS && highlights.singlesOutArcs();
  }

  /** The goal, if the games that agree with it are left out; otherwise null. */
  public @Nullable Matrix hiddenGoal() {
    return omits(Omission.SETTLED_GAMES) ? goal : null;
  }

  /** Whether the cell is drawn empty: it is not decided yet, or is settled and left out. */
  boolean isBlank(int i, int j) {
    return isOpen(i, j)
        || (hiddenGoal() != null && !differs(i, j) && highlights.ofCell(i, j).isEmpty());
  }

  /**
   * A player's score as it is written beside the player: "2 wins", or "1 of 2" while the tournament
   * is being built. A player who has too many wins has "3, not 2".
   */
  String scoreLabel(int player, boolean inWords) {
    int score = score(player);
    if (hasTargets()) {
      int target = tally.scores().get(player);
      return score + (score > target ? ", not " : " of ") + target;
    }
    if (!inWords || !hasScores()) {
      return Integer.toString(score);
    }
    return Highlight.KEPT.isIn(highlights.ofPlayer(player))
        ? "still " + score
        : Words.count(score, "win");
  }

  boolean drawsOne(int i, int j) {
    return shows(i, j) && !isBlank(i, j);
  }

  /** The labels, cut to a length but still all different. */
  List<String> fittedLabels(int longest) {
    return names().given()
        ? names().fitted(longest)
        : IntStream.range(0, order()).mapToObj(this::number).toList();
  }

  public String number(int player) {
    return lineup.number(player);
  }

  /** The player as a sentence calls it. */
  public String label(int player) {
    return names().given() ? names().isolated(player) : number(player);
  }

  /** The score to show beside a player: the stated one, or else its wins in the picture. */
  public int score(int player) {
    if (tally.kind() == Tally.Kind.STATED) {
      return tally.scores().get(player);
    }
    int score = 0;
    for (int other = 0; other < order(); other++) {
      score += shows(player, other) ? 1 : 0;
    }
    return score;
  }

  /**
   * Whether the tournament is being built, and this player has just the score that it is to have.
   */
  boolean hasReached(int player) {
    return hasTargets() && tally.scores().get(player) == score(player);
  }

  /** The players whom this one is shown to beat, itself too if it has a loop. */
  public int[] beaten(int player) {
    return Ints.filter(Ints.range(order()), other -> shows(player, other));
  }

  /**
   * A key that is equal for two pictures when they have the same players in the same places, so
   * that one drawing can be reused for both.
   */
  public Object layout() {
    return Arrays.asList(
        family,
        order(),
        names().list(),
        lineup.firstNumber(),
        directed(),
        ranked(),
        omits(Omission.SCORES),
        omits(Omission.THE_WORD_WINS));
  }

  /** "a Hankel tournament". */
  String noun() {
    if (ranked() != null) {
      return "a ranked tournament";
    }
    return directed() ? Games.noun(family) : "a graph";
  }

  /** Whether the first player is the extra one of Theorem 7. */
  boolean hasExtraPlayer() {
    return lineup.firstNumber() == 0;
  }
}
