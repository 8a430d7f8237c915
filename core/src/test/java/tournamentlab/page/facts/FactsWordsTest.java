package tournamentlab.page.facts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Highlights;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RankedBy;
import tournamentlab.figure.StandingsFigure;
import tournamentlab.math.facts.FactFinder;
import tournamentlab.math.game.Games;
import tournamentlab.page.Claims;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.support.Names;

/** The facts and the standings are true of the tournament on screen. */
class FactsWordsTest extends Claims {

  private static boolean runsAlong(Matrix matrix, List<Integer> chain) {
    return IntStream.range(1, chain.size())
        .allMatch(at -> matrix.get(chain.get(at - 1), chain.get(at)));
  }

  @ParameterizedTest
  @EnumSource
  void theFactsAndTheStandingsAreThoseOfThePicture(Family family) {
    for (int run = 0; run < RUNS; run++) {
      int n = 2 + random.nextInt(7);
      Matrix t = Fixtures.randomMember(family, n, random);
      Map<String, String> facts =
          new FactSheet(FactFinder.of(t, family), t, Names.NONE)
              .lines(null).stream()
                  .collect(Collectors.toMap(FactSheet.Line::term, FactSheet.Line::value));
      assertEquals(
          those(
              n,
              king ->
                  IntStream.range(0, n)
                      .allMatch(
                          other ->
                              other == king
                                  || t.get(king, other)
                                  || IntStream.range(0, n)
                                      .anyMatch(via -> t.get(king, via) && t.get(via, other)))),
          players(facts.get(Fact.KINGS.title())));
      for (Fact walk : List.of(Fact.PATH, Fact.CYCLE)) {
        List<Integer> chain = players(facts.get(walk.title()));
        assertTrue(
            chain.isEmpty() || (runsAlong(t, chain) && Set.copyOf(chain).size() == n),
            facts::toString);
      }
      Matcher triangle = claim("triangle", "such as (.*)", facts.get(Fact.THREE_CYCLE.title()));
      assertTrue(triangle == null || runsAlong(t, players(triangle.group())), facts::toString);
      StandingsFigure.Table table = new StandingsFigure(t, Names.NONE, RankedBy.WINS).table();
      int loopColumn = table.headings().indexOf("Loop");
      assertEquals(loopColumn >= 0, table.note().contains("loop"));
      for (List<String> row : table.rows()) {
        int player = players(row.get(1)).get(0);
        int lost = those(n, other -> other != player && t.get(other, player)).size();
        assertEquals(
            t.scores()[player],
            Integer.parseInt(row.get(2))
                + (loopColumn >= 0 && row.get(loopColumn).equals("yes") ? 1 : 0));
        assertEquals(lost, Integer.parseInt(row.get(3)));
        assertEquals(
            facts.containsKey("Losses")
                    || t.get(player, player)
                    || !Games.plays(family, n, player, player)
                ? lost
                : lost + 1,
            numbers(facts.getOrDefault("Losses", facts.get("Losses, and missing loops")))
                .get(player));
      }
    }
    assertTrue(seen.contains("triangle"));
  }

  /** Who can reach whom in at most so many steps. */
  private static boolean[][] reach(Matrix t, int steps) {
    int n = t.order();
    boolean[][] reach = new boolean[n][n];
    for (int from = 0; from < n; from++) {
      Set<Integer> reached = new HashSet<>(Set.of(from));
      for (int step = 0; step < steps; step++) {
        reached.addAll(those(n, to -> reached.stream().anyMatch(via -> t.get(via, to))));
      }
      for (int to : reached) {
        reach[from][to] = true;
      }
    }
    return reach;
  }

  /**
   * Whether a chain can be carried on through all the other players, and then back to its start if
   * {@code closed}.
   */
  private static boolean canFinish(Matrix t, List<Integer> chain, boolean closed) {
    int end = chain.get(chain.size() - 1);
    return chain.size() == t.order()
        ? !closed || t.get(end, chain.get(0))
        : those(t.order(), next -> t.get(end, next) && !chain.contains(next)).stream()
            .anyMatch(
                next ->
                    canFinish(t, Stream.concat(chain.stream(), Stream.of(next)).toList(), closed));
  }

