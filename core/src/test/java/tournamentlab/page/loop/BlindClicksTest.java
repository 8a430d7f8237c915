package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.page.homework.ReadyMade;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Rules;

/** A student who knows nothing, and clicks at random, must not pass a ready-made assignment. */
class BlindClicksTest {
  private static final int STUDENTS = 60;
  private static final int CLICKS_A_TASK = 30;

  private static double meanMark(Assignment assignment) {
    return IntStream.range(0, STUDENTS)
        .mapToDouble(
            number ->
                BlindStudent.progress(assignment, "Student " + number, number, CLICKS_A_TASK)
                    .mark())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void thirtyBlindClicksATaskEarnUnderAFifth(ReadyMade made) {
    double mark = meanMark(made.assignment());
    assertTrue(mark < 0.2, made + ": " + mark);
  }

  /** This shows that the clicks do reach the tasks. */
  @Test
  void theSameClicksEarnFarMoreUnderVersion1() {
    double mark =
        meanMark(new Assignment(Rules.PART_MARKS, "", true, ReadyMade.KINGS.assignment().tasks()));
    assertTrue(mark > 0.4, "" + mark);
  }
}
