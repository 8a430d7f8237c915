package tournamentlab.page.saved;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.ClearErrors.resultOrClearError;
import static tournamentlab.Fixtures.damaged;
import static tournamentlab.Fixtures.matrix;
import static tournamentlab.Fixtures.randomMember;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.Oracle;
import tournamentlab.Sweep;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.family.MoveKind;
import tournamentlab.io.json.Json;
import tournamentlab.math.counting.Partner;
import tournamentlab.math.switching.Paths;
import tournamentlab.page.exercise.model.Build;
import tournamentlab.page.exercise.model.Decide;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.exercise.model.ExerciseKind;
import tournamentlab.page.exercise.model.Exercises;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.exercise.model.Switch;
import tournamentlab.page.loop.FakeBrowser;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.End;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Subject;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.support.Names;

class SavedStateTest {
  private static final PageState EXAMPLE_16 =
      Examples.fromThePaper().stream()
          .filter(example -> example.title().startsWith("Example 16"))
          .findFirst()
          .orElseThrow()
          .state();

  private static PageState open(String link) {
    return SavedState.restore(Link.decode(link));
  }

  private static List<PageState> states() {
    Random random = new Random(7);
    List<PageState> states = new ArrayList<>();
    for (Family family : Family.values()) {
      for (int n : new int[] {1, 2, 7, 12, 70}) {
        List<String> names = IntStream.range(0, n).mapToObj(i -> "é&=,%+#😀 \"" + i).toList();
        PageState state =
            Examples.opening()
                .withMember(
                    family,
                    randomMember(family, n, random),
                    n == 7 ? Names.of(names, n) : Names.NONE);
        Tournaments tournaments = state.tournaments();
        Matrix to = Partner.of(family, tournaments.from(), 3).finish();
        tournaments =
            tournaments
                .withEnd(End.B, to)
                .withPath(Paths.quick(family, tournaments.from(), to).finish())
                .atStep(2);
        state = state.withTournaments(tournaments);
        Collections.addAll(
            states,
            state,
            state
                .withTournaments(tournaments.showing(to))
                .with(Setting.VIEW, View.EXPLORE)
                .with(Setting.SEED, -5)
                .with(Setting.BESIDE, Beside.of("transpose"))
                .with(Setting.OFF, List.of(MoveKind.LOOP_SWAP))
                .with(Setting.WHY, true),
            state.withInput(Family.HANKEL, "1 2 oops").with(Setting.VIEW, View.BUILD).atStep(1),
            state.withInput(family, "9999 0"),
            state.withInput(family, "12,"));
      }
      Decide decide = (Decide) Exercises.generate(ExerciseKind.DECIDE, family, 5, 2);
      Switch task = (Switch) Exercises.generate(ExerciseKind.SWITCH, family, 6, 2);
      Move move = Paths.shortest(family, task.from(), task.to()).finish().moves().get(0);
      for (Exercise exercise :
          List.of(
              decide.toggle(1).answer(false),
              ((Build) Exercises.generate(ExerciseKind.BUILD, family, 5, 2)).flip(0, 1),
              task.make(move))) {
        states.add(Examples.opening().withPractice(Practice.of(exercise, Names.NONE, 2).hinted()));
      }
    }
    return states;
  }

  @Test
  void linksAndFilesHoldTheWholeState() {
    for (PageState state : states()) {
      String link = Link.encode(state);
      String file = Json.write(SavedState.save(state, false));
      for (PageState opened : List.of(open(link), SavedState.restore(Json.parseObject(file)))) {
        assertEquals(file, Json.write(SavedState.save(opened, false)));
        if (state.exercise() == null) {
          assertEquals(state.subject().latest().onScreen(), opened.subject().latest().onScreen());
          assertEquals(state.subject().getClass(), opened.subject().getClass());
        } else {
          assertEquals(state.exercise().score(), opened.exercise().score());
        }
      }
      assertTrue(link.matches("[A-Za-z0-9._%,&=-]+"), link);
    }
  }

