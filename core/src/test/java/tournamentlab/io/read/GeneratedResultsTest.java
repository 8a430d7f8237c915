package tournamentlab.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Sweep;
import tournamentlab.TournamentLab;
import tournamentlab.format.ReadOptions;
import tournamentlab.result.AmbiguousInputException;
import tournamentlab.result.Reading;

/** Seeded cross tables and lists in every mix of styles, half of them with one faulty pair. */
class GeneratedResultsTest {
  private static final int TRIALS = Sweep.trials(12_000);

  /**
   * Whether the reading is the tournament, with the right names, in whatever order a list gave
   * them.
   */
  private static boolean isRight(ResultsWriter written, Reading reading) {
    List<String> expected = IntStream.range(0, written.n).mapToObj(written::label).toList();
    List<String> found =
        reading.names() == null
            ? IntStream.rangeClosed(1, reading.matrix().order())
                .mapToObj(Integer::toString)
                .toList()
            : reading.names();
    return found.size() == written.n
        && found.containsAll(expected)
        && IntStream.range(0, written.n * written.n)
            .allMatch(
                cell ->
                    reading
                            .matrix()
                            .get(
                                found.indexOf(expected.get(cell / written.n)),
                                found.indexOf(expected.get(cell % written.n)))
                        == written.beats[cell / written.n][cell % written.n]);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noneIsMisreadNearlyAllAreReadAndADefectIsNamed(boolean crossTables) {
    Random random = new Random(10);
    List<String> wrong = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      ResultsWriter written = new ResultsWriter(random, trial % 2 == 0);
      String text = crossTables ? written.crossTable() : written.list();
      try {
        Reading reading = new TournamentLab().readMatrix(text, false);
        if (written.defect != ResultsWriter.Defect.NONE || !isRight(written, reading)) {
          wrong.add("Misread as " + reading + "\n" + text);
        }
      } catch (IllegalArgumentException fault) {
        String one = written.label(written.one);
        String other = written.label(written.other);
        if (written.defect == ResultsWriter.Defect.NONE) {
          refused.add(fault.getMessage() + "\n" + text);
        } else if (!fault.getMessage().contains(one + " and " + other)
            && !fault.getMessage().contains(other + " and " + one)) {
          wrong.add(
              one + " and " + other + " are not named in: " + fault.getMessage() + "\n" + text);
        }
      }
    }
    wrong.sort(Comparator.comparingInt(String::length));
    refused.sort(Comparator.comparingInt(String::length));
    assertTrue(
        wrong.isEmpty() && refused.size() <= TRIALS / 2 / 100,
        () ->
            wrong.size()
                + " wrong and "
                + refused.size()
                + " refused:\n"
                + Stream.concat(wrong.stream().limit(9), refused.stream().limit(8))
                    .collect(Collectors.joining("\n")));
  }

  /**
   * A reading that rests on position is no misread, as long as it says so and offers the right one.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inAnyOrderOfColumnsAndUnderAnyHeadingsNothingIsMisread(boolean crossTables) {
    Random random = new Random(18);
    Map<String, List<String>> outcomes = new TreeMap<>();
    for (int trial = 0; trial < TRIALS / 2; trial++) {
      ResultsWriter written = new ResultsWriter(random, true);
      written.scrambled = true;
      String text = crossTables ? written.crossTable() : written.list();
      outcomes.computeIfAbsent(outcome(written, text), unused -> new ArrayList<>()).add(text);
    }
    Supplier<String> report =
        () ->
            outcomes.entrySet().stream()
                .filter(kind -> !List.of("read", "asked").contains(kind.getKey()))
                .map(
                    kind ->
                        kind.getValue().size()
                            + " "
                            + kind.getKey()
                            + ":\n"
                            + kind.getValue().stream()
                                .sorted(Comparator.comparingInt(String::length))
                                .limit(3)
                                .collect(Collectors.joining("\n")))
                .collect(Collectors.joining());
    assertFalse(outcomes.containsKey("misread"), report);
    assertTrue(outcomes.getOrDefault("refused", List.of()).size() <= TRIALS / 2 / 100, report);
    assertEquals(!crossTables, outcomes.getOrDefault("asked", List.of()).size() > TRIALS / 100);
  }

  private static String outcome(ResultsWriter written, String text) {
    List<String> readings;
    try {
      Reading reading = new TournamentLab().readMatrix(text, false);
      assertEquals(
          reading.matrix(),
          new TournamentLab()
              .readMatrix(text, ReadOptions.DEFAULT.withLayout(reading.layout()))
              .matrix(),
          text);
      if (reading.readings().isEmpty()) {
        return isRight(written, reading) ? "read" : "misread";
      }
      readings = reading.readings();
    } catch (AmbiguousInputException question) {
      readings = question.readings();
    } catch (IllegalArgumentException fault) {
      return "refused";
    }
    for (int choice = 0; choice < readings.size(); choice++) {
      try {
        if (isRight(
            written,
            new TournamentLab().readMatrix(text, ReadOptions.DEFAULT.withReading(choice)))) {
          return "asked";
        }
      } catch (IllegalArgumentException noTournament) {
        // A wrong way to read it may give no tournament; another may still be right.
      }
    }
    return "refused";
  }
}
