package tournamentlab.page.exercise.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Picture;
import tournamentlab.io.members.MemberReader;
import tournamentlab.io.members.MemberWriter;
import tournamentlab.io.members.Packed;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.math.game.Games;
import tournamentlab.page.scores.model.ConditionWords;
import tournamentlab.support.Ids;
import tournamentlab.support.Ints;
import tournamentlab.support.Limits;
import tournamentlab.support.Names;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Is this vector feasible? If not, which players prove it?
 *
 * @param answer what the student has said, if anything
 * @param picked the players offered as a proof, in ascending order
 * @param witness the tournament that is being built to prove a "yes"; null if a "yes" needs no
 *     proof
 */
public record Decide(
    Family family, int[] scores, Reply answer, int[] picked, @Nullable Build witness)
    implements Exercise {
  /** An answer to the question. */
  public enum Reply {
    NONE("u"),
    YES("y"),
    NO("n");

    /** How a receipt writes it. */
    private final String letter;

    Reply(String letter) {
      this.letter = letter;
    }
  }

  /** A task in which a "yes" needs no proof. */
  public Decide(Family family, int[] scores, Reply answer, int[] picked) {
    this(family, scores, answer, picked, null);
  }

  static Decide set(Givens givens) {
    return of(givens.family(), givens.scores());
  }

  static Decide of(Family family, int[] scores) {
    Limits.checkScores(scores);
    return new Decide(family, scores, Reply.NONE, new int[0]);
  }

  @Override
  public ExerciseKind kind() {
    return ExerciseKind.DECIDE;
  }

  @Override
  public Decide unworked() {
    return witness == null ? of(family, scores) : strict();
  }

  @Override
  public Decide strict() {
    return new Decide(family, scores, Reply.NONE, new int[0], Build.towards(family, scores));
  }

  /** The tournament on screen if the student has said "yes" and must prove it; otherwise null. */
  @Override
  public @Nullable Build building() {
    return answer == Reply.YES ? witness : null;
  }

  private Decide withWitness(Build built) {
    return new Decide(family, scores, answer, picked, built);
  }

  @Override
  public Decide flip(int i, int j) {
    return witness == null ? this : withWitness(witness.flip(i, j));
  }

  @Override
  public boolean takesAnswers() {
    return building() == null;
  }

  /** The work with the answer taken back. The picks and the tournament stay for later. */
  public Decide undecided() {
    return new Decide(family, scores, Reply.NONE, picked, witness);
  }

  @Override
  public boolean refuted() {
    return witness != null && answer == Reply.NO && picked.length > 0 && !solved();
  }

  public Decide toggle(int player) {
    return new Decide(
        family, scores, Reply.NONE, Ints.sorted(Ints.toggle(picked, player)), witness);
  }

  public Decide answer(boolean feasible) {
    return new Decide(family, scores, feasible ? Reply.YES : Reply.NO, picked, witness);
  }

  @Override
  public String task() {
    Build building = building();
    if (building != null) {
      return "To prove that there is "
          + Games.noun(family)
          + " with the scores "
          + Words.join(scores, ", ")
          + ", build one. "
          + building.instruction();
    }
    return "Is there "
        + Games.noun(family)
        + " with these scores? "
        + (witness == null
            ? "If there is none, first pick the players whose scores prove it."
            : "If there is, build one. If there is none, pick a group of players who together have fewer wins than they must have, or more than they can.");
  }

  @Override
  public double score() {
    Build building = building();
    if (building != null) {
      return building.score();
    }
    if (answer == Reply.NONE || Existence.holds(family, scores) != (answer == Reply.YES)) {
      return 0;
    }
    return answer == Reply.YES
            || (picked.length > 0 && Proof.judge(family, scores, picked, Names.NONE).valid())
        ? 1
        : 0.5;
  }

  @Override
  public String feedback(Names names) {
    Build building = building();
    if (building != null) {
      return building.feedback(names);
    }
    if (answer == Reply.YES) {
      return solved()
          ? "Right. Here is one such tournament."
          : "No, there is none. Check the total"
              + (family.symmetry() == Symmetry.NONE ? "," : ", the mirror pairs,")
              + " and whether the lowest scorers have enough wins for the games among themselves.";
    }
    if (answer == Reply.NONE) {
      return "";
    }
    if (picked.length == 0) {
      return "That needs a proof. Pick the players whose scores cannot be right, then answer"
          + " again.";
    }
    Proof.Judgement judgement = Proof.judge(family, scores, picked, names);
    return (judgement.valid() ? "Right. " : "That does not prove it. ") + judgement.reason();
  }

  @Override
  public String hint(int level, Names names) {
    Build building = building();
    if (building != null && (level == 1 || Existence.holds(family, scores))) {
      return building.hint(level, names);
    }
    if (level == 1) {
      return family.symmetry() == Symmetry.NONE
          ? "Each game gives one win"
              + (family.hasLoops() ? ", and so does each loop" : "")
              + ". Count the games, and add up the scores."
          : "Compare the first score with the last, the second with the last but one, and so on."
              + " Then add them all up.";
    }
    if (level == 2) {
      return "Take the lowest scores first. Those players must at least win the games that they"
          + " play among themselves.";
    }
    Existence.Fault fault = new Existence(family, scores, names).fault();
    return fault == null
        ? "No group of players has too few wins here, so there is such a tournament."
        : (building == null ? "Look at " : "Go back to the question, and look at ")
            + names.inSentence(fault.players())
            + ".";
  }

  @Override
  public void saveTask(MemberWriter out) {
    // The scores are the whole task.
  }

  @Override
  public void saveWork(MemberWriter out) {
    out.putPlayers("picked", picked);
    if (answer != Reply.NONE) {
      out.put("answer", Ids.of(answer));
    }
  }

  @Override
  public Decide withSavedWork(MemberReader saved) {
    int[] listed = saved.players("picked");
    Reply reply = Ids.find(Reply.values(), saved.text("answer", ""));
    return withAnswer(reply == null ? Reply.NONE : reply, listed);
  }

  @Override
  public String identity() {
    return Words.join(scores, ",");
  }

  @Override
  public String workCode() {
    String code = answer.letter + Packed.players(picked);
    return witness == null || witness.current().equals(witness.unworked().current())
        ? code
        : code + ":" + Packed.matrix(witness.current());
  }

  @Override
  public Decide withWorkCode(String code) {
    int colon = Text.indexOfAny(code, ":");
    Reply reply =
        Arrays.stream(Reply.values())
            .filter(each -> code.startsWith(each.letter))
            .findFirst()
            .orElse(Reply.NONE);
    Decide work = withAnswer(reply, Packed.players(code.substring(Math.min(1, colon), colon)));
    return witness == null || colon == code.length()
        ? work
        : work.withWitness(witness.withPacked(code.substring(colon + 1)));
  }

  /** The work as it was saved. Any listed player that the task does not have is left out. */
  private Decide withAnswer(Reply reply, int[] listed) {
    return new Decide(
        family,
        scores,
        reply,
        Ints.filter(Ints.range(scores.length), player -> Ints.contains(listed, player)),
        witness);
  }

  @Override
  public Decide variant(int seed) {
    return of(family, new Variants(this, seed).scoresLike(scores, false));
  }

  /** A yes takes longer to prove than a no, so the coin decides the verdict. */
  @Override
  public Decide evenVariant(int seed, boolean heads) {
    EvenVariants draw = new EvenVariants(this, seed);
    return of(family, draw.middling(draw.borderScores(heads)));
  }

  @Override
  public Decide solution() {
    Existence.Fault fault = new Existence(family, scores, Names.NONE).fault();
    return fault != null
        ? new Decide(family, scores, Reply.NO, fault.players(), unworked().witness)
        : new Decide(
            family, scores, Reply.YES, new int[0], witness == null ? null : witness.solution());
  }

  @Override
  public @Nullable Picture picture(Names names) {
    Build building = building();
    if (building != null) {
      return building.picture(names);
    }
    return answer == Reply.YES && solved()
        ? Picture.of(family, Construction.member(family, scores), names)
        : null;
  }

  @Override
  public WorksheetTask printed(Names names) {
    return WorksheetTask.of(
            "Is there "
                + Games.noun(family)
                + " with "
                + WorksheetTask.scores(scores, names)
                + "? Give your reason; if there is none, name the players who prove it.")
        .withRoomToWrite();
  }

  @Override
  public WorksheetTask printedSolution(Names names) {
    String given = WorksheetTask.scores(scores, names);
    Existence.Fault fault = new Existence(family, scores, names).fault();
    if (fault != null) {
      return WorksheetTask.of(
          "No "
              + family.adjective()
              + " tournament has "
              + given
              + ". "
              + ConditionWords.reason(fault, names));
    }
    return WorksheetTask.of(
            "There is "
                + Games.noun(family)
                + " with "
                + given
                + ", such as this one."
                + conditionsMet())
        .withMatrixAndDigraph(Picture.of(family, Construction.member(family, scores), names));
  }

  private String conditionsMet() {
    PartialSums sums = new PartialSums(family, scores);
    List<String> compared =
        IntStream.rangeClosed(1, sums.size())
            .mapToObj(
                k ->
                    Words.number(sums.sum(k))
                        + (k == sums.size() ? " = " : " ≥ ")
                        + Words.number(sums.bound(k)))
            .toList();
    return compared.isEmpty()
        ? ""
        : " "
            + ConditionWords.condition(family, sums, scores.length)
            + " Here: "
            + String.join(", ", compared)
            + ".";
  }

  @Override
  public String brief(boolean tossed) {
    if (tossed) {
      return Words.count(scores.length, "player") + " (the answer varies)";
    }
    return "scores "
        + Words.join(scores, " ")
        + (Existence.holds(family, scores) ? " (possible)" : " (impossible)");
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.decide(this);
  }
}
