package tournamentlab.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.ClearErrors.resultOrClearError;
import static tournamentlab.Fixtures.damaged;
import static tournamentlab.Fixtures.matrix;
import static tournamentlab.Fixtures.randomMember;
import static tournamentlab.Fixtures.scores;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Sweep;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Exports;
import tournamentlab.format.Format;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.io.read.syntax.Decoder;
import tournamentlab.io.scores.ScoreReader;
import tournamentlab.io.write.MatrixWriter;
import tournamentlab.math.game.Validator;
import tournamentlab.result.Reading;
import tournamentlab.result.UndecidedPairsException;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

class ReadersTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");
  private static final Matrix THREE = matrix("011 000 010");

  static Stream<Arguments> expected(String section) throws IOException {
    Map<?, ?> cases =
        (Map<?, ?>)
            Json.parseObject(Files.readString(INPUTS.resolve("expected.json"))).get(section);
    return cases.entrySet().stream().map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  static Stream<Arguments> files() throws IOException {
    return expected("files");
  }

  static Stream<Arguments> typedScores() throws IOException {
    return expected("scores");
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsEachKindOfFile(String name, Map<String, Object> expected) throws IOException {
    byte[] bytes = Files.readAllBytes(INPUTS.resolve(name));
    if (expected.containsKey("error")) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> read(bytes, false, 0)).getMessage();
      String gist =
          name.equals("win-counts.csv")
              ? "majority winner"
              : Text.fold((String) expected.get("error"));
      assertTrue(Text.fold(message).contains(gist), message);
    }
    Object rows = expected.getOrDefault("matrix", expected.get("withMajority"));
    if (rows != null) {
      Reading reading = read(bytes, expected.containsKey("error"), 0);
      assertEquals(rows, List.of(reading.matrix().toString().split(" ")));
      assertEquals(
          expected.containsKey("error") ? List.of("A", "B", "C", "D", "E") : expected.get("names"),
          reading.names());
    }
  }

  @ParameterizedTest
  @MethodSource("typedScores")
  void readsEachKindOfScores(String typed, Object expected) {
    if (expected instanceof String error) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> ScoreReader.read(typed)).getMessage();
      String gist = error.replace("error: ", "").replaceAll("^(the|names|asks for( the)?) ", "");
      assertTrue(message.contains(gist), message);
    } else {
      assertEquals(expected, Ints.asList(ScoreReader.read(typed)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1] 1 2 0|1 2 0",
        "1,0;2,0;0,0|1 2 0",
        "0 1^{2} 4|0 1 1 4",
        "np.array([1, 2, 0])|1 2 0",
        "scores: 10 11|10 11",
        "1,2,,|1 2"
      })
  void readsMoreScores(String typed, String expected) {
    assertArrayEquals(scores(expected), ScoreReader.read(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,,2|second score is missing",
        "1;2,5;2|second score is not a whole",
        "2^0|repeats",
        "1^9999999|1,000,000",
        "1 2 = 3|\"=\""
      })
  void refusesMoreScores(String typed, String expected) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> ScoreReader.read(typed)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  /** In these tables ¶ is a line end, and the names are as listed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "011 000 010§",
        "0 1 1; 0 0 0; 0 1 0§",
        "0,1,1,¶0,0,0,¶0,1,0,§",
        ",,,¶,0,1,1¶,0,0,0¶,0,1,0§",
        "0.000e+00 1.000e+00 1.000e+00¶0.000e+00 0.000e+00 0.000e+00¶0.000e+00 1.000e+00"
            + " 0.000e+00§",
        "0,0;1,0;1,0¶0,0;0,0;0,0¶0,0;1,0;0,0§",
        "FALSE TRUE TRUE¶FALSE FALSE FALSE¶FALSE TRUE FALSE§",
        "[[False, True, True], [False, False, False], [False, True, False]]§",
        "array([[0, 1, 1],¶ [0, 0,¶ 0],¶ [0, 1, 0]], dtype=int8)§",
        "[0 1 1]¶[0 0 0]¶[0 1 0]§",
        "T =¶¶ 0 1 1¶ 0 0 0¶ 0 1 0§",
        "   0  1  2¶0  0  1  1¶1  0  0  0¶2  0  1  0§",
        ",1,2,3¶1,0,1,1¶2,0,0,0¶3,0,1,0§",
        "0,1,2¶0,1,1¶0,0,0¶0,1,0§",
        "     [,1] [,2]¶[1,] 0 1¶[2,] 0 0¶[3,] 0 1¶ [,3]¶[1,] 1¶[2,] 0¶[3,] 0§",
        "0 1 1 2¶0 0 0 0¶0 1 0 1§",
        "1 2¶1 3¶3 2§",
        "{1 -> 2, 1 -> 3, 3 -> 2}§",
        "\\begin{pmatrix} 0&1&1 \\\\[2pt] 0&0&0 \\\\ % two¶ 0&1&0 \\\\ \\end{pmatrix}§",
        ">>digraph6<<&BWO§",
        "BWO§",
        "strict digraph G { rankdir=LR; node [shape=box] /* c */ a -> {b c}; c -> b [label=x]"
            + " }§a,b,c",
        "a beats b¶a beats c¶c beats b§a,b,c",
        "[('a', 'b'), ('a', 'c'), ('c', 'b')]§a,b,c",
        "date,loser,winner¶2026-01-01,b,a¶2026-01-02,c,a¶2026-01-03,b,c§a,b,c",
        "a,b¶a,c¶c,b§a,b,c",
        "Spring league¶a,b¶a,c¶c,b§a,b,c",
        "a z,b¶a\u00a0z,c¶c,\u001b[32mb\u001b[0m§a z,b,c",
        "a,b,c,¶0,1,1,a¶0,0,0,b¶0,1,0,c§a,b,c",
        "c,,a,b¶1,a,0,1¶0,b,0,0¶0,c,0,1§a,b,c",
        "a,b,c¶0,1,1¶0,0,0¶0,1,0§a,b,c",
        "a,0,1,1¶b,0,0,0¶c,0,1,0§a,b,c",
        ",c,a,b¶a,1,,1¶b,0,0,¶c,,0,1§a,b,c",
        ",a,b,c¶a,,1,1¶b,,,¶c,,1,§a,b,c",
        ",a,b,c,Total¶a,-,1,1,2¶b,0,-,0,0¶c,0,1,-,1¶Total,0,2,1,3§a,b,c",
        "#,Team,1,2,3,Pts¶1,a,x,W,W,6¶2,b,L,x,L,0¶3,c,L,W,x,3§a,b,c",
        "sep=;¶;W;L;X¶W;0;1;1¶L;0;0;0¶X;0;1;0§W,L,X",
        "1. Team 1 x 1 1 2¶2. Team 2 0 x 0 0¶3. Team 3 0 1 x 1§Team 1,Team 2,Team 3",
        "1 Ann Lee 2100 * 1 1¶2 Bo 1900 0 * 0¶3 Cy 2000 0 1 *§Ann Lee,Bo,Cy"
      })
  void readsTheKindsNotJustTheFiles(String text, String names) {
    Reading reading = read(text.replace('¶', '\n'), false, 0);
    assertEquals(THREE, reading.matrix());
    assertEquals(names == null ? null : List.of(names.split(",")), reading.names());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "0 1 1¶0 0 0§2 rows but 3 columns",
        "0 1 1 0¶0 0 0 1¶0 1 0 1§3 rows but 4 columns",
        "0 1 1¶0 0 0¶0 1 0¶1 1 0§4 rows but 3 columns",
        "011010¶001101¶000111¶100011¶010001§5 rows but 6 columns",
        ",a,b,c¶a,0,1,1¶b,0,0,0§2 rows but 3 columns",
        ",a,b,c¶a,0,1,1¶b,0,0,?¶c,0,1,0§Line 3 has \"?\"",
        "0 1 1¶0 0 oops¶0 1 0§Line 2 has \"oops\"",
        "a 0 1 1¶b 0 0¶c 0 1 0§Line 2 has 2 entries",
        ",a,b,c¶a,x,,1¶b,,x,0¶c,0,1,x§a and b did not play",
        ",b,a,z¶a,0,1,1¶b,0,0,0¶c,0,1,0§out of the rows' order",
        "a,b¶a,c§b and c did not play",
        "Oslo,b¶Olso,c¶c,b§misspelt? Few games are listed for Oslo and Olso",
        "winner,loser§no results",
        "a,b¶b,a¶a,c¶c,b§a and b both have the win",
        "0 -1 1¶-1 0 1¶-1 -1 0§both have the loss",
        "[[0 1 ... 1]¶ ...¶ [0 0 ... 0]]§in full",
        "&DYW[§damaged",
        "{\"matrix\": [[0,1],[0§cut short",
        "hello world again§No matrix"
      })
  void neverGuesses(String text, String expected) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> read(text.replace('¶', '\n'), false, 0))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void notesWhatItAssumed() {
    String table = ",a,b,c,Total\na,,1,1,2\nb,0,,0,1\nc,0,1,,1";
    assertTrue(read(table, false, 0).notes().toString().contains("disagree with the row of b"));
    Reading second = read("&BP_\n&BWO\n", false, 1);
    assertEquals(List.of(THREE, 2), List.of(second.matrix(), second.count()));
    assertEquals(
        THREE,
        read("Graph 1, order 2.\n01\n00\n\nGraph 2, order 3.\n011\n000\n010\n", false, 1).matrix());
    assertEquals(
        THREE,
        read("```json\n{\"matrix\": [\"011\", \"000\", \"010\"]}\n```\n", false, 0).matrix());
    byte[] stray = "é,ü\né,c?\nc?,ü".getBytes(UTF_8);
    IntStream.range(0, stray.length)
        .filter(at -> stray[at] == '?')
        .forEach(at -> stray[at] = (byte) 0xF1);
    assertEquals(List.of("é", "ü", "cñ"), read(stray, false, 0).names());
    byte[] workbook = {'P', 'K', 3, 4, 20, 0};
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> read(workbook, false, 0))
            .getMessage()
            .contains("save the sheet as CSV"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void readsEveryEncodingAndLineEnd(String charset) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = ",Šárka,é’s,c\nŠárka,0,1,1\né’s,0,0,0\nc,0,1,0\n".replace("\n", end);
      Reading reading = read(text.getBytes(Charset.forName(charset)), false, 0);
      assertEquals(THREE, reading.matrix());
      assertEquals(List.of("Šárka", "é’s", "c"), reading.names());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json", "latex", "dot", "digraph6"})
  void whatIsWrittenReadsBack(String format) {
    Random random = new Random(4);
    for (int trial = 0; trial < Sweep.trials(6000); trial++) {
      Family family = List.of(Family.values()).get(trial % 8);
      int n = trial < 8 ? 60 + 8 * trial : 1 + random.nextInt(9);
      Matrix member = randomMember(family, n, random);
      List<String> names =
          format.equals("digraph6") || random.nextBoolean() ? null : awkwardNames(n, random);
      String text = Exports.write(Format.of(format), member, family, Names.of(names, n));
      Reading reading = assertDoesNotThrow(() -> read(text.getBytes(UTF_8), false, 0), text);
      assertEquals(member, reading.matrix(), text);
      assertEquals(names, reading.names(), text);
    }
  }

  private static List<String> awkwardNames(int n, Random random) {
    List<String> pool =
        new ArrayList<>(
            List.of(
                "São Paulo",
                "",
                "",
                "W",
                "W",
                "x",
                "Total",
                "=1+1",
                "-a",
                "@b",
                "'=c",
                "O'Neil",
                "a,b",
                "c;d",
                "e|f",
                "say \"hi\"",
                "<b>&amp;",
                "50% $x_1^{2}#~",
                "back\\slash",
                "a -> b",
                "[q]",
                "2026",
                "東京😀",
                "winner",
                "Team 1",
                "N",
                "L",
                "Winner",
                "loser",
                "Name",
                "1",
                "2",
                "3",
                "0",
                "10",
                "7-3",
                "½",
                "--",
                "NA",
                "#",
                "Pts",
                "GM",
                "a beats b",
                "\\begin{array}",
                "[Event \"x\"]",
                "```",
                "T ="));
    if (random.nextInt(8) == 0) {
      int first = random.nextInt(2);
      return IntStream.range(first, first + n).mapToObj(Integer::toString).toList();
    }
    Collections.shuffle(pool, random);
    return IntStream.range(0, n).mapToObj(i -> i < pool.size() ? pool.get(i) : "P" + i).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json", "latex", "dot"})
  void blanksInANameReadBackAsOneSpace(String format) {
    Names names = Names.of(List.of(" a\u2028b ", "\t", "c\n\u0085d"));
    assertEquals(
        List.of("a b", "", "c d"),
        read(Exports.write(Format.of(format), THREE, null, names), false, 0).names());
  }

  @Test
  void readsAWideTableWhoseBarsAreSetOffByBlanks() {
    Matrix member = randomMember(Family.ORDINARY, 1100, new Random(9));
    assertEquals(
        member, read(MatrixWriter.csv(member, Names.NONE).replace(",", " | "), false, 0).matrix());
  }

  /** The pairs lie on both sides of the ends of the bit rows' words. */
  @Test
  void theUndecidedPairsOfAWideTableComeInReadingOrder() {
    List<List<Integer>> pairs =
        List.of(List.of(0, 31), List.of(0, 32), List.of(31, 64), List.of(63, 69), List.of(68, 69));
    int[][] rows = randomMember(Family.ORDINARY, 70, new Random(9)).toArray();
    for (List<Integer> pair : pairs) {
      rows[pair.get(0)][pair.get(1)] = 0;
      rows[pair.get(1)][pair.get(0)] = 0;
    }
    String text = MatrixWriter.csv(Matrix.of(rows), Names.NONE);
    assertEquals(
        pairs, assertThrows(UndecidedPairsException.class, () -> read(text, false, 0)).undecided());
  }

  @Test
  void aNameStaysTextInEveryExport() {
    Names names = Names.of(List.of("=cmd()", "<script>", "\\input{x}"), 3);
    assertTrue(Exports.write(Format.of("csv"), THREE, null, names).startsWith(",'=cmd(),"));
    for (String format : List.of("svg-matrix", "svg-digraph")) {
      assertTrue(
          Exports.write(Format.of(format), THREE, null, names).contains(">&lt;script&gt;</text>"));
    }
    for (String format : List.of("latex", "tikz")) {
      assertTrue(
          Exports.write(Format.of(format), THREE, null, names)
              .contains("\\textbackslash{}input\\{x\\}"));
    }
  }

  @Test
  void damagedInputGivesAResultOrAClearError() throws IOException {
    List<String> seeds = new ArrayList<>();
    for (Arguments file : files().toList()) {
      seeds.add(
          Decoder.decode(
                  Files.readAllBytes(INPUTS.resolve((String) file.get()[0])), new ArrayList<>())
              .finish());
    }
    typedScores().forEach(typed -> seeds.add((String) typed.get()[0]));
    for (String format : List.of("json", "dot", "latex")) {
      seeds.add(
          Exports.write(Format.of(format), THREE, null, Names.of(List.of("a", "é", "c&"), 3)));
    }
    Random random = new Random(5);
    int trials = Sweep.trials(40_000);
    int matrices = 0;
    int vectors = 0;
    for (int trial = 0; trial < trials; trial++) {
      String text = damaged(seeds.get(trial % seeds.size()), random);
      if (resultOrClearError(
          text,
          () -> Validator.requireSome(read(text, random.nextBoolean(), 0).matrix(), Names.NONE))) {
        matrices++;
      }
      if (resultOrClearError(text, () -> ScoreReader.read(text))) {
        vectors++;
      }
      byte[] bytes = new byte[random.nextInt(12)];
      random.nextBytes(bytes);
      resultOrClearError(Arrays.toString(bytes), () -> read(bytes, false, 0));
    }
    // Much of the damage is harmless, such as a letter lost from a name.
    assertTrue(matrices > trials / 20 && vectors > trials / 20, matrices + " and " + vectors);
  }

  /**
   * Small tournaments as text and CSV, with and without names, must read whole or not at all once
   * they are damaged. Returns the share that still read.
   */
  private static double shareSurviving(Random random, UnaryOperator<String> damage) {
    int trials = Sweep.trials(3000);
    int survivors = 0;
    for (int trial = 0; trial < trials; trial++) {
      int n = 4 + random.nextInt(4);
      Names names =
          trial % 2 == 0
              ? Names.NONE
              : Names.of(List.of("a", "b", "c", "e", "g", "h", "i").subList(0, n), n);
      Matrix member = randomMember(Family.ORDINARY, n, random);
      String intact = Exports.write(Format.of(trial % 4 < 2 ? "text" : "csv"), member, null, names);
      assertEquals(member, read(intact, false, 0).matrix(), intact);
      String text = damage.apply(intact);
      if (resultOrClearError(
          text, () -> assertEquals(member, read(text, false, 0).matrix(), text))) {
        survivors++;
      }
    }
    return (double) survivors / trials;
  }

  private static String replaceOne(String text, String characters, Random random, String... by) {
    int[] places =
        IntStream.range(0, text.length())
            .filter(at -> characters.indexOf(text.charAt(at)) >= 0)
            .toArray();
    int at = places[random.nextInt(places.length)];
    return text.substring(0, at) + by[random.nextInt(by.length)] + text.substring(at + 1);
  }

  @Test
  void aDamagedCellIsNeverReadAsASmallerTournament() {
    Random random = new Random(6);
    double share =
        shareSurviving(random, text -> replaceOne(text, "01", random, "", "?", "7", "½", "oops"));
    // An emptied cell of a CSV file is decided by the opposite cell, and that is a tenth of the
    // cases.
    assertTrue(share > 0.05 && share < 0.3, "" + share);
  }

  @Test
  void aLostLineEndIsNeverReadAsASmallerTournament() {
    Random random = new Random(7);
    double share =
        shareSurviving(random, text -> replaceOne(text, "\n", random, "", " ", ",", ";", "\t"));
    // The last line end can be lost without harm, and that is a sixth of the cases.
    assertTrue(share > 0.1 && share < 0.4, "" + share);
  }

  private static Reading read(String text, boolean majority, int index) {
    return new TournamentLab()
        .readMatrix(text, ReadOptions.DEFAULT.withMajority(majority).withIndex(index));
  }

  private static Reading read(byte[] file, boolean majority, int index) {
    return new TournamentLab()
        .readMatrix(file, ReadOptions.DEFAULT.withMajority(majority).withIndex(index));
  }
}
