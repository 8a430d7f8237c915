package tournamentlab.page.exercise.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.array;
import static tournamentlab.Fixtures.assertInClass;
import static tournamentlab.Fixtures.scores;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.switching.Paths;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

class ExercisesTest {
  @ParameterizedTest
  @EnumSource
  void theVerdictsOwnProofCountsAndNoFeasibleVectorHasOne(Family family) {
    int infeasible = 0;
    for (int seed = 0; seed < 150; seed++) {
      Decide task = (Decide) Exercises.generate(ExerciseKind.DECIDE, family, 4 + seed % 2, seed);
      int n = task.scores().length;
      if (Oracle.classes(family.id(), n).containsKey(Ints.asList(task.scores()))) {
        assertTrue(task.answer(true).solved());
        for (int set = 1; set < 1 << n; set++) {
          int bits = set;
          assertFalse(
              Proof.judge(
                      family,
                      task.scores(),
                      Ints.filter(Ints.range(n), p -> ((bits >> p) & 1) == 1),
                      Names.NONE)
                  .valid());
        }
      } else {
        infeasible++;
        assertEquals(
            List.of(0.0, 0.5), List.of(task.answer(true).score(), task.answer(false).score()));
        int[] players = array(Existence.check(family, task.scores(), Names.NONE).players());
        assertTrue(
            new Decide(family, task.scores(), Decide.Reply.NO, players).solved(),
            Arrays.toString(task.scores()));
      }
    }
    assertTrue(infeasible > 50 && infeasible < 120);
  }

  @Test
  void playersWithTooManyWinsAreAProofToo() {
    Decide task = new Decide(Family.ORDINARY, scores("0 0 3 3"), Decide.Reply.NONE, new int[0]);
    assertEquals(
        "Right. Players 3 and 4 have 6 wins together, but they can have at most 5.",
        task.toggle(3).toggle(2).answer(false).feedback(Names.NONE));
    assertEquals(0.5, task.toggle(0).answer(false).score());
  }

  @ParameterizedTest
  @EnumSource
  void followingTheHintsSolvesBuildAndSwitch(Family family) {
    for (int seed = 0; seed < 20; seed++) {
      int n = 4 + seed % 4;
      Build build = (Build) Exercises.generate(ExerciseKind.BUILD, family, n, seed);
      assertFalse(build.solved());
      for (int flips = 0; flips < n * n && !build.solved(); flips++) {
        build = build.flip(build.helpfulCell() / n, build.helpfulCell() % n);
      }
      assertInClass(family, build.scores(), build.current());

      Switch task = (Switch) Exercises.generate(ExerciseKind.SWITCH, family, n, seed);
      for (int move = task.par(); move > 0; move--) {
        assertFalse(task.solved());
        task = task.make(Paths.shortest(family, task.current(), task.to()).finish().moves().get(0));
      }
      assertTrue(task.solved() && task.feedback(Names.NONE).contains("cannot be done in fewer"));
    }
  }
}
