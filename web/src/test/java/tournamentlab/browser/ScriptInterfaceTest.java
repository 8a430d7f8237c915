package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.SamplingMethod;
import tournamentlab.format.Format;
import tournamentlab.math.game.Games;
import tournamentlab.result.Estimate;
import tournamentlab.result.Facts;
import tournamentlab.result.Reading;
import tournamentlab.result.Verdict;

/** The bundle gives the answers of the JVM. */
class ScriptInterfaceTest extends PageTestBase {
  private Object call(String expression) {
    return page.evaluate(
        "JSON.stringify((L => "
            + expression
            + ")(TournamentLab), (k, v) => typeof v == 'bigint' ? Number.isSafeInteger(Number(v)) ? Number(v) : '' + v : v)");
  }

  private static String json(Matrix matrix) {
    return Arrays.deepToString(matrix.toArray()).replace(" ", "");
  }

  private static String labels(List<Move> moves, int n) {
    return moves.stream()
        .map(move -> "\"" + move.label(n) + "\"")
        .collect(Collectors.joining(",", "[", "]"));
  }

  @ParameterizedTest
  @MethodSource(Sweep.FAMILIES)
  void agreesWithTheJvm(Family family) {
    visit("");
    Random random = new Random(1);
    for (int n : new int[] {1, 2, 7, 8, 13, 70}) {
      Matrix member = Games.member(family, n, (i, j) -> random.nextBoolean());
      int[] scores = member.scores();
      String of = "'" + family.id() + "', " + Arrays.toString(scores);
      String in = "'" + family.id() + "', " + json(member);
      Matrix built = library.construct(family, scores);
      assertEquals(json(built), call("L.construct(" + of + ")"));
      assertEquals(
          labels(library.moves(family, member), n), call("L.moves(" + in + ").map(m => m.label)"));
      assertEquals(
          labels(library.path(family, member, built).moves(), n),
          call("L.path(" + in + ", " + json(built) + ").moves.map(m => m.label)"));
      assertEquals(
          json(built),
          call(
              "L.path("
                  + in
                  + ", "
                  + json(built)
                  + ").moves.reduce((t, m) => L.apply('"
                  + family.id()
                  + "', t, m), "
                  + json(member)
                  + ")"));
      for (SamplingMethod method : List.of(SamplingMethod.AUTO, SamplingMethod.WALK)) {
        assertEquals(
            json(library.sample(family, scores, -(1L << 40), 2, method).matrices().get(1)),
            call(
                "L.sample("
                    + of
                    + ", {seed: -(2 ** 40), size: 2, method: '"
                    + method.id()
                    + "'}).matrices[1]"));
      }
      if (n <= 13) {
        assertEquals("\"" + library.count(family, scores) + "\"", call("'' + L.count(" + of + ")"));
        assertEquals(
            json(member), call("L.member(" + of + ", " + library.indexOf(family, member) + "n)"));
        assertEquals(
            "\"" + library.indexOf(family, member) + "\"", call("'' + L.indexOf(" + in + ")"));
      }
      if (n <= 25) {
        assertEquals(
            labels(library.shortestPath(family, member, built).moves(), n),
            call(
                "L.path("
                    + in
                    + ", "
                    + json(built)
                    + ", {shortest: true}).moves.map(m => m.label)"));
      }
      Estimate estimate = library.estimate(family, scores, 7, 0.2);
      assertEquals(
          estimate.draws(),
          page.evaluate(
              "(window.found = TournamentLab.estimate("
                  + of
                  + ", {seed: 7, relativeError: 0.2})).draws"));
      assertEquals(estimate.log10(), ((Number) page.evaluate("found.log10")).doubleValue(), 1e-9);
      assertEquals(
          library.ranking(member).order().toString().replace(" ", ""),
          call("L.ranking(" + json(member) + ").order.map(p => p - 1)"));
      assertEquals(
          String.valueOf(library.isomorphism(family, member, built)).replace(" ", ""),
          call("L.isomorphism(" + in + ", " + json(built) + ")?.map(p => p - 1) ?? null"));
      if (n <= 7) {
        assertEquals(
            library.scoreVectors(family, n).stream()
                .map(vector -> vector.scores().toString().replace(" ", "") + vector.members())
                .toList(),
            page.evaluate(
                "TournamentLab.scoreVectors('"
                    + family.id()
                    + "', "
                    + n
                    + ").map(v => JSON.stringify(v.scores) + (v.members + 0n))"));
        assertEquals(
            library.isomorphismClasses(family, scores).stream()
                .map(
                    each ->
                        "["
                            + json(each.matrix())
                            + ","
                            + each.members()
                            + ","
                            + each.automorphisms()
                            + "]")
                .collect(Collectors.joining(",", "[", "]")),
            call(
                "L.isomorphismClasses("
                    + of
                    + ").map(c => [c.matrix, c.members, c.automorphisms])"));
      }
      Facts facts = library.facts(member);
      assertEquals(
          facts.twoStepWins(),
          page.evaluate("TournamentLab.facts(" + json(member) + ").twoStepWins"));
      assertEquals(
          facts.threeCycles() + "," + facts.kings().size(),
          page.evaluate(
              "(f => f.threeCycles + ',' + f.kings.length)(TournamentLab.facts("
                  + json(member)
                  + "))"));
      for (String format : Arrays.stream(Format.values()).map(Format::id).toList()) {
        assertEquals(
            library.write(format, family, member, null),
            page.evaluate(
                "TournamentLab.write('"
                    + format
                    + "', "
                    + json(member)
                    + ", {family: '"
                    + family.id()
                    + "'})"),
            format);
      }
      scores[0] += n + 1;
      Verdict verdict = library.check(family, scores);
      assertEquals(
          "[\"" + verdict.message() + "\"," + verdict.nearest().toString().replace(" ", "") + "]",
          call(
              "(v => [v.message, v.nearest])(L.check('"
                  + family.id()
                  + "', "
                  + Arrays.toString(scores)
                  + "))"));
    }
  }

