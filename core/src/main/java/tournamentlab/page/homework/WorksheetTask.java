package tournamentlab.page.homework;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tournamentlab.family.Family;
import tournamentlab.figure.Figure;
import tournamentlab.figure.MoveWords;
import tournamentlab.figure.Picture;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.math.construction.Construction;
import tournamentlab.math.construction.Step;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.math.game.Games;
import tournamentlab.page.build.model.StepWords;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.GivenTournament;
import tournamentlab.page.exercise.model.HamiltonianPath;
import tournamentlab.page.exercise.model.King;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.scores.model.ConditionWords;
import tournamentlab.page.switching.model.DifferenceWords;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * A task on a worksheet, or its worked solution.
 *
 * @param steps the lines of a solution, in turn
 * @param roomToWrite whether the answer is words, and needs ruled lines
 */
public record WorksheetTask(
    String text, List<String> steps, List<Captioned> figures, boolean roomToWrite) {
  /** A figure and the word under it. */
  public record Captioned(Figure figure, String caption) {}

  public static WorksheetTask question(Practice practice) {
    Exercise task = practice.exercise();
    Family family = task.family();
    Names names = practice.names();
    String scores = scores(practice);
    return switch (task.kind()) {
      case DECIDE ->
          new WorksheetTask(
              "Is there "
                  + Games.noun(family)
                  + " with "
                  + scores
                  + "? Give your reason; if there is none, name the players who prove it.",
              List.of(),
              List.of(),
              true);
      case BUILD -> {
        Picture empty = Picture.toFillIn(family, names, task.scores());
        yield new WorksheetTask(
            "Build "
                + Games.noun(family)
                + " with "
                + scores
                + ". Fill in the grid, with a 1 where the row's player wins, or draw an arrow from each winner.",
            List.of(),
            both(empty),
            false);
      }
      case SWITCH -> {
        Switch pair = (Switch) task;
        yield new WorksheetTask(
            "Turn A into B in "
                + Words.count(pair.par(), "move")
                + ". "
                + pair.rule()
                + ". Write down each move.",
            List.of(),
            List.of(
                digraph(Picture.of(family, pair.from(), names), "A"),
                digraph(Picture.of(family, pair.to(), names), "B")),
            true);
      }
      case KING, PATH ->
          new WorksheetTask(
              task instanceof King
                  ? "Find a king: a player who beats each of the others, or beats someone who does. Write down its two-step wins."
                  : task.task(),
              List.of(),
              both(Picture.of(family, ((GivenTournament) task).tournament(), names)),
              true);
    };
  }

  private static String scores(Practice practice) {
    int[] scores = practice.exercise().scores();
    return "the scores "
        + Words.join(scores, ", ")
        + (practice.names().given()
            ? ", for " + practice.names().listed(Ints.asList(Ints.range(scores.length)))
            : "");
  }

  private static Captioned digraph(Picture picture, String caption) {
    // The digraphs are small on paper, so only one that is to be filled in has its scores.
    return new Captioned(
        new TournamentFigure.AsDigraph(
            picture.cells().isComplete() ? picture.without(Picture.Omission.SCORES) : picture),
        caption);
  }

  private static List<Captioned> both(Picture picture) {
    return List.of(new Captioned(new TournamentFigure.AsMatrix(picture), ""), digraph(picture, ""));
  }

  public static WorksheetTask solution(Practice practice) {
    Exercise task = practice.exercise();
    return switch (task.kind()) {
      case DECIDE -> decided(practice);
      case BUILD -> built(practice);
      case SWITCH -> switched((Switch) task.solution(), practice.names());
      case KING -> crowned((King) task.solution(), practice.names());
      case PATH -> linedUp((HamiltonianPath) task, practice.names());
    };
  }

  private static WorksheetTask decided(Practice practice) {
    Family family = practice.exercise().family();
    int[] scores = practice.exercise().scores();
    Existence.Fault fault = new Existence(family, scores, practice.names()).fault();
    if (fault != null) {
      return new WorksheetTask(
          "No "
              + family.adjective()
              + " tournament has "
              + scores(practice)
              + ". "
              + ConditionWords.reason(fault, practice.names()),
          List.of(),
          List.of(),
          false);
    }
    PartialSums sums = new PartialSums(family, scores);
    List<String> compared =
        IntStream.rangeClosed(1, sums.size())
            .mapToObj(
                k ->
                    Words.number(sums.sum(k))
                        + (k == sums.size() ? " = " : " ≥ ")
                        + Words.number(sums.bound(k)))
            .toList();
    return new WorksheetTask(
        "There is "
            + Games.noun(family)
            + " with "
            + scores(practice)
            + ", such as this one."
            + (compared.isEmpty()
                ? ""
                : " "
                    + ConditionWords.condition(family, sums, scores.length)
                    + " Here: "
                    + String.join(", ", compared)
                    + "."),
        List.of(),
        both(Picture.of(family, Construction.member(family, scores), practice.names())),
        false);
  }

  private static WorksheetTask built(Practice practice) {
    Family family = practice.exercise().family();
    Construction built = Construction.of(family, practice.exercise().scores(), step -> true);
    List<Step.Kind> unsaid = List.of(Step.Kind.START, Step.Kind.SORT);
    return new WorksheetTask(
        "One way to get " + scores(practice) + ". Any tournament with these row sums is right.",
        IntStream.range(0, built.steps().size())
            .filter(index -> !unsaid.contains(built.steps().get(index).kind()))
            .mapToObj(index -> StepWords.sentence(built, index, practice.names()))
            .toList(),
        both(Picture.of(family, built.matrix(), practice.names())),
        false);
  }

  private static WorksheetTask switched(Switch task, Names names) {

    return new WorksheetTask(
        DifferenceWords.differences(task.from(), task.to(), "")
            + ", drawn in bold. One way to turn A into B:",
        task.moves().stream()
            .map(move -> MoveWords.sentence(move, task.from().order(), names))
            .toList(),
        List.of(
            digraph(Picture.of(task.family(), task.from(), names).comparedWith(task.to()), "A"),
            digraph(Picture.of(task.family(), task.to(), names).comparedWith(task.from()), "B")),
        false);
  }

  private static WorksheetTask crowned(King solved, Names names) {
    return new WorksheetTask(
        "Nobody loses fewer games than "
            + names.inSentence(solved.picks()[0])
            + ", so it is a king"
            + (solved.proved() == 0
                ? ": it beats everyone."
                : ". It reaches those who beat it in two steps: "
                    + Words.list(
                        IntStream.range(0, solved.proved())
                            .mapToObj(index -> names.chain(solved.twoSteps(index), false))
                            .toList())
                    + "."),
        List.of(),
        List.of(digraph(solved.picture(names), "")),
        false);
  }

  private static WorksheetTask linedUp(HamiltonianPath task, Names names) {
    List<String> steps = new ArrayList<>();
    HamiltonianPath line = task;
    while (!line.solved()) {
      steps.add(line.nextInsertion(names));
      line = line.extended();
    }
    return new WorksheetTask(
        "One path is " + names.chain(line.picks(), false) + ". Put the players in one at a time:",
        steps,
        List.of(digraph(line.picture(names), "")),
        false);
  }
}
