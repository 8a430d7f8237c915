package tournamentlab.page.exercise;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.family.Family;
import tournamentlab.page.Claims;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.HamiltonianPath;
import tournamentlab.support.Names;

/** Feedback and hints are true of the work so far. */
class ExerciseWordsTest extends Claims {

  @ParameterizedTest
  @EnumSource
  void theFeedbackAndHintsOfExercisesFitTheirPictures(Family family) {
    for (int seed = 0; seed < 40; seed++) {
      int n = 4 + seed % 4;
      Build build =
          ((Build) Exercises.generate(ExerciseKind.BUILD, family, n, seed))
              .flip(random.nextInt(n), random.nextInt(n));
      int[] sums = build.current().scores();
      List<Integer> rich = those(n, player -> sums[player] > build.scores()[player]);
      List<Integer> poor = those(n, player -> sums[player] < build.scores()[player]);
      Matcher off =
          claim("off", "Too many wins: (.*)\\. Too few: (.*)", build.feedback(Names.NONE));
      assertTrue(
          off == null
              ? build.solved()
              : List.of(rich, poor).equals(List.of(players(off.group(1)), players(off.group(2)))));
      assertTrue(
          build.solved()
              || !build.hint(1, Names.NONE).startsWith("Find a player")
              || (!rich.isEmpty() && !poor.isEmpty()));
      HamiltonianPath line =
          (HamiltonianPath)
              Exercises.generate(ExerciseKind.PATH, ExerciseKind.PATH.familyFor(family), n, seed);
      for (; !line.solved(); line = line.extended()) {
        String hint = line.hint(2, Names.NONE);
        List<Integer> named = players(hint);
        assertTrue(
            !hint.contains("loses") || line.tournament().get(named.get(1), named.get(0)), hint);
        assertTrue(
            !hint.contains("beats")
                || line.tournament().get(named.get(0), named.get(named.size() - 1)),
            hint);
      }
    }
    assertTrue(seen.contains("off"));
  }
}