  @Test
  void readsEveryInputAsTheJvmDoes() throws IOException {
    visit("");
    try (Stream<Path> files = Files.walk(Programs.ROOT.resolve("core/src/test/resources/inputs"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        String expected;
        try {
          Reading reading = library.readMatrix(bytes, false);
          expected =
              json(reading.matrix())
                  + (reading.names() == null ? "" : String.join(",", reading.names()))
                  + String.join(",", reading.notes());
        } catch (IllegalArgumentException fault) {
          expected = fault.getMessage();
        }
        String read =
            "const r = TournamentLab.readMatrix(new Uint8Array("
                + Arrays.toString(bytes)
                + ")); return JSON.stringify(r.matrix) + (r.names ?? '') + r.notes;";
        assertEquals(
            expected,
            page.evaluate("() => { try { " + read + " } catch (e) { return e.message; } }"),
            file.toString());
      }
    }
  }

  @Test
  void playersCountFromOne() {
    visit("");
    assertEquals("[2,5,6]", call("L.check('ordinary', [4, 1, 4, 5, 0, 1, 6]).players"));
    assertEquals("[[1,2],[2,1]]", call("L.validate('ordinary', [[0, 1], [1, 0]]).cells"));
    assertEquals(
        "[{\"kind\":\"edge-loop\",\"players\":[1,2],\"label\":\"→∘(1,2)\"}]",
        call("L.moves('loopy', [[0, 1], [0, 1]])"));
    assertEquals(
        "[[[2],[1]],[2],[2,1],null]",
        call(
            "(f => [f.components, f.kings, f.hamiltonianPath, f.hamiltonianCycle])(L.facts([[0, 0], [1, 0]]))"));
    assertEquals("0", call("L.count('ordinary', [0, 0])"));
  }

  @Test
  void badInputThrowsAnErrorThatNamesTheCause() {
    visit("");
    assertAll(
        """
      check()|Unknown family "undefined"
      check('ordinary')|must be an array
      check('ordinary', '1 1 1')|must be an array
      check('ordinary', [1, 'x'])|second score, "x", is not a number
      check('ordinary', [1, , 1])|second score
      check('ordinary', [0.5])|not a whole number
      check('ordinary', [1e20])|too large
      check('ordinary', Array(1000001).fill(0))|1,000,000
      construct('ordinary', [0, 0])|total of the scores
      construct('ordinary', Array(2001).fill(1000))|2,000
      validate('ordinary', [[0, 1], [0]])|Row 2 has 1 entry
      validate('ordinary', [[0, 1], null])|Row 2 must be an array
      validate('ordinary', [[0, 2], [0, 0]])|row 1, column 2
      moves('ordinary', [[1]])|has a loop
      apply('ordinary', [[0]], null)|kind of a move
      apply('ordinary', [[0]], {kind: 'three-cycle'})|players of a move
      apply('ordinary', [[0]], {kind: 'three-cycle', players: [1, 2, 3]})|numbered 1 to 1
      path('ordinary', [[0, 1], [0, 0]], [[0, 0], [1, 0]])|Player 1 has score 1 in A but 0 in B
      member('ordinary', [1, 1, 1], 2n)|0 to 1
      member('ordinary', [1, 1, 1], 0.5)|whole number
      count('ordinary', Array(41).fill(20))|256 MB
      sample('ordinary', [1, 1, 1], {size: -1})|size must be from 0
      sample('ordinary', [1, 1, 1], {method: 'x'})|Unknown method
      sample('ordinary', [1, 1, 1], 5)|options must be an object
      facts([[0, 1], [1, 0]])|both have the win
      readScores(5)|must be a string
      readMatrix({})|must be a string
      write('csv', [[0]], {names: [1]})|must be a string
      """
            .lines()
            .map(line -> line.split("\\|", 2))
            .map(parts -> () -> assertThrowsNaming(parts[0], parts[1])));
  }

  private void assertThrowsNaming(String call, String expected) {
    String message =
        (String)
            page.evaluate(
                "() => { try { TournamentLab."
                    + call
                    + "; return ''; } catch (e) { return e.constructor.name + ': ' + e.message; } }");
    assertTrue(
        message.startsWith("Error: ") && message.contains(expected), call + " gave " + message);
  }

  @Test
  void theBundleAddsOneGlobal() {
    page.navigate("about:blank");
    page.evaluate("() => { window.before = Object.keys(window); }");
    page.addScriptTag(
        new Page.AddScriptTagOptions().setPath(Programs.DIST.resolve("tournament-lab.js")));
    assertEquals(
        List.of("before", "TournamentLab"),
        page.evaluate("Object.keys(window).filter(k => !before.includes(k))"));
  }

  @Test
  void aReadingErrorCarriesWhatIsLeftToDecide() {
    visit("");
    String caught = "(() => { try { L.readMatrix(TEXT); } catch (e) { return e; } })()";
    assertEquals(
        "[[1,3],[2,3]]", call(caught.replace("TEXT", "'x 1 =\\n0 x =\\n= = x'") + ".undecided"));
    assertEquals("2", call(caught.replace("TEXT", "'p,q\\na,b\\nb,c\\na,c'") + ".readings.length"));
    assertEquals("[0,0,0]", call("L.readMatrix('p,q\\na,b\\nb,c\\na,c', {reading: 1}).matrix[0]"));
  }
}
