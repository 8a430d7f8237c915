package tournamentlab.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.matrix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.ClearErrors;
import tournamentlab.Sweep;
import tournamentlab.TournamentLab;
import tournamentlab.family.Matrix;
import tournamentlab.format.Layout;
import tournamentlab.format.Layout.Column;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.io.json.LayoutJson;
import tournamentlab.io.read.layout.Roles;
import tournamentlab.io.read.syntax.JsonMatrix;
import tournamentlab.io.scores.ScoreReader;
import tournamentlab.math.game.Transforms;
import tournamentlab.page.open.LayoutEdits;
import tournamentlab.result.AmbiguousInputException;
import tournamentlab.result.Reading;
import tournamentlab.result.UndecidedPairsException;
import tournamentlab.result.UnreadTableException;
import tournamentlab.result.WinCountsException;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;

/**
 * Layouts as values: what is asked, what is returned, and what a caller can correct. In the texts,
 * ¶ ends a line.
 */
class LayoutTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs/layouts");
  private static final Matrix FORWARD = matrix("011 001 000");
  private static final Matrix BACKWARD = matrix("000 100 110");

  private static Reading read(String text, ReadOptions options) {
    return new TournamentLab().readMatrix(text.replace('¶', '\n'), options);
  }

  private static Reading read(String text) {
    return read(text, ReadOptions.DEFAULT);
  }

  private static String refusal(String text, ReadOptions options) {
    return assertThrows(IllegalArgumentException.class, () -> read(text, options)).getMessage();
  }

  static Stream<Arguments> files() throws IOException {
    return Json.parseObject(Files.readString(INPUTS.resolve("expected.json"))).entrySet().stream()
        .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachFileIsReadRightlyOrGetsATrueQuestion(String name, Map<String, Object> expected)
      throws IOException {
    String text = Files.readString(INPUTS.resolve(name));
    ReadOptions options = ReadOptions.DEFAULT.withMajority(expected.containsKey("majority"));
    if (expected.containsKey("scores")) {
      assertEquals(expected.get("scores"), Ints.asList(ScoreReader.read(text)));
    } else if (expected.containsKey("error")) {
      String message = refusal(text, options);
      assertTrue(
          Pattern.compile((String) expected.get("mentions")).matcher(message).find(), message);
    } else {
      List<Reading> readings;
      try {
        readings = List.of(read(text, options));
        assertEquals(List.of(), readings.get(0).readings());
      } catch (AmbiguousInputException question) {
        assertTrue(expected.containsKey("orError"), question.getMessage());
        readings =
            IntStream.range(0, name.contains("catalogue") ? 1 : question.readings().size())
                .mapToObj(at -> read(text, options.withReading(at)))
                .toList();
      }
      Names names = JsonForms.names(expected.get("names"), readings.get(0).matrix().order());
      assertEquals(
          1,
          readings.stream()
              .filter(
                  reading ->
                      Objects.equals(sorted(reading.names()), sorted(names.list()))
                          && Transforms.align(reading.matrix(), Names.of(reading.names()), names)
                              .equals(JsonMatrix.read(expected.get("matrix"), "matrix")))
              .count(),
          readings::toString);
    }
  }

  private static Set<String> sorted(List<String> names) {
    return names == null ? null : new TreeSet<>(names);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Home,Away,x,y¶a,b,2,1¶b,c,3,0¶a,c,1,0",
        "Heim,Gast,Tore,Gegentore¶a,b,2,1¶b,c,3,0¶a,c,1,0",
        "Home,Away,Ergebnis¶a,b,2-1¶b,c,3-0¶a,c,1-0",
        "Home,Away,y¶a,b,1¶c,b,0¶a,c,1"
      })
  void aReadingByPositionStandsAndCarriesTheOthers(String text) {
    Reading reading = read(text);
    assertEquals(FORWARD, reading.matrix());
    assertEquals(2, reading.readings().size());
    assertTrue(
        reading
            .notes()
            .toString()
            .matches(".*not clear what .* by position.* is the (score of|result for) \"H.*"),
        reading.notes()::toString);
    assertTrue(
        reading.readings().get(1).contains("Line 2: b beat a"), reading.readings()::toString);
    Reading other = read(text, ReadOptions.DEFAULT.withReading(1));
    assertEquals(List.of(BACKWARD, List.of()), List.of(other.matrix(), other.readings()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Team,Opponent,Goals against,Goals for¶a,b,1,2¶b,c,0,3¶a,c,0,1",
        "Heim,Gast,Goals Gast,Goals Heim¶a,b,1,2¶b,c,0,3¶a,c,0,1",
        "Home,Away,away_win¶a,b,0¶c,b,1¶a,c,0",
        // The scores alone could be either's, but only one way agrees with the winner.
        "Home,Away,Score,Score,Winner¶a,b,1,2,a¶b,c,0,3,b¶a,c,0,1,a",
        // Both columns could be the result, and they agree.
        "Winner,Loser,Weight¶a,b,68¶b,c,74¶a,c,68",
        "Source,Target,Weight¶a,b,3¶b,c,0.8¶a,c,1",
        "Winner,Loser,Draw¶a,b,Main¶b,c,Main¶a,c,Qualifying",
        "a,b,2,1¶b,c,3,0¶a,c,1,0"
      })
  void whereTheInputSaysOrItDoesNotMatterNothingIsAsked(String text) {
    Reading reading = read(text);
    assertEquals(List.of(FORWARD, List.of()), List.of(reading.matrix(), reading.readings()));
  }

  @Test
  void anUnknownFlagBesideTheWinnerIsSkippedButAskedAbout() {
    String text = "Winner,Loser,Upset¶a,b,0¶b,c,1¶a,c,0";
    assertEquals(List.of(FORWARD, 2), List.of(read(text).matrix(), read(text).readings().size()));
    assertTrue(refusal(text, ReadOptions.DEFAULT.withReading(1)).startsWith("b and c drew"));
  }

  @Test
  void theLayoutOfAResultCanBeCorrected() {
    String text = "League¶Home,Away,HG,AG¶a,b,2,1¶b,c,3,0¶a,c,1,0";
    Layout layout = read(text).layout();
    assertEquals(
        new Layout(
            Layout.Separator.COMMA,
            Layout.Kind.LIST,
            List.of(Column.FIRST, Column.SECOND, Column.FIRST_SCORE, Column.SECOND_SCORE),
            Map.of(0, Layout.Row.SKIP, 1, Layout.Row.HEADINGS),
            Map.of()),
        layout);
    assertEquals(
        BACKWARD,
        read(
                text,
                ReadOptions.DEFAULT.withLayout(
                    LayoutEdits.withColumn(layout, 2, Column.SECOND_SCORE)))
            .matrix());
    assertEquals(layout, LayoutJson.read(Json.parseObject(Json.write(LayoutJson.write(layout)))));
    assertNull(read("digraph { a -> b }").layout());
  }

  @Test
  void theBestTryOfARefusalLeadsOn() {
    String text = ",a,b,c,d¶a,―,○,○,△¶b,●,―,○,○¶c,●,●,―,○¶d,△,●,●,―";
    Layout layout =
        assertThrows(UnreadTableException.class, () -> read(text))
            .layout()
            .withMark("○", Layout.Meaning.WIN)
            .withMark("●", Layout.Meaning.LOSS);
    assertEquals(
        "Line 2 has \"△\" where a result is needed, such as 1, 0, W or L.",
        refusal(text, ReadOptions.DEFAULT.withLayout(layout)));
    Layout drawn = layout.withMark("△", Layout.Meaning.DRAW);
    assertEquals(
        drawn,
        assertThrows(
                UndecidedPairsException.class,
                () -> read(text, ReadOptions.DEFAULT.withLayout(drawn)))
            .layout());
    assertEquals(
        FORWARD,
        read(
                text,
                ReadOptions.DEFAULT.withLayout(
                    layout.withRow(4, Layout.Row.SKIP).withColumn(4, Column.SKIP)))
            .matrix());
  }

  @Test
  void aMarkThatIsGivenAMeaningMayStillFillTheDiagonal() {
    String text = ",a,b,c¶a,x,x,x¶b,,x,x¶c,,,x";
    Layout layout = assertThrows(UnreadTableException.class, () -> read(text)).layout();
    assertEquals(
        FORWARD,
        read(text, ReadOptions.DEFAULT.withLayout(layout.withMark("x", Layout.Meaning.WIN)))
            .matrix());
  }

  @Test
  void aSeparatorAloneLeavesTheRestToBeWorkedOut() {
    Layout semicolons =
        new Layout(Layout.Separator.SEMICOLON, Layout.Kind.LIST, List.of(), Map.of(), Map.of());
    assertEquals(
        List.of("a,1,0", "b,0,1"),
        read(
                "a,1,0;b,0,1¶",
                ReadOptions.DEFAULT.withLayout(
                    semicolons.withColumn(0, Column.WINNER).withColumn(1, Column.LOSER)))
            .names());
    assertEquals(
        FORWARD,
        read("winner;loser¶a;b¶b;c¶a;c", ReadOptions.DEFAULT.withLayout(semicolons)).matrix());
  }

  @Test
  void anyLayoutGivesAResultOrAClearError() throws IOException {
    Random random = new Random(18);
    for (Arguments file : files().toList()) {
      String text = Files.readString(INPUTS.resolve((String) file.get()[0]));
      for (int trial = 0; trial < Sweep.trials(300); trial++) {
        Layout.Kind kind = any(Layout.Kind.values(), random);
        List<Column> roles = trial % 10 == 0 ? List.of(Column.values()) : Roles.of(kind);
        Layout layout =
            new Layout(
                any(Layout.Separator.values(), random),
                kind,
                random
                    .ints(random.nextInt(7), 0, roles.size())
                    .mapToObj(
                        at ->
                            kind == Layout.Kind.CROSS_TABLE && random.nextInt(3) > 0
                                ? Column.GAMES
                                : roles.get(at))
                    .toList(),
                Map.of(random.nextInt(9) - 1, any(Layout.Row.values(), random)),
                Map.of("1", any(Layout.Meaning.values(), random)));
        ClearErrors.resultOrClearError(
            layout + text,
            () -> read(text, ReadOptions.DEFAULT.withMajority(true).withLayout(layout)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0.7 0.51¶0.3 0 0.9¶0.49 0.1 0",
        ",a,b,c¶a,50%,70%,51%¶b,30%,50%,90%¶c,49%,10%,50%",
        "[[0,3,12],[-3,0,2.5],[-12,-2.5,0]]",
        "a,-,3,2¶b,-3,-,4¶c,-2,-4,-",
        "{\"matrix\": [[0,3,2],[-3,0,0.7],[-2,0.3,0]]}"
      })
  void anyTwoOppositeNumbersCompareByMajorityAndOnlySo(String text) {
    assertEquals(FORWARD, read(text, ReadOptions.DEFAULT.withMajority(true)).matrix());
    assertThrows(WinCountsException.class, () -> read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A > B > C",
        "A>B>C¶B>C>A",
        "3: A > B = C¶2: C > B > A",
        "A ≻ B ≻ C",
        "C < B < A",
        "A > B¶A > C¶B > C > A"
      })
  void ballotsAreRefusedByName(String text) {
    assertTrue(refusal(text, ReadOptions.DEFAULT.withMajority(true)).contains("ranked ballot"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "0 1¶1 2¶0 2¶2 3¶3 0§Players 1 and 3 did not play",
        "digraph { 0 -> 1 -> 0; 1 -> 2; 0 -> 2 }§Players 0 and 1 both have the win",
        ",0,1,2¶0,0,1,½¶1,0,0,1¶2,½,0,0§Players 0 and 2 drew"
      })
  void anErrorUsesTheNumbersOfTheInput(String text, String expected) {
    assertTrue(
        refusal(text, ReadOptions.DEFAULT).contains(expected),
        () -> refusal(text, ReadOptions.DEFAULT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "D;;;¶E;0;;¶F;1;1;|010 000 110",
        ",V1,V2,V3¶A,,,¶B,0.0,,¶C,0.0,0.0,|011 001 000",
        "A,,0,1,1,0¶B,,,0,1,1¶C,,,,0,0¶D,,,,,1¶E,,,,,|00110 10011 01000 00101 10100",
        "1 Team 1 1843 0 1 0¶2 Team 2 2254 0 0 0¶3 Team 3 2111 1 1 0¶ Total 1 2 0|010 000 110",
        "Team 3 Team 4 Team 5 Team 1¶Team 3 * W L L¶Team 4 L * L L¶Team 5 W W * W¶Team 1 W W L *|0100 0000 1101 1100",
        "Elm,Ash,Yew,Box¶,1,,¶,,1,¶1,,,1¶1,1,,|0100 0010 1001 1100",
        "No;1;2¶1;-;L¶2;W;-|00 10",
        "Player 1 2¶Ash NA 0¶Elm 1 NA|00 10",
        "Ash * 0¶Red Oak 1 *|00 10"
      })
  void aSparseOrSmallTableKeepsEveryPlayer(String text, String rows) {
    assertEquals(matrix(rows), read(text).matrix());
  }

  @ParameterizedTest
  @ValueSource(strings = {";0;0¶;;1¶;;", "P5,P2,P4¶,FALSE,TRUE¶,,FALSE¶,,", "NA,,¶,NA,¶,1,NA"})
  void aTriangleThatLacksARowOrGamesIsNotReadAsASmallerOne(String text) {
    assertThrows(IllegalArgumentException.class, () -> read(text));
  }

  @Test
  void rowsAloneLeaveTheQuestionAboutTheColumnsOpen() {
    String text = "Player 1,Player 2,Winner¶a,b,0¶Round 2¶b,c,0¶c,a,1";
    Layout rows =
        new Layout(
            Layout.Separator.COMMA,
            Layout.Kind.LIST,
            List.of(),
            Map.of(0, Layout.Row.HEADINGS, 2, Layout.Row.SKIP),
            Map.of());
    ReadOptions options = ReadOptions.DEFAULT.withLayout(rows);
    assertThrows(AmbiguousInputException.class, () -> read(text, options));
    assertEquals(FORWARD, read(text, options.withReading(1)).matrix());
  }

  @Test
  void aFirstRowOfWinsThatChanceToCountUpIsNoHeader() {
    assertEquals(
        BACKWARD,
        read("P2,P3,P6¶x,1,2¶3,x,2¶5,4,x", ReadOptions.DEFAULT.withMajority(true)).matrix());
  }

  private static <T> T any(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }
}
