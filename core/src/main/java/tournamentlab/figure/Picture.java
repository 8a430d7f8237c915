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
import tournamentlab.math.facts.Standings;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * What the matrix and the digraph both show.
 *
 * @param filled the cells that are decided so far, or null for all
 * @param targets the scores to reach, shown beside the row sums, or null. For a graph they are
 *     shown in place of the row sums
 * @param firstNumber the number of the first player: 1, or 0 for the extra player of Theorem 7
 * @param directed false if the matrix is symmetric and stands for a graph
 * @param goal if not null, the games that agree with this matrix are settled, and are drawn in grey
 * @param ranked if not null, the matrix and the names are in this order, and only upsets are drawn
 */
public record Picture(
    Family family,
    Matrix matrix,
    Names names,
    Highlights highlights,
    @Nullable Matrix filled,
    int @Nullable [] targets,
    int firstNumber,
    boolean directed,
    @Nullable Matrix goal,
    @Nullable Standings ranked,
    Set<Omission> omitted) {
  /** What a picture can leave out. */
  public enum Omission {
    SETTLED_GAMES,
    SCORES,
    /** The digraph gives each score as a bare number, and has a key that says so. */
    THE_WORD_WINS
  }

  /** Above this order the page draws a bitmap, and a digraph of just a few players. */
  public static final int LARGEST_DRAWN = 40;

  /** A whole tournament with nothing highlighted yet. */
  public static Picture of(Family family, Matrix matrix, Names names) {
    return new Picture(
        family,
        matrix,
        names,
        Highlights.none(matrix.order()),
        null,
        null,
        1,
        true,
        null,
        null,
        Set.of());
  }

  /** A symmetric matrix, as a graph with loops. */
  public static Picture ofGraph(Matrix matrix, Names names) {
    return new Picture(
        Family.LOOPY,
        matrix,
        names,
        Highlights.none(matrix.order()),
        null,
        null,
        1,
        false,
        null,
        null,
        Set.of());
  }

  /** The same picture with its players numbered from 0. */
  public Picture fromZero() {
    return new Picture(
        family, matrix, names, highlights, filled, targets, 0, directed, goal, ranked, omitted);
  }

  /**
   * The same picture, in which the games that agree with another member are settled. Null means
   * that there is no goal.
   */
  public Picture comparedWith(@Nullable Matrix other) {
    return new Picture(
        family,
        matrix,
        names,
        highlights,
        filled,
        targets,
        firstNumber,
        directed,
        other,
        ranked,
        omitted);
  }

  public Picture without(Omission omission) {
    Set<Omission> more = new HashSet<>(omitted);
    more.add(omission);
    return new Picture(
        family,
        matrix,
        names,
        highlights,
        filled,
        targets,
        firstNumber,
        directed,
        goal,
        ranked,
        Set.copyOf(more));
  }

  boolean omits(Omission omission) {
    return omitted.contains(omission);
  }

  /** The same picture with every game drawn alike. */
  public Picture plain() {
    return comparedWith(null).withHighlights(Highlights.none(order()));
  }

  /** Players with these scores, joined by a line for each game that they have yet to play. */
  public static Picture ofFixtures(Family family, Matrix games, Names names, int[] scores) {
    return new Picture(
        family,
        games,
        names,
        Highlights.none(games.order()),
        null,
        scores,
        1,
        false,
        null,
        null,
        Set.of());
  }

  /**
   * The same picture as a tournament that is still being built. {@code scores} are the targets to
   * show beside the row sums, and {@code filledSoFar} holds the cells that are decided, or is null
   * for all.
   */
  public Picture towards(int[] scores, @Nullable Matrix filledSoFar) {
    return new Picture(
        family,
        matrix,
        names,
        highlights,
        filledSoFar,
        scores,
        firstNumber,
        directed,
        goal,
        ranked,
        omitted);
  }

  /** An empty grid or circle to fill in by hand, with the scores that it is to have. */
  public Picture emptied() {
    return new Picture(
        family,
        matrix,
        names,
        highlights,
        Board.matrix(order(), (i, j) -> false),
        null,
        firstNumber,
        directed,
        goal,
        ranked,
        omitted);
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
    return new Picture(
        Family.LOOPY,
        Board.matrix(n, (i, j) -> matrix.get(players[i], players[j])),
        names.given() ? Names.of(standings.order().stream().map(names::label).toList()) : names,
        moved,
        null,
        null,
        1,
        true,
        null,
        standings,
        omitted);
  }

  public Picture withHighlights(Highlights other) {
    return new Picture(
        family,
        matrix,
        names,
        other,
        filled,
        targets,
        firstNumber,
        directed,
        goal,
        ranked,
        omitted);
  }

  /** The same picture with more highlights. */
  public Picture highlighting(Consumer<Highlights.Builder> more) {
    return withHighlights(highlights.plus(more));
  }

  public int order() {
    return matrix.order();
  }

  public boolean isOpen(int i, int j) {
    return filled != null && !filled.get(i, j);
  }

  /** Whether the cell shows a 1. */
  public boolean shows(int i, int j) {
    return matrix.get(i, j) && !isOpen(i, j);
  }

  /** Whether the game differs from the goal. */
  public boolean differs(int i, int j) {
    return goal != null && goal.get(i, j) != matrix.get(i, j);
  }

  /**
   * Whether a game is drawn in grey, unless it is highlighted. With a goal, those are the games
   * that agree with it. Otherwise all games give way to any that are highlighted, except in a
   * tournament that is being built, where each of them counts towards a score.
   */
  boolean isSettled(int i, int j) {
    return goal != null ? !differs(i, j) : targets == null && highlights.singlesOutArcs();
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
    int score = targets != null && !directed ? targets[player] : score(player);
    if (targets != null && directed) {
      return score + (score > targets[player] ? ", not " : " of ") + targets[player];
    }
    if (!inWords || (!directed && targets == null)) {
      return Integer.toString(score);
    }
    return Highlight.KEPT.isIn(highlights.ofPlayer(player))
        ? "still " + score
        : Words.count(score, "win");
  }

  boolean drawsOne(int i, int j) {
    return matrix.get(i, j) && !isBlank(i, j);
  }

  /** The labels, cut to a length but still all different. */
  List<String> fittedLabels(int longest) {
    return names.given()
        ? names.fitted(longest)
        : IntStream.range(0, order()).mapToObj(this::number).toList();
  }

  public String number(int player) {
    return Integer.toString((ranked == null ? player : ranked.order().get(player)) + firstNumber);
  }

  /** The player as a sentence calls it. */
  public String label(int player) {
    return names.given() ? names.isolated(player) : number(player);
  }

  /**
   * The score to show beside a player. If the picture has targets, it counts only the wins that are
   * decided so far. Otherwise it is the whole row sum, which in an {@link #emptied} picture is the
   * score that the reader has to reach.
   */
  public int score(int player) {
    int score = 0;
    for (int other = 0; other < order(); other++) {
      score += (targets == null ? matrix.get(player, other) : shows(player, other)) ? 1 : 0;
    }
    return score;
  }

  /**
   * Whether the tournament is being built, and this player has just the score that it is to have.
   */
  boolean hasReached(int player) {
    return targets != null && directed && targets[player] == score(player);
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
        names.list(),
        firstNumber,
        directed,
        ranked,
        omits(Omission.SCORES),
        omits(Omission.THE_WORD_WINS));
  }

  /** "a Hankel tournament". */
  String noun() {
    return ranked != null ? "a ranked tournament" : directed ? Games.noun(family) : "a graph";
  }

  /** Whether the first player is the extra one of Theorem 7. */
  boolean hasExtraPlayer() {
    return firstNumber == 0;
  }
}
