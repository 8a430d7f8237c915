package tournamentlab.io.read.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.family.PartialMatrix;
import tournamentlab.family.Symmetry;
import tournamentlab.io.read.table.Cell;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Validator;
import tournamentlab.result.WinCountsException;
import tournamentlab.support.IntList;
import tournamentlab.support.Ints;
import tournamentlab.support.Job;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * What the input says about each pair of players. This is the step between reading the input, whose
 * layout is already settled, and deciding the winners to make a matrix.
 */
public final class Results {
  public final Names names;
  public final List<String> notes = new ArrayList<>();

  /** What to put before the message about undecided pairs. */
  public String advice = "";

  /**
   * Whether a pair without a game was left out on purpose. This is so in graph formats such as DOT,
   * which fix the players' order and list exactly the arcs that exist.
   */
  public boolean gapsAreMeant;

  public final CellGrid cells;

  private final int n;

  /**
   * In a list of games, the cell (as i · n + j) of the first pair that was listed a second time;
   * otherwise −1.
   */
  private int rematch = -1;

  private boolean listed;
  private boolean series;
  private boolean counts;
  private boolean signs;
  private boolean figures;
  private int oneSided;

  /**
   * Whether every undecided pair so far is a mirror pair (players i and n − 1 − i) that did not
   * play, as in a skew-Hankel tournament.
   */
  private boolean mirrorsOnly = true;

  public Results(CellGrid cells, Names names) {
    this.cells = cells;
    this.n = cells.n;
    this.names = names;
  }

  public static Job<Results> of(Matrix matrix) {
    int n = matrix.order();
    Results results = new Results(new CellGrid(n), Names.NONE);
    return Job.forEach(
        n,
        n,
        i -> {
          for (int j = 0; j < n; j++) {
            results.cells.set(i, j, matrix.get(i, j) ? Cell.WIN : Cell.LOSS);
          }
        },
        () -> results);
  }

  public Results noting(String note) {
    notes.add(note);
    return this;
  }

  /**
   * Adds one line of a list of games, which gives player i {@code own} wins and player j {@code
   * other} wins. If the pair was listed before, the wins are added up.
   */
  void addMeeting(int i, int j, double own, double other) {
    listed = true;
    Cell forward = cells.get(i, j);
    boolean again = !forward.isBlank();
    rematch = again && rematch < 0 && i != j ? i * n + j : rematch;
    cells.set(j, i, Cell.number(other + (again ? cells.get(j, i).own() : 0)));
    cells.set(i, j, Cell.number(own + (again ? forward.own() : 0)));
  }

  /** The cells of the pairs that have no winner, and the code of each pair's reason. */
  private record Gaps(Board cells, IntList reasons) {}

  /**
   * Decides the winner of each pair. The job throws, naming the pair, if a pair's two cells
   * contradict each other.
   */
  public Job<DraftTournament> judge(boolean majority) {
    int firstCount = findScale();
    Gaps gaps = new Gaps(new Board(Symmetry.NONE, n), new IntList());
    Board board = new Board(Symmetry.NONE, n);
    return Job.forEach(
        n,
        n,
        i -> judgeRow(i, board, gaps, majority),
        () -> draft(board, gaps, firstCount, majority));
  }

  private void judgeRow(int i, Board board, Gaps gaps, boolean majority) {
    if (hasLoop(i)) {
      board.setOne(i, i);
    }
    for (int j = i + 1; j < n; j++) {
      DraftTournament.Reason reason =
          cells.recordPlainGame(board, i, j) ? null : decide(board, i, j, majority);
      if (reason != null) {
        gaps.cells().setOne(i, j);
        gaps.cells().setOne(j, i);
        gaps.reasons().add(reason.code());
        // With only three players, one missing game is too little evidence of a skew-Hankel
        // tournament. It counts only if the input clearly means it: by filling in both cells, or by
        // being in a graph format.
        boolean written =
            gapsAreMeant || n > 3 || (!cells.get(i, j).isBlank() && !cells.get(j, i).isBlank());
        mirrorsOnly &=
            j == n - 1 - i
                && written
                && reason != DraftTournament.Reason.DREW
                && reason != DraftTournament.Reason.LEVEL;
      }
    }
  }

  private DraftTournament draft(Board board, Gaps gaps, int firstCount, boolean majority) {
    Matrix matrix = board.toMatrix();
    boolean skew =
        gaps.reasons().size() > 0 && mirrorsOnly && !Validator.families(matrix).isEmpty();
    DraftTournament draft =
        new DraftTournament(
            skew ? PartialMatrix.of(matrix) : PartialMatrix.of(matrix, gaps.cells().toMatrix()),
            names,
            notes,
            skew ? List.of() : DraftTournament.reasonsOf(gaps.reasons().toArray()),
            (series ? "Each cell holds two games. " : "") + advice,
            1);
    // Counts of wins have to be compared to find the winners, which needs the majority option. The
    // exception is a list that has each pair only once: there a weight, as in "Ash,Elm,3", cannot
    // change who won.
    boolean compared = counts && (!listed || rematch >= 0);
    if (compared && !majority) {
      throw winCounts(firstCount, draft.undecided());
    }
    note(
        compared,
        series
            ? "Each cell holds two games; each pair went to the player with more points."
            : figures
                ? "Each pair went to the player with the larger number."
                : "Some pairs met more than once; each went to the player with more wins.");
    note(signs && !figures, "−1 was read as a loss.");
    note(skew, "Mirror players did not meet, so this was read as a skew-Hankel tournament.");
    note(
        oneSided > 0,
        "For "
            + Words.count(oneSided, "pair")
            + " only one of the two cells is filled in, and that cell was taken as the result.");
    int[] looped = Ints.filter(Ints.range(n), i -> board.get(i, i));
    note(
        looped.length > 0,
        "A 1 on the diagonal was read as a loop, for " + names.inSentence(looped) + ".");
    return draft;
  }