  /** Released links must open unchanged for ever: add to these, and never edit them. */
  @Test
  void version1LinksOpen() {
    PageState state =
        open(
            "#v=1&family=hankel&names=A,B,C,D%2C%C3%A9,E,F,G&from=7.AwsHDxcfA&scores=1,2,2,3,4,4,5&seed=9&to=7.QGIlLVx-A&moves=eGECAcCBAdFDB&lowerBound=3&view=facts&step=1&beside=graph&end");

    assertEquals(EXAMPLE_16.tournaments().from(), state.tournaments().from());
    assertEquals(EXAMPLE_16.tournaments().atStep(1).onScreen(), state.tournaments().onScreen());
    assertEquals(
        List.of(View.FACTS, 9, "graph", "D,é"),
        List.of(
            state.view(),
            state.seed(),
            state.get(Setting.BESIDE).id(),
            state.tournaments().names().label(3)));

    assertEquals("2 3 2 3 2", open("v=1&family=loopy&scores=2,3,2,3,2").query().typed());
    assertTrue(
        open("v=1&family=ordinary&exercise=decide&scores=0,0,3&seed=1&picked=1,2&answer=no&end")
            .exercise()
            .solved());
    assertTrue(
        open("v=1&family=ordinary&from=3.Rg&exercise=switch&scores=1,1,1&seed=1&to=3.MQ&moves=aABC&par=1&end")
            .exercise()
            .solved());
  }

  @Test
  void aVersion1FileOpens() {
    String file =
        """
        {"format": "tournament-lab/state", "version": 1, "family": "loopy", "names": ["x", "y"],
         "from": ["01", "01"], "scores": [1, 1], "seed": 1, "to": ["10", "10"],
         "moves": [{"kind": "edge-loop", "players": [1, 2]}], "lowerBound": 1, "view": "switch", "step": 1}
        """;
    assertEquals(
        matrix("10 10"), SavedState.restore(Json.parseObject(file)).tournaments().onScreen());
  }

  @Test
  void aLinkThatIsCutShortOrFromALaterVersionSaysSo() {
    String link = Link.encode(Examples.opening());
    for (int length = 0; length < link.length(); length++) {
      String cut = link.substring(0, length);
      assertThrows(IllegalArgumentException.class, () -> open(cut), cut);
    }
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> open("v=2&x"))
            .getMessage()
            .contains("version 2"));
  }

  @Test
  void aDamagedLinkGivesAStateOrAClearError() {
    List<String> links =
        states().stream().map(Link::encode).filter(link -> link.length() < 400).toList();
    Random random = new Random(8);
    for (int trial = 0; trial < 10_000; trial++) {
      String link = damaged(links.get(trial % links.size()), random);
      resultOrClearError(link, () -> open(link));
    }
  }

  @Test
  void halfTypedScoresKeepTheLastPicture() {
    PageState first = EXAMPLE_16;
    PageState typing = first.withInput(Family.HANKEL, "1 2 2 3 4 4");
    assertInstanceOf(Subject.Undrawable.class, typing.subject());
    assertSame(first.tournaments(), typing.subject().latest());
    assertSame(first.tournaments(), typing.withInput(Family.HANKEL, "1,2,2,3,4,4,5").tournaments());

    PageState awaiting = first.withInput(Family.ORDINARY, "1 1 1");
    assertInstanceOf(Subject.Awaited.class, awaiting.subject());
    assertArrayEquals(new int[] {1, 1, 1}, open(Link.encode(awaiting)).tournaments().scores());

    assertEquals("2 1 2 3 4 5 4", first.flip(0, 1).query().typed());
  }

  @Test
  void anExerciseFromALinkCoversItsScoresAndNoTournament() {
    PageState state = open("v=1&family=ordinary&exercise=decide&scores=0,0,3&names=Ash,Elm,Fir");
    assertInstanceOf(Subject.Task.class, state.subject());
    assertNull(state.subject().latest());
    assertThrows(IllegalArgumentException.class, state::tournaments);

    PageState left = open(Link.encode(state.withPractice(null)));
    assertInstanceOf(Subject.Undrawable.class, left.subject());
    assertNull(left.subject().latest());
    assertEquals(
        List.of("Ash", "Elm", "Fir"),
        FakeBrowser.completed(left.withInput(Family.ORDINARY, "1 1 1")).subject().names().list());
  }

  @Test
  void leavingAnExerciseBringsBackTheTournamentsThatItCovered() {
    Practice practice =
        Practice.of(Exercises.generate(ExerciseKind.KING, Family.ORDINARY, 5, 1), Names.NONE, 1);
    assertSame(
        EXAMPLE_16.subject(),
        EXAMPLE_16
            .withPractice(practice)
            .withPractice(practice.hinted())
            .withPractice(null)
            .subject());
  }

  @ParameterizedTest
  @EnumSource
  void aPathIsReadyWheneverTheClassHasTwoMembers(Family family) {
    Oracle.classes(family.id(), Sweep.WHOLE ? 5 : 4)
        .forEach(
            (scores, members) ->
                assertEquals(
                    members.size() > 1,
                    !FakeBrowser.completed(Examples.opening().withInput(family, scores.toString()))
                        .tournaments()
                        .moves()
                        .isEmpty()));
  }
}
