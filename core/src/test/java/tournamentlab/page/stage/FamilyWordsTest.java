package tournamentlab.page.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.page.Claims;
import tournamentlab.support.Names;

/** A family's definition, and what is said of a game, are true of the tournament on screen. */
class FamilyWordsTest extends Claims {
  private static boolean forAllPairs(int n, IntPredicate test) {
    return IntStream.range(0, n / 2).allMatch(test);
  }

  @ParameterizedTest
  @EnumSource
  void theDefinitionAndItsExampleAreTrue(Family family) {
    for (int run = 0; run < RUNS; run++) {
      int n = 1 + run % 8;
      int last = n - 1;
      Matrix member = Fixtures.randomMember(family, n, random);
      int[][] t = member.toArray();
      String text = Definitions.withExample(family, n, Names.NONE, member);
      for (MatchResult game :
          Pattern.compile("\\d+ (beats|→) \\d+").matcher(text).results().toList()) {
        assertTrue(member.get(players(game.group()).get(0), players(game.group()).get(1)), text);
      }
      for (MatchResult pair : Pattern.compile("\\d+ and \\d+").matcher(text).results().toList()) {
        List<Integer> both = players(pair.group());
        assertTrue(both.get(0) < both.get(1) && both.get(0) + both.get(1) == last, text);
      }
      assertEquals(family.symmetry() != Symmetry.NONE && n > 5, text.contains("and so on"), text);

      Matcher rule = claim("rule", "when (.*), then (.*?)\\.", text);
      if (rule != null) {
        // The second game is the one that must change with the first.
        assertTied(family, member, players(rule.group(1)), players(rule.group(2)), text);
      }
      Matcher looped = claim("looped", "as for player \\d+|nobody has one", text);
      if (looped != null) {
        List<Integer> loops = those(n, i -> t[i][i] == 1);
        assertTrue(
            looped.group().startsWith("nobody")
                ? loops.isEmpty()
                : loops.containsAll(players(looped.group())),
            text);
      }
      Map<String, IntPredicate> ofPairs =
          Map.of(
              "meet once", i -> t[i][last - i] + t[last - i][i] == 1,
              "whom it never meets", i -> t[i][last - i] + t[last - i][i] == 0,
              "both have a loop, or neither", i -> t[i][i] == t[last - i][last - i],
              "One of each pair has a loop|Each pair has one loop",
                  i -> t[i][i] + t[last - i][last - i] == 1,
              "scores against its mirror|one win between",
                  i -> t[i][last - i] + t[last - i][i] == 1);
      ofPairs.forEach(
          (words, test) ->
              assertTrue(claim(words, words, text) == null || forAllPairs(n, test), text));
      assertEquals(family.hasLoops(), text.contains("loop"), text);
    }
    assertEquals(family.symmetry() != Symmetry.NONE, seen.contains("rule"));
    assertEquals(family == Family.LOOPY, seen.contains("looped"));
    assertEquals(
        switch (family) {
          case ORDINARY, HANKEL -> 1;
          case LOOPY, HANKEL_LOOPY, SKEW_HANKEL, SKEW_HANKEL_H_LOOPY -> 2;
          case SKEW_HANKEL_LOOPY, SKEW_HANKEL_DOUBLY_LOOPY -> 3;
        },
        seen.size(),
        seen::toString);
  }

  /**
   * Whether the member is still in its family once these games are reversed, and these loops added
   * or taken away.
   */
  private static boolean staysAfter(Family family, Matrix member, List<List<Integer>> games) {
    int[][] t = member.toArray();
    for (List<Integer> game : games) {
      int i = game.get(0);
      int j = game.get(game.size() - 1);
      t[i][j] ^= 1;
      t[j][i] ^= i == j ? 0 : 1;
    }
    return Oracle.isMember(family.id(), t);
  }

  private static void assertTied(
      Family family, Matrix member, List<Integer> game, List<Integer> tied, String text) {
    assertNotEquals(Set.copyOf(game), Set.copyOf(tied), text);
    assertFalse(staysAfter(family, member, List.of(game)), text);
    assertTrue(staysAfter(family, member, List.of(game, tied)), text);
  }

  private static void checkResult(Family family, Matrix member, String words) {
    List<Integer> named = players(words);
    int i = named.get(0);
    int j = named.get(named.size() - 1);
    assertTrue(
        switch (words.replaceAll(" ?\\d+ ?", "")) {
          case "beats" -> i != j && member.get(i, j);
          case "does not meet" -> !member.get(i, j) && !member.get(j, i);
          case "has a loop" -> member.get(i, i);
          case "has no loop" -> family.hasLoops() && !member.get(i, i);
          case "does not play itself" -> !family.hasLoops();
          default -> false;
        },
        words);
  }

  @ParameterizedTest
  @EnumSource
  void aGameIsToldWithTheGameThatIsTiedToIt(Family family) {
    for (int run = 0; run < 24; run++) {
      int n = 1 + run % 8;
      Matrix member = Fixtures.randomMember(family, n, random);
      for (int cell = 0; cell < n * n; cell++) {
        List<Integer> game = List.of(cell / n, cell % n);
        Sentence sentence =
            GameWords.game(
                Sentence.NONE, Picture.of(family, member, Names.NONE), cell / n, cell % n);
        List<Sentence.Phrase> results =
            sentence.phrases().stream().filter(phrase -> phrase.highlight() != null).toList();
        results.forEach(result -> checkResult(family, member, result.words()));
        assertEquals(Set.copyOf(game), Set.copyOf(players(results.get(0).words())));
        assertEquals(Highlight.MAIN, results.get(0).highlight());
        if (claim("tied", "so by symmetry", sentence.text()) != null) {
          assertEquals(Highlight.MIRROR, results.get(1).highlight());
          assertTied(family, member, game, players(results.get(1).words()), sentence.text());
        } else {
          // Either the game can change alone, or it cannot change even with its mirror image.
          assertTrue(
              staysAfter(family, member, List.of(game))
                  || cell / n + cell % n == n - 1
                  || !staysAfter(
                      family, member, List.of(game, List.of(n - 1 - cell / n, n - 1 - cell % n))),
              sentence::text);
        }
      }
    }
    assertEquals(family.symmetry() != Symmetry.NONE, seen.contains("tied"));
  }
}
