package tournamentlab.page.exercise.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.io.members.MemberReader;
import tournamentlab.io.members.MemberWriter;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * The exercise in which the student lines up all players so that each beats the next. Rédei's proof
 * (1934) inserts the players one at a time, so the student too may insert a player anywhere in the
 * line.
 *
 * @param picks the line so far
 * @param gap where the next picked player is inserted: the number of players that will stand before
 *     it
 */
public record HamiltonianPath(
    Family family, Matrix tournament, int[] picks, int gap, Checking checking)
    implements GivenTournament {
  static HamiltonianPath set(Givens givens) {
    return of(givens.family(), GivenTournament.tournamentIn(givens));
  }

  static HamiltonianPath of(Family family, Matrix tournament) {
    return new HamiltonianPath(family, tournament, new int[0], 0, Checking.AT_ONCE);
  }

  @Override
  public ExerciseKind kind() {
    return ExerciseKind.PATH;
  }

  @Override
  public HamiltonianPath unworked() {
    return new HamiltonianPath(family, tournament, new int[0], 0, checking.afterChange());
  }

  @Override
  public HamiltonianPath with(Checking other) {
    return new HamiltonianPath(family, tournament, picks, gap, other);
  }

  @Override
  public boolean complete() {
    return picks.length == tournament.order();
  }

  /** It is too easy if the players' numbers are a path already, forwards or backwards. */
  @Override
  public boolean trivial() {
    int[] inOrder = Ints.range(tournament.order());
    return after(inOrder).solved() || after(Ints.reversed(inOrder)).solved();
  }

  /** Puts a player into the gap, or takes it out of the line. The gap goes back to the end. */
  @Override
  public HamiltonianPath pick(int player) {
    int[] line =
        Ints.contains(picks, player)
            ? Ints.filter(picks, other -> other != player)
            : Ints.concat(
                Ints.concat(Arrays.copyOf(picks, gap), player),
                Arrays.copyOfRange(picks, gap, picks.length));
    return new HamiltonianPath(family, tournament, line, line.length, checking.afterChange());
  }

  /** With the gap at a place, or at the nearer end if there is no such place. */
  public HamiltonianPath withGap(int place) {
    return new HamiltonianPath(
        family, tournament, picks, Math.max(0, Math.min(picks.length, place)), checking);
  }

  /** Whether the player at a place of the line loses to the one before it. */
  private boolean linked(int place) {
    return tournament.get(picks[place - 1], picks[place]);
  }

  /** Whether the student is shown that the line breaks before this place. */
  public boolean shownBroken(int place) {
    return checking != Checking.AWAITED && !linked(place);
  }

  /** The first place that is not {@link #linked}, or −1. */
  private int firstBreak() {
    return IntStream.range(1, picks.length).filter(place -> !linked(place)).findFirst().orElse(-1);
  }

  private int[] left() {
    return Ints.filter(Ints.range(tournament.order()), player -> !Ints.contains(picks, player));
  }

  /**
   * Where to insert a player: before the first player in the line that it beats, or at the end if
   * it beats none of them.
   */
  private int placeFor(int player) {
    int place = 0;
    while (place < picks.length && !tournament.get(player, picks[place])) {
      place++;
    }
    return place;
  }

  /**
   * The task with one more player inserted, as in Rédei's proof. If the line was unbroken, it stays
   * so.
   */
  public HamiltonianPath extended() {
    return withGap(placeFor(left()[0])).pick(left()[0]);
  }

  /** Where {@link #extended} puts its player, and why that fits. */
  public String nextInsertion(Names names) {
    int player = left()[0];
    int place = placeFor(player);
    String who = names.inSentence(player);
    if (picks.length == 0) {
      return "Start with " + who + ".";
    }
    if (place == 0) {
      return "Put " + who + " first, since it beats " + names.inSentence(picks[0]) + ".";
    }
    return place == picks.length
        ? "Put " + who + " last, since it loses to " + names.inSentence(picks[place - 1]) + "."
        : "Put "
            + who
            + " after "
            + names.inSentence(picks[place - 1])
            + ", to whom it loses, and before "
            + names.inSentence(picks[place])
            + ", whom it beats.";
  }

  @Override
  public String task() {
    return "Find a Hamiltonian path: put all the players in a line, so that each beats the next.";
  }

  /**
   * The score is the longest unbroken stretch of the line, as a share of a whole path. Counting all
   * correct links would be too generous, since half the links of a random line are correct by luck.
   */
  @Override
  public double score() {
    if (checking == Checking.AWAITED) {
      return 0;
    }
    int longest = 0;
    for (int place = 1, run = 0; place < picks.length; place++) {
      run = linked(place) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return tournament.order() == 1 ? picks.length : (double) longest / (tournament.order() - 1);
  }

  @Override
  public String feedback(Names names) {
    if (canBeSubmitted()) {
      return "Nothing is checked until you submit. Does each player beat the next?";
    }
    int broken = firstBreak();
    if (broken > 0 && shownBroken(broken)) {
      return "The line breaks: "
          + names.inSentence(picks[broken - 1])
          + " loses to "
          + names.inSentence(picks[broken])
          + ". Pick a player again to take it out.";
    }
    if (solved()) {
      return "Solved: in " + names.chain(picks, false) + ", each player beats the next.";
    }
    return picks.length == 0 ? "" : "Still to place: " + names.inSentence(left()) + ".";
  }

  @Override
  public String hint(int level, Names names) {
    int broken = firstBreak();
    if (level == 1) {
      return (broken > 0 ? "Take players out until the line is unbroken. " : "")
          + "A new player always fits in somewhere. Go along the line until you come to the first player that it beats, and put it just before that one. If it beats nobody in the line, put it last.";
    }
    if (broken > 0) {
      return "Take "
          + names.inSentence(picks[broken])
          + " out of the line. It can go back in later.";
    }
    if (solved()) {
      return "";
    }
    return complete() ? "Your answer is ready to submit." : nextInsertion(names);
  }

  @Override
  public void saveWork(MemberWriter out) {
    GivenTournament.super.saveWork(out);
    if (gap < picks.length) {
      out.put("gap", gap);
    }
  }

  @Override
  public HamiltonianPath withSavedWork(MemberReader saved) {
    int[] line = GivenTournament.super.withSavedWork(saved).picks();
    return new HamiltonianPath(family, tournament, line, 0, checking)
        .withGap(saved.whole("gap", line.length));
  }

  @Override
  public HamiltonianPath variant(int seed) {
    return of(family, new Variants(this, seed).tournamentLike(tournament));
  }

  @Override
  public HamiltonianPath evenVariant(int seed, boolean heads) {
    EvenVariants draw = new EvenVariants(this, seed);
    return of(family, draw.middling(variant(draw.seed()).tournament));
  }

  @Override
  public HamiltonianPath solution() {
    HamiltonianPath line = unworked();
    while (!line.complete()) {
      line = line.extended();
    }
    return line.with(checking.afterSubmitting());
  }

  @Override
  public Picture picture(Names names) {
    return Picture.of(family, tournament, names).highlighting(this::highlight);
  }

  private void highlight(Highlights.Builder highlights) {
    highlights.players(Highlight.PICKED, picks);
    for (int place = 1; checking != Checking.AWAITED && place < picks.length; place++) {
      highlights.pair(
          picks[place - 1], picks[place], shownBroken(place) ? Highlight.FAULT : Highlight.MAIN);
    }
  }

  @Override
  public WorksheetTask printed(Names names) {
    return WorksheetTask.of(task())
        .withMatrixAndDigraph(unworked().picture(names))
        .withRoomToWrite();
  }

  @Override
  public WorksheetTask printedSolution(Names names) {
    List<String> steps = new ArrayList<>();
    for (HamiltonianPath line = unworked(); !line.complete(); line = line.extended()) {
      steps.add(line.nextInsertion(names));
    }
    HamiltonianPath solved = solution();
    return WorksheetTask.of(
            "One path is "
                + names.chain(solved.picks, false)
                + ". Put the players in one at a time:")
        .withSteps(steps)
        .withDigraph(solved.picture(names), "");
  }

  @Override
  public String brief(boolean tossed) {
    return Words.count(tournament.order(), "player");
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.path(this);
  }
}