  @ParameterizedTest
  @EnumSource
  void theSentenceOnAFactIsTrueAndItsArrowsAreLit(Family family) {
    for (int run = 0; run < RUNS; run++) {
      int n = 2 + random.nextInt(7);
      Matrix t = Fixtures.randomMember(family, n, random);
      FactSheet sheet = new FactSheet(FactFinder.of(t, family), t, Names.NONE);
      boolean[][] near = reach(t, 2);
      List<Integer> kings = those(n, king -> those(n, other -> near[king][other]).size() == n);
      assertEquals(kings, players(sheet.sentence(Fact.KINGS).text()));
      assertEquals(kings.size() == 1, sheet.sentence(Fact.KINGS).text().contains("only"));

      boolean[][] far = reach(t, n);
      int components = those(n, i -> those(i, j -> far[i][j] && far[j][i]).isEmpty()).size();
      assertEquals(
          components == 1 ? List.of() : List.of(components),
          numbers(sheet.sentence(Fact.COMPONENTS).text()));

      for (Fact fact : List.of(Fact.PATH, Fact.CYCLE, Fact.THREE_CYCLE)) {
        String text = sheet.sentence(fact).text();
        Matcher found = claim(fact.name(), CHAIN, text);
        List<Integer> chain = found == null ? List.of() : players(found.group());
        Picture lit = sheet.lit(Picture.of(family, t, Names.NONE), fact);
        assertEquals(
            IntStream.range(1, chain.size())
                .mapToObj(at -> chain.get(at - 1) * n + chain.get(at))
                .sorted()
                .toList(),
            those(
                n * n,
                cell ->
                    t.get(cell / n, cell % n)
                        && Highlight.MAIN.isIn(lit.highlights().ofCell(cell / n, cell % n))),
            text);
        if (found != null) {
          assertEquals(fact == Fact.THREE_CYCLE ? 3 : n, Set.copyOf(chain).size(), text);
          assertEquals(fact != Fact.PATH, chain.get(0).equals(chain.get(chain.size() - 1)), text);
        } else if (fact != Fact.THREE_CYCLE && claim("none", "There is no", text) != null) {
          assertEquals(
              List.of(), those(n, start -> canFinish(t, List.of(start), fact == Fact.CYCLE)), text);
        }
      }

      int triangles = 0;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
          for (int k = 0; k < i; k++) {
            triangles += j != k && runsAlong(t, List.of(i, j, k, i)) ? 1 : 0;
          }
        }
      }
      assertTrue(
          sheet
              .sentence(Fact.THREE_CYCLE)
              .text()
              .endsWith(
                  triangles == 0
                      ? "no 3-cycle."
                      : triangles == 1
                          ? "the only 3-cycle."
                          : " one of " + triangles + " such cycles."));
    }
    assertEquals(Set.of("PATH", "CYCLE", "THREE_CYCLE", "none"), seen);
  }

  @ParameterizedTest
  @EnumSource
  void theStandingsByDominanceAreTheRowSumsOfTheMatrixAndItsSquare(Family family) {
    for (int run = 0; run < RUNS; run++) {
      int n = 1 + random.nextInt(8);
      Matrix t = Fixtures.randomMember(family, n, random);
      List<Integer> oneStep = Oracle.scores(withoutLoops(t));
      List<Integer> twoStep = Oracle.scores(Oracle.square(withoutLoops(t)));
      IntUnaryOperator total = player -> oneStep.get(player) + twoStep.get(player);
      StandingsFigure.Table table = new StandingsFigure(t, Names.NONE, RankedBy.DOMINANCE).table();
      assertEquals(
          IntStream.range(0, n)
              .boxed()
              .sorted(Comparator.comparing(player -> -total.applyAsInt(player)))
              .toList(),
          table.players());
      for (int at = 0; at < n; at++) {
        int player = table.players().get(at);
        int own = total.applyAsInt(player);
        String shared = those(n, other -> total.applyAsInt(other) == own).size() > 1 ? "=" : "";
        int place = 1 + those(n, other -> total.applyAsInt(other) > own).size();
        assertEquals(
            List.of(
                shared + place,
                "Player " + (player + 1),
                "" + oneStep.get(player),
                "" + twoStep.get(player),
                "" + own),
            table.rows().get(at));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aChosenPlayerHasOneBlueArrowForEachTwoStepWin(Family family) {
    for (int run = 0; run < RUNS; run++) {
      int n = 2 + random.nextInt(7);
      int player = random.nextInt(n);
      Matrix t = Fixtures.randomMember(family, n, random);
      int[][] games = withoutLoops(t);
      TwoStepWins wins = new TwoStepWins(Picture.of(family, t, Names.NONE), player);
      Highlights lit = wins.picture().highlights();
      List<Integer> blue =
          those(
              n * n,
              cell ->
                  t.get(cell / n, cell % n) && Highlight.MAIN.isIn(lit.ofCell(cell / n, cell % n)));
      assertEquals(
          those(n * n, cell -> games[player][cell / n] * games[cell / n][cell % n] == 1), blue);

      String counted = wins.counted().reason();
      Matcher amounts = claim("amounts", "(\\d+) one-step wins? and (\\d+) two-step", counted);
      assertEquals(
          List.of(
              Oracle.scores(games).get(player), Oracle.scores(Oracle.square(games)).get(player)),
          amounts == null ? List.of(0, 0) : numbers(amounts.group()));
      Matcher example = claim("example", CHAIN, counted);
      assertTrue(
          example == null ? blue.isEmpty() : runsAlong(t, players(example.group())), counted);

      boolean[] near = reach(t, 2)[player];
      List<Integer> missed = those(n, other -> !near[other]);
      assertEquals(missed.isEmpty(), wins.asKing().text().endsWith(" is a king."));
      if (!missed.isEmpty()) {
        assertEquals(missed, players(wins.asKing().reason()));
      }
    }
    assertEquals(Set.of("amounts", "example"), seen);
  }

  private static int[][] withoutLoops(Matrix t) {
    int[][] rows = t.toArray();
    IntStream.range(0, rows.length).forEach(player -> rows[player][player] = 0);
    return rows;
  }
}
