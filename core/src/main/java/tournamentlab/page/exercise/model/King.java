package tournamentlab.page.exercise.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * The exercise in which the student finds a king, a player who reaches every other in one or two
 * steps, and names the go-between of each two-step win. Every tournament has a king: any player
 * with the most wins is one (Landau, 1953).
 *
 * @param picks the king, and then a go-between for each player of {@link #toReach} in turn. If they
 *     are checked at once, only the last can be wrong
 */
public record King(Family family, Matrix tournament, int[] picks, Checking checking)
    implements GivenTournament {
  private static final String DEFINITION =
      "Find a king: a player who beats each of the others, or beats someone who does.";

  static King set(Givens givens) {
    return of(givens.family(), GivenTournament.tournamentIn(givens));
  }

  static King of(Family family, Matrix tournament) {
    return new King(family, tournament, new int[0], Checking.AT_ONCE);
  }

  @Override
  public ExerciseKind kind() {
    return ExerciseKind.KING;
  }

  @Override
  public King unworked() {
    return new King(family, tournament, new int[0], checking.afterChange());
  }

  @Override
  public King with(Checking other) {
    return new King(family, tournament, picks, other);
  }

  @Override
  public boolean complete() {
    return picks.length > toReach().length;
  }

  /** There is nothing to prove if some player loses to nobody. */
  @Override
  public boolean trivial() {
    return solution().toReach().length == 0;
  }

  /**
   * Picks the king, or the next go-between. That replaces a go-between which has been judged wrong.
   * Picking the king a second time starts the task over.
   */
  @Override
  public King pick(int player) {
    if (picks.length > 0 && player == picks[0]) {
      return unworked();
    }
    if (solved()) {
      return this;
    }
    int kept = Math.min(picks.length, 1 + named());
    // A stray tap must not spoil an answer that is about to be submitted, and nobody is their own
    // go-between.
    boolean pointless =
        canBeSubmitted()
            || (checking != Checking.AT_ONCE && kept > 0 && player == toReach()[kept - 1]);
    return pointless
        ? this
        : new King(
            family,
            tournament,
            Ints.concat(Arrays.copyOf(picks, kept), player),
            checking.afterChange());
  }

  /** The players who beat the chosen king, and so must be reached in two steps. */
  public int[] toReach() {
    return picks.length == 0
        ? new int[0]
        : Ints.filter(
            Ints.range(tournament.order()),
            player -> player != picks[0] && tournament.get(player, picks[0]));
  }

  /** For how many players of {@link #toReach} the student has named a correct go-between. */
  public int proved() {
    int[] targets = toReach();
    int proved = 0;
    while (proved < Math.min(targets.length, picks.length - 1)
        && leadsTo(picks[proved + 1], targets[proved])) {
      proved++;
    }
    return proved;
  }

  /** How many go-betweens to show: the correct ones, or all of them until they are judged. */
  public int named() {
    return checking == Checking.AWAITED ? Math.max(0, picks.length - 1) : proved();
  }

  /**
   * The king, the go-between and the player reached in one two-step win. The index must be less
   * than {@link #named}.
   */
  public int[] twoSteps(int index) {
    return new int[] {picks[0], picks[index + 1], toReach()[index]};
  }

  private boolean leadsTo(int between, int target) {
    return tournament.get(picks[0], between) && tournament.get(between, target);
  }

  private int[] goBetweens(int target) {
    return Ints.filter(Ints.range(tournament.order()), between -> leadsTo(between, target));
  }

  /**
   * The solved task. As in Landau's proof, the king is a player with the most wins; if there are
   * several, it is the first of them.
   */
  @Override
  public King solution() {
    King work = unworked().pick(0);
    for (int player = 1; player < tournament.order(); player++) {
      King rival = unworked().pick(player);
      work = rival.toReach().length < work.toReach().length ? rival : work;
    }
    for (int target : work.toReach()) {
      work = work.pick(work.goBetweens(target)[0]);
    }
    return work.with(checking.afterSubmitting());
  }

  @Override
  public String task() {
    return DEFINITION + " Pick it, and then prove it.";
  }

  @Override
  public double score() {
    int needed = toReach().length;
    if (picks.length == 0 || checking == Checking.AWAITED) {
      return 0;
    }
    return needed == 0 ? 1 : (double) proved() / needed;
  }

  @Override
  public String feedback(Names names) {
    if (picks.length == 0) {
      return "";
    }
    String king = names.inSentence(picks[0]);
    if (solved()) {
      return "Solved: "
          + king
          + " is a king. It "
          + (toReach().length == 0
              ? "loses to nobody."
              : "loses only to " + names.inSentence(toReach()) + ", whom it reaches in two steps.");
    }
    if (canBeSubmitted()) {
      return "Nothing is checked until you submit. Does each step follow its arrow?";
    }
    int target = toReach()[named()];
    boolean slipped = picks.length - 1 != named();
    if (slipped && goBetweens(target).length == 0) {
      return "No: " + outOfReach(target, names);
    }
    return (slipped ? slip(picks[named() + 1], target, names) : "")
        + "To reach "
        + names.inSentence(target)
        + ", pick a player who loses to "
        + king
        + " and beats "
        + names.inSentence(target)
        + ".";
  }

  /** Which of the two steps through a wrong go-between fails. */
  private String slip(int between, int target, Names names) {
    return tournament.get(picks[0], between)
        ? "No: " + names.inSentence(between) + " loses to " + names.inSentence(target) + ". "
        : "No: " + names.inSentence(picks[0]) + " loses to " + names.inSentence(between) + ". ";
  }

  private String outOfReach(int target, Names names) {
    return "nobody who loses to "
        + names.inSentence(picks[0])
        + " beats "
        + names.inSentence(target)
        + ". So "
        + names.inSentence(target)
        + " is out of reach, and has more wins. Try another king.";
  }

  @Override
  public String hint(int level, Names names) {
    if (level == 1) {
      return "Try a player with the most wins. A rival that it could not reach would have to beat it and everyone that it beats, and so would have even more wins.";
    }
    if (picks.length == 0) {
      return "Nobody has won more games than " + names.inSentence(solution().picks[0]) + ".";
    }
    for (int target : toReach()) {
      if (goBetweens(target).length == 0) {
        return Words.capitalised(outOfReach(target, names));
      }
    }
    if (proved() == toReach().length) {
      return solved() ? "" : "Your answer is ready to submit.";
    }
    int target = toReach()[proved()];
    int between = goBetweens(target)[0];
    return names.opening(picks[0])
        + " beats "
        + names.inSentence(between)
        + ", who beats "
        + names.inSentence(target)
        + ".";
  }

  @Override
  public King variant(int seed) {
    return of(family, new Variants(this, seed).tournamentLike(tournament));
  }

  /** The variants are even already, since they all need as many two-step wins. */
  @Override
  public King evenVariant(int seed, boolean heads) {
    return variant(new EvenVariants(this, seed).seed());
  }

  @Override
  public Picture picture(Names names) {
    Picture plain = Picture.of(family, tournament, names);
    return picks.length == 0 ? plain : plain.highlighting(this::highlight);
  }

  private void highlight(Highlights.Builder highlights) {
    highlights.players(Highlight.PICKED, picks[0]);
    for (int index = 0; checking != Checking.AWAITED && index < named(); index++) {
      int[] steps = twoSteps(index);
      highlights.pair(steps[0], steps[1], Highlight.MAIN).pair(steps[1], steps[2], Highlight.MAIN);
    }
    if (named() < toReach().length) {
      highlights.players(Highlight.LIT, toReach()[named()]);
    }
  }

  @Override
  public WorksheetTask printed(Names names) {
    return WorksheetTask.of(DEFINITION + " Write down its two-step wins.")
        .withMatrixAndDigraph(unworked().picture(names))
        .withRoomToWrite();
  }

  @Override
  public WorksheetTask printedSolution(Names names) {
    King solved = solution();
    List<String> wins =
        IntStream.range(0, solved.proved())
            .mapToObj(index -> names.chain(solved.twoSteps(index), false))
            .toList();
    return WorksheetTask.of(
            "Nobody loses fewer games than "
                + names.inSentence(solved.picks[0])
                + ", so it is a king"
                + (wins.isEmpty()
                    ? ": it beats everyone."
                    : ". It reaches those who beat it in two steps: " + Words.list(wins) + "."))
        .withDigraph(solved.picture(names), "");
  }

  @Override
  public String brief(boolean tossed) {
    return Words.count(tournament.order(), "player")
        + (trivial() ? " (one player beats everyone, so there is nothing to prove)" : "");
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.king(this);
  }
}
