package tournamentlab.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.Fixtures.matrix;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.TournamentLab;
import tournamentlab.family.Matrix;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.result.AmbiguousInputException;
import tournamentlab.result.Reading;
import tournamentlab.result.UndecidedPairsException;

/** Inputs whose layout only evidence can settle, and what is said when it cannot. */
class EvidenceTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs/evidence");
  private static final Matrix FOUR = matrix("0110 0011 0001 1000");

  private final TournamentLab lab = new TournamentLab();

  static Stream<Arguments> files() throws IOException {
    return Json.parseObject(Files.readString(INPUTS.resolve("expected.json"))).entrySet().stream()
        .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsOrRefusesEachKindOfFile(String name, Map<String, Object> expected) throws IOException {
    String text = Files.readString(INPUTS.resolve(name));
    boolean majority = expected.containsKey("majority");
    if (expected.containsKey("matrix")) {
      Reading reading = lab.readMatrix(text, majority);
      assertEquals(expected.get("matrix"), List.of(reading.matrix().toString().split(" ")));
      assertEquals(expected.get("names"), reading.names());
      return;
    }
    IllegalArgumentException fault =
        assertThrows(
            IllegalArgumentException.class,
            expected.containsKey("reader")
                ? () -> lab.readScores(text)
                : () -> lab.readMatrix(text, majority));
    assertTrue(
        Pattern.compile((String) expected.get("mentions")).matcher(fault.getMessage()).find(),
        fault.getMessage());
    if (expected.containsKey("undecided")) {
      assertEquals(
          expected.get("undecided"),
          ((UndecidedPairsException) fault)
              .undecided().stream()
                  .map(pair -> List.of(pair.get(0) + 1, pair.get(1) + 1))
                  .toList());
    }
  }

  private static String lines(String text) {
    return text.replace('¶', '\n').replace('»', '\t');
  }

  /** In each, a beats b, b beats c and a beats c. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Away,Home,HG,AG¶b,a,1,0¶b,c,1,2¶a,c,0,3",
        "Result,Black,White¶1-0,b,a¶0-1,b,c¶0-1,a,c",
        "Home,Away,HG,AG¶,,(goals),(goals)¶a,b,1,0¶b,c,2,1¶a,c,3,0",
        "a,b,c,Loser\\Winner¶-,0,0,a¶1,-,0,b¶1,1,-,c",
        "a\u00a0beats b¶b beats c¶a beats c",
        "Team,a,b,c,W,L¶,,,,-,-¶a,-,7-3,8-4,2,0¶b,3-7,-,6-5,1,1¶c,4-8,5-6,-,0,2",
        "Home,Away,FTR¶a,b,H¶c,b,A¶a,c,H",
        "White,Black,Winner¶a,b,white¶c,b,black¶a,c,white",
        "Player,Opponent,Result¶a,b,W¶c,b,L¶a,c,W",
        "Team 1,Team 2,Result¶a,b,1¶c,b,2¶a,c,1",
        "Round,Time,Home,Score,Away¶1,15:00,a,2–1,b¶2,15:00,c,0–4,b¶3,18:30,a,1–0,c¶Source: the club",
        "winner_name,loser_name,score¶a,b,6-4 6-4¶b,c,6-1 6-0¶a,c,W/O",
        "1,a,2,b,1¶2,c,0,b,3¶3,a,5,c,4",
        "Spring league¶1. a 2-1 b¶2. c 0 - 3 b¶3. a 5:4 c",
        "a v b 1-0¶c - b 0-1¶a vs. c 1-0",
        "a beat b 3-1.¶c lost to b.¶a defeated c.",
        "a -> b -> c¶c <- a",
        "# edges¶a b {'weight': 1}¶b c {}¶a c {'weight': 1.0, 'round': 2}",
        "3¶a b¶b c¶a c",
        "3 3¶0 1  1 2  0 2",
        "1 2 1¶2 3 1¶1 3 1",
        "!Graph 1.¶n=3 $=0 g¶ 0 : 1 2;¶ 1 : 2;¶ 2 : ;¶$$",
        "matrix(c(0,0,0, 1,0,0, 1,1,0), 3)",
        "m <- matrix(c(0,1,1, 0,0,1, 0,0,0), 3, byrow = TRUE)",
        "Loser \\ Winner a b c¶a - 0 0¶b 1 - 0¶c 1 1 -",
        "No.»Name»1»2»3»Pts¶2»a»1»x»1»2¶1»b»x»0»1»1¶3»c»0»0»x»0",
        "digraph { a b c subgraph s { edge [dir=back] } a -> c; subgraph s { c -> b -> a } }",
        "digraph { subgraph s { a } subgraph s { b } { subgraph s { a } -> b } subgraph s {} -> c }",
        "a,x¶b,0,x¶c,0,0,x",
        "Spring cup¶Held in May¶At the club¶All results below¶3 lost to 2¶2 lost to 1¶3 lost to 1",
        "Round 1 of 3, board 2¶0 1 1¶0 0 1¶0 0 0",
        "digraph { 1 -> 01 -> 1.0; 1 -> 1.0 }",
        "digraph { 3000 -> 3001 -> -1; 3000 -> -1 }",
        "digraph { edge [dir=back]; { rank=same; a; b } b -> a; { edge [dir=forward]; b -> c } c -> a }"
      })
  void readsTheKindsNotJustTheFiles(String text) {
    assertEquals(matrix("011 001 000"), lab.readMatrix(lines(text), false).matrix());
  }

  /** In each, the first beats both others, and the second the third. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "N»2407»—»1»1¶1860»1802»0»—»1¶L»2343»0»0»—§N 1860 L",
        "Winner\\Loser»W»L»N¶W»-»1»1¶L»0»-»1¶N»0»0»-§W L N",
        "Team,W,Elm,Fir,W¶W,,1,1,2¶Elm,0,,1,1¶Fir,0,0,,0§W Elm Fir",
        "Team,Total,Ash,Elm,Total¶Ash,1,0,1,2¶Elm,1,0,0,1¶Total,0,0,0,0§Ash Elm Total",
        "1,Ash,x,1,1¶2,Elm,0,x,1¶3,Total,0,0,x§Ash Elm Total",
        "Ash,x,1,1,2¶Elm,0,x,1,1¶Fir,0,0,x,0¶Total,0,1,2,-§Ash Elm Fir",
        "|Home|Away|Winner|¶|N|Pine|N|¶|Pine|W|Pine|¶|W|N|N|§N Pine W",
        "|W|N|¶|N|Elm|¶|W|Elm|§W N Elm"
      })
  void playersMayBeCalledLikeResultsOrHeadings(String text, String names) {
    Reading reading = lab.readMatrix(lines(text), false);
    assertEquals(List.of(names.split(" ")), reading.names());
    assertEquals(matrix("011 001 000"), reading.matrix());
  }

  /** Each has a smaller or shifted square that would be a tournament. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "Spring league¶¶Ash,,1,0¶Elm,0,,¶Fir,1,,§Elm and Fir did not play",
        "Ash»—»1»0»1¶Elm»0»—»1»1¶Total»1»1»—»2§Elm and Total both have the win",
        "1,Ash,,,1¶2,Elm,,,0¶3,Total,0,1,§Ash and Elm did not play",
        ",Winner\\Loser,W,N,Total,TB1¶IM,W,,1,1,1¶IM,N,0,,0,0¶IM,Total,1,1,,0§W and Total both have",
        "Name,Total,Elm,Fir,Total¶Total,,L,,0¶Elm,W,,L,1¶Fir,,W,,1§Total and Fir did not play",
        "Ash,x,W,L,1,2¶Elm,L,x,W,1,3¶Fir,W,W,x,2,1§Elm and Fir both have the win",
        "|1|Ash|0|1|1|¶|2|Elm|0|0|0|¶|3|Fir|1|1|0|§Ash and Fir both have the win",
        "Ash,x,L,W,W,L¶L,W,x,W,W,L¶Elm,L,L,x,W,L¶W,L,L,L,x,¶Fir,W,W,W,,x§W and Fir did not play",
        "Elm,x,W,W,L¶L,W,x,L,L¶W,L,W,x,L¶N,W,W,W,x§Elm and L both have the win",
        "|L|Elm|¶|W|N|¶|W|L|¶|L|N|¶|W|Elm|§Elm and N did not play",
        "Ash,Elm¶Elm,1860§Ash and 1860 did not play"
      })
  void aFaultyPairIsNamedAndNeverMovesTheSquare(String text, String expected) {
    aRefusalGivesTheTrueCause(text, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "Black,Result¶a,1-0¶b,0-1¶c,1-0§none for the other player",
        "Target,Weight¶a,1¶b,1¶c,1§none for the other player",
        "Home,Away,HG,AG§has no results in it",
        "day,loser,draw¶2026-03-01,a,no¶2026-03-02,b,no¶2026-03-03,c,no§none for the other player",
        "a beats b, 3, 4, 5, or so¶b beats c¶a beats c§Few games are listed for b, 3, 4, 5, or so",
        "b lost to a¶c lots to b¶c lost to a§Line 2 has \"c lots to b\"",
        "hello§No matrix",
        "hello world§No matrix",
        "Chapter 1§No matrix",
        "x§No matrix",
        "Dear all,¶see you on day 1§No matrix",
        "Home,Away¶a,b¶b,c¶a,c§no column says who won",
        "winner,loser,void¶a,b,0¶b,c,1¶a,c,0§b and c did not play",
        "Home,Away,HG,AG,Winner¶a,b,1,0,b¶b,c,1,0,b¶a,c,1,0,a§(a and b) has columns that disagree",
        "winner,loser,score¶a,b,2-2¶b,c,1-0¶a,c,1-0§a and b drew",
        "Source,Target,Type¶a,b,Undirected§is undirected",
        "Source,Target,Weight¶a,b,3¶b,a,1¶b,c,1¶a,c,1§majority winner",
        ",a,b,c¶a,x,1,1¶b,0,x,1¶c,0,0,x¶d,1,0,1§4 rows but 3 columns",
        "0 1¶0 0¶Group B¶0 1¶0 0§Line 3 breaks the table",
        "a,x,10,11¶b,10,x,10¶c,10,10,x§two games",
        "a,x,1½,1¶b,0½,x,1¶c,0,0,x§two games",
        ",a,b,c¶a,x,1,¶b,0,x,0¶c,,1,x§a and c did not play",
        "5¶011¶001¶000§gives the order 5",
        "0 1 1¶0 0¶0§Line 2 has 2 entries where 3 are needed",
        "0,1,1,0¶0,0,1,1¶0,0,0,11,0,0,0§Line 3 has far more results",
        "a * = 1(¶b = * 0¶c 0 1 *§Line 1 has",
        "- a b c¶a - 21¶b 0 - 2¶c 1 0 -§Line 2 has",
        "3. (1, 1| 2, 2)§No matrix",
        "\\begin{array}{cc} 0 & \\cellcolor{red 1 \\\\ 0 & 0 \\end{array}§braces are missing or not closed",
        "[[0,1],[0,0]].T§Text follows the matrix",
        "cbind(c(0,1),c(0,0))§transposes",
        "digraph { a -> b [dir=both] }§a and b drew",
        "digraph { a -> ; }§where a name is needed",
        "graph { a -- b }§undirected",
        "<?xml version='1.0'?><graphml>§GraphML is not read",
        "graph [¶ directed 1¶ node [ id 0 ]¶]§GML is not read",
        "{\"directed\": true, \"nodes\": [], \"links\": []}§Node-link JSON is not read"
      })
  void aRefusalGivesTheTrueCause(String text, String expected) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> lab.readMatrix(lines(text), false))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Away,Home,Score¶b,a,1-2¶b,c,2-1¶a,c,2-1",
        "Sieger,Verlierer¶a,b¶b,c¶a,c",
        "Home,Away,Winner¶a,b,1¶c,b,0¶a,c,1",
        "a,b,2,1,3¶b,c,2,1,3¶a,c,2,1,3"
      })
  void whereTwoReadingsRemainTheCallerChooses(String written) {
    String text = lines(written);
    assertEquals(
        2,
        assertThrows(AmbiguousInputException.class, () -> lab.readMatrix(text, false))
            .readings()
            .size());
    assertEquals(
        matrix("011 001 000"), lab.readMatrix(text, ReadOptions.DEFAULT.withReading(0)).matrix());
    assertEquals(
        matrix("000 100 110"), lab.readMatrix(text, ReadOptions.DEFAULT.withReading(1)).matrix());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Round 1¶0 1¶0 0",
        "T =¶0 1¶0 0",
        "| | A | B |¶| - | - | - |¶| A | 0 | 1 |¶| B | 0 | 0 |",
        "#,Name,1,2,W,L¶1,A,x,1,1,0¶2,B,0,x,0,1",
        "1860 Munich,Bayern",
        "<Ash>,(Elm)"
      })
  void twoPlayersMayHaveTitlesAndHeadings(String text) {
    assertEquals(matrix("01 00"), lab.readMatrix(lines(text), false).matrix());
  }

  @Test
  void oneNulDoesNotMakeAShortFileBinary() {
    byte[] file = ",1,2\nAsh\0,*,1\nElm,0,*\n".getBytes(StandardCharsets.UTF_8);
    assertEquals(List.of("Ash", "Elm"), lab.readMatrix(file, false).names());
  }

  @Test
  void anyGraphOfADotFileCanBeChosen() {
    String text = "digraph { a -> b }; /* next */ strict digraph t { c d -> c; d -> c }";
    Reading second = lab.readMatrix(text, ReadOptions.DEFAULT.withIndex(1));
    assertEquals(
        List.of(matrix("00 10"), List.of("c", "d"), 2),
        List.of(second.matrix(), second.names(), second.count()));
  }

  @Test
  void theMarginOfATableInBarsHoldsNoGames() {
    assertThrows(IllegalArgumentException.class, () -> lab.readMatrix("|N|1860|\n|N|L|", false));
  }

  @Test
  void aStatedDirectionIsNoted() throws IOException {
    for (String[] file :
        new String[][] {{"loser-rows.csv", "rows are the losers"}, {"grammar.dot", "dir=back"}}) {
      Reading reading = lab.readMatrix(Files.readAllBytes(INPUTS.resolve(file[0])), false);
      assertEquals(FOUR, reading.matrix());
      assertTrue(reading.notes().toString().contains(file[1]));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "(1, 1, 1) (0, 1, 2)§more than one list", "0 1 0¶0 0 1¶1 0 0§more than one list",
            "1 1 1; 0 1 2§more than one list", "1 1 1, 0 1 2§more than one list",
        "[[0,1],[0,0]]§more than one list", "a: 1 1 1 b = 0 1 2§more than one list",
            "(1, 1, 1) 3§\"3\" stands outside", "1) 1 1 1§\"1\" stands outside",
        "3. 1 1 1§number of an exercise", "1.5 1 0.5§draws, which are not covered",
            "1½ 1 ½§draws, which are not covered"
      })
  void scoresMustBeOneListOfWholeWins(String typed, String expected) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> lab.readScores(lines(typed)))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[0 1¶ 2 3]",
        "0, 1,¶2, 3",
        "0 1¶2 3",
        "(0, 1, 2, 3",
        "0 1 2 3)",
        "[[0], [1], [2], [3]]",
        "[1] 0 1¶[3] 2 3",
        "0, 1 2 3",
        "Exercise 4: 0 1 2 3",
        "0. 1. 2. 3."
      })
  void aWrappedOrHalfTypedListIsStillOne(String typed) {
    assertArrayEquals(new int[] {0, 1, 2, 3}, lab.readScores(lines(typed)));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Москва", "GBK, 北京大学", "Shift_JIS, ヴィッセル", "EUC-KR, 서울대"})
  void anotherCodePageIsRefusedRatherThanGarbled(String charset, String name) {
    byte[] file = ("winner,loser\n" + name + ",Oslo\n").getBytes(Charset.forName(charset));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> lab.readMatrix(file, false))
            .getMessage()
            .contains("Save it as UTF-8"));
  }
}
