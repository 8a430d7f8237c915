package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.Fixtures;
import tournamentlab.Oracle;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.math.game.Games;
import tournamentlab.page.examples.ExampleAction.OpenExample;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.saved.Link;
import tournamentlab.page.scores.ScoresAction.ChooseFamily;
import tournamentlab.page.scores.ScoresAction.TypeScores;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.Present;
import tournamentlab.page.session.CommonAction.Undo;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.DialogAction.ShowDialog;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.PlayAction.StepOnce;
import tournamentlab.page.stage.StageAction.FlipGame;
import tournamentlab.page.stage.StageAction.ShowMember;
import tournamentlab.page.stage.StageAction.UseAsEnd;
import tournamentlab.page.state.End;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Subject;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;

/** What stays on screen, and what goes, when the user chooses an example or a family. */
class ExamplesAndFamiliesTest {
  static List<Examples.Example> examples() {
    return Examples.fromThePaper();
  }

  private static FakeBrowser opening(Examples.Example example) {
    return new FakeBrowser("page=lab").act(new OpenExample(example)).finishJobs();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleKeepsItsNameThroughStepsViewsAndALink(Examples.Example example) {
    FakeBrowser browser = opening(example);
    assertEquals(example.title(), Examples.titleOf(browser.state()));
    assertEquals(0, browser.state().tournaments().step());
    for (View view : View.values()) {
      browser.act(new Choose<>(Setting.VIEW, view), new StepOnce(true)).finishJobs();
      assertEquals(example.title(), Examples.titleOf(browser.state()));
      assertEquals(
          example.title(),
          Examples.titleOf(FakeBrowser.completed(Link.open(Link.encode(browser.state())))));
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleLosesItsNameWithItsTournamentsUntilUndo(Examples.Example example) {
    Tournaments shown = opening(example).state().tournaments();
    List<Action> changes =
        new ArrayList<>(
            List.of(new TypeScores("1 1 1"), new TypeScores("9 9"), new FlipGame(0, 1)));
    if (!shown.from().equals(shown.to())) {
      changes.addAll(List.of(new UseAsEnd(End.A), new UseAsEnd(End.B)));
    }
    for (Action change : changes) {
      FakeBrowser browser = opening(example);
      if (change.equals(new UseAsEnd(End.A))) {
        browser.act(new ShowMember(shown.to()));
      }
      assertEquals(
          "", Examples.titleOf(browser.act(change).finishJobs().state()), change::toString);
      assertEquals(
          example.title(),
          Examples.titleOf(browser.act(new Undo(false)).state()),
          change::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void choosingAnExampleNeitherEndsNorStartsAPresentation(boolean presenting) {
    FakeBrowser browser = new FakeBrowser("page=lab").act(new Present(presenting));
    for (Examples.Example example : examples()) {
      assertTrue(browser.act(new ShowDialog(Dialog.EXAMPLES)).session().shows(Part.DIALOG));
      Session session = browser.act(new OpenExample(example)).session();
      assertEquals(presenting, session.shows(Part.PRESENTATION));
      assertFalse(session.shows(Part.DIALOG));
      assertEquals(example.title(), Examples.titleOf(session.state()));
    }
  }

  @Test
  void anotherFamilyKeepsTheEndsThatBelongToIt() {
    Random random = new Random(28);
    List<Family> families = List.of(Family.values());
    Set<List<Boolean>> seen = new HashSet<>();
    for (int run = 0; run < 120; run++) {
      Family source = families.get(run % families.size());
      Matrix from = Games.member(source, 3 + run / 8 % 5, (i, j) -> random.nextBoolean());
      // A Hankel tournament is an ordinary one too, but its B need not then be Hankel.
      Family first = source == Family.HANKEL && run % 16 < 8 ? Family.ORDINARY : source;
      for (Family family : Family.values()) {
        FakeBrowser browser = FakeBrowser.showing(first, from);
        Matrix to = browser.state().tournaments().to();
        PageState state = browser.act(new ChooseFamily(family)).state();

        assertEquals(family, state.family());
        assertArrayEquals(from.scores(), state.scores());
        boolean keepsA = Oracle.isMember(family.id(), from.toArray());
        boolean keepsB = keepsA && Oracle.isMember(family.id(), to.toArray());
        assertTrue(!keepsA || state.subject() instanceof Tournaments);
        if (state.subject() instanceof Tournaments now) {
          assertEquals(keepsA, now.from().equals(from));
          assertTrue(!keepsB || now.to().equals(to));
          Fixtures.assertInClass(family, from.scores(), now.from());
          Fixtures.assertInClass(family, from.scores(), now.to());
          Fixtures.assertPath(family, now.from(), now.to(), now.path());
          seen.add(List.of(family == first, keepsA, keepsB));
        }
      }
    }
    assertEquals(
        Set.of(
            List.of(true, true, true),
            List.of(false, true, true),
            List.of(false, true, false),
            List.of(false, false, false)),
        seen);
  }

  @Test
  void theEndsSurviveAFamilyThatRefusesTheirScores() {
    FakeBrowser browser = FakeBrowser.showing(Examples.opening());
    Tournaments before = browser.state().tournaments();
    assertInstanceOf(
        Subject.Undrawable.class,
        browser.act(new ChooseFamily(Family.SKEW_HANKEL)).state().subject());
    Tournaments after = browser.act(new ChooseFamily(Family.LOOPY)).state().tournaments();
    assertEquals(
        List.of(Family.LOOPY, before.from(), before.to()),
        List.of(after.family(), after.from(), after.to()));
  }
}
