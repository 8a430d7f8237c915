package tournamentlab.page.facts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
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
      StandingsFigure.Table table = new StandingsFigure(t, Names.NONE).table();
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
}
