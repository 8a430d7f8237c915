package tournamentlab.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
import tournamentlab.family.Matrix;
import tournamentlab.format.ReadOptions;
import tournamentlab.io.json.Json;
import tournamentlab.io.read.syntax.JsonMatrix;
import tournamentlab.result.AmbiguousInputException;
import tournamentlab.result.Reading;

/**
 * The reader's one rule: what it does not account for, it asks about, and the right answer is among
 * those offered.
 */
class DoubtTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs/doubtful");
  private static final TournamentLab LAB = new TournamentLab();

  private static String lines(String text) {
    return text.replace('¶', '\n').replace('»', '\t');
  }

  /** The question's readings; empty if there is no question. Throws if the text is refused. */
  private static List<String> readings(String text) {
    try {
      return LAB.readMatrix(text, false).readings();
    } catch (AmbiguousInputException question) {
      return question.readings();
    }
  }

  /** The games of the one reading, or of each reading that is offered and gives a tournament. */
  private static List<Set<String>> offered(String text) {
    List<Set<String>> offered = new ArrayList<>();
    int count = readings(text).size();
    for (int choice = 0; choice < Math.max(1, count); choice++) {
      try {
        Reading reading = LAB.readMatrix(text, ReadOptions.DEFAULT.withReading(choice));
        offered.add(games(reading.matrix(), reading.names()));
      } catch (IllegalArgumentException noTournament) {
        // A wrong way to read it may give no tournament.
      }
    }
    return offered;
  }

  private static Set<String> games(Matrix matrix, List<?> names) {
    int n = matrix.order();
    IntFunction<Object> name = player -> names == null ? player + 1 : names.get(player);
    return IntStream.range(0, n * n)
        .filter(cell -> matrix.get(cell / n, cell % n))
        .mapToObj(cell -> name.apply(cell / n) + ">" + name.apply(cell % n))
        .collect(Collectors.toSet());
  }

  static Stream<Arguments> files() throws IOException {
    return Json.parseObject(Files.readString(INPUTS.resolve("expected.json"))).entrySet().stream()
        .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachFileIsReadRefusedOrAskedAbout(String name, Map<String, Object> expected)
      throws IOException {
    String text = Files.readString(INPUTS.resolve(name));
    if (expected.containsKey("error")) {
      int last = expected.containsKey("orError") ? readings(text).size() - 1 : -1;
      String message =
          assertThrows(
                  IllegalArgumentException.class,
                  () -> LAB.readMatrix(text, ReadOptions.DEFAULT.withReading(last)))
              .getMessage();
      assertTrue(
          Pattern.compile((String) expected.get("mentions")).matcher(message).find(), message);
    } else {
      assertTrue(
          offered(text)
              .contains(
                  games(
                      JsonMatrix.read(expected.get("matrix"), "matrix"),
                      (List<?>) expected.get("names"))));
      assertTrue(expected.containsKey("orError") || readings(text).isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "  ", "\u00a0", "\u00a0 ", "\u202f"})
  void sentencesAreReadHoweverTheyAreJoinedAndSpaced(String blank) {
    List<String> names = List.of("Ash", "Elm", "Old Yew", "Fir", "Oak");
    List<String> joints = List.of(". ", ", ", "; ", " and ", ", and ", " but ", "\n", ". \n");
    Random random = new Random(30);
    for (int trial = 0; trial < 400; trial++) {
      int n = 3 + random.nextInt(3);
      Set<String> games = new HashSet<>();
      List<String> clauses = new ArrayList<>();
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
          boolean upset = random.nextBoolean();
          String winner = names.get(upset ? i : j);
          String loser = names.get(upset ? j : i);
          games.add(winner + ">" + loser);
          clauses.add(
              random.nextInt(4) > 0 ? winner + " beat " + loser : loser + " lost to " + winner);
        }
      }
      Collections.shuffle(clauses, random);
      String joint = joints.get(random.nextInt(joints.size()));
      String text = (String.join(joint, clauses) + ".").replace(" ", blank);
      assertEquals(List.of(games), offered(text), text);
    }
  }

  @Test
  void theStartOfASentenceIsNotTakenForATitle() {
    assertEquals(
        List.of(Set.of("Ash>Elm", "Fir>Ash", "Elm>Fir")),
        offered("Ash beat\nElm, and Fir beat Ash, and Elm beat Fir"));
    assertEquals(
        List.of(Set.of("Ash>Elm", "Fir>Ash", "Elm>Fir")),
        offered("Ash beat\nElm; Fir beat Ash; Elm beat Fir"));
  }

  @Test
  void aParagraphReadsTheSameWhereverItsLinesBreak() {
    String paragraph =
        "Four teams played a round robin. Ash beat Elm and Fir, Elm lost to Old Yew and Old Yew"
            + " beat Ash. Elm beat Fir, but Fir beat Old Yew.";
    Set<String> games =
        Set.of("Ash>Elm", "Ash>Fir", "Old Yew>Elm", "Old Yew>Ash", "Elm>Fir", "Fir>Old Yew");
    for (int width = 12; width < paragraph.length(); width++) {
      String text = "Results:\n" + paragraph.replaceAll("(.{1," + width + "})( |$)", "$1\n");
      assertEquals(List.of(games), offered(text), text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ash beat Elm and Fir¶Oak beat Ash and Elm",
        "Ash beat Elm¶Fir beat Oak¶Yew beat Ash and nobody"
      })
  void linesWithGamesMissingAreNotRunTogether(String text) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> LAB.readMatrix(lines(text), false))
            .getMessage();
    assertTrue(message.contains("did not play"), message);
  }

  /** In each, a beats b, b beats c and a beats c. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "b perd contre a¶c perd contre a¶c perd contre b§perd contre",
        "a schlägt b¶c unterliegt a¶c unterliegt b§schlägt",
        "b - a¶c - a¶c - b§-",
        "b (9) vs a (21)¶a (21) vs c (3)¶c (0) vs b (21)§(9)",
        "a,b,1,4¶b,c,4,2¶a,c,1,2§1",
        "From,To,Relation¶b,a,loses¶c,b,loses¶c,a,loses§loses",
        "Team,Opponent,Team goals conceded,Opponent goals conceded¶a,b,1,2¶b,c,0,1¶c,a,3,1§Opponent goals conceded",
        "Home,Away,HT,Ergebnis¶b,a,2-1,2-3¶b,c,0-0,1-0¶c,a,0-0,0-1§Ergebnis",
        "Lost to a b c¶a - 0 0¶b 1 - 0¶c 1 1 -§Lost to",
        ",lost to a,lost to b,lost to c¶a,-,0,0¶b,1,-,0¶c,1,1,-§lost to a",
        "Columns beat rows¶¶,a,b,c¶a,-,0,0¶b,1,-,0¶c,1,1,-§Columns beat rows",
        "# the arrow points from the loser¶b -> a¶c -> a¶c -> b§the loser",
        "Home;Away;Home score;Away score¶a;b;1.200;950¶b;c;2;1¶c;a;1;2§1.200",
        "a b {'winner': 'a'}¶c b {'winner': 'b'}¶a c {'winner': 'a'}§winner",
        "a v b 2-1 aet¶c v b 0-1 aet¶a v c 3-2 aet§aet"
      })
  void whatIsNotUnderstoodIsQuotedAndTheRightAnswerIsOffered(String written, String quoted) {
    String text = lines(written);
    assertTrue(
        LAB.readMatrix(text, false).notes().get(0).contains(quoted + "\""),
        LAB.readMatrix(text, false).notes()::toString);
    assertTrue(offered(text).contains(Set.of("a>b", "b>c", "a>c")), readings(text)::toString);
    List<String> games =
        readings(text).stream().map(reading -> reading.substring(0, reading.indexOf('.'))).toList();
    assertEquals(
        games.size(), Set.copyOf(games).size(), "Each reading shows games of its own: " + games);
  }

  @Test
  void columnsThatAreFarApartAreTriedAsScores() {
    assertTrue(
        offered("Heim,Gast,Tore,Ort,Gegentore\nb,a,0,9,1\nb,c,3,2,1\nc,a,2,4,5")
            .contains(Set.of("a>b", "b>c", "a>c")));
  }

  @Test
  void aMatrixWithoutLabelsCanBeTurnedRoundToo() {
    assertEquals(
        List.of(Set.of("2>1", "3>1", "3>2"), Set.of("1>2", "1>3", "2>3")),
        offered("Rows lost to columns\n0 0 0\n1 0 0\n1 1 0"));
  }

  /** In each, a beats b, b beats c and a beats c. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a beats b and c. b beats c.",
        "Three teams played a round robin. a beat b and c. b beat c.",
        "a beats b, c¶b beats c¶c beats nobody",
        "c loses to a and b; a beats b",
        "b beats c but loses to a, while a beats c.",
        "a beats b, who beats c, and a beats c",
        "a and b beat c¶b is beaten by a",
        "a -> b, c¶b -> c",
        "a: b c¶b: c",
        "a: b, c¶b: c¶c:",
        "\\bordermatrix{ & b & a & c \\cr a & 1 & 0 & 1 \\cr b & 0 & 0 & 1 \\cr c & 0 & 0 & 0 \\cr}",
        "\\begin{array}{cc} & \\begin{matrix} a & b & c \\end{matrix} \\\\ \\begin{matrix} a \\\\ b \\\\ c \\end{matrix} & \\begin{pmatrix} 0&1&1\\\\0&0&1\\\\0&0&0 \\end{pmatrix} \\end{array}",
        "\\begin{blockarray}{cccc} & a & b & c \\\\ \\begin{block}{c(ccc)} a&0&1&1\\\\ b&0&0&1\\\\ c&0&0&0 \\\\ \\end{block}\\end{blockarray}",
        "a,beats,b¶b,beats,c¶a,beats,c",
        "Round 1¶a beat b¶Round 2¶c 0-2 b¶Round 3¶a beat c",
        "2026-03-01,a,v,b,2-1¶2026-03-08,c,v,b,0-1¶2026-03-15,a,v,c,3-2",
        "HomeTeam,AwayTeam,FTHG,FTAG,Referee¶a,b,1,0,Oak¶c,b,0,2,Yew¶a,c,2,1,Oak"
      })
  void whatIsWhollyUnderstoodIsNotAskedAbout(String written) {
    assertEquals(List.of(), readings(lines(written)));
    assertEquals(List.of(Set.of("a>b", "b>c", "a>c")), offered(lines(written)));
  }

  @Test
  void aNameMayHaveACommaOrAnAndInIt() {
    assertEquals(
        List.of(Set.of("X and Y>b", "b>c, d", "c, d>X and Y")),
        offered("X and Y beats b\nb beats c, d\nc, d beats X and Y"));
    assertEquals(2, readings("a beats b and c").size());
  }

  @Test
  void codesAreMatchedToNamesInAnyOrder() {
    assertEquals(
        List.of(Set.of("Ashford>Elmwood", "Ashford>Firbank", "Elmwood>Firbank")),
        offered("Team,FIR,ASH,ELM\nAshford,1,0,1\nElmwood,1,0,0\nFirbank,0,0,0"));
  }

  @Test
  void theMatrixBesideItsLabelsKeepsItsIndex() throws IOException {
    String text = Files.readString(INPUTS.resolve("latex-labels-beside.tex"));
    assertEquals(
        LAB.readMatrix(text, false), LAB.readMatrix(text, ReadOptions.DEFAULT.withIndex(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "Ash vs Elm§none says who won",
        ",a,b,c¶a,,a,a¶b,,,b¶c,,,§where a result is needed",
        "a schlägt b¶c verliert gegen a¶b gewinnt gegen c§more or fewer words",
        "Red Oak v Elm¶Elm v Fir¶Fir v Red Oak§none says who won",
        "a,at,b¶b,at,c¶a,at,c§none says who won",
        "»L»W»W¶»»L»W¶»»»L¶»»»§row is empty and cannot be seen",
        "\\begin{bmatrix} 0 & \\frac{1}{3} \\\\ \\frac23 & 0 \\end{bmatrix}§shares or margins",
        "0 0.5000000001¶0.4999999999 0§shares or margins"
      })
  void whatStatesNoWinnerIsRefusedAsSuch(String written, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> LAB.readMatrix(lines(written), false))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  /**
   * A list without headings, in which unknown words or bare numbers say who won, or only seem to.
   */
  private static String withStrangers(Random random, Set<String> games) {
    List<String> names =
        List.of("Ash", "Elm", "Fir", "Oak", "Yew", "Bay").subList(0, 3 + random.nextInt(4));
    List<String> words =
        new ArrayList<>(
            List.of(
                "perd", "bat", "schlägt", "gegen", "tops", "trails", "贏", "over", "under", "=>"));
    Collections.shuffle(words, random);
    int sayer = random.nextInt(7);
    int noise = random.nextInt(4);
    int noiseAt = random.nextInt(3);
    String delimiter = List.of(" ", ",", "\t", ";").get(random.nextInt(4));
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (int j = 0; j < i; j++) {
        boolean leftWins = sayer == 0 || (sayer != 1 && random.nextBoolean());
        boolean swapped = random.nextBoolean();
        String left = names.get(swapped ? i : j);
        String right = names.get(swapped ? j : i);
        games.add(leftWins ? left + ">" + right : right + ">" + left);
        int own = 10 + random.nextInt(5) + (leftWins ? 5 : 0);
        int other = 10 + random.nextInt(5) + (leftWins ? 0 : 5);
        List<String> cells =
            new ArrayList<>(
                switch (sayer) {
                  case 0 -> List.of(left, right);
                  case 1 -> List.of(left, words.get(0), right);
                  case 2 -> List.of(left, words.get(leftWins ? 0 : 1), right);
                  case 3 -> List.of(left, right, words.get(leftWins ? 0 : 1));
                  case 4 -> List.of(left, "(" + own + ")", right, "(" + other + ")");
                  case 5 -> List.of(left, right, "" + own, "" + other);
                  default -> List.of(left, right, leftWins ? left : right);
                });
        List<String> extra =
            switch (noise) {
              case 0 -> List.of();
              case 1 -> List.of(words.get(2 + random.nextInt(6)));
              case 2 -> List.of("" + random.nextInt(30));
              default -> List.of("" + random.nextInt(30), "" + (900 + random.nextInt(400)));
            };
        cells.addAll(List.of(0, 1, cells.size()).get(noiseAt), extra);
        lines.add(String.join(delimiter, cells));
      }
    }
    return String.join("\n", lines);
  }

  @Test
  void unknownWordsAndNumbersBesideThePlayersNeverGiveASilentMisread() {
    Random random = new Random(30);
    Map<String, List<String>> outcomes = new TreeMap<>();
    for (int trial = 0; trial < Sweep.trials(2000); trial++) {
      Set<String> games = new HashSet<>();
      String text = withStrangers(random, games);
      String outcome;
      try {
        outcome =
            (readings(text).isEmpty() ? "unasked, " : "asked, ")
                + (offered(text).contains(games) ? "right" : "wrong");
      } catch (IllegalArgumentException refusal) {
        outcome = "refused";
      }
      outcomes.computeIfAbsent(outcome, unused -> new ArrayList<>()).add(text);
    }

    assertEquals(
        List.of(), outcomes.getOrDefault("unasked, wrong", List.of()).stream().limit(5).toList());
    assertEquals(
        List.of(), outcomes.getOrDefault("asked, wrong", List.of()).stream().limit(5).toList());
    assertTrue(outcomes.getOrDefault("refused", List.of()).size() < Sweep.trials(2000) / 10);
  }
}