  private void note(boolean applies, String note) {
    if (applies) {
      notes.add(note);
    }
  }

  /**
   * Finds out what kind of results the cells hold, and sets {@code series}, {@code counts}, {@code
   * signs} and {@code figures} accordingly. Returns the first cell (as i · n + j) that holds more
   * than one game, or −1.
   */
  private int findScale() {
    int first = rematch;
    int filled = 0;
    int twoGames = 0;
    for (int i = 0; i < n; i++) {
      // A row of plain 0s and 1s can tell us only one thing: that some cell holds a single game
      // rather than two. Once that is known (filled > twoGames), such rows are skipped.
      for (int j = 0; j < n && !(cells.isPlainRow(i) && filled > twoGames); j++) {
        Cell cell = cells.get(i, j);
        if (i != j && !cell.isBlank()) {
          filled++;
          twoGames += cell.series() >= 0 ? 1 : 0;
          // "10" can be the number ten, or a win and a loss. It is read as two games only if
          // another cell, such as "01", clearly holds several games, or if every filled cell can be
          // read that way (which is checked after the loop).
          series |= cell.kind() == Cell.Kind.SERIES;
          signs |= cell.own() < 0;
          figures |= cell.isFigure();
          first =
              first < 0 && (cell.isAmount() || cell.kind() == Cell.Kind.SERIES) ? i * n + j : first;
        }
      }
    }
    if (filled == 0 && n > 1 && !gapsAreMeant) {
      throw new IllegalArgumentException(
          "No cell holds a result. Write 1 or W for a win. A sign such as x is taken to mean that there was no game.");
    }
    series |= filled > 0 && twoGames == filled;
    counts = first >= 0;
    return first;
  }

  private double points(int i, int j) {
    Cell cell = cells.get(i, j);
    return series && cell.series() >= 0 ? cell.series() : cell.result();
  }

  private boolean hasLoop(int i) {
    Cell cell = cells.get(i, i);
    if (!cell.fitsTheDiagonal()) {
      throw new IllegalArgumentException(
          names.opening(i)
              + " has a result on the diagonal, where only 0, 1 or a symbol for no game can stand.");
    }
    return cell.result() == 1;
  }

  /** Records the winner of a pair; or returns why there is none. */
  private DraftTournament.@Nullable Reason decide(Board board, int i, int j, boolean majority) {
    double forward = points(i, j);
    double backward = points(j, i);
    if (Double.isNaN(forward) || Double.isNaN(backward)) {
      boolean given = !Double.isNaN(forward);
      double only = given ? forward : backward;
      // A share such as 0.3 or 30% decides nothing without the opponent's cell: it could be the
      // margin of a narrow win, or the player's part in a clear loss.
      boolean share = only > 0 && cells.get(given ? i : j, given ? j : i).isFigure();
      if (Double.isNaN(only) || share || (only == 0 && (counts || signs))) {
        return signs ? DraftTournament.Reason.DREW_OR_UNPLAYED : DraftTournament.Reason.UNPLAYED;
      }
      if (only == 0.5 || (series && only == 1)) {
        return series ? DraftTournament.Reason.LEVEL : DraftTournament.Reason.DREW;
      }
      oneSided++;
      boolean first = given == (only > 0);
      board.setOne(first ? i : j, first ? j : i);
      return null;
    }
    boolean scores = cells.get(i, j).kind() == Cell.Kind.SCORE;
    if (!counts
        && forward + backward != 1
        && (scores || forward + backward == 2 || forward + backward == -2)
        && !(majority && forward >= 0)) {
      String clash =
          names.opening(i, j)
              + (forward != backward
                  ? " have scores that disagree"
                  : forward > 0 ? " both have the win" : " both have the loss")
              + ".";
      throw scores
          ? new WinCountsException(clash + " If they met twice, the majority winner can be taken.")
          : new IllegalArgumentException(clash);
    }
    if (forward == backward) {
      return forward == 0.5
          ? DraftTournament.Reason.DREW
          : forward != 0 || scores
              ? DraftTournament.Reason.LEVEL
              : signs ? DraftTournament.Reason.DREW_OR_UNPLAYED : DraftTournament.Reason.UNPLAYED;
    }
    if (!counts && !scores && (forward == 0.5 || backward == 0.5)) {
      return DraftTournament.Reason.DREW;
    }
    board.setOne(forward > backward ? i : j, forward > backward ? j : i);
    return null;
  }

  private WinCountsException winCounts(int cell, List<DraftTournament.Pair> undecided) {
    int i = cell / n;
    int j = cell % n;
    String cause =
        rematch >= 0
            ? names.opening(Math.min(i, j), Math.max(i, j))
                + (points(i, j) == 1 && points(j, i) == 1
                    ? " both have the win."
                    : " are listed more than once.")
            : series
                ? "Each cell holds two games."
                : (figures ? "The results are shares or margins: " : "The results count wins: ")
                    + names.inSentence(i)
                    + " has "
                    + Words.decimal(Math.max(-1e7, Math.min(points(i, j), 1e7)), 2)
                    + " against "
                    + names.inSentence(j)
                    + ".";
    String left =
        undecided.isEmpty()
            ? ""
            : ", though "
                + names.inSentence(undecided.get(0).first(), undecided.get(0).second())
                + " "
                + undecided.get(0).reason().phrase();
    return new WinCountsException(
        cause + " The majority winner of each pair can be taken instead" + left + ".");
  }
}
